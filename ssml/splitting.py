"""Measures SSML as the services do, and cuts a sentence that is too large for one request."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import accumulate
from operator import add, le
from typing import NamedTuple

from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Branch, Nominal, Phrase, Sentence, Word

_LONG_PAUSE_MS = 10_000
_TAG = re.compile(r"<[^>]*>")


class Size(NamedTuple):
    bytes: float
    characters: float
    text_characters: float  # outside tags
    ms: float

    def plus(self, other: Size) -> Size:
        return Size(*map(add, self, other))

    def fits(self, limit: Size) -> bool:
        return all(map(le, self, limit))

    def describe(self) -> str:
        units = ("bytes", "characters", "characters outside tags", "seconds of speech")
        amounts = zip(self._replace(ms=self.ms / 1000), units, strict=True)
        return ", ".join(f"{most:,.0f} {unit}" for most, unit in amounts if most != float("inf"))


def too_long(dialect: str, limit: Size) -> InputError:
    return InputError(
        f"the text is too long for one {dialect} document ({limit.describe()}): "
        "split it with -o DIR, or with to_ssml_parts() in Python"
    )


def measure(markup: str, ms: int = 0) -> Size:
    """Characters are counted in UTF-16, the larger of the two ways in which a service might."""
    return Size(len(markup.encode()), _length(markup), _length(_TAG.sub("", markup)), ms)


def _length(text: str) -> int:
    return len(text.encode("utf-16-le")) // 2


def length_ms(sentence: Sentence) -> int:
    """Not taken from the clock, which a cut sentence no longer follows."""
    pauses = sum(phrase.pause_ms for phrase in sentence.phrases)
    return pauses + sum([sum(s.phone_ms) for word in sentence.words for s in word.syllables])


def halves(sentence: Sentence) -> tuple[Sentence, Sentence]:
    """Cuts between phrases if it can, then between words, and last of all inside a word."""
    phrases = sentence.phrases
    if len(phrases) > 1:
        cut = _middle([len(phrase.words) + 1 for phrase in phrases])
        head, tail = phrases[:cut], phrases[cut:]
    else:
        first, second = _phrase_halves(phrases[0])
        head, tail = (first,), (second,)
    count = sum(len(phrase.words) for phrase in head)
    return (
        replace(
            sentence,
            phrases=head,
            nominals=tuple(n for n in sentence.nominals if n.places[-1] < count),
            ends_paragraph=False,
            unfinished=True,
        ),
        replace(
            sentence,
            phrases=tail,
            nominals=tuple(_moved(n, -count) for n in sentence.nominals if n.start >= count),
        ),
    )


def _middle(weights: Sequence[int]) -> int:
    before = list(accumulate(weights))
    return min(range(1, len(weights)), key=lambda cut: abs(2 * before[cut - 1] - before[-1]))


def _moved(nominal: Nominal, places: int) -> Nominal:
    def moved(branch: Branch) -> Branch:
        left, right = (
            child + places if isinstance(child, int) else moved(child)
            for child in (branch.left, branch.right)
        )
        return replace(branch, left=left, right=right)

    return replace(nominal, start=nominal.start + places, root=moved(nominal.root))


def _phrase_halves(phrase: Phrase) -> tuple[Phrase, Phrase]:
    words = phrase.words
    if len(words) > 1:
        cut = len(words) // 2
        return Phrase(words[:cut]), replace(phrase, words=words[cut:])
    if words and (phrase.marks or phrase.pause_ms > _LONG_PAUSE_MS):
        return Phrase(words), replace(phrase, words=())
    if words and words[0].marks:
        return Phrase((), marks=words[0].marks), replace(
            phrase, words=(replace(words[0], marks=()),)
        )
    if words:
        first, second = _word_halves(words[0])
        return Phrase((first,)), replace(phrase, words=(second,))
    if phrase.pause_ms > _LONG_PAUSE_MS:
        half = phrase.pause_ms // 2
        return replace(phrase, pause_ms=half), Phrase((), pause_ms=phrase.pause_ms - half)
    if len(phrase.marks) > 1:
        cut = len(phrase.marks) // 2
        return Phrase((), marks=phrase.marks[:cut]), replace(phrase, marks=phrase.marks[cut:])
    raise InputError("the name of a mark is too long for one request to the service")


def _word_halves(word: Word) -> tuple[Word, Word]:
    if len(word.text) < 2 and len(word.syllables) < 2:
        raise InputError(f"the word '{word.text}' is too long for one request to the service")
    letters, syllables = len(word.text) // 2, len(word.syllables) // 2
    return (
        replace(
            word, text=word.text[:letters], syllables=word.syllables[: syllables or 1], after=""
        ),
        replace(word, text=word.text[letters:], syllables=word.syllables[syllables:], before=""),
    )
