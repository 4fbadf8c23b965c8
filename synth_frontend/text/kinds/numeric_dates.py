"""Dates in digits, read in US order unless that is impossible or they are in ISO 8601."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.dates import day_words, month_name, month_words
from accentor.synth_frontend.text.kinds.reading import (
    Part,
    Reading,
    Said,
    behind,
    followed_by,
    is_cue,
    is_cue_near,
    match,
    pattern,
    say,
    spell,
    table,
    whole,
    word_after,
    word_before,
)
from accentor.synth_frontend.text.kinds.units import unit_after
from accentor.synth_frontend.text.kinds.years import year_words

_NUMERIC = r"(\d{1,4})([-/.])(\d\d?|[A-Za-z]{3})\2(\d{1,4})(?:T(?=\d\d:)|(?!\w|\2\d|[/.]\d))"
_MONTH_AND_DAY = r"(1[0-2]|0?[1-9])/(3[01]|[12]\d|0?[1-9]|(?:19|20)\d\d)(?![\w/])"
_AT_HOUR = r",? (?:at |@ ?|from )?(?:\d\d?(?::\d\d| ?(?i:[ap]\.?m)\b)|noon\b)"
_FIELD = r"(?i:yyyy|yy|mmm?|dd|hh|ss)"
_SHORT_MASK = r"(?i:[dmy]{1,4}(?:/[dmy]{1,4}){2}|yyyy|yy|(?<=as )(?:mm|dd))"
_MASK = rf"(?:{_FIELD}(?:[-/.:T ]?{_FIELD}){{1,5}}|{_SHORT_MASK})(?![\w'])"


def numeric_date(text: str, at: int) -> Reading | None:
    """As in "12/25/2024", "2024-12-25", "25.12.2024" and "25-Dec-24"."""
    found = match(_NUMERIC, text, at)
    if not found:
        return None
    first, separator, middle, last = found.groups()
    if not middle.isdigit():
        row = table("months").get(middle.lower())
        first, middle, last = (last, middle, first) if len(first) == 4 else (first, middle, last)
        words = date_words(row[0], first, last, day_first=True) if row else []
    elif len(first) == 4:
        words = date_words(middle, last, first)
    elif not "1500" < last.zfill(4) < "2200" and (
        separator == "." or (separator == "-" and len(found[0]) < 8)
    ):
        return None  # a version, or a row of scores
    else:
        words = date_words(first, middle, last) or date_words(middle, first, last, day_first=True)
    if match(r" ?\d\d?:\d\d", text, found.end()):  # keeps the year apart from the hour
        words = followed_by(words, ",")
    return whole(found, words) if words else None


def date_words(month: str, day: str, year: str, day_first: bool = False) -> list[Said]:
    """No words if there is no such date."""
    if not (0 < int(month) <= 12 and 0 < int(day) <= 31 and len(day) <= 2 and len(year) in (2, 4)):
        return []
    if day_first:
        return say("the") + day_words(day) + say("of") + month_name(int(month)) + year_words(year)
    return month_name(int(month)) + day_words(day) + year_words(year)


def month_and_day(text: str, at: int) -> Reading | None:
    """As in "due 3/15" and "05/2019". Without a cue, "3/4" is a fraction."""
    found = match(_MONTH_AND_DAY, text, at)
    if not found or found[0] in table("idioms"):
        return None
    month = month_name(int(found[1]))
    if len(found[2]) == 4:
        return whole(found, month + year_words(found[2]))
    previous, following = word_before(text, at).rstrip(",:."), word_after(text, found.end())
    is_amount = following in ("of", "cup", "inch", "mile") or unit_after(text, found.end())
    start = behind(r"(\w+):? \d\d?/\d\d? ?(?:[-–]|to) ?", text, at)
    in_range = start or match(r" ?[-–] ?\d\d?/\d", text, found.end())
    previous = start[1] if start else previous
    is_cued = is_cue("before-dates", previous) or (in_range and is_cue("before-spans", previous))
    span = behind(r"\d\d?/\d\d? ?[-–] ?", text, at)
    ends = match(r"(\d\d?)/(\d\d?) ?[-–] ?(\d\d?)/(\d\d?)\b", text, span.start() if span else at)
    if ends and not all(int(ends[n]) < int(ends[n + 1]) <= 16 for n in (1, 3)):  # no fractions
        is_cued = int(ends[1]) <= 12 and int(ends[3]) <= 12
    if not is_amount and (is_cued or _stands_as_date(text, *found.span(), int(found[2]))):
        return whole(found, month + day_words(found[2]))
    return None


def _stands_as_date(text: str, start: int, end: int, day: int) -> bool:
    """With no "on" or "due" before it: "a reminder for 3/4", "moved to 9/17", "9/15 at 2pm"."""
    if is_cue_near("scoring", text, start, end) or text[start:end] in ("5/5", "10/10"):
        return False
    if match(_AT_HOUR, text, end) and not behind(r"\d ", text, start):
        return True
    following, previous = word_after(text, end), word_before(text, start)
    if following in ("a", "an", "the") or (following and not is_cue("function-words", following)):
        return False
    if not (is_cue("may-precede-dates", previous) or previous.endswith(":")):
        return False
    is_odd_share = day > 12 and day != 16 and day % 5 != 0 and previous in ("for", "to")
    return is_odd_share or is_cue_near("appointments", text, start, end)


def packed_date(text: str, at: int) -> Reading | None:
    """As on tickets and labels: "15JAN2024", "15Jan", "2024JAN15"."""
    found = match(
        r"(\d\d?|\d{4})-?([A-Za-z]{3}|(?i:sept|june|july))(\d{4}|\d\d)?(?![\w-])", text, at
    )
    if not found or not (month := month_words(found[2])):
        return None
    day, year = (found[3], found[1]) if len(found[1]) == 4 else (found[1], found[3])
    if not day or not 0 < int(day) <= 31:
        return None
    return whole(found, say("the") + day_words(day) + say("of") + month + year_words(year or ""))


def packed_month_first(text: str, at: int) -> Reading | None:
    """As in "Jan-15-2024" and "JAN152024"."""
    found = match(r"([A-Z][A-Za-z]{2})([-/]?)(3[01]|[0-2]\d)\2((?:19|20)\d\d)(?![\w-])", text, at)
    if not found or not (month := month_words(found[1])) or found[3] == "00":
        return None
    return whole(found, month + day_words(found[3]) + year_words(found[4]))


def year_and_month(text: str, at: int) -> Reading | None:
    """As in "2024-01", which no span of years can be."""
    found = match(r"(20(?:1[3-9]|[2-4]\d))-(0[1-9]|1[0-2])(?![\w%]|[-/.,]\d)", text, at)
    return whole(found, month_name(int(found[2])) + year_words(found[1])) if found else None


def format_mask(text: str, at: int) -> Reading | None:
    """The pattern of a date or a time, which is spelled: "dd/mm/yyyy", "hh:mm"."""
    found = match(_MASK, text, at) if text[at] in "dmyhDMYH" else None
    if not found:
        return None
    fields = list(pattern(r"(?i)([a-z])\1*").finditer(text, *found.span()))
    letters = {field[1].lower() for field in fields}
    if len(letters) < 2 and len(fields) > 1:  # "mm/mm", "mm-mm"
        return None
    if max(len(field[0]) for field in fields) < 2 and len(letters) < 3:
        return None
    return [Part(*field.span(), spell(field[0])) for field in fields]
