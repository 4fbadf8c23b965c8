"""The `piper` voice: a neural model says the plan's syllables, and PSOLA gives them its pitch."""

from __future__ import annotations

from accentor.voices.neural.extra import require_extra
from accentor.voices.piper.files import DEFAULT_MODEL, model_files
from accentor.voices.reshaping.voice import ReshapedVoice
from accentor.voices.voice import Voice


def open_voice(option: str) -> Voice:
    """`option` is a model's name or the path of its .onnx file."""
    require_extra("piper")
    from accentor.voices.piper.engine import Piper

    return ReshapedVoice(Piper(*model_files(option or DEFAULT_MODEL)))
