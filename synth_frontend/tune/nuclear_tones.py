"""The pitch from a phrase's major accent to its end: falls, rises and continuations."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from itertools import takewhile

from accentor.synth_frontend.accents.junctures import ends_lightly
from accentor.synth_frontend.facts import Role
from accentor.synth_frontend.model import Phrase, Syllable, Tone
from accentor.synth_frontend.phones import MANNER, VOWELS
from accentor.synth_frontend.tune.settings import PitchSettings

Points = Sequence[tuple[float, float]]

VOWEL_WEIGHT = 1.6  # a vowel's length in consonants: these shapes ignore the phones' times
TAIL_ABOVE_END = 1.8  # semitones that a low tail has still to sink
SHOULDER = 0.8  # the share of the way up to its peak at which the nuclear vowel starts
LIST_LIFT = 2.0  # semitones by which a list's item ends above another continuation


def nuclear_tone(
    phrase: Phrase, syllables: Sequence[Syllable], level: float, peak: float, pitch: PitchSettings
) -> list[Points]:
    """Points for the nuclear syllable and each one after it; `level` is the pitch before them."""
    start = level + (peak - level) * SHOULDER
    if phrase.tone is Tone.FALL:
        return fall(syllables, start, peak, pitch.fall_end)
    extra = max(peak - pitch.first_peak, 0.0) / 2  # emphasis widens a rise at both ends
    if phrase.tone is Tone.RISE:
        return rise(syllables, -0.5 - extra, pitch.rise_end + extra)
    if phrase.role is Role.LIST_ITEM and not extra:
        return rise(syllables, 1.0, pitch.continue_end + LIST_LIFT)
    if extra or not ends_lightly(phrase):
        return fall_rise(syllables, start, peak, pitch.continue_end)
    return fall(syllables, start, peak, pitch.continue_end - TAIL_ABOVE_END)


def fall(syllables: Sequence[Syllable], start: float, peak: float, end: float) -> list[Points]:
    """A peak in the accented vowel, a steep drop, and a low tail: H* L-L% in ToBI."""
    vowel_start, vowel_end = vowel_span(syllables[0].phones)
    if len(syllables) == 1:
        early = _between(vowel_start, vowel_end, 0.25)
        return [[(vowel_start, start), (early, peak), (_voicing_end(syllables[0].phones), end)]]
    middle = _between(vowel_start, vowel_end, 0.5)
    nucleus = [(vowel_start, start), (middle, peak), (1.0, peak + (end - peak) * 0.3)]
    return [
        nucleus,
        *level_tail(syllables[1:], end + TAIL_ABOVE_END, end + TAIL_ABOVE_END / 2, end),
    ]


def rise(syllables: Sequence[Syllable], low: float, end: float) -> list[Points]:
    """A low accent, then a climb to the end: L* H-H%."""
    vowel_start, vowel_end = vowel_span(syllables[0].phones)
    trough = [(vowel_start, low + 0.5), (_between(vowel_start, vowel_end, 0.3), low)]
    if len(syllables) == 1:
        return [[*trough, (_voicing_end(syllables[0].phones), end)]]
    span = end - low
    tail = level_tail(syllables[1:], low + span * 0.55, low + span * 0.75, end)
    return [[*trough, (1.0, low + span * 0.2)], *tail]


def fall_rise(syllables: Sequence[Syllable], start: float, peak: float, end: float) -> list[Points]:
    """A peak, a dip, and a small rise that promises more: H* L-H%."""
    vowel_start, vowel_end = vowel_span(syllables[0].phones)
    if len(syllables) == 1:
        last = _voicing_end(syllables[0].phones)
        top, dip = _between(vowel_start, last, 0.2), _between(vowel_start, last, 0.65)
        return [[(vowel_start, start), (top, peak), (dip, end - 2.0), (last, end)]]
    dip = end - 3.0
    middle = _between(vowel_start, vowel_end, 0.5)
    nucleus = [(vowel_start, start), (middle, peak), (1.0, peak + (dip - peak) * 0.35)]
    return [nucleus, *level_tail(syllables[1:], dip, dip - 0.5, end)]


def level_tail(
    syllables: Sequence[Syllable], first: float, last: float, end: float
) -> list[Points]:
    """A line from `first` to `last`, and then the boundary tone where the voicing stops."""
    step = (last - first) / max(len(syllables) - 1, 1)
    tail = [
        [(_between(*vowel_span(syllable.phones), 0.3), first + step * place)]
        for place, syllable in enumerate(syllables)
    ]
    tail[-1].append((_voicing_end(syllables[-1].phones), end))
    return list(tail)


def _between(start: float, end: float, share: float) -> float:
    return round(start + (end - start) * share, 2)


@lru_cache(maxsize=4096)
def vowel_span(phones: tuple[str, ...]) -> tuple[float, float]:
    """About where the vowel starts and ends, as fractions of the syllable."""
    onset = next((place for place, phone in enumerate(phones) if phone in VOWELS), None)
    if onset is None:
        return 0.0, 1.0
    length = len(phones) - 1 + VOWEL_WEIGHT
    start = min(onset / length, 0.6)  # the limits keep points apart in the longest clusters
    return round(start, 2), round(max((onset + VOWEL_WEIGHT) / length, start + 0.2), 2)


def _voicing_end(phones: tuple[str, ...]) -> float:
    """A movement must be over before a final stop or fricative, or its end goes unheard."""
    return _between(vowel_span(phones)[1], 1.0, sonorant_share(phones))


def sonorant_share(phones: tuple[str, ...]) -> float:
    """How much of the syllable's coda can carry pitch."""
    coda = list(takewhile(lambda phone: phone not in VOWELS, reversed(phones)))
    sonorants = sum(MANNER[phone] in ("nasal", "liquid", "glide") for phone in coda)
    return sonorants / len(coda) if coda else 1.0
