"""Lets several voices share a sentence.

Every voice keeps the plan's times, so their sound can be joined at any word's edge.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

import numpy as np

from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Phrase, Sentence
from accentor.voices.catalogue import is_named_voice, open_voice
from accentor.voices.limiter import limited
from accentor.voices.voice import Samples, Voice, fitted_length, sample_at

CROSSFADE_MS = 4  # on each side of a change of voice inside a phrase


def render_cast(sentence: Sentence, narrator: Voice) -> Iterator[Samples]:
    """At the narrator's sample rate. The narrator has the words that name no voice."""
    for names, phrases in groupby(sentence.phrases, _voices_in):
        part = replace(sentence, phrases=tuple(phrases), nominals=(), ambiguities=())
        takes = [_take(part, name, narrator) for name in names or [""]]
        if len(takes) == 1:
            yield takes[0]
        else:
            shares = (_share(part, name, narrator.rate) for name in names)
            yield np.sum([t * s for t, s in zip(takes, shares, strict=True)], 0, dtype=np.float32)


def _voices_in(phrase: Phrase) -> list[str]:
    return sorted({word.delivery.voice for word in phrase.words})


def _take(part: Sentence, name: str, narrator: Voice) -> Samples:
    if name and not is_named_voice(name):  # a plan must not have a file opened
        raise InputError(f"the plan asks for the voice {name[:60]!r}, which is not one of ours")
    voice = open_voice(name) if name else narrator
    samples = np.concatenate([np.zeros(0, np.float32), *voice.render(part)])
    if voice.rate != narrator.rate:
        import soxr

        samples = limited(soxr.resample(samples, voice.rate, narrator.rate))
    length = sample_at(part.end_ms, narrator.rate) - sample_at(part.start_ms, narrator.rate)
    return fitted_length(samples, length)


def _share(part: Sentence, name: str, rate: int) -> Samples:
    """For each sample, 1 where the voice speaks and 0 where another does."""
    positions, shares = [], []
    for word in part.words:
        fade = min(CROSSFADE_MS, (word.end_ms - word.start_ms) // 2)
        positions += [sample_at(word.start_ms + fade, rate), sample_at(word.end_ms - fade, rate)]
        shares += [word.delivery.voice == name] * 2
    places = np.arange(sample_at(part.start_ms, rate), sample_at(part.end_ms, rate))
    return np.interp(places, positions, shares).astype(np.float32)
