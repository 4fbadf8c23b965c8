"""Dates with the name of a month or a day."""

from __future__ import annotations

import re

from accentor.synth_frontend.text.kinds.number_words import cardinal, ordinal
from accentor.synth_frontend.text.kinds.reading import (
    Part,
    Reading,
    Said,
    behind,
    is_cue,
    match,
    pattern,
    say,
    table,
    whole,
    word_after,
    word_before,
)
from accentor.synth_frontend.text.kinds.units import unit_after
from accentor.synth_frontend.text.kinds.years import year_words

_DAY = r"(?:3[01]|[12]\d|0?[1-9])(?i:st|nd|rd|th)?(?![\w%]|[.:]\d|,\d{3}\b)"
_DAYS = rf"(?P<day>{_DAY})(?:(?P<link> ?– ?|-| - | to | through | and | or )(?P<last>{_DAY}))?"
_YEAR = r"(?:(?P<comma>, ?| )(?P<year>(?:1\d|2[01])\d\d)(?![\w%]|[.,:]\d))?"
_MONTH_FIRST = rf"(?P<month>[A-Za-z]{{3,9}}\.?) {_DAYS}{_YEAR}"
_DAY_FIRST = rf"{_DAYS} (?:of )?(?P<month>[A-Za-z]{{3,9}}(?:\.(?= \d| [a-z]|,))?)(?![\w']){_YEAR}"
_SHORT_YEAR = r"(?<=\d [A-Za-z]{3}) (\d\d)(?=[.;)]?$|[.;)] | at | \d\d?:)"  # "15 Jan 24"
_LABEL = r"\b(?i:chapter|page|no\.|volume|vol\.|issue) "
_BEFORE_DAY = r"\b(?:on|until|till?|thru|next|every) |[a-z.] ?[-–/] ?"
_WORDS_TOO = ("may", "march", "mar", "august", "jan", "dec", "sep")  # in lower case


def month_name(number: int) -> list[Said]:
    return next(say(name) for place, name in table("months").values() if int(place) == number)


def day_words(written: str) -> list[Said]:
    return ordinal(cardinal(int(written.rstrip("stndrhSTNDRH"))))


def month_words(written: str) -> list[Said]:
    row = table("months").get(written.rstrip(".").lower())
    return say(row[1]) if row else []


def month_first_date(text: str, at: int) -> Reading | None:
    """As in "June 28, 2005" and "Oct. 5-7"."""
    found = match(_MONTH_FIRST, text, at)
    if found and found["last"] and not _is_second_day(text, found):
        found = pattern(_MONTH_FIRST).match(text, at, found.end("day"))
    if not found or not _names_month(found):
        return None
    if found["month"].endswith(".") and month_words(found["month"])[0].text == found["month"][:-1]:
        return None  # "in May. 12 people came"
    end = found.end()
    if not found["year"] and (
        unit_after(text, end) or is_cue("always-counted", word_after(text, end))
    ):
        return None
    return [
        Part(*found.span("month"), month_words(found["month"])),
        *_days(found, []),
        *_year(found),
    ]


def day_first_date(text: str, at: int) -> Reading | None:
    """As in "8 December 2015": the eighth of December."""
    found = match(_DAY_FIRST, text, at)
    if not found or not _names_month(found):
        return None
    short_year = None if found["year"] else match(_SHORT_YEAR, text, found.end())
    if not found["year"] and (
        (not short_year and match(r" \d\d?\b(?!:)", text, found.end())) or behind(_LABEL, text, at)
    ):
        return None
    days = _days(found, say("the"))
    if word_before(text, at).lower() == "the":
        days[0] = days[0]._replace(words=days[0].words[1:])
    days[-1] = Part(days[-1].start, found.start("month") - 1, [*days[-1].words, *say("of")])
    year = [Part(*short_year.span(1), year_words(short_year[1]))] if short_year else _year(found)
    return [*days, Part(*found.span("month"), month_words(found["month"])), *year]


def _is_second_day(text: str, found: re.Match[str]) -> bool:
    """Not in "March 7th and 1 room", where the number counts what follows it."""
    if found["year"] or not found["last"].isdigit() or found["link"] in ("-", "–"):
        return True
    following = word_after(text, found.end())
    if int(found["last"]) <= int(found["day"].rstrip("stndrhSTNDRH")):
        return False
    counts = following.islower() and not is_cue("function-words", following)
    return not counts or (found["day"].isdigit() and not following.endswith("s"))


def _names_month(found: re.Match[str]) -> bool:
    month = found["month"].rstrip(".")
    is_sure = found["year"] or not found["day"].isdigit()
    return bool(month_words(month)) and (month not in _WORDS_TOO or bool(is_sure))


def _days(found: re.Match[str], article: list[Said]) -> Reading:
    parts = [Part(*found.span("day"), article + day_words(found["day"]))]
    if found["last"]:
        parts.append(Part(*found.span("link"), say(found["link"].strip(" -–") or "to")))
        parts.append(Part(*found.span("last"), article + day_words(found["last"])))
    return parts


def _year(found: re.Match[str]) -> Reading:
    """The comma before a year is silent: readers do not pause there."""
    return [Part(*found.span("year"), year_words(found["year"]))] if found["year"] else []


def short_month(text: str, at: int) -> Reading | None:
    """As in "Oct. 2012" and "in Sept". "Jan" and "Mar" alone may be names."""
    found = match(r"([A-Z][A-Za-z]{2,3})(?:\b|(?=(?:19|20)\d\d\b))(\.?)", text, at)
    if (
        not found
        or not (words := month_words(found[1]))
        or words[0].text.lower() == found[1].lower()
    ):
        return None
    is_dated = match(r" '?\d|-?\d{4}\b| ?[-–] ?[A-Z][a-z]{2}\b", text, found.end())
    is_plain = found[1].istitle() and found[1] not in ("Jan", "Mar", "Jun")
    return whole(found, words) if is_dated or is_plain or behind(r"[a-z][-–]", text, at) else None


def weekday(text: str, at: int) -> Reading | None:
    """As in "Tues." and "Mon-Fri". "Sat", "Sun" and "Wed" need a date or another day near."""
    found = match(r"([A-Z](?:[a-z]{2,4}|[A-Z]{2,4}))\b(\.?)", text, at)
    if not found or found[1].title() not in table("weekdays"):
        return None
    name, sure = table("weekdays")[found[1].title()]
    following = match(r",? ?(?:[-–/&]|to|and|at)? ?(\d|[A-Za-z]+)", text, found.end())
    neighbour = following[1] if following else ""
    is_dated = neighbour.title() in table("weekdays") or month_words(neighbour)
    if found[1].isupper():  # "the SAT 2"
        is_cued = bool(behind(r"\b(?:MON|TUE|WED|THU|FRI|SAT) ?[-–] ?", text, at))
    else:
        is_cued = neighbour.isdigit() or bool(behind(_BEFORE_DAY, text, at))
    if sure == "always" or is_dated or is_cued:
        return whole(found, say(name))
    return None
