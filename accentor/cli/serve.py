"""`accentor serve`."""

from __future__ import annotations

import argparse
import os

from accentor.addresses import is_loopback
from accentor.cli.options import add_address, add_punctuation, add_user_rules
from accentor.cli.serving import add_voices, service_from
from accentor.lab.extra import require_lab
from accentor.planner import make_planner
from accentor.servers.service import log_warning
from accentor.synth_frontend.variants import variant_names

MOST_REQUESTS = 32


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_address(parser, port=8000)
    parser.add_argument(
        "--api-key", metavar="KEY", help="what clients must send; default: $ACCENTOR_API_KEY"
    )
    parser.add_argument(
        "--max-requests",
        type=int,
        default=MOST_REQUESTS,
        metavar="N",
        help=f"answer 429 when this many are in hand; default: {MOST_REQUESTS}",
    )
    parser.add_argument(
        "--variant", action="append", default=[], metavar="FILE.toml", help="offer this one too"
    )
    add_voices(parser)
    parser.add_argument("--lexicon", metavar="FILE", help="your own words: PLS, CSV or TSV")
    add_user_rules(parser)
    add_punctuation(parser)


def run(options: argparse.Namespace) -> None:
    require_lab()
    from accentor.lab.access import Access
    from accentor.lab.playground import playground_app
    from accentor.lab.web import run_server
    from accentor.servers.openai_routes import with_openai_routes

    key = options.api_key
    if key is None:
        key = os.environ.get("ACCENTOR_API_KEY", "").strip() or None
    access = Access(options.allow_host, key, options.max_requests)
    variants = dict.fromkeys(["default", *variant_names(), *options.variant])
    service = service_from(
        options,
        [
            make_planner(
                name, options.lexicon, punctuation=options.punctuation, rules=options.rules
            )
            for name in variants
        ],
    )
    if key is None and not is_loopback(options.host):
        log_warning(
            f"anyone who can reach {options.host or 'this machine'} can use this server; "
            "set --api-key or ACCENTOR_API_KEY"
        )
    site = with_openai_routes(playground_app(service.planners, service.voices), service, access)
    run_server(site, options.host, options.port, "Playground")
