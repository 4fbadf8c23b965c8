"""Cuts an ONNX graph into parts, so that what passes between them can be read and replaced."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from multiprocessing import parent_process
from pathlib import Path
from typing import Any

import onnx
import onnxruntime

from accentor.voices.neural.weights import read_graph
from accentor.voices.voice import Samples

_FATAL_ONLY = 4  # errors are raised anyway
_MOST_THREADS = 4  # more make a chunk little faster


class Graph:
    def __init__(self, path: Path) -> None:
        self.path = path.resolve()  # onnxruntime follows no link out of the weights' folder
        self.model = read_graph(self.path)


class Part:
    """The nodes that compute `wanted`. Each tensor of `given` becomes one more input."""

    def __init__(
        self, graph: Graph, wanted: Sequence[str], given: Sequence[str] = (), heavy: bool = False
    ) -> None:
        """A heavy part uses several cores, and keeps its memory from one run to the next."""
        self._folder, self._heavy = graph.path.parent, heavy
        self._model = _cut(graph.model, wanted, given).SerializeToString()
        self._sessions: dict[int, Any] = {}
        self._inputs = [value.name for value in self._session().get_inputs()]

    def run(self, tensors: Mapping[str, Any]) -> list[Samples]:
        """It takes what it needs of `tensors`."""
        return list(self._session().run(None, {name: tensors[name] for name in self._inputs}))

    def _session(self) -> Any:
        """Its threads do not survive a fork, so each process opens its own."""
        if os.getpid() not in self._sessions:
            session = _open_session(self._model, self._folder, self._heavy)
            self._sessions.setdefault(os.getpid(), session)
        return self._sessions[os.getpid()]


def _open_session(model: bytes, folder: Path, heavy: bool) -> Any:
    options = onnxruntime.SessionOptions()
    options.log_severity_level = _FATAL_ONLY
    options.intra_op_num_threads = _threads() if heavy else 1
    options.enable_cpu_mem_arena = heavy
    # These cost time at the start and memory later, and make speech no faster.
    options.graph_optimization_level = onnxruntime.GraphOptimizationLevel.ORT_DISABLE_ALL
    options.enable_mem_pattern = False
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    options.add_session_config_entry(
        "session.model_external_initializers_file_folder_path", str(folder)
    )
    return onnxruntime.InferenceSession(model, options, ["CPUExecutionProvider"])


def _threads() -> int:
    """A worker process has one, since the other workers need the other cores."""
    if (asked := os.environ.get("OMP_NUM_THREADS", "")).isdecimal():
        return int(asked)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return 1 if parent_process() else min(cores or 1, _MOST_THREADS)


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
