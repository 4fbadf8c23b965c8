"""The slash between words: of a rate, of a path, or between alternatives."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.reading import (
    Part,
    Reading,
    behind,
    is_cue,
    match,
    say,
    table,
    whole,
)

_MEASURE = r"\d[^ /]{0,3}(?: [A-Za-zμ]+)?(?:/[A-Za-zμ]{1,6}[²³23]?){0,2} ?"
_PRICE = r"[$£€¥₹]\d[\d.,]*[kKM]?(?:[-–]\d[\d.,]*)?"
_SECOND_MEASURE = r"/~?(?!100 ?(?:km|g|m[lL]|mi)\b|1\.73)\d[\d.]* ?([A-Za-z]{1,4})\b"
_DIVISORS = {
    "K": ["kelvin"],
    "d": ["day"],
    "y": ["year"],
    "ea": ["item"],
    "pp": ["person"],
    "sf": ["square foot"],
}
_SIGNS_OF_A_PATH = r".*(?:@|[A-Za-z]{3}_|_[A-Za-z]{3})|(?=.*/.*/).*\b[a-z]{3}"


def per(text: str, at: int) -> Reading | None:
    """As in "$5/month" and "3 times/day"."""
    found = match(
        r"/ ?(sq\.? ?(?:ft|m|mi)|[A-Za-z]{1,10})(?:([²³]|(?<=m)[23]\b)|\b)(?:\.(?=[,;)]))?",
        text,
        at,
    )
    if not found or not (behind(_MEASURE, text, at) or _follows_unit(text, at)):
        return None
    name = found[1].replace(".", "").replace(" ", "")
    if row := table("units").get(name) or _DIVISORS.get(name):
        power = {"²": "square", "2": "square", "³": "cubic", "3": "cubic"}.get(found[2], "")
        return whole(found, say(f"per {power} {row[0]}"))
    is_priced = found[1].islower() and behind(_PRICE, text, at)
    return [Part(at, at + 1, say("per"))] if is_priced or is_cue("rates", found[1]) else None


def between_measures(text: str, at: int) -> Reading | None:
    """Equivalents, or a rate, which would run together: "250 g/9 oz", "5 mg/5 mL"."""
    first, second = behind(r"\d ?([A-Za-z]{1,4})", text, at), match(_SECOND_MEASURE, text, at)
    if not first or not second or not all(each[1] in table("units") for each in (first, second)):
        return None
    return [Part(at, at + 1, say("or" if first[1] + second[1] in ("FC", "CF") else "slash"))]


def slash_in_path(text: str, at: int) -> Reading | None:
    """Of a relative path, which has a second slash or an underscore: "src/api/c", "po/fr_list"."""
    before, after = behind(r"[\w/-]*\w", text, at), match(r"[@$]?[A-Za-z_][\w/-]*", text, at + 1)
    path = f"{before[0]}/{after[0]}" if before and after else ""
    is_path = match(_SIGNS_OF_A_PATH, path, 0) and not is_cue(
        "alternatives", path.partition("/")[0]
    )
    return [Part(at, at + 1, say("slash"))] if is_path else None


def alternatives(text: str, at: int) -> Reading | None:
    """The slash between two words, which would otherwise sound like a compound: "Vim/Neovim"."""
    first, second = behind(r"\b[A-Za-z]+", text, at), match(r"[A-Za-z]+\b", text, at + 1)
    if not first or not second:
        return None
    pair = (first[0], second[0])
    if all(is_cue("alternatives", word) for word in pair):
        return [Part(at, at + 1, say("or"))]
    if min(map(len, pair)) < 3 or any(word.isupper() for word in pair):  # "and/or", "TCP/IP"
        return None
    return [Part(at, at + 1, say("slash"))]


def _follows_unit(text: str, at: int) -> bool:
    """One that needs no number: "in mg/kg"."""
    found = behind(r"(?<![\w/])([A-Za-z]{2,4})(?:/[A-Za-z]{1,4})?", text, at)
    return found is not None and table("units").get(found[1], [""])[-1] == "alone"
