"""Turns accents and tones into pitch.

A phrase's tune has a head, whose accents step down over a sinking baseline, and a nuclear tone that
runs from the major accent to the end.
"""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.accents.nuclear_tones import Points, nuclear_tone, vowel_span
from accentor.synth_frontend.accents.settings import PitchSettings
from accentor.synth_frontend.context import Context
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import Accent, Emphasis, Phrase, Sentence, Syllable, Word

SAG = 0.5  # the share of its height above the baseline that an unaccented syllable keeps
CLIMB = 0.55  # the share of the way up to its peak at which an accented vowel starts
ASIDE_DROP = 0.8  # semitones
LEVEL = ((0.5, 0.0),)


def draw_tune(sentence: Sentence, context: Context) -> Sentence:
    settings, phrases = context.variant.accents, []
    carried_on = bool(context.history) and context.history[-1].unfinished
    top = settings.pitch.later_phrase_peak if carried_on else settings.pitch.first_peak
    for phrase in sentence.phrases:
        if phrase.words and settings.tune:
            phrase = _pitched(phrase, _tune(phrase, top, settings.pitch))
            top = settings.pitch.later_phrase_peak
        elif phrase.words:
            phrase = _pitched(phrase, [LEVEL] * sum(len(w.syllables) for w in phrase.words))
        phrases.append(phrase)
    return replace(sentence, phrases=tuple(phrases))


def _tune(phrase: Phrase, top: float, pitch: PitchSettings) -> list[Points]:
    """The points of each syllable."""
    syllables = [syllable for word in phrase.words for syllable in word.syllables]
    peaks = _peaks(phrase, top, pitch)
    nucleus = next((n for n in reversed(peaks) if syllables[n].accent is Accent.MAJOR), None)
    tune = _head(syllables[:nucleus], peaks, len(syllables), pitch)
    if nucleus is not None:
        level = tune[-1][-1][1] if tune else pitch.declination / 2
        tune += nuclear_tone(phrase, syllables[nucleus:], level, peaks[nucleus], pitch)
    if tune[0][0][0] > 0:
        tune[0] = [(0.0, pitch.declination / 2), *tune[0]]
    if phrase.aside:
        return [[(at, st * pitch.aside_range - ASIDE_DROP) for at, st in points] for points in tune]
    return tune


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
                peaks[place] = _focus_peak(word, peak + lift, pitch)
                top = pitch.lowest_peak + (top - pitch.lowest_peak) * pitch.downstep
            place += 1
    return peaks


def _focus_peak(word: Word, peak: float, pitch: PitchSettings) -> float:
    emphasis = word.pins.emphasis
    if emphasis is Emphasis.STRONG:
        return max(peak, pitch.strong_peak)
    if emphasis is Emphasis.MODERATE or word.contrastive:
        return max(peak, pitch.moderate_peak)
    return min(peak, pitch.lowest_peak) if emphasis is Emphasis.REDUCED else peak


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


def _pitched(phrase: Phrase, tune: Sequence[Points]) -> Phrase:
    """Rounds the points to what SSML's contour keeps."""
    contours = (tuple([(at, round(st * 10) / 10) for at, st in points]) for points in tune)
    words = [
        replace(
            word,
            syllables=tuple(
                replace(s, pitch=contour)
                for s, contour in zip(word.syllables, contours, strict=False)
            ),
        )
        for word in phrase.words
    ]
    return replace(phrase, words=tuple(words))
