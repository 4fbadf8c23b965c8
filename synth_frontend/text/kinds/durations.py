"""Lengths of time with units of one letter, which are also meters, decades and dimensions."""

from __future__ import annotations

import re

from accentor.synth_frontend.text.kinds.agreement import modifies_noun
from accentor.synth_frontend.text.kinds.number_words import decimal
from accentor.synth_frontend.text.kinds.reading import (
    Part,
    Reading,
    behind,
    is_cue,
    is_cue_near,
    match,
    say,
    word_after,
    words_before,
)
from accentor.synth_frontend.text.kinds.times import clock_words, duration_words

_UNITS = {
    "y": "year",
    "mo": "month",
    "w": "week",
    "d": "day",
    "h": "hour",
    "m": "minute",
    "s": "second",
    "ms": "millisecond",
}
_SHARE = (
    r" ?(\d{1,4}(?:\.\d{1,9})?)(?: (?=\w{1,2} ago\b))?(mo|ms|[ywdhms]|min|hrs?|sec)(?![A-Za-z'²³/])"
)
_LONGER_NAMES = {"min": "m", "hr": "h", "hrs": "h", "sec": "s"}
_FILLERS = frozenset({"is", "was", "of", "about", "around", "only", "just", "to", "over", "under"})
_MOST_MINUTES = 90  # more "m" than this are meters, but for "ago"


def short_duration(text: str, at: int) -> Reading | None:
    """As in "2m30s", "1d 4h" and "5m ago"."""
    shares: list[re.Match[str]] = []
    while found := match(_SHARE, text, shares[-1].end() if shares else at):
        if shares and _rank(found) <= _rank(shares[-1]):
            break
        shares.append(found)
    if not shares or match(r"\w", text, shares[-1].end()):
        return _hours_and_minutes(text, at)
    if len(shares) == 1 and not _is_time(text, shares[0]):
        return None
    end = shares[-1].end()
    is_singular = is_cue("timed-nouns", word_after(text, end)) or modifies_noun(text, at, end)
    parts = []
    for share in shares:
        number = share[1] if "." in share[1] else str(int(share[1]))
        unit = _UNITS[_symbol(share)] + ("" if number == "1" or is_singular else "s")
        parts += [Part(*share.span(1), decimal(number)), Part(*share.span(2), say(unit))]
    return parts


def _hours_and_minutes(text: str, at: int) -> Reading | None:
    """As in "2h30", which after "at" or past noon is a time of day."""
    found = match(r"([01]?\d|2[0-3])h([0-5]\d)\b", text, at)
    if not found:
        return None
    hour, minute = map(int, found.groups())
    if hour > 12 or behind(r"\b(?:at|from|until|by) ", text, at):
        return [Part(*found.span(), clock_words(hour, minute, is_bare=True))]
    return [Part(*found.span(), duration_words({"hour": found[1], "minute": found[2]}))]


def _symbol(share: re.Match[str]) -> str:
    return _LONGER_NAMES.get(share[2], share[2])


def _rank(share: re.Match[str]) -> int:
    return list(_UNITS).index(_symbol(share))


def _is_time(text: str, share: re.Match[str]) -> bool:
    (start, end), amount, unit = share.span(), float(share[1]), share[2]
    following = word_after(text, end)
    if following == "ago":
        return True
    if unit not in ("y", "w", "d", "m", "s") or match(r" ?[-+=*] ?\w", text, end):
        return False
    if behind(r"\b(?:[Tt]he|his|her|my|your|our|their|early|mid|late)[ -]", text, start):
        return is_cue("timed-nouns", following)
    if unit == "s" and (
        amount >= 1000 or (amount % 10 == 0 and is_cue_near("decades", text, start, end))
    ):
        return False
    if unit in ("s", "m") and match(r" long\b(?! (?:ago|gone|after|before))", text, end):
        return unit == "s" or is_cue_near("timed-events", text, start, end)
    if unit == "m" and (amount > _MOST_MINUTES or is_cue_near("lengths", text, start, end)):
        return False
    if is_cue("after-durations", following) or is_cue("timed-nouns", following):
        return True
    before = [word.strip(":=~").lower() for word in words_before(text, start)[-5:]]
    if before and match(r"[\d.]+[-–]$", before[-1], 0):  # "takes 5-10m"
        before.pop()
    if unit == "s" and before[-1:] in (["ran"], ["runs"]):
        return True
    while before and (before[-1] in _FILLERS or not before[-1]):
        before.pop()
    if not before or not is_cue("timing", before[-1]):
        return False
    is_shape = unit == "d" and amount in (2, 3) and before[-1] in ("in", "for")
    if is_shape:
        return is_cue_near("deadlines", text, start, end)
    return not following or is_cue("function-words", following)
