"""`accentor wyoming`."""

from __future__ import annotations

import argparse

from accentor.cli.options import add_delivery, add_rules
from accentor.cli.serving import add_punctuation, add_voices, service_from
from accentor.planner import make_planner
from accentor.synth_frontend.extras import require_extra

URI = "tcp://127.0.0.1:10200"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--uri", default=URI, help=f"tcp://HOST:PORT or unix://PATH; default: {URI}"
    )
    add_voices(parser)
    add_rules(parser)
    add_delivery(parser)
    add_punctuation(parser)


def run(options: argparse.Namespace) -> None:
    require_extra("wyoming", ["wyoming"])
    from accentor.servers.wyoming.server import run_server

    planner = make_planner(
        options.variant,
        options.lexicon,
        options.rate,
        options.pitch,
        options.volume,
        punctuation=options.punctuation,
        rules=options.rules,
    )
    run_server(service_from(options, [planner]), options.uri)
