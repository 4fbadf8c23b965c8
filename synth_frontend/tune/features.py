"""What the tune's network knows of each syllable. The fit and the planner both ask here.

It knows no word but the function words, and no duration, so only the plan's accents, tones and
syllables move the pitch.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import pairwise
from operator import attrgetter
from sys import intern
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from accentor.synth_frontend.accents.junctures import ends_lightly
from accentor.synth_frontend.accents.word_classes import function_spelling
from accentor.synth_frontend.model import Accent, Phrase, Tone
from accentor.synth_frontend.phones import MANNER, VOICED, vowel_place
from accentor.synth_frontend.tune.outline import Outline

NEAR = 4  # syllables or accents; greater distances count alike
POSITIONS = 9  # numbers for each syllable

_KINDS = {phone: manner + "-+"[phone in VOICED] for phone, manner in MANNER.items()}
_ACCENT_AND_STRESS = attrgetter("accent", "stress")

Group = str
"""A few features' names, one on each line, which a cache can look up at once."""


class Features(NamedTuple):
    groups: tuple[list[Group], ...]  # each list has one for each syllable
    positions: NDArray[np.float32]  # [syllable, number]

    def names(self) -> list[list[str]]:
        return ["\n".join(groups).split("\n") for groups in zip(*self.groups, strict=True)]


def features_of(outlines: Sequence[Outline]) -> Features:
    groups: tuple[list[Group], ...] = ([], [], [], [], [])
    classes, stresses, sounds, edges, accents = groups
    positions, opening = [], "first"
    for outline, (start, length) in zip(outlines, _places_in_clauses(outlines), strict=True):
        ending, count = _ending(outline.phrase), len(outline.syllables)
        for word in outline.phrase.words:
            classes += [_class_names(function_spelling(word), word.pos)] * len(word.syllables)
            stresses += _stress_names(word.fitted_accent, *map(_ACCENT_AND_STRESS, word.syllables))
        sounds += [_sound_names(s.phones, s.stress) for s in outline.syllables]
        opening = opening if start else "first"
        edges += _edge_names(count, outline.nucleus, opening, ending)
        accents += _accent_names(count, outline.accents, opening == "first", ending == "last")
        positions.append(_positions(start, length, count, ending == "last"))
        opening = ending
    return Features(groups, np.concatenate(positions))


def _places_in_clauses(outlines: Sequence[Outline]) -> list[tuple[int, int]]:
    """For each phrase, the syllables before it in its clause, and those of the whole clause.

    A clause runs up to a fall or a rise, and pitch declines over it. An aside stands apart.
    """
    places = [(0, len(outline.syllables)) for outline in outlines]
    starts, length = {}, 0
    for number, outline in enumerate(outlines):
        if not outline.phrase.aside:
            starts[number] = length
            length += len(outline.syllables)
        if outline.phrase.tone is not Tone.CONTINUE or outline is outlines[-1]:
            for member, start in starts.items():
                places[member] = start, length
            starts, length = {}, 0
    return places


def _ending(phrase: Phrase) -> str:
    if phrase.tone is not Tone.CONTINUE:
        return "last"
    return "light" if ends_lightly(phrase) else "marked"


@lru_cache(maxsize=1024)
def _class_names(spelling: str, tag: str) -> Group:
    return intern(f"word {spelling}\ntag {tag}")


@lru_cache(maxsize=512)
def _stress_names(is_fitted: bool, *syllables: tuple[Accent, int]) -> tuple[Group, ...]:
    last, is_accented = len(syllables) - 1, any(a is not Accent.NONE for a, _ in syllables)
    return tuple(
        intern(
            f"accent {'weak' if is_fitted and accent is Accent.MINOR else accent} {stress}\n"
            f"in word {place == 0:d}{place == last:d} {stress > 0:d} {is_accented:d}"
        )
        for place, (accent, stress) in enumerate(syllables)
    )


@lru_cache(maxsize=4096)
def _sound_names(phones: tuple[str, ...], stress: int) -> Group:
    """High vowels are higher, and so is a vowel's start after a voiceless consonant."""
    kinds, vowel = ["none", *map(_KINDS.get, phones), "none"], vowel_place(phones)
    return intern(
        f"vowel {phones[vowel]} {stress > 0:d}\nstarts with {kinds[1]}\n"
        f"vowel after {kinds[vowel]}\nvowel before {kinds[vowel + 2]}"
    )


@lru_cache(maxsize=1024)
def _edge_names(length: int, nucleus: int | None, opening: str, ending: str) -> tuple[Group, ...]:
    nucleus = length - 1 if nucleus is None else nucleus
    return tuple(
        _edge_group(
            min(place, NEAR),
            min(length - 1 - place, NEAR),
            max(min(place - nucleus, NEAR - 1), -NEAR),
            opening,
            ending,
        )
        for place in range(length)
    )


@cache
def _edge_group(start: int, end: int, nucleus: int, opening: str, ending: str) -> Group:
    return (
        f"from start {start} {opening}\nto end {end} {ending}\n"
        f"past nucleus {nucleus} {ending == 'last':d}"
    )


def _accent_names(length: int, accents: list[int], is_first: bool, is_last: bool) -> list[Group]:
    groups: list[Group] = []
    for passed, (start, end) in enumerate(pairwise([0, *accents, length])):
        groups += _between_accents(end - start, passed, len(accents) - passed, is_first, is_last)
    return groups


@lru_cache(maxsize=1024)
def _between_accents(
    length: int, passed: int, left: int, is_first: bool, is_last: bool
) -> tuple[Group, ...]:
    """From an accent, or the phrase's start, up to the next."""
    return tuple(
        intern(
            f"since accent {min(place, NEAR) if passed else -1}\n"
            f"until accent {min(length - place, NEAR) if left else -1}\n"
            f"accents passed {min(passed, NEAR)} {is_first:d} {passed > 0 and place == 0:d}\n"
            f"accents left {min(left, NEAR - 1)} {is_last:d}"
        )
        for place in range(length)
    )


@lru_cache(maxsize=512)
def _positions(start: int, clause: int, phrase: int, last: bool) -> NDArray[np.float32]:
    """How far each syllable is through its clause and its phrase, and how near their edges."""
    positions = np.empty((phrase, POSITIONS), np.float32)
    positions[:, :4] = _through(clause)[start : start + phrase]
    positions[:, 4:8] = _through(phrase)
    positions[:, 8] = positions[:, 4] * last
    return positions


@lru_cache(maxsize=128)
def _through(length: int) -> NDArray[np.float32]:
    places = np.arange(length)
    nearness = np.exp(-places / NEAR)
    size = np.full(length, min(length / 16, 1) - 0.5)
    columns = places / length - 0.5, nearness, nearness[::-1], size
    return 2 * np.stack(columns, axis=1).astype(np.float32)
