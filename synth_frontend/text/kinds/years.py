"""Years, spans of years and decades."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.number_words import cardinal, in_pairs, pair, plural
from accentor.synth_frontend.text.kinds.reading import (
    Part,
    Reading,
    Said,
    behind,
    is_cue,
    is_cue_near,
    match,
    say,
    spell,
    table,
    whole,
    word_after,
    word_before,
)
from accentor.synth_frontend.text.kinds.units import unit_after

_YEAR = r"(?:1\d|20)\d\d(?![\w%]|[.,]\d{1,3}(?!\d))"
_RANGE_END = r"(?:(?P<link> ?– ?| - |[-/])(?P<last>[12]\d{3}|\d\d|(?<=/)\d)(?![\w%]|[-/.,]\d))?"
_WITH_NOTE = r"(1[5-9]\d\d|20\d\d)\.\d{1,3} ([A-Z][a-z]*)"  # "in 1990.12 She"
_ERA = r"(\d{1,4}) ?(BCE?|AD|CE)\b"
_DECADE = r"'?(\d{1,4})'?s\b"
_RECENT_YEARS = range(1980, 2036)  # far commoner than counts of the same size: "2019 levels"
_FIRST_USUAL_YEAR = 1100  # a number below it is a year only after a word that expects one


def year_words(written: str) -> list[Said]:
    if written in ("", "00"):
        return cardinal(2000) if written else []
    return pair(int(written)) if len(written) == 2 else in_pairs(int(written))


def year(text: str, at: int) -> Reading | None:
    if (noted := match(_WITH_NOTE, text, at)) and is_cue("before-years", word_before(text, at)):
        return (
            [Part(*noted.span(1), year_words(noted[1]))] if is_cue("starters", noted[2]) else None
        )
    found = match(f"(?P<first>{_YEAR}){_RANGE_END}", text, at)
    if not found:
        return None
    is_season = found["last"] and int(found["last"]) == int(found["first"][2:]) + 1
    if not is_season and _is_count(text, at, found.end()):
        return None
    parts = [Part(*found.span("first"), year_words(found["first"]))]
    if found["last"]:
        link = [] if found["link"] == "/" else say("to")
        parts += [
            Part(*found.span("link"), link),
            Part(*found.span("last"), year_words(found["last"].zfill(2))),
        ]
    return parts


def _is_count(text: str, start: int, end: int) -> bool:
    previous, following = word_before(text, start), word_after(text, end)
    if unit_after(text, end) or previous in ("−", "+", "=") or match(" [-+*×=] \\d", text, end):
        return True
    if start and text[start - 1] == "-" and previous == "-":  # a negative number
        return True
    total = behind(r"(\w+)(?: is| was| of|:) ", text, start)
    if total and is_cue("totals", total[1]):
        return True
    if is_cue("before-years", previous) or previous.lower() in table("months"):
        return is_cue("always-counted", following)
    if int(text[start : start + 4]) < _FIRST_USUAL_YEAR and text[start - 1 : start] != "(":
        return True
    if not following.islower() or is_cue("function-words", following):
        return False
    if int(text[start : start + 4]) in _RECENT_YEARS and text[start : start + 4] != "2000":
        return is_cue("always-counted", following) or is_cue("indivisible", following)
    is_plural = following.endswith("s") and not following.endswith(("ss", "us", "is"))
    return is_plural or is_cue("always-counted", following) or is_cue("before-counts", previous)


def year_of_era(text: str, at: int) -> Reading | None:
    """As in "753 BC" and "AD 476"."""
    if found := match(_ERA, text, at):
        number = int(found[1])
        words = cardinal(number) if number < 1000 and number % 100 < 10 else in_pairs(number)
        return [Part(*found.span(1), words), Part(*found.span(2), spell(found[2]))]
    found = match(r"\d{3,4}\b", text, at)
    if found and behind(r"\bA\.?D\.? ", text, at):
        return whole(found, in_pairs(int(found[0])))
    return None


def era_before_year(text: str, at: int) -> Reading | None:
    found = match(r"AD(?= \d)", text, at)
    return whole(found, spell("AD")) if found else None


def decade(text: str, at: int) -> Reading | None:
    """Also any other plural of a number: "747s", "1s and 0s". "30s" may be seconds instead."""
    if thousands := match(r"1,000'?s\b", text, at):
        return whole(thousands, plural(cardinal(1000)[1:]))
    found = match(_DECADE, text, at)
    if not found:
        return None
    number, previous = found[1], word_before(text, at)
    is_round = number.endswith("0") and len(number) > 1
    if "'" in found[0] and not is_round and found[0][0] != "'" and len(number) == 4:
        return None  # "1999's best film"
    is_certain = "'" in found[0] or (
        is_round and (len(number) == 4 or is_cue_near("decades", text, *found.span()))
    )
    is_model = len(number) == 3 and not is_round and previous in ("of", "to", "than", "about")
    if not (is_certain or is_model) and (
        is_cue("before-durations", previous.rstrip(":")) or behind("[=~<>] ?", text, at)
    ):
        return None
    words = year_words(number) if len(number) > 1 else cardinal(int(number))
    return whole(found, plural(words[1:] if number in ("100", "1000") else words))


def short_year(text: str, at: int) -> Reading | None:
    """As in "class of '99"."""
    found = match(r"(?<![\w'])'(\d\d)(?![\w'%]|[.,:]\d)", text, at)
    return whole(found, year_words(found[1])) if found else None
