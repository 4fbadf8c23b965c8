"""Gathers what morphology and letter-to-sound each make of a word."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from accentor.synth_frontend.words.arpabet import Phones, stress_pattern
from accentor.synth_frontend.words.church.bound_roots import on_bound_roots
from accentor.synth_frontend.words.church.decomposition import Decomposer
from accentor.synth_frontend.words.church.derivation import SOUNDED_OUT, Derivation
from accentor.synth_frontend.words.letter_to_sound.alignment import Alignment, align, flatten
from accentor.synth_frontend.words.letter_to_sound.model import Models
from accentor.synth_frontend.words.letter_to_sound.search import likeliest_readings
from accentor.synth_frontend.words.settings import WordSettings

MOST_DERIVATIONS = 6
BACKWARD_BEAM = 10
FORWARD_BEAM = 6

Shape = tuple[int, int]
"""The place of the syllable with the main stress, and the number of syllables."""


class Candidate(NamedTuple):
    derivation: Derivation  # the cheapest that gives these phones
    sounds: Alignment | None
    backward_cost: int
    forward_cost: int


class Field(NamedTuple):
    """The rival pronunciations of one word."""

    spelling: str
    candidates: list[Candidate]
    derivations: list[Derivation]


@lru_cache(maxsize=64)  # it is asked again and again of each rival
def shape(phones: Phones) -> Shape:
    pattern = stress_pattern(phones)
    return pattern.find("1"), len(pattern)


def gather(word: str, word_class: str, settings: WordSettings, models: Models) -> Field:
    readings = likeliest_readings(word, models.backward, BACKWARD_BEAM)
    readings += likeliest_readings(word, models.forward, FORWARD_BEAM)
    derivations = [
        *Decomposer(settings).derivations(word, word_class)[:MOST_DERIVATIONS],
        *on_bound_roots(word, readings, settings),
    ]
    sounded_out = [Derivation(word, flatten(reading), SOUNDED_OUT) for reading in readings]
    by_phones: dict[Phones, Derivation] = {}
    for derivation in derivations + sounded_out:
        if shape(derivation.phones)[0] >= 0:  # it has a main stress
            by_phones.setdefault(derivation.phones, derivation)
    return Field(word, [_candidate(each, models) for each in by_phones.values()], derivations)


def _candidate(derivation: Derivation, models: Models) -> Candidate:
    sounds = align(derivation.spelling, derivation.phones)
    if sounds is None:
        return Candidate(derivation, None, 0, 0)
    pairs = list(zip(derivation.spelling, sounds, strict=True))
    return Candidate(derivation, sounds, models.backward.cost(pairs), models.forward.cost(pairs))
