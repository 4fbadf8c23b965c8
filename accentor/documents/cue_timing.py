"""Moves planned subtitles to their cues' times, and quickens those that would not fit."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from accentor.documents.manuscript import Cue
from accentor.durations.clock import clocked
from accentor.durations.fast_speech import PAUSE, compliances, hurried
from accentor.durations.stretches import phone_times, retimed
from accentor.synth_frontend.context import Warn
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import Phrase, Sentence, Word

MOST_QUICKENING = 1.6  # times the rate that was asked for
LONGEST_PAUSE_MS = 10_000  # a longer silence is divided, since a voice holds a whole pause

_Placed = tuple[Sentence, Phrase]


def at_cue_times(
    sentences: Iterable[Sentence], cues: Sequence[Cue], warn: Warn
) -> Iterator[Sentence]:
    """`cues` are in the order of the file, and the sentences in the order of time."""
    now = 0
    for sentence, phrases in _regrouped(_timed(sentences, cues, warn)):
        for part in _with_short_pauses(replace(sentence, phrases=phrases)):
            yield (part := clocked(part, now))
            now = part.end_ms


def _timed(sentences: Iterable[Sentence], cues: Sequence[Cue], warn: Warn) -> Iterator[_Placed]:
    """A cue's last pause is known only when the next cue comes."""
    offsets = [cue.offset for cue in cues]

    def cue_number(placed: _Placed) -> int:
        return bisect_right(offsets, placed[1].words[0].span[0]) or 1

    placed = ((s, phrase) for s in sentences for phrase in s.phrases if phrase.words)
    now, last = 0, None
    for number, group in groupby(placed, cue_number):
        cue, (owners, phrases) = cues[number - 1], zip(*group, strict=True)
        start = max(now, cue.start_ms)
        if last:
            yield last[0], _with_pause(last[1], start - now)
        elif start:
            yield Sentence("", (0, 0), ()), _with_pause(Phrase(()), start)
        fitted = _fitted([*phrases[:-1], _with_pause(phrases[-1], 0)], cue.end_ms - start)
        now = start + _length_ms(fitted)
        if now > cue.end_ms:
            warn(
                f"cue {number}, at {_clock(cue.start_ms)}, cannot fit its time: "
                f"it ends {(now - cue.end_ms) / 1000:.2f} s late"
            )
        *settled, last = zip(owners, fitted, strict=True)
        yield from settled
    if last:
        yield last[0], _with_pause(last[1], max(cue.end_ms - now, 0))


def _fitted(phrases: list[Phrase], room_ms: int) -> list[Phrase]:
    if (length := _length_ms(phrases)) <= room_ms:
        return phrases
    return _quickened(phrases, min(length / max(room_ms, 1), MOST_QUICKENING))


def _quickened(phrases: list[Phrase], rate: float) -> list[Phrase]:
    """Each word records its new rate, for SSML that takes a rate but no durations."""
    syllables = [s for phrase in phrases for word in phrase.words for s in word.syllables]
    pauses = [phrase.pause_ms for phrase in phrases if phrase.pause_ms]
    kinds = [PAUSE] * len(pauses) + compliances(syllables)
    times = hurried(pauses + phone_times(syllables), kinds, rate)
    pause_ms, phone_ms = iter(times), iter(times[len(pauses) :])

    def quick(word: Word) -> Word:
        delivery = replace(word.delivery, rate=round(word.delivery.rate * rate, 3))
        return replace(word, syllables=retimed(word.syllables, phone_ms), delivery=delivery)

    return [
        replace(p, words=tuple(map(quick, p.words)), pause_ms=p.pause_ms and next(pause_ms))
        for p in phrases
    ]


def _length_ms(phrases: Iterable[Phrase]) -> int:
    return sum(
        phrase.pause_ms + sum(sum(s.phone_ms) for word in phrase.words for s in word.syllables)
        for phrase in phrases
    )


def _with_pause(phrase: Phrase, ms: int) -> Phrase:
    return replace(phrase, pause_ms=ms, pinned_pause_ms=ms)


def _regrouped(placed: Iterable[_Placed]) -> Iterator[tuple[Sentence, tuple[Phrase, ...]]]:
    for _, group in groupby(placed, lambda pair: id(pair[0])):
        owners, phrases = zip(*group, strict=True)
        yield owners[0], phrases


def _with_short_pauses(sentence: Sentence) -> Iterator[Sentence]:
    *others, last = sentence.phrases
    silences, rest = divmod(last.pause_ms, LONGEST_PAUSE_MS)
    yield replace(sentence, phrases=(*others, _with_pause(last, rest))) if silences else sentence
    for _ in range(silences):
        place = sentence.span[1], sentence.span[1]
        yield Sentence("", place, (_with_pause(Phrase(()), LONGEST_PAUSE_MS),))


def _clock(ms: int) -> str:
    return f"{ms // 3_600_000}:{ms // 60_000 % 60:02}:{ms // 1000 % 60:02}"
