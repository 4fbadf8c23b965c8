"""Kokoro's graph, cut into parts, so that its durations and pitch can be replaced by ours.

The encoder reads symbols; the predictor gives pitch and energy once the symbols have their frames;
the decoder turns all these into features; and the generator, which takes nearly all of the time,
sounds any window of the features.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from accentor.voices.kokoro.normalisation import SILENT_STEPS, WEIGHTS, mean_weights, weigh_means
from accentor.voices.neural.graphs import Graph, Part
from accentor.voices.reshaping.periods import Floats
from accentor.voices.voice import Samples

RATE = 24_000
FRAME_MS = 25  # of the alignment
STEP_MS = 12.5  # of pitch, energy and the decoder's features
STEP = 300  # samples

_ENCODINGS = ("/encoder/Transpose_output_0", "/encoder/text_encoder/Transpose_2_output_0")
_OWN_FRAMES, _ALIGNMENT = "/encoder/Div_output_0", "/encoder/Cast_4_output_0"
_HERTZ, _ENERGY = "/encoder/F0_proj/Conv_output_0", "/encoder/N_proj/Conv_output_0"
_FEATURES = "/decoder/decoder/decode.3/Div_4_output_0"
_SOURCE = "/decoder/decoder/generator/m_source/l_tanh/Tanh_output_0"
_SILENT_ENERGY = -4


@dataclass(frozen=True, slots=True)
class Encoding:
    """What the model has made of some symbols."""

    tensors: dict[str, Samples]
    frames: Floats  # how long it would make each token


@dataclass(frozen=True, slots=True)
class Prosody:
    """A value for each step."""

    hertz: Samples  # near zero where unvoiced
    energy: Samples  # a logarithm: silence is about -9, and a vowel 8
    timbre_hertz: Samples  # the pitch for which the decoder chooses the quality of the voice


@dataclass(frozen=True, slots=True)
class Features:
    """All that the generator needs."""

    style: Samples
    steps: Samples
    source: Samples  # harmonics of the pitch, whose phase runs on from window to window
    energy: Samples


class Network:
    def __init__(self, path: Path) -> None:
        graph, aligned = Graph(path), [*_ENCODINGS, _ALIGNMENT]
        weigh_means(graph.model.graph)
        self._encoder = Part(graph, [*_ENCODINGS, _OWN_FRAMES])
        self._predictor = Part(graph, [_HERTZ, _ENERGY], aligned)
        self._decoder = Part(graph, [_FEATURES], [*aligned, _HERTZ, _ENERGY])
        self._source = Part(graph, [_SOURCE], [_HERTZ])
        self._generator = Part(graph, ["waveform"], [_FEATURES, _SOURCE, *WEIGHTS], heavy=True)

    def encode(self, ids: Sequence[int], style: Samples) -> Encoding:
        *encodings, frames = self._encoder.run(
            {"input_ids": np.array([ids], np.int64), "style": style, "speed": np.ones(1, "f4")}
        )
        tensors = dict(zip(_ENCODINGS, encodings, strict=True), style=style)
        return Encoding(tensors, np.maximum(np.rint(frames.ravel()), 1).astype(np.float64))

    def predict(self, encoding: Encoding, frames: Floats) -> Prosody:
        """The model's own."""
        hertz, energy = self._predictor.run(encoding.tensors | {_ALIGNMENT: _alignment(frames)})
        return Prosody(hertz.ravel(), energy.ravel(), hertz.ravel())

    def decode(self, encoding: Encoding, frames: Floats, prosody: Prosody) -> Features:
        given = {_HERTZ: _row(prosody.timbre_hertz), _ENERGY: _row(prosody.energy)}
        (steps,) = self._decoder.run(encoding.tensors | given | {_ALIGNMENT: _alignment(frames)})
        (source,) = self._source.run({_HERTZ: _row(prosody.hertz)})
        return Features(encoding.tensors["style"], steps, source.reshape(-1, STEP), prosody.energy)

    def generate(self, features: Features, start: int, end: int) -> Samples:
        """The sound of the steps from `start` to `end`."""
        silence = np.convolve(features.energy, np.ones(SILENT_STEPS), "valid").argmin()
        steps = np.r_[start:end, silence : silence + SILENT_STEPS]
        silent_share = float(np.mean(features.energy[start:end] < _SILENT_ENERGY))
        window = mean_weights(end - start, silent_share)
        window |= {
            "style": features.style,
            _FEATURES: features.steps[:, :, steps],
            _SOURCE: features.source[steps].reshape(1, -1, 1),
        }
        return self._generator.run(window)[0].ravel()[: (end - start) * STEP]


def _alignment(frames: Floats) -> Samples:
    """Each token's share of each frame, so a token need not last a whole number of them."""
    edges = np.r_[0, np.cumsum(frames)]
    passed: Floats = np.clip(edges[:, None] - np.arange(round(edges[-1])), 0, 1)
    return np.diff(passed, axis=0).astype(np.float32)[None]


def _row(values: Samples) -> Samples:
    return values.reshape(1, 1, -1)
