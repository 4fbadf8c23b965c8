"""Divides a phrase into runs: stretches of words short enough for an engine to say at once."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from accentor.synth_frontend.model import Phrase, Syllable, Word
from accentor.synth_frontend.phones import MANNER
from accentor.voices.reshaping.periods import Floats

_WORD_PHONES = 24
_QUIET_START = {"stop": 2, "affricate": 2, "fricative": 1}  # how well it hides a join


@dataclass(frozen=True, slots=True)
class Run:
    words: tuple[Word, ...]

    @property
    def start_ms(self) -> int:
        return self.words[0].start_ms

    @property
    def end_ms(self) -> int:
        return self.words[-1].end_ms

    @property
    def syllables(self) -> list[Syllable]:
        return [syllable for word in self.words for syllable in word.syllables]

    @property
    def syllable_bounds(self) -> Floats:
        """Milliseconds from the run's start to each syllable's, and to the run's end."""
        return np.cumsum([0, *(sum(s.phone_ms) for s in self.syllables)], dtype=np.float64)

    @property
    def phones(self) -> list[str]:
        return [phone for w in self.words for s in w.syllables for phone in s.phones]

    @property
    def phone_ms(self) -> list[int]:
        return [ms for w in self.words for s in w.syllables for ms in s.phone_ms]


def split_phrase(phrase: Phrase, most_phones: int) -> Iterator[Run]:
    words: list[Word] = []
    counts: list[int] = []
    for word, count in (piece for whole in phrase.words for piece in _pieces(whole)):
        counts.append(count)
        while words and sum(counts) > most_phones:
            cut = _quietest_cut([*words, word])
            yield Run(tuple(words[:cut]))
            del words[:cut], counts[:cut]
        words.append(word)
    if words:
        yield Run(tuple(words))


def _quietest_cut(words: Sequence[Word]) -> int:
    """In the second half, and before a stop if there is one: its closure is silent anyway."""
    return max(
        range(len(words) // 2, len(words)),
        key=lambda place: _QUIET_START.get(MANNER[words[place].syllables[0].phones[0]], 0),
    )


def _pieces(word: Word) -> Iterator[tuple[Word, int]]:
    """The word and its number of phones; or, if it is very long, its syllables, cut if need be."""
    count = sum([len(syllable.phones) for syllable in word.syllables])
    if count <= _WORD_PHONES:
        yield word, count
        return
    for syllable in word.syllables:
        start_ms = syllable.start_ms
        for first in range(0, len(syllable.phones), _WORD_PHONES):
            part = slice(first, first + _WORD_PHONES)
            piece = replace(
                syllable,
                phones=syllable.phones[part],
                phone_ms=syllable.phone_ms[part],
                start_ms=start_ms,
            )
            yield replace(word, syllables=(piece,)), len(piece.phones)
            start_ms = piece.end_ms
