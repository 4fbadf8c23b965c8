"""The arguments that several verbs share."""

from __future__ import annotations

import argparse
import sys
from dataclasses import replace

from accentor.cli.ask import reading_asker
from accentor.documents.kinds import INPUT_KINDS
from accentor.planner import Planner, make_planner
from accentor.synth_frontend.context import PUNCTUATION_LEVELS, Warn
from accentor.synth_frontend.errors import InputError

MOST_JOBS = 256


def add_source(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("text", nargs="*", metavar="TEXT", help="the input")
    parser.add_argument(
        "-f", "--file", action="append", help="read FILE, and any more in turn; - is standard input"
    )


def add_rules(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--variant", default="default", metavar="NAME|FILE.toml", help="the switches and weights"
    )
    parser.add_argument(
        "--lexicon", action="append", metavar="FILE", help="your own words: PLS, CSV or TSV"
    )
    add_user_rules(parser)


def add_user_rules(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--rules", metavar="FILE.py", help="your own rules; the file is run")


def add_delivery(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--rate", type=float, default=1.0, help="speed, as a multiplier")
    parser.add_argument("--pitch", type=float, default=0.0, help="pitch change in semitones")
    parser.add_argument("--volume", type=float, default=0.0, help="volume change in dB")


def add_punctuation(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--punctuation", choices=PUNCTUATION_LEVELS, default="none", help="how much of it to name"
    )


def add_input(parser: argparse.ArgumentParser) -> None:
    add_source(parser)
    parser.add_argument(
        "--input",
        choices=INPUT_KINDS,
        metavar="KIND",
        help=f"do not guess the kind of input: {', '.join(INPUT_KINDS)}",
    )
    parser.add_argument("--lines", action="store_true", help="take each line as a document")


def add_planning(parser: argparse.ArgumentParser) -> None:
    """Everything that a verb which plans text takes."""
    add_input(parser)
    add_rules(parser)
    add_delivery(parser)
    add_punctuation(parser)
    parser.add_argument("--ask", action="store_true", help="ask which reading is meant")


def add_address(parser: argparse.ArgumentParser, port: int) -> None:
    parser.add_argument("--host", default="127.0.0.1", help="0.0.0.0 lets other machines in")
    parser.add_argument("--port", type=int, default=port, help="0 takes any free port")
    parser.add_argument(
        "--allow-host",
        action="append",
        default=[],
        metavar="NAME",
        help="refuse a request whose Host header is neither one of these nor loopback",
    )


def stderr_warnings() -> Warn:
    """A sink that prints each different warning once."""
    said: set[str] = set()

    def warn(message: str) -> None:
        if message not in said:
            said.add(message)
            print(f"accentor: warning: {message}", file=sys.stderr)

    return warn


def planner_from(options: argparse.Namespace) -> Planner:
    planner = make_planner(
        options.variant,
        options.lexicon,
        options.rate,
        options.pitch,
        options.volume,
        options.input,
        options.rules,
        options.punctuation,
    )
    return replace(planner, warn=stderr_warnings(), choose=reading_asker() if options.ask else None)


def check_jobs(jobs: int) -> None:
    if not 1 <= jobs <= MOST_JOBS:
        raise InputError(f"--jobs must be from 1 to {MOST_JOBS}, not {jobs}")
