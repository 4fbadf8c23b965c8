"""The phone set, and the division of phones into syllables."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from functools import lru_cache

from accentor.synth_frontend.model import Syllable
from accentor.synth_frontend.resources import read_lines, read_rows

_ROWS = read_rows(__file__, "phones.tsv")

MANNER = {phone: manner for phone, manner, _ in _ROWS}
PHONES = frozenset(MANNER)
VOWELS = frozenset(phone for phone, manner in MANNER.items() if manner == "vowel")
VOICED = frozenset(phone for phone, _, voicing in _ROWS if voicing == "+")
ONSETS = frozenset(
    [tuple(line.split()) for line in read_lines(__file__, "onsets.txt")]
    + [(phone,) for phone in PHONES - VOWELS - {"NG"}]
    + [()]
)


def syllabify(arpabet: Sequence[str]) -> tuple[Syllable, ...]:
    """Syllables with the longest legal onsets, from CMUdict's notation: `D AO1 G`.

    Phones with no vowel among them ("shh") make one unstressed syllable.
    """
    phones = tuple(map(_bare, arpabet))
    syllables, start, nucleus = [], 0, None
    for place, phone in enumerate(phones):
        if phone in VOWELS:
            if nucleus is not None:
                end = nucleus + 1
                while phones[end:place] not in ONSETS:
                    end += 1
                syllables.append(_syllable(phones[start:end], arpabet[nucleus][2:]))
                start = end
            nucleus = place
    return (*syllables, _syllable(phones[start:], "" if nucleus is None else arpabet[nucleus][2:]))


@lru_cache(maxsize=256)
def _bare(symbol: str) -> str:
    return sys.intern(symbol.rstrip("012"))


@lru_cache(maxsize=4096)
def _syllable(phones: tuple[str, ...], stress: str) -> Syllable:
    """Words share their syllables, which saves both time and memory."""
    return Syllable(phones, int(stress or 0))


def to_arpabet(syllables: Sequence[Syllable]) -> list[str]:
    """CMUdict's notation: the inverse of `syllabify`."""
    return [
        f"{phone}{syllable.stress}" if phone in VOWELS else phone
        for syllable in syllables
        for phone in syllable.phones
    ]


@lru_cache(maxsize=4096)
def vowel_place(phones: tuple[str, ...]) -> int:
    """Of a syllable's vowel; where it has none ("shh"), of its first phone."""
    return next((place for place, phone in enumerate(phones) if phone in VOWELS), 0)


def main_stress(syllables: Sequence[Syllable]) -> int:
    """The place of the last primary stress; failing that, of the first strongest syllable."""
    if len(syllables) == 1:
        return 0
    stresses = [syllable.stress for syllable in syllables]
    if 1 in stresses:
        return len(stresses) - 1 - stresses[::-1].index(1)
    return stresses.index(max(stresses))
