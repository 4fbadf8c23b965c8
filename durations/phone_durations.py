"""How long each phone lasts: its intrinsic length, times its syllable's factor and surroundings."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from accentor.durations.effects import Factors, chosen_effects
from accentor.durations.surroundings import COLUMNS, Surroundings, surroundings
from accentor.synth_frontend.context import Context
from accentor.synth_frontend.duration_settings import DurationSettings
from accentor.synth_frontend.model import Sentence, Word

# Rare effects can pile up on one phone, and the corpus counts silence into a phrase's last one.
SHORTEST_MS = 30.0
LONGEST_VOWEL_MS = 300.0
LONGEST_CONSONANT_MS = 180.0

_ROLE = list(COLUMNS).index("role")
_LONGEST_MS = np.array(
    [LONGEST_VOWEL_MS if role[0] == "v" else LONGEST_CONSONANT_MS for role in COLUMNS["role"]]
)

_factors = cache(Factors)


def time_phones(sentence: Sentence, context: Context) -> Sentence:
    settings, words = context.variant.durations, sentence.words
    lengths = _plain_lengths(surroundings(sentence.phrases), settings) * _weights(words, settings)
    phone_ms = tuple(np.maximum(lengths.round(), 1).astype(int).tolist())
    timed, end = [], 0
    for word in words:
        for syllable in word.syllables:
            start, end = end, end + len(syllable.phones)
            timed.append(phone_ms[start:end])
    return sentence.with_each_syllable(phone_ms=timed)


def _plain_lengths(phones: Surroundings, settings: DurationSettings) -> NDArray[np.float64]:
    """Each phone's milliseconds before the type's factor."""
    lengths = _factors(chosen_effects(settings)).of(phones).prod(axis=1)
    longest = _LONGEST_MS.take(phones[:, _ROLE])
    return np.asarray(np.minimum(np.maximum(lengths, SHORTEST_MS), longest))


def _weights(words: Sequence[Word], settings: DurationSettings) -> list[float]:
    """For each phone, the factors of its syllable's type and of the author's emphasis."""
    by_type, weights = settings.type_factors, []
    for word in words:
        emphasis = settings.emphasis[word.pins.emphasis] if word.pins.emphasis else 1.0
        for syllable in word.syllables:
            weights += [by_type[syllable.type - 1] * emphasis] * len(syllable.phones)
    return weights
