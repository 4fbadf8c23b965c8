"""Accentor plans English stress, accent, rhythm and durations, and explains each decision.

Names outside `__all__` are private. Each is imported when it is first used, to keep start-up fast.
"""

import sys
from importlib import import_module
from typing import TYPE_CHECKING

from accentor import plugin
from accentor.synth_frontend.errors import AccentorError, AccentorWarning, InputError, VoiceError
from accentor.version import VERSION

if TYPE_CHECKING:
    from accentor.api import (
        analyze,
        read_document,
        save_marks,
        speak,
        stop,
        stream,
        synthesize,
        synthesize_batch,
        to_ssml,
        to_ssml_parts,
    )
    from accentor.async_api import aspeak, astream
    from accentor.documents.manuscript import Manuscript
    from accentor.synth_frontend.plan import Plan
    from accentor.voices.audio import Audio
    from accentor.voices.marks import Mark

__version__ = VERSION
__all__ = [
    "AccentorError",
    "AccentorWarning",
    "Audio",
    "InputError",
    "Manuscript",
    "Mark",
    "Plan",
    "VoiceError",
    "analyze",
    "aspeak",
    "astream",
    "read_document",
    "save_marks",
    "speak",
    "stop",
    "stream",
    "synthesize",
    "synthesize_batch",
    "to_ssml",
    "to_ssml_parts",
]

_HOMES = {
    "aspeak": "async_api",
    "astream": "async_api",
    "Audio": "voices.audio",
    "Manuscript": "documents.manuscript",
    "Mark": "voices.marks",
    "Plan": "synth_frontend.plan",
}

# pyttsx3 has no entry points: it imports `pyttsx3.drivers.NAME`.
sys.modules["pyttsx3.drivers.accentor"] = plugin


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module 'accentor' has no attribute '{name}'")
    return getattr(import_module(f"accentor.{_HOMES.get(name, 'api')}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
