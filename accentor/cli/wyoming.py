"""`accentor wyoming`."""

from __future__ import annotations

import argparse

from accentor.cli.options import add_delivery, add_punctuation, add_rules, planner_from
from accentor.cli.serving import add_voices, service_from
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
    parser.set_defaults(input=None, ask=False)


def run(options: argparse.Namespace) -> None:
    require_extra("wyoming", ["wyoming"])
    from accentor.servers.wyoming.server import run_server

    run_server(service_from(options, [planner_from(options)]), options.uri)
