"""The formant voice: a sentence's plan as chunks of samples."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import field

import numpy as np
from numpy.typing import NDArray

from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Phrase, Sentence
from accentor.synth_frontend.records import record
from accentor.synth_frontend.typed_data import suggestion
from accentor.voices.formant.backends import Backend, fastest_backend
from accentor.voices.formant.resonators import FRAME, FRAME_MS, RATE
from accentor.voices.formant.segments import segments_of
from accentor.voices.formant.speaker import Speaker, load_speaker, speaker_names
from accentor.voices.limiter import limited
from accentor.voices.voice import Samples, pitch_points, sample_at

FIRST_CHUNK_FRAMES = 200
CHUNK_FRAMES = 1000
RING_MS = 60  # how long sound may die away into a pause
FADE_SAMPLES = 64
LOWEST_HERTZ, HIGHEST_HERTZ = 30.0, 1000.0

_FADE = np.linspace(0, 1, FADE_SAMPLES, dtype=np.float32)
# For each frame of the ten seconds after which it repeats.
_FLUTTER_SECONDS = np.arange(FRAME_MS / 2, 10_000, FRAME_MS) / 1000
_FLUTTER = np.sin(2 * np.pi * np.outer((12.7, 7.1, 4.7), _FLUTTER_SECONDS)).sum(axis=0) * 0.04


@record
class FormantVoice:
    speaker: Speaker
    rate: int = RATE
    backend: Backend = field(default_factory=fastest_backend)

    @property
    def base_hertz(self) -> float:
        return self.speaker.base_hertz

    def render(self, sentence: Sentence) -> Iterator[Samples]:
        now, frames = sentence.start_ms, FIRST_CHUNK_FRAMES
        for phrases in breath_groups(sentence.phrases):
            yield from _silence(now, phrases[0].start_ms)
            now = min(phrases[-1].speech_end_ms + RING_MS, phrases[-1].end_ms)
            yield from self._sound(phrases, now - phrases[0].start_ms, frames)
            frames = CHUNK_FRAMES
        yield from _silence(now, sentence.end_ms)

    def _sound(self, phrases: Sequence[Phrase], ms: int, frames: int) -> Iterator[Samples]:
        segments = segments_of(phrases, self.speaker.rows)
        points = pitch_points(phrases)
        synthesizer = self.backend.synthesizer(self.speaker)
        first, length = 0, sample_at(ms, RATE)
        while (left := length - first * FRAME) > 0:
            # A scrap at the end would cost nearly as much as a whole chunk.
            count = -(-left // FRAME) if left < 1.5 * frames * FRAME else frames
            edges_ms = np.arange(first, first + count + 1, dtype=np.float64) * FRAME_MS
            tracks = self.backend.control_tracks(segments, self.speaker.table, edges_ms)
            hertz = frame_pitch(self.speaker, points, phrases[0].start_ms, edges_ms)
            samples = synthesizer.run(tracks, hertz)[:left]
            yield limited(_faded(samples, first * FRAME, length))
            first, frames = first + count, CHUNK_FRAMES


def open_voice(option: str) -> FormantVoice:
    names = speaker_names()
    if option and option not in names:
        raise InputError(f"unknown formant speaker '{option}'; {suggestion(option, names)}")
    return FormantVoice(load_speaker(option or names[0]))


def breath_groups(phrases: Sequence[Phrase]) -> Iterator[list[Phrase]]:
    """Runs of phrases with words, between pauses long enough for the sound to die."""
    group: list[Phrase] = []
    for phrase in phrases:
        if group or phrase.words:
            group.append(phrase)
        if group and phrase.pause_ms > RING_MS:
            yield group
            group = []
    if group:
        yield group


def frame_pitch(
    speaker: Speaker,
    points: tuple[NDArray[np.float64], NDArray[np.float64]],
    start_ms: int,
    edges_ms: NDArray[np.float64],
) -> NDArray[np.float64]:
    """The plan's pitch in Hz, with Klatt and Klatt's (1990) flutter of a tenth of a semitone."""
    middles = edges_ms[:-1] + FRAME_MS / 2
    flutter = _FLUTTER.take((middles / FRAME_MS).astype(np.intp), mode="wrap")
    semitones = np.interp(start_ms + middles, *points) + flutter
    hertz: NDArray[np.float64] = speaker.base_hertz * np.exp2(np.minimum(semitones, 120) / 12)
    return np.minimum(np.maximum(hertz, LOWEST_HERTZ), HIGHEST_HERTZ)


def _silence(start_ms: int, end_ms: int) -> Iterator[Samples]:
    length = sample_at(end_ms, RATE) - sample_at(start_ms, RATE)
    for start in range(0, length, CHUNK_FRAMES * FRAME):
        yield np.zeros(min(CHUNK_FRAMES * FRAME, length - start), np.float32)


def _faded(samples: Samples, start: int, length: int) -> Samples:
    """A sound starts and ends at zero, even where the plan leaves it no pause to die away in."""
    fade = _FADE[: len(samples)]
    if start == 0:
        samples[: len(fade)] *= fade
    if start + len(samples) == length:
        samples[-len(fade) :] *= fade[::-1]
    return samples
