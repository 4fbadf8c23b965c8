"""The pitch of what stands outside its sentence. Both tunes draw it alike."""

from __future__ import annotations

from collections.abc import Iterable

from accentor.synth_frontend.model import Accent, Phrase, Tone
from accentor.synth_frontend.tune.nuclear_tones import Points, level_tail
from accentor.synth_frontend.tune.settings import PitchSettings

ASIDE_DROP = 0.8  # semitones
TAIL_START, TAIL_LAST = -1.0, -2.5
TAIL_ACCENT = 1.0  # how far an accent in a tail stands above it, before `aside_range`
TAIL_RISE = 2.5


def lowered(tune: Iterable[Points], pitch: PitchSettings) -> list[Points]:
    return [[(at, st * pitch.aside_range - ASIDE_DROP) for at, st in points] for points in tune]


def tail(phrase: Phrase, fall_end: float, pitch: PitchSettings) -> list[Points]:
    """With no major accent of its own, a tail only finishes the tune: *"Go," she said*.

    It is low, unless it carries on a question's rise.
    """
    syllables = [syllable for word in phrase.words for syllable in word.syllables]
    if phrase.tone is Tone.RISE:
        return level_tail(syllables, pitch.rise_end / 2, pitch.rise_end * 0.75, pitch.rise_end)
    end = fall_end if phrase.tone is Tone.FALL else TAIL_LAST + TAIL_RISE
    tune = level_tail(syllables, TAIL_START, TAIL_LAST, end)
    for place, syllable in enumerate(syllables):
        if syllable.accent is not Accent.NONE:
            (at, level), *rest = tune[place]
            tune[place] = [(at, level + TAIL_ACCENT * pitch.aside_range), *rest]
    return tune
