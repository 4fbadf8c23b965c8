"""The options of `accentor say`, and the checks that come before any work."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from accentor.cli.options import add_planning, check_jobs
from accentor.synth_frontend.errors import InputError
from accentor.voices.encoding.formats import FORMATS, Encoding, bits_a_second, format_of

STDOUT = "-"

_FOR_FILES = ("format", "sample_rate", "bitrate", "chapters")
_FOR_BOOKS = ("title", "author", "cover", "chapters", "resume")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_planning(parser)
    add = parser.add_argument
    add("--voice", help="see 'accentor voices'")
    add("--dialogue-voice", metavar="VOICE", help="another voice for what is in quotation marks")
    add("--jobs", type=int, default=1, metavar="N", help="processes to plan and render in")
    add = parser.add_argument_group("output").add_argument
    add(
        "-o",
        "--output",
        metavar="FILE",
        help=f"write .{', .'.join(FORMATS)}; - is stdout; with --lines or --chapters, a folder",
    )
    add(
        "--format",
        choices=FORMATS,
        metavar="EXT",
        help="for stdout and folders: wav, mp3 and so on",
    )
    add("--sample-rate", type=int, metavar="HZ", help="default: the voice's own")
    add("--bitrate", metavar="KBITS", help="such as 64k, for a format that is not lossless")
    add(
        "--marks",
        action="append",
        metavar="FILE",
        help="times: .json, .srt, .vtt, .TextGrid, .PitchTier, .pho",
    )
    add = parser.add_argument_group("audiobooks").add_argument
    add("--chapters", action="store_true", help="write a tagged file for each chapter into -o DIR")
    add("--title", help="default: the document's own")
    add("--author", help="default: the document's own")
    add("--cover", type=Path, metavar="FILE", help="a JPEG or PNG; default: the document's own")
    add(
        "--resume",
        action=argparse.BooleanOptionalAction,
        help="keep each sentence's audio for later runs; default: for books",
    )


def check_options(options: argparse.Namespace) -> None:
    check_jobs(options.jobs)
    if options.output == "":  # an unset shell variable would mean the current folder
        raise InputError("-o needs the name of a file or a folder")
    if options.output is None:
        _refuse(options, (*_FOR_FILES, *_FOR_BOOKS), "needs -o")
    elif options.output == STDOUT:
        if options.lines:
            raise InputError("with --lines, -o takes a folder, not standard output")
        _refuse(options, _FOR_BOOKS, "needs a file or a folder, not standard output")
        if options.format == "m4b":
            raise InputError("an M4B's chapters need a file, not standard output")
        if sys.stdout.isatty():
            raise InputError("-o - writes audio to standard output: pipe or redirect it")
    elif options.lines:
        _refuse(options, _FOR_BOOKS, "cannot be combined with --lines")
    elif options.chapters and Path(options.output).suffix.lower()[1:] in FORMATS:
        raise InputError(f"with --chapters, -o takes a folder, not {options.output}")


def encoding_from(options: argparse.Namespace) -> Encoding:
    format = options.format
    if options.chapters or options.lines or options.output in (None, STDOUT):
        format = format or ("mp3" if options.chapters else "wav")
    else:
        path = Path(options.output)
        if format and path.suffix.lower()[1:] in set(FORMATS) - {format}:
            raise InputError(f"--format {format} does not agree with the name {path}")
        format = format or format_of(path)
    if not FORMATS[format].has_tags:
        _refuse(options, ("title", "author"), f"has no place in {format}")
    if not FORMATS[format].has_cover:
        _refuse(options, ("cover",), f"has no place in {format}")
    return Encoding(format, options.sample_rate, bits_a_second(options.bitrate))


def _refuse(options: argparse.Namespace, names: tuple[str, ...], why: str) -> None:
    for name in names:
        if (value := getattr(options, name)) is not None and value is not False:
            raise InputError(f"--{name.replace('_', '-')} {why}")
