"""How phones and pauses share the time that a rate leaves them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from accentor.durations.fitting import fitted
from accentor.synth_frontend.model import Syllable
from accentor.synth_frontend.phones import VOWELS

# How readily each kind of time gives way. If consonants keep a share s, the others keep s to
# these powers. Consonants carry most of what tells words apart, and are short to begin with.
CONSONANT, VOWEL, PAUSE = 1.0, 1.25, 2.0
_HALVINGS = 14


def compliances(syllables: Sequence[Syllable]) -> list[float]:
    return [VOWEL if phone in VOWELS else CONSONANT for s in syllables for phone in s.phones]


def hurried(times: Sequence[int], compliances: Sequence[float], rate: float) -> list[int]:
    """Times whose sum is `rate` times shorter, of which the most compliant have lost the most."""
    totals: Counter[float] = Counter()
    for ms, compliance in zip(times, compliances, strict=True):
        totals[compliance] += ms
    wanted, low, high = sum(times) / rate, 0.0, 1.0
    for _ in range(_HALVINGS):
        share = (low + high) / 2
        if sum(ms * share**compliance for compliance, ms in totals.items()) < wanted:
            low = share
        else:
            high = share
    # `fitted` takes whole numbers, so the proportions are given in microseconds.
    shares = [round(1000 * ms * high**c) or 1 for ms, c in zip(times, compliances, strict=True)]
    return fitted(shares, round(wanted))
