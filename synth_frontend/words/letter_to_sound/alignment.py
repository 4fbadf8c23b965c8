"""Shares a word's phones out among its letters."""

from __future__ import annotations

from functools import cache

from accentor.synth_frontend.resources import read_rows
from accentor.synth_frontend.words.arpabet import Phones, stressless

Alignment = tuple[Phones, ...]
"""For each letter, the phones that it spells."""


@cache
def _sounds() -> dict[tuple[str, str], list[Phones]]:
    """What a letter may spell, given the next phone."""
    table: dict[tuple[str, str], list[Phones]] = {}
    for letter, *sounds in read_rows(__file__, "letter_sounds.tsv"):
        for sound in sounds:
            phones = tuple(sound.split())
            table.setdefault((letter, phones[0]), []).append(phones)
    return table


def align(spelling: str, phones: Phones) -> Alignment | None:
    """Each letter sounds as early as it can. None if the letters cannot spell the phones."""
    return _rest(spelling, phones, (*stressless(phones), ""), set())


def _rest(
    letters: str, phones: Phones, bare: Phones, dead_ends: set[tuple[int, int]]
) -> Alignment | None:
    """`bare` is the phones without stress, and then "". A dead end is the counts that are left."""
    if not letters:
        return None if phones else ()
    if (len(letters), len(phones)) not in dead_ends:
        for sound in (*_sounds().get((letters[0], bare[0]), ()), ()):
            if bare[: (end := len(sound))] == sound:
                tail = _rest(letters[1:], phones[end:], bare[end:], dead_ends)
                if tail is not None:
                    return (phones[:end], *tail)
        dead_ends.add((len(letters), len(phones)))
    return None


def flatten(alignment: Alignment) -> Phones:
    return tuple(phone for sound in alignment for phone in sound)
