"""The cues of an SRT or WebVTT file, by way of pysubs2.

pysubs2 takes every line between two times for text, and any line with two times for a new cue. So
notes, styles and cues' names are left out first, and a time that it would miss is refused.
"""

from __future__ import annotations

import re
from typing import NamedTuple

import pysubs2

from accentor.synth_frontend.errors import InputError

LATEST_HOURS = 100

_TIME = r"(?:(\d{1,4}):)?(\d\d?):(\d\d?)(?:[,.:](\d{1,3}))?"
_TIMING = re.compile(rf"[\s\ufeff]*{_TIME}\s*[-–—]+ ?>\s*{_TIME}(?:\s.*)?", re.DOTALL)
_BROKEN_TIMING = r"(?=.*\d:\d).*-->|\s*\d+:\d\d:\d\d[,.]\d+\W+\d+:\d\d"
_NO_CUE = r"\ufeff?(?:WEBVTT|NOTE|STYLE|REGION)(?:\s|\Z)"
_LINE_END = "<br>"  # without it, a last line that is a number would be taken for the next cue's


class CueText(NamedTuple):
    start_ms: int
    end_ms: int
    lines: list[str]  # with their tags and entities


def cue_texts(text: str, name: str) -> tuple[list[CueText], str]:
    """The cues in the file's order, and the file with spaces for all but their text."""
    lines = re.findall(r"[^\r\n]*(?:\r*\n|\r|\Z)", text)
    is_vtt = text.lstrip().startswith("WEBVTT")
    kept, source, numbers = [], [], []
    in_cue, after_blank = False, True
    for number, line in enumerate(lines, 1):
        is_text = False
        if timing := _TIMING.fullmatch(line):
            kept.append(f"{_clock(*timing.groups()[:4])} --> {_clock(*timing.groups()[4:])}")
            numbers.append(number)
            in_cue = True
        elif after_blank and is_vtt and re.match(_NO_CUE, line):
            in_cue = False
        elif re.match(_BROKEN_TIMING, line):
            raise InputError(f"{name}, line {number}: {line.strip()[:60]!r} is not a cue's times")
        elif in_cue and line.strip():
            is_number = line.strip().lstrip("\ufeff").isdigit()
            is_last = number >= len(lines) - 1 and after_blank and is_number
            is_name = _is_timed(lines, number, is_number and after_blank) and (
                is_number or (after_blank and is_vtt)
            )
            if is_number and after_blank and not (is_name or is_last) and _has_text(lines, number):
                raise InputError(f"{name}, line {number}: cue {line.strip()} has no times")
            if is_text := not (is_name or is_last):
                kept.append(line.strip().replace(":", "&#58;") + _LINE_END)
        source.append(line if is_text else " " * len(line))
        after_blank = not line.strip()
    if not numbers:
        raise InputError(f"{name} has no cues: no line gives times such as 00:00:01 --> 00:00:02")
    events = pysubs2.SSAFile.from_string("\n".join(kept), "srt", keep_html_tags=True)
    for event, number in zip(events, numbers, strict=True):
        if event.end < event.start:
            raise InputError(f"{name}, line {number}: the cue ends before it starts")
    return [CueText(e.start, e.end, _lines(e.text)) for e in events], "".join(source)


def _is_timed(lines: list[str], place: int, past_blanks: bool) -> bool:
    """Whether a cue's times come next."""
    following = [line for line in lines[place : place + 1 + 2 * past_blanks] if line.strip()]
    return bool(following and _TIMING.fullmatch(following[0]))


def _has_text(lines: list[str], place: int) -> bool:
    following = "".join(lines[place : place + 1])
    return bool(following.strip()) and not re.match(_BROKEN_TIMING, following)


def _clock(hours: str | None, minutes: str, seconds: str, fraction: str | None) -> str:
    if int(hours or 0) >= LATEST_HOURS:
        raise InputError(f"a cue at {hours} hours is past the limit of {LATEST_HOURS}")
    return f"{int(hours or 0)}:{minutes}:{seconds},{fraction or 0}"


def _lines(text: str) -> list[str]:
    lines = text.replace("&#58;", ":").removesuffix(_LINE_END).split(_LINE_END + r"\N")
    return [line for line in lines if line]
