"""Subtitles in SRT and WebVTT, with the words as they were written."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from html import escape
from itertools import groupby, pairwise
from typing import NamedTuple

from accentor.synth_frontend.model import Sentence, Word
from accentor.voices.subtitle_cuts import (
    LINE_LENGTH,
    LONGEST_PAUSE_MS,
    SHORTEST_MS,
    Token,
    cut_into_lines,
)

_APOSTROPHES = str.maketrans("’‘ʼ´`", "'" * 5)


class _Cue(NamedTuple):
    lines: list[Sequence[Token]]  # a second only if the first alone would be too brief
    free_until_ms: int  # when the next starts

    @property
    def start_ms(self) -> int:
        return self.lines[0][0].start_ms

    @property
    def is_brief(self) -> bool:
        return self.free_until_ms - self.start_ms < SHORTEST_MS

    def interval(self) -> str:
        """A short cue stays through the pause that follows it."""
        least = min(self.start_ms + SHORTEST_MS, self.free_until_ms)
        return f"{_clock(self.start_ms)} --> {_clock(max(self.lines[-1][-1].last.end_ms, least))}"


def srt(sentences: Iterable[Sentence]) -> Iterator[str]:
    for number, cue in enumerate(_cues(sentences), 1):
        # SRT has no escapes, and players take <...> and {...} for styling.
        text = "\n".join(map(_text, cue.lines)).translate(str.maketrans("<>{}", "‹›()"))
        yield f"{number}\n{cue.interval().replace('.', ',')}\n{text}\n\n"


def webvtt(sentences: Iterable[Sentence]) -> Iterator[str]:
    """Each word after a cue's first has a timestamp, for players that highlight words."""
    yield "WEBVTT\n\n"
    for cue in _cues(sentences):
        text = "\n".join(
            "".join(f"<{_clock(t.start_ms)}>{escape(t.text, quote=False)}" for t in line).strip()
            for line in cue.lines
        )
        yield f"{cue.interval()}\n{text.partition('>')[2]}\n\n"


def _cues(sentences: Iterable[Sentence]) -> Iterator[_Cue]:
    """A cue that would be too brief joins the next, or failing that the one before."""
    held: list[_Cue] = []
    for cue in _lines(sentences):
        if held and held[-1].is_brief and (joined := _joined(held[-1], cue)):
            held[-1] = joined
            continue
        yield from _settled(held)[:-1]
        held = [*_settled(held)[-1:], cue]
    yield from _settled(held)


def _settled(cues: list[_Cue]) -> list[_Cue]:
    joined = len(cues) == 2 and cues[1].is_brief and _joined(*cues)
    return [joined] if joined else cues


def _joined(first: _Cue, second: _Cue) -> _Cue | None:
    if second.start_ms - first.lines[-1][-1].last.end_ms > LONGEST_PAUSE_MS:
        return None
    lines, seam = first.lines + second.lines, [*first.lines[-1], *second.lines[0]]
    if len(_text(seam)) <= LINE_LENGTH:
        lines = [*first.lines[:-1], seam, *second.lines[1:]]
    return _Cue(lines, second.free_until_ms) if len(lines) <= 2 else None


def _lines(sentences: Iterable[Sentence]) -> Iterator[_Cue]:
    previous, end_ms = None, 0
    for sentence in sentences:
        end_ms = sentence.end_ms
        for line in cut_into_lines(list(_tokens(sentence)), end_ms):
            if previous:
                yield _Cue([previous], line[0].start_ms)
            previous = line
    if previous:
        yield _Cue([previous], end_ms)


def _text(line: Iterable[Token]) -> str:
    return "".join(token.text for token in line).strip()


def _tokens(sentence: Sentence) -> Iterator[Token]:
    """Words that share a span were written as one token, such as "$3"."""
    phrase_ends = {phrase.speech_end_ms for phrase in sentence.phrases}
    groups = [list(group) for _, group in groupby(sentence.words, key=lambda word: word.span)]
    texts = _cut(" ".join(sentence.text.split()), groups) or map(_rebuilt, groups)
    for words, text in zip(groups, texts, strict=True):
        yield Token(text, words[0], words[-1], words[-1].end_ms in phrase_ends)


def _cut(text: str, tokens: Sequence[Sequence[Word]]) -> list[str]:
    """The text in one piece for each token, or no pieces if a token cannot be found in it."""
    searched, end = text.translate(_APOSTROPHES), 0
    starts: list[int] = []
    for first, *_ in tokens:
        start = searched.find(written := _written(first).translate(_APOSTROPHES), end)
        if start < 0:
            return []
        # Opening punctuation goes with the token that it touches.
        starts.append((text.rfind(" ", end, start) + 1 or start) if starts else 0)
        end = start + len(written)
    return [f"{text} "[start:stop] for start, stop in pairwise([*starts, None])]


def _rebuilt(words: Sequence[Word]) -> str:
    after = words[-1].after
    return f"{words[0].before}{_written(words[0])}{after}{'' if after == '-' else ' '}"


def _written(word: Word) -> str:
    return " ".join((word.written or word.text).split())


def _clock(ms: int) -> str:
    return f"{ms // 3_600_000:02}:{ms // 60_000 % 60:02}:{ms // 1000 % 60:02}.{ms % 1000:03}"
