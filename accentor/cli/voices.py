"""`accentor voices`."""

from __future__ import annotations

import argparse
import textwrap
from importlib import import_module

from accentor.explain.columns import aligned
from accentor.voices.catalogue import DEFAULT_VARIABLE, NEURAL, VOICES, default_voice
from accentor.voices.neural.extra import has_extra, how_to_install

WIDTH = 100


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """It takes none."""


def run(options: argparse.Namespace) -> None:
    lacks = {name: _lack(name) for name in NEURAL}
    rows = [(name, "not ready" if lacks.get(name) else "ready", _about(name)) for name in VOICES]
    print(*aligned(rows), "", sep="\n")
    for note in _notes(lacks):
        print(textwrap.fill(note, WIDTH, subsequent_indent="  ", break_long_words=False))


def _about(name: str) -> str:
    if name == "espeak":
        from accentor.voices.reshaping.fastest import BACKEND

        return f"{VOICES[name]} on {BACKEND}"
    if not name.startswith("formant"):
        return VOICES[name]
    from accentor.voices.formant.backends import fastest_backend

    return f"{VOICES[name]}; runs on {fastest_backend().name}"


def _lack(name: str) -> str:
    """What a neural voice needs before it can speak; nothing if it is ready."""
    if not has_extra():
        return how_to_install(name)
    return str(import_module(f"accentor.voices.{name}.files").lack())


def _notes(lacks: dict[str, str]) -> list[str]:
    from accentor.voices.kokoro.files import other_ready_speakers

    notes = [f"To speak, {name} {lack}." for name, lack in lacks.items() if lack]
    notes.append(
        "Also piper:MODEL, piper:PATH.onnx, kokoro:SPEAKER, kokoro:PATH.bin, kokoro:FOLDER."
    )
    if has_extra() and (speakers := other_ready_speakers()):
        notes.append(f"Other Kokoro speakers that are ready: {', '.join(speakers)}.")
    return [*notes, f"The default is {default_voice()}; set {DEFAULT_VARIABLE} to change it."]
