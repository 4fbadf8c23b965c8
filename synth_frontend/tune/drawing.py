"""The stage that gives every syllable its pitch, by the variant's choice of tune."""

from __future__ import annotations

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.model import PitchPoints, Sentence
from accentor.synth_frontend.tune.fitted_tune import fitted_tune
from accentor.synth_frontend.tune.nuclear_tones import Points
from accentor.synth_frontend.tune.rule_tune import rule_tune

LEVEL = ((0.5, 0.0),)


def draw_tune(sentence: Sentence, context: Context) -> Sentence:
    settings, previous = context.variant.accents, context.history[-1] if context.history else None
    if not settings.tune:
        syllables = sum(len(word.syllables) for word in sentence.words)
        return sentence.with_each_syllable(pitch=[LEVEL] * syllables)
    if settings.fitted_tune:
        tune = fitted_tune(sentence, previous, settings.pitch, settings.fitted_pitch)
    else:
        tune = rule_tune(sentence, previous, settings.pitch)
    return sentence.with_each_syllable(pitch=list(map(_rounded, tune)))


def _rounded(points: Points) -> PitchPoints:
    """To what SSML's contour keeps."""
    rounded: PitchPoints = ()
    for at, semitones in points:
        rounded += ((at, round(semitones * 10) / 10),)
    return rounded
