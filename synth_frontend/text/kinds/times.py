"""Times of day, durations and ratios: numbers with colons between them."""

from __future__ import annotations

import re

from accentor.synth_frontend.text.kinds.number_words import (
    HUNDRED,
    POINT,
    cardinal,
    decimal,
    digits,
    integer,
    pair,
)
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
    whole,
    word_after,
)

HALF_DAY = r"[AaPp](?:\. ?[Mm]\b\.?|[Mm]\b)"
_ZONE = r"(?:GMT|UTC|BST|CES?T|IST|[ECMP][SD]?T|local time)\b"
_CLOCK = (
    r"(?P<clock>(?P<hour>2[0-4]|[01]?\d)"
    rf"(?:(?::|\.(?=\d\d ?{HALF_DAY}))(?P<minute>[0-5]\d)"
    r"(?::(?P<second>[0-5]\d)(?:\.\d{1,9})?)?)?)"
    rf"(?: ?(?P<half>{HALF_DAY})|(?P<zulu>Z\b)|(?![\w%]|[:.]\d))"
)
_DURATION = r"(\d{1,3}):([0-5]\d):([0-5]\d(?:\.\d{1,3})?)(?![\w:])"
_LAP = r"(\d\d?):([0-5]\d)\.(\d{1,6})(?!\w)"
_RATIO = r"\d{1,9}(?:\.\d{1,9})?(?::\d{1,9}(?:,\d{3}){0,3}){1,3}(?![\w:])"


def time_of_day(text: str, at: int) -> Reading | None:
    found = match(_CLOCK, text, at)
    if not found or not (found["minute"] or found["half"]) or match(",000", text, found.end()):
        return None
    hour, minute = int(found["hour"]), int(found["minute"] or 0)
    is_bare = not found["half"] and not match(r" o'clock", text, found.end())
    words = clock_words(hour, minute, is_bare)
    if int(found["second"] or 0):
        words += say("and") + counted(found["second"], "second")
    parts = [Part(*found.span("clock"), words)]
    if found["half"]:
        parts.append(Part(*found.span("half"), spell(found["half"])))
    elif found["zulu"]:
        parts.append(Part(*found.span("zulu"), spell("UTC")))
    return parts


def clock_words(hour: int, minute: int, is_bare: bool) -> list[Said]:
    """`is_bare` if nothing such as "p.m." follows."""
    if minute:
        return cardinal(hour) + pair(minute)
    if not is_bare:
        return cardinal(hour)
    if hour in (0, 24):
        return say("midnight")
    return cardinal(hour) + (say("o'clock") if hour <= 12 else [HUNDRED])


def counted(amount: str, noun: str) -> list[Said]:
    number = amount.lstrip("0") or "0"
    return decimal(number) + say(noun if number == "1" else noun + "s")


def duration(text: str, at: int) -> Reading | None:
    """As in "2:03:59" and "3:43.13", unless it is a time of day or a timestamp."""
    found = match(r"(\d\d?):([0-5]\d)(?![\w:]|\.\d)", text, at)
    if found and _is_playing_time(text, found):
        return whole(found, duration_words({"minute": found[1], "second": found[2]}))
    if found := match(_LAP, text, at):
        return whole(found, [*integer(found[1]), *pair(int(found[2])), POINT, *digits(found[3])])
    found = match(_DURATION, text, at)
    if not found or match(rf" ?{HALF_DAY}| [A-Z]{{3}}\b", text, found.end()):
        return None
    if _is_clock(text, found) and time_of_day(text, at):
        return None
    return whole(
        found, duration_words(dict(zip(("hour", "minute", "second"), found.groups(), strict=True)))
    )


def _is_playing_time(text: str, found: re.Match[str]) -> bool:
    """As in "0:45", "0:30-1:00" and "with 2:10 left"."""
    if match(rf" ?(?:{HALF_DAY}|{_ZONE})", text, found.end()):
        return False
    if match(r" (?:left|remaining|to (?:play|go)) ?(?:in\b|[.,]|$)| into\b", text, found.end()):
        return True
    if behind(r"(?i:\b(?:timer|duration|length|runtime|remaining|elapsed)): ", text, found.start()):
        return True
    span = behind(r"(\d\d?):\d\d ?(?:[-–]|to) ?", text, found.start())
    is_day = match(r"0:00 ?(?:[-–]|to) ?(?:[6-9]|\d\d):", text, (span or found).start())
    return (
        (span or found)[1] == "0" and not is_day and not is_cue_near("nights", text, *found.span())
    )


def _is_clock(text: str, found: re.Match[str]) -> bool:
    if behind(r"\d,?[T ]|\b[Aa]t ", text, found.start()):
        return True
    is_result = behind(r"\b(?:in|(?<!alarm time )(?<!start time )of) ", text, found.start())
    if is_result or is_cue_near("elapsed", text, *found.span()):
        return False
    if behind(r"(?i:\bit(?: is|'s| was)(?: now)?) ", text, found.start()):
        return True
    is_padded, is_whole_minute = len(found[1]) == 2 and found[1] != "00", found[3] == "00"
    return is_padded + is_whole_minute + is_cue_near("clocks", text, *found.span()) >= 2


def duration_words(amounts: dict[str, str]) -> list[Said]:
    """From each unit's amount, the largest unit first."""
    shares = [counted(amount, unit) for unit, amount in amounts.items() if float(amount)]
    *first, last = shares or [counted("0", "second")]
    return [word for share in first for word in share] + (say("and") if first else []) + last


def zone_offset(text: str, at: int) -> Reading | None:
    """The sign and the hours of "GMT-5", "UTC+05:30" and "09:00:00-0800"."""
    found = match(r"([-+−–]) ?([01]?\d)(?::?([0-5]\d))?(?![\w%]|[:.]\d)", text, at)
    if not found or not behind(
        r"\b(?:UTC|GMT|CET) ?|\b[ECMP][SD]T|\d:\d\d:\d\d(?:\.\d+)? ?", text, at
    ):
        return None
    words = say("plus" if found[1] == "+" else "minus") + cardinal(int(found[2]))
    return whole(found, words + (pair(int(found[3])) if int(found[3] or 0) else []))


def time_without_colon(text: str, at: int) -> Reading | None:
    """As in "1030 am", "at 0800 hours" and "0100 GMT"."""
    found = match(
        rf"([01]?\d|2[0-3])([0-5]\d)(?: ?({HALF_DAY})|(?= (?:hours|hrs)\b|( ?{_ZONE})))", text, at
    )
    if not found:
        return None
    hour, minute = int(found[1]), int(found[2])
    if found[3]:
        clock = Part(at, found.end(2), clock_words(hour, minute, is_bare=False))
        return [clock, Part(*found.span(3), spell(found[3]))] if 0 < hour <= 12 else None
    if len(found[1]) < 2 or not (found[1][0] == "0" or found[4] or behind(r"\b[Aa]t ", text, at)):
        return None
    if hour in (19, 20) and not behind(r"\b[Aa]t |\(", text, at):  # may be a year
        return None
    return whole(found, pair(hour) + (pair(minute) if minute else [HUNDRED]))


def short_half_day(text: str, at: int) -> Reading | None:
    """As in "3:45p", and either end of "9a-5p"."""
    found = match(r"(1[0-2]|[1-9])(?::([0-5]\d))?([ap])\b", text, at)
    if not found:
        return None
    opens = found[3] == "a" and match(r" ?[-–] ?\d[\d:]*p\b", text, found.end())
    closes = found[3] == "p" and behind(r"\da ?[-–] ?", text, at)
    if not (found[2] or opens or closes) or match(r"\. ?[Mm]\b", text, found.end()):
        return None
    return whole(
        found, clock_words(int(found[1]), int(found[2] or 0), is_bare=False) + spell(found[3] + "m")
    )


def ratio(text: str, at: int) -> Reading | None:
    """As in "16:9". "45:30" is minutes and seconds."""
    found = match(_RATIO, text, at)
    if not found:
        return None
    first, *rest = found[0].split(":")
    if found[0] == "1:1" and is_cue("meetings", word_after(text, found.end())):
        return whole(found, say("one on one"))
    link = [] if len(first) == 2 and match(r"[0-5]\d$", rest[0], 0) else say("to")
    return whole(found, decimal(first) + [word for term in rest for word in link + integer(term)])
