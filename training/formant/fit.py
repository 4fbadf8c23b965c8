"""Rebuilds voices/formant/data/male.tsv and female.tsv by gradient descent through the synthesizer.

First the speakers imitate the spectra of a Piper voice each. Then, still imitating, they learn to
be understood through noise by two recognisers. Needs espeak-ng, and torch, transformers, scipy,
onnxruntime, pocketsphinx, praat-parselmouth and soxr.
"""

from __future__ import annotations

import random
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor
from torch.nn.functional import pad

import accentor
from accentor.synth_frontend.model import Phrase
from accentor.voices.formant.resonators import FRAME_MS, RATE
from accentor.voices.formant.segments import named_segments, segments_of
from accentor.voices.formant.sources import NOISE_FRAMES
from accentor.voices.formant.speaker import BANDWIDTHS, COLUMNS, make_speaker
from accentor.voices.formant.synthesizer import Synthesizer
from accentor.voices.formant.tracks import control_tracks
from accentor.voices.formant.voice import RING_MS, frame_pitch
from accentor.voices.limiter import KNEE
from accentor.voices.voice import pitch_points
from training.corpora import write_data
from training.formant.listeners import Wav2Vec, Whisper, spectral_distance
from training.formant.reference import LEVEL, Recording, recordings
from training.formant.tables import SCALINGS, Tables
from training.formant.texts import sentences
from training.formant.traced import Traced, traced_recurse

RECORDINGS = 240
COMMON_CONTEXT = 12  # a context met less often in the recordings gets no row
IMITATING_STEPS, LISTENING_STEPS = 100, 200
IMITATION_WEIGHT = 1.5
PENALTY_WEIGHT = 4e-5
WAV2VEC_SENTENCES = 3  # of each step's; it costs ten times what Whisper does
NOISE_DECIBELS = (16, 45)  # below the speech

# An average of recordings is blurred in time and frequency, so imitation has little say in these.
_SHARP = (*BANDWIDTHS, "voicing_lead", "voicing_lag", "noise_lead", "noise_lag", "noise_pull")
_IMITATED = torch.tensor([0.05 if column in _SHARP else 1.0 for column in COLUMNS])


class Fit:
    def __init__(self, references: Mapping[str, Sequence[Recording]]) -> None:
        self._references = references
        self._chance = random.Random(0)
        self.tables = Tables(common_contexts(references))
        self._speakers = {
            name: make_speaker(name, self.tables.names, self.tables.table(name).detach().numpy())
            for name in SCALINGS
        }

    def descend(self, loss: Callable[[], Tensor], steps: int, rate: float) -> None:
        optimiser = torch.optim.Adam(self.tables.parameters(), rate, betas=(0.9, 0.99))
        for step in range(steps):
            optimiser.param_groups[0]["lr"] = rate * min((step + 1) / 10, 1, 2 * (1 - step / steps))
            optimiser.zero_grad()
            torch.autograd.backward(loss() + PENALTY_WEIGHT * self.tables.penalty())
            torch.nn.utils.clip_grad_norm_(self.tables.parameters(), 1.0)
            optimiser.step()

    def imitation(self) -> Tensor:
        distances = [
            spectral_distance(self.sound(name, phrases, hertz, _IMITATED), torch.tensor(samples))
            for name, recorded in self._references.items()
            for phrases, hertz, samples in self._chance.sample(recorded, 2)
        ]
        return IMITATION_WEIGHT * torch.stack(distances).mean()

    def listening(self, texts: Iterator[str], wav2vec: Wav2Vec, whisper: Whisper) -> Tensor:
        said: list[str] = []
        sounds: list[Tensor] = []
        while sum(map(len, sounds)) < whisper.SAMPLES - 5 * RATE:
            said.append(next(texts))
            sounds.append(self._speech(self._chance.choice(list(SCALINGS)), said[-1]))
        heard = [self._in_noise(sound) for sound in sounds]
        ctc = torch.stack(list(map(wav2vec.loss, heard[:WAV2VEC_SENTENCES], said))).mean()
        return ctc / 2 + whisper.loss(heard, said) + _loudness_fault(torch.cat(sounds))

    def sound(
        self,
        name: str,
        phrases: Sequence[Phrase],
        hertz: NDArray[np.float64],
        learning: Tensor | float = 1.0,
    ) -> Tensor:
        """`learning` scales the gradient that reaches each column."""
        speaker, values = self._speakers[name], pad(self.tables.table(name), (0, 0, 1, 0))
        table: Any = Traced(values.detach() + learning * (values - values.detach()))
        edges_ms = np.arange(len(hertz) + 1, dtype=np.float64) * FRAME_MS
        tracks = control_tracks(segments_of(phrases, speaker.rows), table, edges_ms)
        synthesizer = Synthesizer(speaker, self._chance.randrange(NOISE_FRAMES), traced_recurse)
        sound: Any = synthesizer.run(tracks, hertz)
        return torch.as_tensor(sound.tensor)

    def _speech(self, name: str, text: str) -> Tensor:
        """At a rate and pitch that vary, so that the targets suit more than one way of speaking."""
        rate, pitch = self._chance.uniform(0.92, 1.15), self._chance.uniform(-2, 2)
        phrases = accentor.analyze(text, rate=rate, pitch=pitch).sentences[0].phrases
        edges_ms = np.arange(0, phrases[-1].speech_end_ms + RING_MS, FRAME_MS, dtype=np.float64)
        hertz = frame_pitch(self._speakers[name], pitch_points(phrases), 0, edges_ms)
        return self.sound(name, phrases, hertz)

    def _in_noise(self, sound: Tensor) -> Tensor:
        """Noise drowns the faint cues that a recogniser might use and a person could not."""
        padded = pad(sound, (RATE // 8, RATE // 8))
        spectrum = torch.fft.rfft(torch.randn(len(padded)))
        pink = torch.fft.irfft(spectrum * torch.linspace(1, 40, len(spectrum)) ** -0.5, len(padded))
        level = sound.std() * 10 ** (-self._chance.uniform(*NOISE_DECIBELS) / 20)
        return torch.as_tensor(padded + pink * (level / pink.std()))


def _loudness_fault(sound: Tensor) -> Tensor:
    """Speech should be at its level, with no peak for the limiter to bend."""
    peaks = (sound.abs() - 0.85 * KNEE).clamp(min=0).square().sum() / len(sound) * RATE
    return 5 * (sound.std() / LEVEL).log().square() + peaks


def common_contexts(references: Mapping[str, Sequence[Recording]]) -> list[str]:
    counts = Counter(
        context
        for recorded in references.values()
        for recording in recorded
        for names in named_segments(recording.phrases).names
        for context in names[1:]
    )
    return sorted(name for name, count in counts.items() if name and count >= COMMON_CONTEXT)


def main() -> None:
    torch.manual_seed(0)
    texts = sentences(seed=1, swapped=0.5)[:RECORDINGS]
    fit = Fit({name: recordings(name, texts) for name in SCALINGS})
    fit.descend(fit.imitation, IMITATING_STEPS, rate=0.03)
    listeners = iter(sentences(seed=2, swapped=0.7)), Wav2Vec(), Whisper()
    fit.descend(lambda: fit.imitation() + fit.listening(*listeners), LISTENING_STEPS, rate=0.04)
    for name in SCALINGS:
        write_data(f"voices/formant/data/{name}.tsv", fit.tables.text(name))


if __name__ == "__main__":
    main()
