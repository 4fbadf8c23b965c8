"""The scores of games and votes, and the other figures of sport."""

from __future__ import annotations

import re

from accentor.synth_frontend.model import Kind
from accentor.synth_frontend.text.kinds.number_words import cardinal, in_pairs, integer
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
    whole,
    word_after,
    word_before,
    words_before,
)

_SCORE = r"(0|[1-9]\d{0,2})[-–](0|[1-9]\d{0,2})(?![\w%/]|[-–.:]\d|,\d(?![-–]\d))"
_SET = r"(?:6[-–][0-47]|7[-–][56]|[0-4][-–]6|5[-–]7)"
_BETWEEN_SETS = r"(?: ?\([-–/\d]{1,5}\))?(?:, ?| | and )"
_BEFORE_RECORD = r"\b(?:(?:improv|mov|dropp|slipp)(?:ed|es|ing)|improve|fell|falls?) to |record of "
_WICKETS = 10


def score(text: str, at: int) -> Reading | None:
    """Two numbers that are not said as a range is, though most scores are."""
    found = match(_SCORE, text, at)
    if not found:
        return None
    first, second = int(found[1]), int(found[2])
    if _is_set(text, found):
        words = _points(first, "love") + _points(second, "love")
        return whole(found, followed_by(words, ",") if match(r" \d", text, found.end()) else words)
    if _is_height(text, found):
        return whole(found, cardinal(first) + say("foot") + (cardinal(second) if second else []))
    if _is_wins_and_losses(text, found):
        return whole(found, _points(first, "oh") + say("and") + _points(second, "oh"))
    if first == second:
        return whole(found, cardinal(first) + cardinal(second))
    if _is_runs_and_wickets(text, found):
        return whole(found, cardinal(first) + say("for") + cardinal(second))
    near = [*words_before(text, at)[-5:], word_after(text, found.end())]
    if second == 0 and any(is_cue("games", word) for word in near):
        return whole(found, cardinal(first) + say("to") + say("nothing", Kind.NUMBER))
    return None


def _points(number: int, none: str) -> list[Said]:
    return cardinal(number) if number else say(none, Kind.NUMBER)


def _is_set(text: str, found: re.Match[str]) -> bool:
    """One of several sets of tennis, or a tie-break: "6-3, 6-7 (4-7), 7-5"."""
    start, end = found.span()
    if behind(r"\b(?:7[-–]6|6[-–]7) ?\(", text, start):
        return True
    is_in_row = behind(rf"\b{_SET}{_BETWEEN_SETS}", text, start) or match(
        rf"{_BETWEEN_SETS}{_SET}\b", text, end
    )
    if not is_in_row or not match(rf"{_SET}\b", text, start):
        return False
    near = text[max(0, start - 20) : end + 20]
    has_win = pattern(r"\b(?:6[-–][0-4]|7[-–][56])\b").search(near)
    return bool(has_win) or is_cue_near("games", text, start, end)


def _is_height(text: str, found: re.Match[str]) -> bool:
    """As in "a 6-4 guard" and "the 6-2, 215-pound back"."""
    if not match(r"[5-7]-(?:1[01]|\d)\b", text, found.start()):
        return False
    has_weight = match(r", [1-3]\d\d[- ](?:pound|lb)", text, found.end())
    return bool(has_weight) or is_cue("players", word_after(text, found.end()))


def _is_wins_and_losses(text: str, found: re.Match[str]) -> bool:
    """As in "improved to 8-2", "a 3-9 record" and "the Bears (10-3)"."""
    start, end = found.span()
    following = word_after(text, end)
    if is_cue("after-records", following):
        return following == "record" or int(found[1]) > int(found[2])
    if following and not is_cue("function-words", following):
        return False
    may_be_range = 0 < int(found[1]) < int(found[2])
    if may_be_range and not is_cue_near("seasons-of-play", text, start, end):
        return False
    if found[1] == "0" and found[2] in ("1", "5", "9", "10", "100", "255"):  # a scale
        return False
    if behind(_BEFORE_RECORD, text, start):
        return True
    if team := behind(r"\b([A-Z][A-Za-z.]+|\d\ders) \((?:\d+-\d+, )?", text, start):
        return not is_cue("labels", team[1]) and not is_cue("voters", team[1])
    is_stated = word_before(text, start) in ("is", "are", "went", "finished", "started")
    return is_stated and not may_be_range and is_cue_near("seasons-of-play", text, start, end)


def _is_runs_and_wickets(text: str, found: re.Match[str]) -> bool:
    """As in "228-4" and a bowler's "5-32"."""
    fewer, more = sorted(map(int, found.groups()))
    if fewer > _WICKETS or more <= 2 * _WICKETS or word_after(text, found.end()).endswith("s"):
        return False
    return is_cue_near("cricket", text, *found.span())


def record(text: str, at: int) -> Reading | None:
    """Three or more numbers: a season of "10-5-1", a "4-4-2" formation, a "50/30/20" split."""
    found = match(r"\d\d?(?:[-–]\d\d?){2,4}(?!\w|[-–.,]\d)|\d\d?(?:/\d\d?){2,3}(?![\w/])", text, at)
    if not found:
        return None
    numbers = pattern(r"\d+").finditer(text, *found.span())
    return [Part(*number.span(), integer(number[0])) for number in numbers]


def unspoken_point(text: str, at: int) -> Reading | None:
    """A batting average or a caliber is said without its point: "hit .312", "a .45 pistol"."""
    found = match(r"(?<![\w.])\.([1-9]\d\d?)(?![\w%]|[.,]\d)", text, at)
    if not found:
        return None
    following = match(r"[- ]([A-Za-z]+)", text, found.end())
    is_named = following and is_cue("after-unspoken-points", following[1])
    is_average = len(found[1]) == 3 and is_cue("batting", word_before(text, at))
    if not (is_named or is_average):
        return None
    return whole(found, (in_pairs if len(found[1]) == 3 else cardinal)(int(found[1])))
