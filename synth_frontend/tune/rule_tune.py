"""The tune of the papers' variants: every level comes from `[accents.pitch]`.

A phrase's tune has a head, whose accents step down over a sinking baseline, and a nuclear tone that
runs from the major accent to the end.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from accentor.synth_frontend.model import Accent, Emphasis, Phrase, Sentence, Syllable, Word
from accentor.synth_frontend.tune.asides import lowered, tail
from accentor.synth_frontend.tune.nuclear_tones import Points, nuclear_tone, vowel_span
from accentor.synth_frontend.tune.settings import PitchSettings

SAG = 0.5  # the share of its height above the baseline that an unaccented syllable keeps
CLIMB = 0.55  # the share of the way up to its peak at which an accented vowel starts


def rule_tune(
    sentence: Sentence, previous: Sentence | None, pitch: PitchSettings
) -> Iterator[Points]:
    """The points of each syllable."""
    top = pitch.later_phrase_peak if previous and previous.unfinished else pitch.first_peak
    for phrase in sentence.phrases:
        if phrase.words:
            yield from (
                tail(phrase, pitch.fall_end, pitch) if phrase.is_tail else _tune(phrase, top, pitch)
            )
            top = pitch.later_phrase_peak


def _tune(phrase: Phrase, top: float, pitch: PitchSettings) -> list[Points]:
    syllables = [syllable for word in phrase.words for syllable in word.syllables]
    peaks = _peaks(phrase, top, pitch)
    nucleus = next((n for n in reversed(peaks) if syllables[n].accent is Accent.MAJOR), None)
    tune = _head(syllables[:nucleus], peaks, len(syllables), pitch)
    if nucleus is not None:
        level = tune[-1][-1][1] if tune else pitch.declination / 2
        tune += nuclear_tone(phrase, syllables[nucleus:], level, peaks[nucleus], pitch)
    if tune[0][0][0] > 0:
        tune[0] = [(0.0, pitch.declination / 2), *tune[0]]
    return lowered(tune, pitch) if phrase.aside else tune


def _peaks(phrase: Phrase, top: float, pitch: PitchSettings) -> dict[int, float]:
    """Downstep: each accent is lower than the last by a constant ratio, and the nucleus resists it.

    The keys are the places of the accented syllables.
    """
    lift = pitch.exclamation_lift if phrase.exclaimed else 0.0
    if any(word.pins.emphasis is Emphasis.STRONG for word in phrase.words):
        top = (top + pitch.lowest_peak) / 2  # the other accents make way
    peaks, place = {}, 0
    for word in phrase.words:
        for syllable in word.syllables:
            if syllable.accent is Accent.MINOR and word.fitted_accent:
                peaks[place] = pitch.lowest_peak  # a function word, which does not set the key
            elif syllable.accent is not Accent.NONE:
                peak = max(top, pitch.nuclear_peak) if syllable.accent is Accent.MAJOR else top
                peaks[place] = _with_emphasis(word, peak + lift, pitch)
                top = pitch.lowest_peak + (top - pitch.lowest_peak) * pitch.downstep
            place += 1
    return peaks


def focus_peak(word: Word, pitch: PitchSettings) -> float | None:
    """The least height of an emphasised or contrasted word's accent."""
    if word.pins.emphasis is Emphasis.STRONG:
        return pitch.strong_peak
    is_moderate = word.pins.emphasis is Emphasis.MODERATE or word.contrastive
    return pitch.moderate_peak if is_moderate else None


def _with_emphasis(word: Word, peak: float, pitch: PitchSettings) -> float:
    if (focus := focus_peak(word, pitch)) is not None:
        return max(peak, focus)
    return min(peak, pitch.lowest_peak) if word.pins.emphasis is Emphasis.REDUCED else peak


def _head(
    syllables: Sequence[Syllable], peaks: dict[int, float], length: int, pitch: PitchSettings
) -> list[Points]:
    """Pitch climbs through each accented vowel, and sags towards the baseline between them."""
    tune: list[Points] = []
    level = start = pitch.declination / 2
    for place, syllable in enumerate(syllables):
        baseline = start - pitch.declination * place / length
        if place in peaks:
            vowel_start, vowel_end = vowel_span(syllable.phones)
            low = baseline + (level - baseline) * SAG
            level = peaks[place]
            tune.append([(vowel_start, low + (level - low) * CLIMB), (min(vowel_end, 0.9), level)])
        else:
            level = baseline + (level - baseline) * SAG
            tune.append([(0.6, level)])
    return tune
