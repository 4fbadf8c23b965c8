"""The stage that gives every syllable its pitch, by the variant's choice of tune."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import repeat

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import Phrase, Sentence
from accentor.synth_frontend.tune.fitted_tune import fitted_tune
from accentor.synth_frontend.tune.nuclear_tones import Points
from accentor.synth_frontend.tune.rule_tune import rule_tune

LEVEL = ((0.5, 0.0),)


def draw_tune(sentence: Sentence, context: Context) -> Sentence:
    settings, previous = context.variant.accents, context.history[-1] if context.history else None
    tune: Iterable[Points] = repeat(LEVEL)
    if settings.tune and settings.fitted_tune:
        tune = fitted_tune(sentence, previous, settings.pitch, settings.fitted_pitch)
    elif settings.tune:
        tune = rule_tune(sentence, previous, settings.pitch)
    points = iter(tune)
    return replace(sentence, phrases=tuple([_pitched(p, points) for p in sentence.phrases]))


def _pitched(phrase: Phrase, tune: Iterator[Points]) -> Phrase:
    """Rounds the points to what SSML's contour keeps."""
    words = []
    for word in phrase.words:
        syllables = []
        for syllable in word.syllables:
            pitch = []
            for at, semitones in next(tune):
                pitch.append((at, round(semitones * 10) / 10))
            syllables.append(replace(syllable, pitch=tuple(pitch)))
        words.append(replace(word, syllables=tuple(syllables)))
    return replace(phrase, words=tuple(words))
