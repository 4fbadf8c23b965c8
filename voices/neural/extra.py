"""The packages that the extras `kokoro` and `piper` both install."""

from __future__ import annotations

from importlib.util import find_spec

from accentor.synth_frontend.errors import VoiceError

_PACKAGES = ("huggingface_hub", "onnx", "onnxruntime")


def has_extra() -> bool:
    return all(map(find_spec, _PACKAGES))


def how_to_install(voice: str) -> str:
    return f"needs the extra '{voice}': in a clone of Accentor, run pip install \".[{voice}]\""


def require_extra(voice: str) -> None:
    if not has_extra():
        raise VoiceError(f"the {voice} voice {how_to_install(voice)}")
