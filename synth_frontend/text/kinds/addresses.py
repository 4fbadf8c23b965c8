"""House numbers, states and ZIP codes in the United States."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.codes import code_words
from accentor.synth_frontend.text.kinds.number_words import digits
from accentor.synth_frontend.text.kinds.reading import (
    Reading,
    behind,
    is_cue,
    match,
    say,
    table,
    whole,
)
from accentor.synth_frontend.text.kinds.streets import street_at

_TOWN = r"(?:(\w+)(,?) )?((?:[A-Z][A-Za-z']+\.? ){0,2}[A-Z][A-Za-z']+), "
_ZIP = r"\d{5}(?!\w|[.,]\d)"


def house_number(text: str, at: int) -> Reading | None:
    found = match(r"[1-9]\d{2,4}(?= )", text, at)
    if not found:
        return None
    leads_street = street_at(text, found.end()) or match(r" [NSE]\.? [A-Z][a-z]", text, found.end())
    return whole(found, code_words(found[0])) if leads_street else None


def state(text: str, at: int) -> Reading | None:
    """As in "Portland, OR 97201" and "in Gary, IN"."""
    found = match(r"[A-Z]{2}(?![\w'&/-]|\.\w)", text, at)
    if not found or found[0] not in table("states"):
        return None
    has_zip = match(f",? {_ZIP}", text, found.end()) and behind(r"[a-z],? |[A-Z], ", text, at)
    if has_zip or _follows_town(text, at, found[0]):
        return whole(found, say(table("states")[found[0]][0]))
    return None


def _follows_town(text: str, at: int, code: str) -> bool:
    """A code that is also a word or a degree, as OK and MD are, needs a town that its row lists."""
    town = behind(_TOWN, text, at)
    if not town or match(r"..(?:,| and| or) [A-Z]{2}\b", text, at):
        return False
    _, *known = table("states")[code]
    if any(town[0].endswith(f"{name}, ") for name in known):
        return True
    if known:
        return (town[1] or "").lower() in ("in", "near") and not text.startswith("?", at + 2)
    return not is_cue("starters", town[3])


def zip_code(text: str, at: int) -> Reading | None:
    """Five digits after the name or the code of a state."""
    found = match(_ZIP + r"(?!-| [a-z]+s\b(?<! is)(?<! was))", text, at)
    named = behind(r"[a-z],? ([A-Z][A-Za-z.]+(?: [A-Z][a-z]+)?),? ", text, at) if found else None
    if not found or not named:
        return None
    states = table("states")
    is_state = named[1].replace(".", "") in states or any(
        named[1] == n for n, *_ in states.values()
    )
    return whole(found, digits(found[0])) if is_state else None
