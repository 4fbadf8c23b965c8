"""Spells words in Kokoro's symbols, as its makers' phonemizer spelled the text that it learnt."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from accentor.synth_frontend.model import Word
from accentor.synth_frontend.phones import VOWELS
from accentor.synth_frontend.resources import read_rows
from accentor.voices.neural.stress_marks import stress_mark

IDS = {symbol: int(number) for symbol, number in read_rows(__file__, "symbols.tsv")}
_SPELLINGS = {phone: spellings for phone, *spellings in read_rows(__file__, "spellings.tsv")}
_EDGE, _FLAP, _SYLLABIC = "$Tᵊ"


@dataclass(frozen=True, slots=True)
class Tokens:
    """Kokoro's alignment is off by one: each symbol sounds during the frames of the one before."""

    symbols: str
    starts: list[int]  # the first token of each phone; a vowel's is its stress mark
    ends: list[int]  # between one word's end and the next one's start are punctuation and a space

    @property
    def ids(self) -> list[int]:
        return [IDS[symbol] for symbol in self.symbols]


def spell(words: Sequence[Word], punctuation: Sequence[str]) -> Tokens:
    """`punctuation` has what follows each word."""
    symbols, starts, ends = _EDGE, [], []
    for word, marks in zip(words, punctuation, strict=True):
        for spelling in _spellings(word):
            starts.append(len(symbols))
            symbols += spelling
            ends.append(len(symbols))
        symbols += marks + " "
    return Tokens(symbols[:-1] + _EDGE, starts, ends)


def spell_as_written(words: Sequence[Word]) -> Tokens:
    """With the text's own punctuation, from which the model would choose its own prosody."""
    return spell(words, ["".join(mark for mark in word.after if mark in IDS) for word in words])


def _spellings(word: Word) -> Iterator[str]:
    """One for each phone. Without the flap and the syllabic l, "little" is said as if spelt out."""
    phones = [(phone, syllable) for syllable in word.syllables for phone in syllable.phones]
    names = ["", *(phone for phone, _ in phones), "", ""]
    for place, (phone, syllable) in enumerate(phones):
        before, _, after, later = names[place : place + 4]
        weak = syllable.stress == 0
        if phone == "T" and weak and (before in VOWELS or before == "R") and after in VOWELS:
            yield "t" if (after, later) == ("AH", "N") else _FLAP
        elif phone == "AH" and weak and before and before not in VOWELS and after == "L":
            yield "ə" if later in VOWELS else _SYLLABIC
        else:
            mark = stress_mark(syllable, word) if phone in VOWELS else ""
            yield mark + _SPELLINGS[phone][-weak]
