"""Finds a Piper model's two files: at a path, in the Hugging Face cache, or by downloading them."""

from __future__ import annotations

import os
import re
from pathlib import Path

from accentor.synth_frontend.errors import InputError
from accentor.voices.neural.hub import cached, fetch

DEFAULT_MODEL = "en_US-john-medium"

_REPOSITORY = "rhasspy/piper-voices"
_DEFAULT_STEM = f"en/en_US/john/medium/{DEFAULT_MODEL}"
_NAME = re.compile(r"(([a-z]{2,3})_[A-Z]{2})-(\w+)-(x_low|low|medium|high)")


def model_files(model: str) -> tuple[Path, Path]:
    """The ONNX graph and the JSON that describes it."""
    if (name := _NAME.fullmatch(model)) and not os.path.isfile(model):
        locale, language, speaker, quality = name.groups()
        if language != "en":
            raise InputError(f"the Piper model '{model}' is not for English")
        stem = f"{language}/{locale}/{speaker}/{quality}/{model}"
        description = _fetch(model, f"{stem}.onnx.json")
        return _fetch(model, f"{stem}.onnx"), description
    graph = os.path.expanduser(model)
    if not os.path.isfile(graph):
        raise InputError(
            f"the Piper model '{model}' is neither a file nor a name like {DEFAULT_MODEL}"
        )
    return Path(graph), Path(f"{graph}.json")


def lack() -> str:
    """What the default model needs before it can speak; nothing if it is ready."""
    ready = all(cached(_REPOSITORY, f"{_DEFAULT_STEM}.onnx{end}") for end in ("", ".json"))
    return "" if ready else "downloads 63 MB when it is first used"


def _fetch(model: str, file: str) -> Path:
    otherwise = "check its name and the network, or give its file as piper:PATH.onnx"
    return fetch(_REPOSITORY, file, f"Piper model '{model}'", otherwise)
