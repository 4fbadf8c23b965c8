"""What the tune's network knows of each syllable. The fit and the planner both ask here.

It knows no word but the function words, and no duration, so only the plan's accents, tones and
syllables move the pitch.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from accentor.synth_frontend.accents.junctures import ends_lightly
from accentor.synth_frontend.accents.word_classes import FUNCTION_WORDS, key
from accentor.synth_frontend.model import Accent, Phrase, Tone
from accentor.synth_frontend.phones import MANNER, VOICED, vowel_place
from accentor.synth_frontend.tune.outline import Outline

NEAR = 4  # syllables or accents; greater distances count alike
POSITIONS = 9  # numbers for each syllable

Names = tuple[str, ...]


class Features(NamedTuple):
    names: list[Names]  # as many for each syllable
    positions: NDArray[np.float32]  # [syllable, number]


def features_of(outlines: Sequence[Outline]) -> Features:
    names: list[Names] = []
    positions: list[tuple[int, int, int, bool]] = []
    opening = "first"
    for outline, (start, length) in zip(outlines, _places_in_clauses(outlines), strict=True):
        ending = _ending(outline.phrase)
        places = _place_names(
            len(outline.syllables),
            tuple(outline.accents),
            outline.nucleus,
            opening if start else "first",
            ending,
        )
        names += map(tuple.__add__, _word_names(outline.phrase), places)
        positions.append((start, length, len(outline.syllables), ending == "last"))
        opening = ending
    return Features(names, np.concatenate([_positions(*place) for place in positions]))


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


def _word_names(phrase: Phrase) -> Iterator[Names]:
    for word in phrase.words:
        spelling = key(word)
        word_names = _class_names(spelling if spelling in FUNCTION_WORDS else "", word.pos)
        last, accented = len(word.syllables) - 1, word.accent is not Accent.NONE
        for place, s in enumerate(word.syllables):
            accent = "weak" if word.fitted_accent and s.accent is Accent.MINOR else s.accent
            stress = _stress_names(accent, s.stress, place == 0, place == last, accented)
            yield word_names + stress + _sound_names(s.phones, s.stress > 0)


@cache
def _class_names(function_word: str, tag: str) -> Names:
    return f"word {function_word}", f"tag {tag}"


@cache
def _stress_names(accent: str, stress: int, first: bool, last: bool, accented: bool) -> Names:
    return f"accent {accent} {stress}", f"in word {first:d}{last:d} {stress > 0:d} {accented:d}"


@lru_cache(maxsize=2048)
def _sound_names(phones: tuple[str, ...], stressed: bool) -> Names:
    """High vowels are higher, and so is a vowel's start after a voiceless consonant."""
    kinds = ["none", *(MANNER[phone] + "-+"[phone in VOICED] for phone in phones), "none"]
    vowel = vowel_place(phones)
    return (
        f"vowel {phones[vowel]} {stressed:d}",
        f"starts with {kinds[1]}",
        f"vowel after {kinds[vowel]}",
        f"vowel before {kinds[vowel + 2]}",
    )


def _place_names(
    length: int, accents: tuple[int, ...], nucleus: int | None, opening: str, ending: str
) -> Iterator[Names]:
    nucleus, passed = length - 1 if nucleus is None else nucleus, 0
    for place in range(length):
        passed += place in accents
        since = place - accents[passed - 1] if passed else -1
        until = accents[passed] - place if passed < len(accents) else -1
        yield (
            _edge_names(place, length - 1 - place, place - nucleus, opening, ending)
            + _accent_names(since, until, passed, len(accents) - passed, opening, ending)
        )


@lru_cache(maxsize=2048)
def _edge_names(before: int, after: int, past_nucleus: int, opening: str, ending: str) -> Names:
    return (
        f"from start {min(before, NEAR)} {opening}",
        f"to end {min(after, NEAR)} {ending}",
        f"past nucleus {max(min(past_nucleus, NEAR - 1), -NEAR)} {ending == 'last':d}",
    )


@lru_cache(maxsize=2048)
def _accent_names(
    since: int, until: int, passed: int, left: int, opening: str, ending: str
) -> Names:
    return (
        f"since accent {min(since, NEAR)}",
        f"until accent {min(until, NEAR)}",
        f"accents passed {min(passed, NEAR)} {opening == 'first':d} {since == 0:d}",
        f"accents left {min(left, NEAR - 1)} {ending == 'last':d}",
    )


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
