"""Lets a window of speech be normalised as if it were a whole sentence, silence and all.

The generator scales each channel by its mean and variance over time. A sentence has silence at
both ends, and a window without any comes out 5 dB off, with another timbre. Sounding that much
silence for each window would be slow, so a little is sounded, and weighs more in the means.
"""

from __future__ import annotations

import re

import numpy as np
import onnx

from accentor.voices.voice import Samples

WEIGHTS = ("accentor_coarse_weights", "accentor_fine_weights")
SILENT_STEPS = 8

_COARSE = re.compile(r"noise_res\.0|resblocks\.[012]")
_COARSE_A_STEP, _FINE_A_STEP = 10, 60
_COUNTED = slice(3 - SILENT_STEPS, -2)  # the silent steps that neither edge disturbs
_USUAL_SILENCE = 0.25  # its share of a sentence


def weigh_means(graph: onnx.GraphProto) -> None:
    for node in graph.node:
        if node.op_type == "ReduceMean" and "/generator/" in node.output[0]:
            node.op_type, node.input[1] = "MatMul", WEIGHTS[not _COARSE.search(node.output[0])]
            node.ClearField("attribute")


def mean_weights(steps: int, silent_share: float) -> dict[str, Samples]:
    """For `steps` of a passage, `silent_share` of them silent, and then the silent steps."""
    added = max(_USUAL_SILENCE - silent_share, 0) / (1 - min(silent_share, _USUAL_SILENCE))
    weights = np.r_[np.full(steps, (1 - added) / steps), np.zeros(SILENT_STEPS)]
    weights[_COUNTED] = added / len(weights[_COUNTED])
    coarse = np.repeat(weights / _COARSE_A_STEP, _COARSE_A_STEP)
    fine = np.r_[0, np.repeat(weights / _FINE_A_STEP, _FINE_A_STEP)]  # the model pads it by one
    return {
        name: values.astype(np.float32)[:, None]
        for name, values in zip(WEIGHTS, (coarse, fine), strict=True)
    }
