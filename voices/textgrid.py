"""A Praat TextGrid of words, syllables with their types, phones, SSML marks and ToBI labels."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import groupby

from accentor.synth_frontend.model import Sentence, Syllable, Word
from accentor.synth_frontend.phones import VOWELS, to_arpabet
from accentor.synth_frontend.tobi import WORD_BOUNDARY, break_index, edge_tones, pitch_accent
from accentor.voices.marks import sentence_marks

Interval = tuple[int, int, str]
Point = tuple[float, str]


def _word(word: Word) -> Iterator[Interval]:
    yield word.start_ms, word.end_ms, word.text


def _syllables(word: Word) -> Iterator[Interval]:
    for syllable in word.syllables:
        yield syllable.start_ms, syllable.end_ms, f"{' '.join(syllable.phones)} ({syllable.type})"


def _phones(word: Word) -> Iterator[Interval]:
    for syllable in word.syllables:
        start = syllable.start_ms
        for phone, ms in zip(to_arpabet([syllable]), syllable.phone_ms, strict=True):
            yield start, start + ms, phone
            start += ms


_TIERS = {"words": _word, "syllables": _syllables, "phones": _phones}


def textgrid(sentences: Iterable[Sentence]) -> Iterator[str]:
    """Goes through `sentences` several times, because each tier opens with its size."""
    end = max((sentence.end_ms for sentence in sentences), default=0) or 1  # Praat needs some time
    point_tiers = {"tones": _tone_points, "breaks": _break_points}
    if any(_mark_points(sentences)):
        point_tiers = {"marks": _mark_points, **point_tiers}
    yield 'File type = "ooTextFile"\nObject class = "TextGrid"\n\n'
    yield _extent(0, end, 0)
    yield f"tiers? <exists>\nsize = {len(_TIERS) + len(point_tiers)}\nitem []:\n"
    for number, (name, divide) in enumerate(_TIERS.items(), 1):
        size = sum(1 for _ in _intervals(sentences, divide, end))
        yield _tier_head(number, "IntervalTier", name, end) + f"        intervals: size = {size}\n"
        for place, (start, stop, label) in enumerate(_intervals(sentences, divide, end), 1):
            yield f"        intervals [{place}]:\n{_extent(start, stop, 12)}"
            yield f"            text = {_quoted(label)}\n"
    for number, (name, points) in enumerate(point_tiers.items(), len(_TIERS) + 1):
        yield _tier_head(number, "TextTier", name, end)
        yield f"        points: size = {sum(1 for _ in points(sentences))}\n"
        for place, (ms, label) in enumerate(points(sentences), 1):
            yield f"        points [{place}]:\n            number = {ms / 1000}\n"
            yield f"            mark = {_quoted(label)}\n"


def _intervals(
    sentences: Iterable[Sentence], divide: Callable[[Word], Iterator[Interval]], end: int
) -> Iterator[Interval]:
    """A tier has no gaps, so each silence is an interval with no label."""
    now = 0
    for sentence in sentences:
        for word in sentence.words:
            if word.start_ms > now:
                yield now, word.start_ms, ""
            yield from divide(word)
            now = word.end_ms
    if end > now:
        yield now, end, ""


def _mark_points(sentences: Iterable[Sentence]) -> Iterator[Point]:
    """Praat keeps one point for each time, so marks that coincide share a label."""
    marks = (m for sentence in sentences for m in sentence_marks(sentence) if m.kind == "mark")
    moments = groupby(marks, key=lambda mark: mark.start_ms)
    return ((ms, ", ".join(mark.text for mark in together)) for ms, together in moments)


def _tone_points(sentences: Iterable[Sentence]) -> Iterator[Point]:
    """A pitch accent stands in the middle of its vowel, and edge tones at their phrase's end."""
    for phrase in (p for sentence in sentences for p in sentence.phrases if p.words):
        for word in phrase.words:
            for syllable in word.syllables:
                if label := pitch_accent(syllable, word, phrase):
                    yield _vowel_middle(syllable), label
        yield phrase.speech_end_ms, edge_tones(phrase)


def _vowel_middle(syllable: Syllable) -> float:
    vowel = next((n for n, phone in enumerate(syllable.phones) if phone in VOWELS), 0)
    return syllable.start_ms + sum(syllable.phone_ms[:vowel]) + syllable.phone_ms[vowel] / 2


def _break_points(sentences: Iterable[Sentence]) -> Iterator[Point]:
    for phrase in (p for sentence in sentences for p in sentence.phrases if p.words):
        yield from ((word.end_ms, str(WORD_BOUNDARY)) for word in phrase.words[:-1])
        yield phrase.speech_end_ms, str(break_index(phrase))


def _tier_head(number: int, kind: str, name: str, end: int) -> str:
    head = f'    item [{number}]:\n        class = "{kind}"\n        name = "{name}"\n'
    return head + _extent(0, end, 8)


def _extent(start: int, end: int, indent: int) -> str:
    return f"{' ' * indent}xmin = {start / 1000}\n{' ' * indent}xmax = {end / 1000}\n"


def _quoted(label: str) -> str:
    return '"' + label.replace('"', '""') + '"'
