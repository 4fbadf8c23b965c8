"""House numbers, states and ZIP codes in the United States."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.codes import code_words
from accentor.synth_frontend.text.kinds.number_words import digits
from accentor.synth_frontend.text.kinds.reading import (
    Part,
    Reading,
    behind,
    is_cue,
    match,
    say,
    table,
    whole,
    word_after,
)
from accentor.synth_frontend.text.kinds.streets import street_at

_TOWN = r"(?:(\w+)(,?) )?((?:[A-Z][A-Za-z']+\.? ){0,2}[A-Z][A-Za-z']+), "
_TOWN_AND_STATE = r"([A-Za-z]*[a-z]),? ([A-Z][A-Za-z.]+(?: [A-Z][a-z]+)?),? "
_PARTY = r"[( ][DRI]-"
_PARTIES = {"D": "Democrat", "R": "Republican", "I": "Independent"}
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
    if has_zip or behind(_PARTY, text, at) or _follows_town(text, at, found[0]):
        return whole(found, say(table("states")[found[0]][0]))
    return None


def dotted_state(text: str, at: int) -> Reading | None:
    """As in "Concord, N.H." and "Rep. Lee (D-N.Y.)"."""
    found = match(r"([NRS])\.([CDHIJMY])\.(?![\w']|-\w)", text, at)
    row = table("states").get(found[1] + found[2]) if found else None
    if not found or not row:
        return None
    is_initials = match(r" [A-Z][a-z]", text, found.end()) and not is_cue(
        "starters", word_after(text, found.end())
    )
    is_placed = behind(rf"{_PARTY}|[A-Z][a-z]+ \(", text, at) or (
        behind(_TOWN, text, at)
        and not is_initials
        and not match(r",? (?:&|\(\d{4})", text, found.end())
    )
    return whole(found, say(row[0])) if is_placed else None


def party(text: str, at: int) -> Reading | None:
    """The letter before a lawmaker's state: "Sen. Lee, D-Calif.", "Ann Ray (R-TX)"."""
    found = match(r"([DRI])-([A-Z]{2}(?=[,)])|[A-Z]\.[A-Za-z]+(?=\.)|[A-Z][a-z]+)", text, at)
    if not found or not behind(r"[A-Za-z.](?:, | \()", text, at) or not _is_state(found[2]):
        return None
    return [Part(at, at + 2, say(f"{_PARTIES[found[1]]} of"))]


def _follows_town(text: str, at: int, code: str) -> bool:
    """A code with another meaning needs a town that its row lists, or a preposition."""
    town = behind(_TOWN, text, at)
    if not town or match(r"..(?:,| and| or) [A-Z]{2}\b", text, at):
        return False
    _, *known = table("states")[code]
    if any(town[0].endswith(f"{name}, ") for name in known):
        return True
    if is_cue("after-names", code):
        return (town[1] or "").lower() in ("in", "near") and not text.startswith("?", at + 2)
    is_placed = not known or is_cue("prepositions", town[1] or "")
    return is_placed and not is_cue("starters", town[3])


def zip_code(text: str, at: int) -> Reading | None:
    """Five digits after the name or the code of a state."""
    found = match(_ZIP + r"(?!-| [a-z]+s\b(?<! is)(?<! was))", text, at)
    named = found and behind(_TOWN_AND_STATE, text, at)
    if not found or not named:
        return None
    if is_cue("prepositions", named[1]) and named[0].endswith(", "):  # "In Texas, 25000 came"
        return None
    return whole(found, digits(found[0])) if _is_state(named[2]) else None


def _is_state(written: str) -> bool:
    """Its code, its name, or an older abbreviation such as "Del."."""
    senses = table("abbreviations").get(written.rstrip(".").lower(), [])
    names = {name for name, *_ in table("states").values()}
    return written.replace(".", "") in table("states") or not names.isdisjoint([written, *senses])
