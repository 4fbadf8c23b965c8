"""`accentor ssml`."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from itertools import accumulate, chain, repeat
from pathlib import Path
from typing import Any, TypeVar

from accentor.cli.inputs import Documents, arriving_documents, known_length, read_documents
from accentor.cli.options import add_planning, check_jobs, planner_from
from accentor.cli.progress import Advance, progress_bar
from accentor.durations.clock import one_after_another
from accentor.planner import Document, Planner
from accentor.ssml.added_marks import AddedMark, OnMark
from accentor.ssml.writer import DIALECTS, write_document, write_parts, write_parts_in_pieces
from accentor.synth_frontend.context import Warn
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Sentence
from accentor.synth_frontend.whole_files import whole_files

HELD_IN_MEMORY = 1 << 22  # bytes of output, before it waits in a temporary file

Piece = TypeVar("Piece")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_planning(parser)
    parser.add_argument("--dialect", choices=DIALECTS, default="w3c", help="whose SSML to write")
    parser.add_argument("--target-voice", metavar="NAME", help="the other synthesizer's voice")
    parser.add_argument("--full", action="store_true", help="mark every word for a cloud service")
    parser.add_argument(
        "--annotate", action="store_true", help="only insert marks, and keep all else as it is"
    )
    parser.add_argument("--explain", action="store_true", help="give each mark's reason on stderr")
    parser.add_argument("--jobs", type=int, default=1, metavar="N", help="processes to plan in")
    parser.add_argument(
        "-o",
        "--output",
        metavar="DIR",
        help="write 0001.ssml, 0002.ssml and so on, each within the dialect's limit",
    )


def run(options: argparse.Namespace) -> None:
    planner = replace(planner_from(options), keeps_placeholders=True)
    if options.output == "":
        raise InputError("-o needs the name of a folder")
    folder = None if options.output in (None, "-") else Path(options.output)
    # Both are told after the output, so as not to land in its last line.
    losses: dict[str, None] = {}
    reasons: list[str] = []
    on_mark = partial(_explain, reasons) if options.explain else None
    write = _annotate if options.annotate else _write
    with _with_jobs(planner, options) as spread:
        write(options, spread, folder, losses.setdefault, on_mark)
    sys.stdout.flush()
    for reason in reasons:
        print(reason, file=sys.stderr)
    for loss in losses:
        planner.warn(loss)


@contextmanager
def _with_jobs(planner: Planner, options: argparse.Namespace) -> Iterator[Planner]:
    check_jobs(options.jobs)
    if options.jobs == 1:
        yield planner
        return
    for name in ("annotate", "lines", "ask"):
        if getattr(options, name):
            raise InputError(f"--jobs cannot be combined with --{name}")
    from accentor.cli.workers import process_pool
    from accentor.parallel_planning import in_workers

    with process_pool(options.jobs) as pool:
        yield in_workers(pool, options.jobs, planner)


def _explain(reasons: list[str], mark: AddedMark) -> None:
    from accentor.explain.marks import mark_line

    reasons.append(mark_line(mark))


def _annotate(
    options: argparse.Namespace,
    planner: Planner,
    folder: Path | None,
    warn: Warn,
    on_mark: OnMark | None,
) -> None:
    from accentor.cli.annotate import annotated_files

    files = annotated_files(options, replace(planner, warn=warn), on_mark, folder is not None)
    if folder:
        _save(([content] for content in files), folder, warn)
        return
    last = b"\n"
    for content in files:
        sys.stdout.buffer.write(content)
        sys.stdout.buffer.flush()
        last = content or last
    if (options.text or sys.stdout.isatty()) and not last.endswith(b"\n"):
        sys.stdout.buffer.write(b"\n")


def _write(
    options: argparse.Namespace,
    planner: Planner,
    folder: Path | None,
    warn: Warn,
    on_mark: OnMark | None,
) -> None:
    settings = {
        "dialect": options.dialect,
        "full": options.full,
        "target_voice": options.target_voice,
        "warn": warn,
        "on_mark": on_mark,
    }
    is_live = options.jobs == 1  # workers need several tasks in hand
    sources = arriving_documents(options, lulls=not folder) if is_live else read_documents(options)
    length = known_length(sources)
    # A bar would be drawn over SSML that goes to the same terminal.
    wants_bar = length > 0 and not options.ask and bool(folder or not sys.stdout.isatty())
    with progress_bar("Writing", length, wants_bar) as advance:
        if folder:
            write = partial(_whole_parts if options.lines else write_parts_in_pieces, **settings)
            parts = chain.from_iterable(_written(sources, planner, write, advance, options.lines))
            _save((map(str.encode, chain(part, "\n")) for part in parts), folder, warn)
            return
        whole = partial(write_document, is_awaited=not (length or options.lines), **settings)
        documents = _written(sources, planner, whole, advance, options.lines)
        if options.lines and length:
            _print_lines(documents)
        elif options.lines:
            for pieces in documents:
                print("".join(pieces).replace("\n", " "), flush=True)
        else:
            for piece in next(documents):
                print(piece, end="\n" if piece.endswith("</speak>") else "", flush=not length)


def _whole_parts(sentences: Iterable[Sentence], **settings: Any) -> Iterator[Iterator[str]]:
    """Each is finished before it is handed on, so that an error in it can name its line."""
    return (iter([part]) for part in write_parts(sentences, **settings))


def _written(
    sources: Documents,
    planner: Planner,
    write: Callable[[Iterable[Sentence]], Iterator[Piece]],
    advance: Advance,
    apart: bool,
) -> Iterator[Iterator[Piece]]:
    """Several files make one document, unless they are to be kept `apart`."""

    def followed(sentences: Iterable[Sentence], done: int) -> Iterator[Sentence]:
        for sentence in sentences:
            advance(done + sentence.span[1])
            yield sentence

    def written(source: Document, done: int) -> Iterator[Piece]:
        with source.naming_line():
            yield from write(followed(source.sentences(planner), done))

    lengths = (len(source.text) for source in sources) if isinstance(sources, list) else repeat(0)
    starts = accumulate(lengths, initial=0)
    if apart:
        return map(written, sources, starts)
    planned = map(followed, (source.planned(planner) for source in sources), starts)
    return iter([write(chain.from_iterable(one_after_another(planned)))])


def _save(parts: Iterable[Iterable[bytes]], folder: Path, warn: Warn) -> None:
    with whole_files() as outputs:
        paths, written = outputs.numbered(folder, ".ssml"), 0
        for pieces in parts:
            with outputs.binary(next(paths)) as file:
                file.writelines(pieces)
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
