"""Phone lengths in LJ Speech, from a published forced alignment. Two chapters are left unread."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from evaluation.sets.sources import LJ_SPEECH
from training.corpora import Row

TRAINING_CHAPTERS, MEASURING_CHAPTERS = range(1, 47), range(47, 49)
_FOLDER = "preprocessed_data/LJSpeech"
_INTERVAL = re.compile(r'xmin = (\S+)\s+xmax = (\S+)\s+text = "(.*)"')


class Interval(NamedTuple):
    start: int  # ms
    end: int
    text: str


def training() -> Iterator[Row]:
    """Each word is its span, its phones' ms, its phones, and the ms of the pause after it."""
    return _rows(TRAINING_CHAPTERS)


def measuring() -> Iterator[Row]:
    for row in _rows(MEASURING_CHAPTERS):
        yield {"text": row["text"], "words": [word[:3] for word in row["words"]]}


def _rows(chapters: range) -> Iterator[Row]:
    lines = LJ_SPEECH.text(f"{_FOLDER}/metadata.csv").splitlines()
    clips = [line.split("|") for line in lines if int(line[2:5]) in chapters]
    grids = LJ_SPEECH.texts([f"{_FOLDER}/TextGrid/LJSpeech/{clip[0]}.TextGrid" for clip in clips])
    for (*_, text), grid in zip(clips, grids, strict=True):
        yield {"text": text, "words": timed_words(text, grid)}


def timed_words(text: str, grid: str) -> list[list[object]]:
    """Without the words that the aligner did not know."""
    words, phones = map(_intervals, grid.split('name = "phones"'))
    found: list[list[object]] = []
    starts, end = [word.start for word in words[1:]] + [words[-1].end], 0
    for word, following in zip(words, starts, strict=True):
        if written := re.compile(rf"\b{re.escape(word.text)}\b", re.IGNORECASE).search(text, end):
            own = [phone for phone in phones if word.start <= phone.start < word.end]
            lengths, names = [p.end - p.start for p in own], " ".join(p.text for p in own)
            found.append([*written.span(), lengths, names, following - word.end])
            end = written.end()
    return found


def _intervals(tier: str) -> list[Interval]:
    return [
        Interval(round(1000 * float(start)), round(1000 * float(end)), text)
        for start, end, text in _INTERVAL.findall(tier)
        if text
    ]
