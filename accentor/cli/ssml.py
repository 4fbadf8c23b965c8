"""`accentor ssml`."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import accumulate, chain, repeat
from pathlib import Path

from accentor.cli.inputs import Documents, arriving_documents, known_length
from accentor.cli.options import add_planning, planner_from
from accentor.cli.progress import Advance, progress_bar
from accentor.durations.clock import one_after_another
from accentor.planner import Document, Planner
from accentor.ssml.writer import DIALECTS, write_document, write_parts
from accentor.synth_frontend.context import Warn
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Sentence
from accentor.synth_frontend.whole_files import whole_files

HELD_IN_MEMORY = 1 << 22  # bytes of output, before it waits in a temporary file

Write = Callable[[Iterable[Sentence]], Iterator[str]]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_planning(parser)
    parser.add_argument("--dialect", choices=DIALECTS, default="w3c", help="whose SSML to write")
    parser.add_argument("--target-voice", metavar="NAME", help="the other synthesizer's voice")
    parser.add_argument("--full", action="store_true", help="mark every word for a cloud service")
    parser.add_argument(
        "-o",
        "--output",
        metavar="DIR",
        help="write 0001.ssml, 0002.ssml and so on, each within the dialect's limit",
    )


def run(options: argparse.Namespace) -> None:
    planner = planner_from(options)
    if options.output == "":
        raise InputError("-o needs the name of a folder")
    to_folder = options.output not in (None, "-")
    losses: dict[str, None] = {}  # told after the output, so as not to land in its last line
    write = partial(
        write_parts if to_folder else write_document,
        dialect=options.dialect,
        full=options.full,
        target_voice=options.target_voice,
        warn=losses.setdefault,
    )
    sources = arriving_documents(options, lulls=not to_folder)
    length = known_length(sources)
    # A bar would be drawn over SSML that goes to the same terminal.
    wants_bar = length > 0 and not options.ask and (to_folder or not sys.stdout.isatty())
    with progress_bar("Writing", length, wants_bar) as advance:
        documents = _written(sources, planner, write, advance, options.lines)
        if to_folder:
            _save(documents, Path(options.output), losses.setdefault)
        elif options.lines and length:
            _print_lines(documents)
        elif options.lines:
            for pieces in documents:
                print("".join(pieces).replace("\n", " "), flush=True)
        else:
            for piece in next(documents):
                print(piece, end="", flush=not length)
            print()
    sys.stdout.flush()
    for loss in losses:
        planner.warn(loss)


def _written(
    sources: Documents, planner: Planner, write: Write, advance: Advance, apart: bool
) -> Iterator[Iterator[str]]:
    """Several files make one document, unless they are to be kept `apart`."""

    def followed(sentences: Iterable[Sentence], done: int) -> Iterator[Sentence]:
        for sentence in sentences:
            advance(done + sentence.span[1])
            yield sentence

    def written(source: Document, done: int) -> Iterator[str]:
        with source.naming_line():
            yield from write(followed(source.sentences(planner), done))

    lengths = (len(source.text) for source in sources) if isinstance(sources, list) else repeat(0)
    starts = accumulate(lengths, initial=0)
    if apart:
        return map(written, sources, starts)
    planned = map(followed, (source.planned(planner) for source in sources), starts)
    return iter([write(chain.from_iterable(one_after_another(planned)))])


def _save(documents: Iterable[Iterator[str]], folder: Path, warn: Warn) -> None:
    with whole_files() as outputs:
        paths, written = outputs.numbered(folder, ".ssml"), 0
        for parts in documents:
            for part in parts:
                with outputs.text(next(paths)) as file:
                    file.write(f"{part}\n")
                written += 1
    following = folder / f"{written + 1:04}.ssml"
    if following.exists():  # it would be taken for the rest of this text
        warn(f"{following} and any later files are left from an earlier run")


def _print_lines(documents: Iterable[Iterator[str]]) -> None:
    """One line for each document, held back until no later line can be refused."""
    from tempfile import SpooledTemporaryFile

    with SpooledTemporaryFile(HELD_IN_MEMORY, "w+", encoding="utf-8") as held:
        for pieces in documents:
            held.writelines(piece.replace("\n", " ") for piece in pieces)
            held.write("\n")
        held.seek(0)
        sys.stdout.writelines(held)
