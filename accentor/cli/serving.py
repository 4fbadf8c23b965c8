"""What the three servers' commands share: the voices and rules that they offer."""

from __future__ import annotations

import argparse
from collections.abc import Iterable
from dataclasses import replace

from accentor.planner import Planner
from accentor.servers.service import Service
from accentor.synth_frontend.errors import InputError
from accentor.voices.catalogue import installed_voices, open_voice


def add_voices(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--voice",
        action="append",
        default=[],
        metavar="NAME",
        help="offer this one too; the first is the default (see 'accentor voices')",
    )


def service_from(options: argparse.Namespace, planners: Iterable[Planner]) -> Service:
    voices = list(dict.fromkeys([*options.voice, *installed_voices()]))
    by_name = {}
    for planner in planners:
        if (name := planner.variant.name) in by_name:
            raise InputError(f"two variants are called '{name}'; rename one")
        by_name[name] = replace(planner, has_voice=voices.__contains__)  # for SSML's <voice>
    for voice in options.voice:
        open_voice(voice)  # a bad one is reported now, not to a client
    service = Service(by_name, voices)
    service.warm_up()
    return service
