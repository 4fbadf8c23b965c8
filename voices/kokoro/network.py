"""Kokoro's graph, cut in three: symbols to durations, durations to pitch, and both to sound."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np
import onnx

from accentor.voices.neural.graphs import Part
from accentor.voices.reshaping.periods import Floats
from accentor.voices.voice import Samples

RATE = 24_000
FRAME_MS = 25  # durations are whole frames
STEP_MS = 12.5  # pitch and energy have two steps in each frame

_ENCODINGS = ("/encoder/Transpose_output_0", "/encoder/text_encoder/Transpose_2_output_0")
_OWN_FRAMES, _FRAMES = "/encoder/Div_output_0", "/encoder/Clip_output_0"
_HERTZ, _ENERGY = "/encoder/F0_proj/Conv_output_0", "/encoder/N_proj/Conv_output_0"


@dataclass(frozen=True, slots=True)
class Encoding:
    """What the model has made of some symbols."""

    tensors: dict[str, Samples]
    frames: Floats  # how long it would make each token, before rounding


class Network:
    def __init__(self, path: Path) -> None:
        self._model = onnx.load(path, format="protobuf", load_external_data=False)
        self._encoder = Part(self._model, [*_ENCODINGS, _OWN_FRAMES])
        self._predictor = Part(self._model, [_HERTZ, _ENERGY], [*_ENCODINGS, _FRAMES])

    @cached_property
    def _decoder(self) -> Part:
        return Part(self._model, ["waveform"], [*_ENCODINGS, _FRAMES, _HERTZ, _ENERGY])

    def encode(self, ids: Sequence[int], styles: Samples) -> Encoding:
        """A speaker has one style for each number of symbols."""
        style = styles[None, min(len(ids) - 2, len(styles)) - 1]
        *encodings, frames = self._encoder.run(
            {"input_ids": np.array([ids], np.int64), "style": style, "speed": np.ones(1, "f4")}
        )
        tensors = dict(zip(_ENCODINGS, encodings, strict=True), style=style)
        return Encoding(tensors, frames.ravel().astype(np.float64))

    def predict(self, encoding: Encoding, frames: Floats) -> tuple[Samples, Samples]:
        """The model's own Hertz (near zero where unvoiced) and energy, for each step."""
        hertz, energy = self._predictor.run(encoding.tensors | {_FRAMES: _tensor(frames)[0]})
        return hertz.ravel(), energy.ravel()

    def decode(self, encoding: Encoding, frames: Floats, hertz: Floats, energy: Samples) -> Samples:
        given = {_FRAMES: _tensor(frames)[0], _HERTZ: _tensor(hertz), _ENERGY: _tensor(energy)}
        return self._decoder.run(encoding.tensors | given)[0].ravel()


def _tensor(values: Floats | Samples) -> Samples:
    return values.astype(np.float32).reshape(1, 1, -1)
