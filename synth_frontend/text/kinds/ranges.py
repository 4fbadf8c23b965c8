"""The dash, or the x, between two amounts."""

from __future__ import annotations

import re

from accentor.synth_frontend.text.kinds.arithmetic import is_in_sum
from accentor.synth_frontend.text.kinds.fractions import VULGAR
from accentor.synth_frontend.text.kinds.money import SIGNS
from accentor.synth_frontend.text.kinds.reading import (
    Part,
    Reading,
    behind,
    is_calendar_word,
    is_cue,
    is_cue_near,
    match,
    pattern,
    say,
    table,
    word_after,
)

_AMOUNT_END = (
    rf"(?<![A-Za-z\d])\d[\d,.:]*(?<![,:])(?:[%°º¢€]|[A-Za-z°º]{{1,4}}| ?[AaPp]\.?[Mm]\.?)? ?"
    rf"|[{VULGAR}]|\b(?:noon|midnight|BCE?) ?"
)
_NAME_END = r"(?:\d\.\d+\.\d+|[A-Za-z]-\d+(?:[-.]\d+)*|[A-Za-z]\d+(?:\.\d+)+)"  # "5.11.0-41"
_SIZE_END = r"""\d(?:["']| ?(?:[cm]?m|in|ft)\.?)? ?"""
_FACTOR_END = (  # "5%", "3 hours", "$10 per person per day"
    r"\d(?:%| ([a-z]{2,12})(?:/[a-z]+)?|(?: [a-z]{2,12})?(?:(?: per | an? |/)[a-z]{2,12}){1,3}) "
)
_DATE_END = r"\b([A-Za-z]{3,9})\.?(?:,? \d{1,4}(?:st|nd|rd|th)?){0,2} ?"
_TIME_END = r"(?:\d ?[AaPp]\.?[Mm]\.?|\d:\d\d|\b(?:19|20)\d\d|\bnoon) ?"
_DATE_START = r" ?(?:\d\d?(?:st|nd|rd|th)? )?([A-Za-z]{3,9})\b"
_DAY_LETTERS = {
    **dict.fromkeys(("M", "Mo"), "Monday"),
    **dict.fromkeys(("T", "Tu"), "Tuesday"),
    **dict.fromkeys(("W", "We"), "Wednesday"),
    "Th": "Thursday",
    **dict.fromkeys(("F", "Fr"), "Friday"),
    **dict.fromkeys(("S", "Sa"), "Saturday"),
    "Su": "Sunday",
}


def range_dash(text: str, at: int) -> Reading | None:
    """As in "5-10", "9am–5pm", "June 5–July 10", "A–Z" and "1990–present"."""
    spaced = text[at - 1 : at] == " "
    if not at or (text[at] == "-" and spaced != text.startswith(" ", at + 1)):
        return None
    is_range = _joins_dates(text, at) or (text[at] != "—" and _joins_amounts(text, at))
    return [Part(at, at + 1, say("to"))] if is_range else None


def _joins_amounts(text: str, at: int) -> bool:
    if match(r"(?<=\bA).Z\b|(?<=\ba).z\b|(?<=\bQ[1-3]).Q[2-4]\b", text, at):
        return True
    if not match(rf" ?(?:[{SIGNS}{VULGAR}\d]|present\b|AD \d)", text, at + 1):
        return False
    if behind(_NAME_END, text, at) and not match(r"\d+\.\d+\.\d", text, at + 1):
        return False
    if text[at] == "-" and (behind(r"\d-\d+", text, at) or match(r"-\d+-\d", text, at)):
        return False  # a range has only two ends: "6-1-103"
    if behind(r"\b\d\d?W", text, at) and match(r"-[2-6]0\b(?! ?W)", text, at):  # oil: "5W-30"
        return False
    is_padded = match(r"00\d|(?<=[3-9]\d{3}-)0\d\b", text, at + 1)  # "2020-0042", "5690-01"
    return bool(behind(_AMOUNT_END, text, at)) and not is_padded and not _is_in_name(text, at)


def _is_in_name(text: str, at: int) -> bool:
    """As the hyphen is in "Figure 3-2" and "Boeing 737-800"."""
    last = match(r"-(\d{1,9})", text, at)
    first = last and behind(r"([A-Za-z]+)\.? (?:no\. |#)?(\d{1,9})[\d.]*", text, at)
    if not last or not first or is_cue("always-counted", word_after(text, last.end())):
        return False
    falls = int(last[1]) < int(first[2]) and len(first[2]) < 3  # but "page 123-45"
    return (first[1][0].isupper() and is_cue("hyphenated-names", first[1])) or (
        falls and is_cue("labels", first[1])
    )


def _joins_dates(text: str, at: int) -> bool:
    last = match(_DATE_START, text, at + 1)
    if last and is_cue("seasons", last[1]) and text[at] != "—":
        season = behind(_DATE_END, text, at)
        return bool(season and is_cue("seasons", season[1]))
    if not last or not (_is_calendar_name(last[1]) or is_cue("ends-of-spans", last[1])):
        return False
    if last[1] != "Present" and not _is_calendar_name(last[1]):  # "9am-noon", but not "May - now"
        is_tight = text[at - 1] != " " or last[1].lower() in ("noon", "midnight")
        return is_tight and text[at] != "—" and bool(behind(_TIME_END, text, at))
    first = behind(_DATE_END, text, at)
    if first and _is_calendar_name(first[1]):
        return text[at] != "—" or text[at - 1].isdigit() or bool(match(r"\.? \d", text, last.end()))
    return text[at] != "—" and bool(behind(_TIME_END, text, at)) and _starts_date(text, last)


def _starts_date(text: str, name: re.Match[str]) -> bool:
    return name[1] == "Present" or bool(match(r"\.?,? \d", text, name.end()))


def _is_calendar_name(word: str) -> bool:
    return word[0].isupper() and is_calendar_word(word.title())


def days_by_letter(text: str, at: int) -> Reading | None:
    """As in "M-F" and "Tu–Sa"."""
    found = match(r"([MTWFS][a-u]?)([-–]| [-–] )([TWFS][a-u]?|Sat|Sun|Fri)(?![\w'-])", text, at)
    if not found or found[1] not in _DAY_LETTERS or behind(r"\w-", text, at):
        return None
    last = _DAY_LETTERS.get(found[3]) or table("weekdays").get(found[3], [""])[0]
    is_plain = len(found[1] + found[3]) > 2 or found[1] + found[2] + found[3] in ("M-F", "M–F")
    if not last or not (is_plain or is_cue_near("opening-hours", text, *found.span())):
        return None
    names = (_DAY_LETTERS[found[1]], "to", last)
    return [Part(*found.span(n), say(name)) for n, name in enumerate(names, 1)]


def listed_days(text: str, at: int) -> Reading | None:
    """As in "M/W/F" and "Tu/Th"."""
    found = match(r"(?<!/)(?:M/W(?:/F)?|Tu?/Th|Sa/Su)(?![\w/])", text, at)
    days = pattern(r"\w+").finditer(text, *found.span()) if found else ()
    return [Part(*day.span(), say(_DAY_LETTERS[day[0]])) for day in days] or None


def days_in_lower_case(text: str, at: int) -> Reading | None:
    """As in "mon-fri"."""
    found = match(r"([a-z]{3,5})([-–])([a-z]{3,5})(?![\w'-])", text, at)
    days = [table("weekdays").get(found[n].title()) for n in (1, 3)] if found else [None]
    if not found or not days[0] or not days[1]:
        return None
    names = (days[0][0], "to", days[1][0])
    return [Part(*found.span(n), say(name)) for n, name in enumerate(names, 1)]


def dimension(text: str, at: int) -> Reading | None:
    """As in "1920x1080" and "2 x 4"; in a sum it is "times"."""
    if text[at] not in "x×":
        return None
    if not behind(_SIZE_END, text, at):
        factor = behind(_FACTOR_END, text, at)
        if not factor or not match(rf"x [{SIGNS}]?\d", text, at):
            return None
        is_size = factor[1] in ("inches", "feet", "meters", "metres", "pixels", "px", "yards")
        return [Part(at, at + 1, say("by" if is_size else "times"))]
    if not match(rf"[x×] ?[.{SIGNS}]?\d", text, at):
        return None
    is_product = match(
        rf" ?[{SIGNS}]| ?[\d.]+ [−+] | ?[\d.]+(?: ?[\^⁻⁰¹²³⁴-⁹]| is\b)", text, at + 1
    )
    is_product = is_product or behind(r"\d [−+] [\d.]+ ?", text, at)
    is_product = is_product or match(r" ?[\d.]+ ?(?:k?g|mg|m[lL]|oz|lbs?|[GT]B)\b", text, at + 1)
    return [Part(at, at + 1, say("times" if is_product or is_in_sum(text, at) else "by"))]
