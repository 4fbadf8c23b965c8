"""The arguments that several verbs share."""

from __future__ import annotations

import argparse
import re
import sys
from dataclasses import replace
from pathlib import Path

from accentor.cli.ask import reading_asker
from accentor.planner import INPUT_KINDS, Document, Planner, make_planner
from accentor.synth_frontend.context import Warn
from accentor.synth_frontend.decoding import decode, decode_argument, read_bounded, read_text
from accentor.synth_frontend.errors import InputError


def add_source(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("text", nargs="*", metavar="TEXT", help="the input")
    parser.add_argument("-f", "--file", help="read the input from FILE; - is standard input")


def add_rules(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--variant", default="default", metavar="NAME|FILE.toml", help="the switches and weights"
    )
    parser.add_argument("--lexicon", metavar="FILE", help="your own words: PLS, CSV or TSV")
    add_user_rules(parser)


def add_user_rules(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--rules", metavar="FILE.py", help="your own rules; the file is run")


def add_delivery(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--rate", type=float, default=1.0, help="speed, as a multiplier")
    parser.add_argument("--pitch", type=float, default=0.0, help="pitch change in semitones")
    parser.add_argument("--volume", type=float, default=0.0, help="volume change in dB")


def add_planning(parser: argparse.ArgumentParser) -> None:
    """Everything that a verb which plans text takes."""
    add_source(parser)
    parser.add_argument("--input", choices=INPUT_KINDS, help="do not guess the kind of input")
    parser.add_argument("--lines", action="store_true", help="take each line as a document")
    add_rules(parser)
    add_delivery(parser)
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


def read_source(options: argparse.Namespace) -> str:
    if bool(options.text) == (options.file is not None):
        raise InputError("give either TEXT or -f FILE")
    if options.text:
        name, text = "the text", " ".join(map(decode_argument, options.text))
    elif options.file == "-":
        name = "standard input"
        text = decode(read_bounded(sys.stdin.buffer, name), name)
    else:
        name, text = options.file, read_text(Path(options.file))
    if not text or text.isspace():
        raise InputError(f"{name} is empty")
    return text


def line_documents(text: str) -> list[Document]:
    lines = enumerate(re.split(r"\r\n|\r|\n", text), 1)
    return [Document(line, number) for number, line in lines if line.strip()]


def read_documents(options: argparse.Namespace) -> list[Document]:
    text = read_source(options)
    return line_documents(text) if options.lines else [Document(text)]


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
    )
    return replace(planner, warn=stderr_warnings(), choose=reading_asker() if options.ask else None)
