"""Cuts an ONNX graph into parts, so that what passes between them can be read and replaced."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import onnx
import onnxruntime

from accentor.voices.voice import Samples

_ERRORS_ONLY = 3


class Part:
    """The nodes that compute `wanted`. Each tensor of `given` becomes one more input."""

    def __init__(
        self, model: onnx.ModelProto, wanted: Sequence[str], given: Sequence[str] = ()
    ) -> None:
        options = onnxruntime.SessionOptions()
        options.log_severity_level = _ERRORS_ONLY
        options.intra_op_num_threads = 1  # a pool of threads would not survive a fork
        # These cost time at the start and memory later, and make speech no faster.
        options.graph_optimization_level = onnxruntime.GraphOptimizationLevel.ORT_DISABLE_ALL
        options.enable_cpu_mem_arena = options.enable_mem_pattern = False
        self._session = onnxruntime.InferenceSession(
            _cut(model, wanted, given).SerializeToString(), options, ["CPUExecutionProvider"]
        )
        self._inputs = [value.name for value in self._session.get_inputs()]

    def run(self, tensors: Mapping[str, Any]) -> list[Samples]:
        """It takes what it needs of `tensors`."""
        return list(self._session.run(None, {name: tensors[name] for name in self._inputs}))


def floats(name: str) -> onnx.ValueInfoProto:
    return onnx.helper.make_tensor_value_info(name, onnx.TensorProto.FLOAT, None)


def _cut(model: onnx.ModelProto, wanted: Sequence[str], given: Sequence[str]) -> onnx.ModelProto:
    nodes, needed = [], set(wanted)
    for node in reversed(model.graph.node):
        if any(name in needed and name not in given for name in node.output):
            nodes.append(node)
            needed.update(node.input)
    part = onnx.ModelProto(ir_version=model.ir_version, opset_import=model.opset_import)
    part.graph.node.extend(reversed(nodes))
    inputs = [*model.graph.input, *map(floats, given)]
    part.graph.input.extend(value for value in inputs if value.name in needed)
    part.graph.output.extend(map(floats, wanted))
    part.graph.initializer.extend(w for w in model.graph.initializer if w.name in needed)
    return part
