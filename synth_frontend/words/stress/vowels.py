"""A stressless word as the rules see it: vowels, long or short, and the consonants between."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.phones import ONSETS, PHONES, VOWELS

FULL_FORM = {"AX": "AH", "AXR": "ER"}
"""The reduced vowels, and the symbols that a syllable writes them with."""

LONG = frozenset({"IY", "EY", "AY", "OY", "AW", "OW", "UW", "ER"})
_NUCLEI = VOWELS.union(FULL_FORM)
_REDUCED = {f"{full}0": symbol for symbol, full in FULL_FORM.items()}


class Vowel(NamedTuple):
    phone: str
    place: int  # among the word's phones
    consonants: tuple[str, ...]  # up to the next vowel
    long: bool

    @property
    def reduced(self) -> bool:
        return self.phone in FULL_FORM

    @property
    def light(self) -> bool:
        """Short, and followed by at most one consonant or by a cluster such as *br*."""
        weak_cluster = self.consonants in ONSETS and self.consonants[:1] != ("S",)
        return not self.long and (len(self.consonants) < 2 or weak_cluster)


def checked_phones(symbols: Sequence[str]) -> tuple[str, ...]:
    """The symbols in capitals, once each is known to be stressless ARPAbet."""
    if not symbols:
        raise InputError("there are no phones to stress")
    phones = tuple(symbol.upper() for symbol in symbols)
    for symbol, phone in zip(symbols, phones, strict=True):
        if phone in PHONES or phone in FULL_FORM:
            continue
        if phone.rstrip("012") in VOWELS:
            raise InputError(f"{symbol!r} has a stress digit: leave it out, and write AH0 as AX")
        raise InputError(f"unknown phone {symbol!r}: use ARPAbet with spaces, as in B AX N AE N AX")
    return phones


def find_vowels(phones: tuple[str, ...]) -> list[Vowel]:
    places = [n for n, phone in enumerate(phones) if phone in _NUCLEI]
    return [
        Vowel(phones[place], place, phones[place + 1 : end], phones[place] in LONG)
        for place, end in zip(places, [*places[1:], len(phones)], strict=False)
    ]


def without_stress(arpabet: Sequence[str]) -> tuple[str, ...]:
    """The rules' input for a pronunciation in CMUdict's notation."""
    return tuple([_REDUCED.get(symbol) or symbol.rstrip("012") for symbol in arpabet])
