"""The voices by name. Each is imported only when it is asked for."""

from __future__ import annotations

import os
import re
from functools import lru_cache
from importlib import import_module
from typing import TYPE_CHECKING

from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.typed_data import suggestion
from accentor.voices.neural.extra import has_extra

if TYPE_CHECKING:
    from accentor.voices.voice import Voice

VOICES = {
    "formant": "Accentor's own formant synthesizer, male",
    "formant:female": "Accentor's own formant synthesizer, female",
    "espeak": "eSpeak NG through pyttsx3, reshaped to the plan",
    "piper": "a Piper neural voice, reshaped to the plan",
    "kokoro": "the Kokoro neural voice, the most natural",
}
NEURAL = ("piper", "kokoro")
DEFAULT_VARIABLE = "ACCENTOR_VOICE"

_FEMALE = re.compile(r"formant:female|kokoro:?|kokoro:(.*[/\\])?[a-z]f_[^/\\]*|piper:.*ljspeech.*")


def default_voice() -> str:
    """What speaks when no voice is named."""
    name = os.environ.get(DEFAULT_VARIABLE, "").strip() or "formant"
    if (engine := name.partition(":")[0]) not in VOICES:
        raise InputError(
            f"{DEFAULT_VARIABLE} names the unknown voice '{name}'; {suggestion(engine, VOICES)}"
        )
    return name


def installed_voices() -> list[str]:
    """The default first. `piper` and `kokoro` may have a model to download yet."""
    names = [default_voice(), *(name for name in VOICES if name not in NEURAL or has_extra())]
    if has_extra():
        from accentor.voices.kokoro.files import other_ready_speakers

        names += [f"kokoro:{speaker}" for speaker in other_ready_speakers()]
    return list(dict.fromkeys(names))


def describe(name: str) -> str:
    engine, _, option = name.partition(":")
    return VOICES.get(name) or f"{VOICES[engine].partition(',')[0]}, {option}"


def is_named_voice(name: str) -> bool:
    """One that a document may ask for: it is known by a name, and is never a file."""
    engine, _, option = name.partition(":")
    if name in VOICES or not re.fullmatch(r"[\w-]+", option) or os.path.exists(option):
        return name in VOICES
    if engine == "kokoro":
        from accentor.voices.kokoro.files import SPEAKERS

        return option in SPEAKERS or name in installed_voices()
    if engine == "piper":
        return bool(re.fullmatch(r"en_[A-Z]{2}-\w+-(x_low|low|medium|high)", option))
    return name == "formant:male"


def is_female(name: str) -> bool:
    """As far as the name tells."""
    return bool(_FEMALE.fullmatch(name))


@lru_cache(maxsize=8)
def open_voice(name: str) -> Voice:
    """`ENGINE` or `ENGINE:OPTION`. Each engine has a module `voice` with `open_voice(option)`."""
    engine, _, option = str(name).partition(":")
    if engine not in VOICES:
        raise InputError(f"unknown voice '{name}'; {_advice(engine)}")
    voice: Voice = import_module(f"accentor.voices.{engine}.voice").open_voice(option)
    return voice


def _advice(unknown: str) -> str:
    """People who know Kokoro or Piper give a speaker's name alone."""
    meant = next(filter(is_named_voice, (f"{engine}:{unknown}" for engine in NEURAL)), None)
    return f"did you mean '{meant}'?" if meant else suggestion(unknown, VOICES)
