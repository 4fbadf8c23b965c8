"""A neural model as its own users run it: whole, a sentence at a time, with its own prosody.

python -m benchmarks.uncut kokoro|piper TEXT OUT.wav

Accentor's phones stand in for the model's phonemizer, so both sides say the same symbols.
"""

from __future__ import annotations

import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import onnxruntime
import soundfile

import accentor
from accentor.synth_frontend.model import Sentence
from accentor.voices.kokoro import tokens as kokoro_tokens
from accentor.voices.kokoro.files import voice_files
from accentor.voices.kokoro.network import RATE
from accentor.voices.kokoro.speaker import read_styles
from accentor.voices.piper import tokens as piper_tokens
from accentor.voices.piper.files import DEFAULT_MODEL, model_files
from accentor.voices.reshaping.runs import Run

Model = tuple[Path, int, Callable[[Sentence], dict[str, Any]]]  # graph, sample rate, inputs


def kokoro(option: str) -> Model:
    graph, speaker = voice_files(option)
    styles = read_styles(speaker)

    def inputs(sentence: Sentence) -> dict[str, Any]:
        ids = kokoro_tokens.spell_as_written(sentence.words).ids
        style = styles[None, len(ids) - 3]
        return {"input_ids": np.array([ids]), "style": style, "speed": np.ones(1, np.float32)}

    return graph, RATE, inputs


def piper(option: str) -> Model:
    graph, path = model_files(option or DEFAULT_MODEL)
    description = piper_tokens.read_description(path)

    def inputs(sentence: Sentence) -> dict[str, Any]:
        ids = piper_tokens.spell(Run(tuple(sentence.words)), description).ids
        scales = np.array([0.667, 1, 0.8], np.float32)
        return {"input": np.array([ids]), "input_lengths": np.array([len(ids)]), "scales": scales}

    return graph, description.rate, inputs


def main(voice: str, text: str, out: str) -> None:
    engine, _, option = voice.partition(":")
    graph, rate, inputs = {"kokoro": kokoro, "piper": piper}[engine](option)
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = int(os.environ.get("OMP_NUM_THREADS", 0))
    session = onnxruntime.InferenceSession(graph, options, ["CPUExecutionProvider"])
    with soundfile.SoundFile(out, "w", rate, 1, "PCM_16") as file:
        for sentence in accentor.analyze(Path(text).read_text(encoding="utf-8")).sentences:
            file.write(session.run(None, inputs(sentence))[0].ravel())


if __name__ == "__main__":
    main(*sys.argv[1:])
