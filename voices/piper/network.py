"""A Piper (VITS) graph, cut open at the point where it decides how long each token lasts."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import onnx

from accentor.synth_frontend.errors import InputError
from accentor.voices.neural.graphs import Graph, Part, floats
from accentor.voices.reshaping.periods import Floats
from accentor.voices.voice import Samples

# Of noise in the sound, length, and noise in lengths. Half the usual noise gives steadier periods.
_SCALES = np.array([0.33, 1, 0], np.float32)
_NOISE = "accentor_noise"
_NOISE_A_FRAME = 256  # no model takes more numbers than this


class Network:
    """The graph's `Ceil` node rounds each token's frames. We read its input and set its output."""

    def __init__(self, path: Path) -> None:
        try:
            graph = Graph(path)
            (ceil,) = (node for node in graph.model.graph.node if node.op_type == "Ceil")
            self._frames, self._timer = ceil.output[0], Part(graph, [ceil.input[0]])
            _take_noise_as_input(graph.model.graph)
            self._speaker = Part(graph, [graph.model.graph.output[0].name], [self._frames])
        except Exception as error:  # protobuf's and onnxruntime's errors have no common base
            raise InputError(f"{path} is not a Piper model that can be read") from error

    def own_frames(self, tokens: Sequence[int]) -> Floats:
        """How long the model would make each token."""
        return np.ceil(self._timer.run(_inputs(tokens))[0].ravel()).astype(np.float64)

    def speak(self, tokens: Sequence[int], frames: Floats) -> Samples:
        noise = np.random.default_rng(0).standard_normal(_NOISE_A_FRAME * int(frames.sum()), "f4")
        given = {self._frames: frames.astype(np.float32).reshape(1, 1, -1), _NOISE: noise}
        return self._speaker.run(_inputs(tokens) | given)[0].ravel()


def _take_noise_as_input(graph: onnx.GraphProto) -> None:
    """So that a plan always gives the same sound. With no noise at all, fricatives would hum."""
    node = onnx.helper.make_node
    graph.input.append(floats(_NOISE))
    for place in reversed(range(len(graph.node))):
        if graph.node[place].op_type == "RandomNormalLike":
            like, noise = graph.node[place].input[0], graph.node[place].output[0]
            zero, shape, size, flat = (f"{noise}/{n}" for n in ("zero", "shape", "size", "flat"))
            del graph.node[place]
            for replacement in (  # the last first
                node("Reshape", [flat, shape], [noise]),
                node("Slice", [_NOISE, zero, size], [flat]),
                node("ReduceProd", [shape], [size]),
                node("Shape", [like], [shape]),
                node("Constant", [], [zero], value_ints=[0]),
            ):
                graph.node.insert(place, replacement)


def _inputs(tokens: Sequence[int]) -> dict[str, Any]:
    return {
        "input": np.array([tokens], np.int64),
        "input_lengths": np.array([len(tokens)], np.int64),
        "scales": _SCALES,
        "sid": np.zeros(1, np.int64),  # of a model with several speakers, the first
    }
