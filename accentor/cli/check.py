"""`accentor check`."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from accentor.books.doubts import Doubt, Doubts, around, is_edited, write_lexicon
from accentor.cli.inputs import read_documents
from accentor.cli.options import add_input, add_rules, stderr_warnings
from accentor.cli.progress import progress_bar
from accentor.documents.manuscript import Skipped
from accentor.planner import Document, Planner, make_planner
from accentor.synth_frontend.decoding import decode
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.whole_files import whole_files

STDOUT = "-"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_input(parser)
    add_rules(parser)
    parser.add_argument(
        "-o", "--output", metavar="FILE.csv", help="write a lexicon to edit; - is stdout"
    )


def run(options: argparse.Namespace) -> None:
    path = None if options.output in (None, STDOUT) else Path(options.output)
    if path and path.suffix.lower() != ".csv":
        raise InputError(f"cannot write {options.output!r}: the list is a .csv file")
    planner = make_planner(
        options.variant, options.lexicon, input=options.input, rules=options.rules
    )
    documents = read_documents(options)
    with whole_files() as outputs:
        if path:
            outputs.reserve(path)
            _refuse_edited(path)
        doubts = _doubts(documents, replace(planner, warn=stderr_warnings()))
        if path:
            with outputs.text(path, "utf-8-sig") as file:  # Excel knows UTF-8 only by its BOM
                write_lexicon(doubts, file)
    if options.output == STDOUT:
        write_lexicon(doubts, sys.stdout)
    elif path:
        print(f"Wrote {len(doubts):,} {'row' if len(doubts) == 1 else 'rows'} to {path}")
    else:
        _print_table(doubts)


def _refuse_edited(path: Path) -> None:
    """A producer's corrections may be hours of work."""
    try:
        text = decode(path.read_bytes(), str(path)) if path.is_file() else ""
    except (OSError, InputError):
        return
    if is_edited(text):
        raise InputError(f"cannot write {path}: it holds your corrections, so give -o another name")


def _doubts(documents: Sequence[Document], planner: Planner) -> list[Doubt]:
    doubts, done = Doubts(), 0

    def note_unspeakable(text: str, start: int, end: int) -> None:
        doubts.note_skipped(Skipped(text[start:end], "cannot be spoken"), around(text, start, end))

    planner = replace(planner, on_skip=note_unspeakable)
    with progress_bar("Checking", sum(len(d.text) for d in documents), wanted=True) as advance:
        for document in documents:
            for sentence in document.planned(planner):
                doubts.note_sentence(sentence)
                advance(done + sentence.span[1])
            for skipped in document.manuscript.skipped if document.manuscript else ():
                doubts.note_skipped(skipped)
            done += len(document.text)
    return doubts.commonest_first()


def _print_table(doubts: Sequence[Doubt]) -> None:
    if not doubts:
        print("Nothing was guessed or skipped.")
        return
    rows = [("Count", "Word", "Reading", "Why", "Context")]
    rows += [(str(d.count), d.text, d.reading, d.why, d.context[:80]) for d in doubts]
    widths = [min(max(len(row[column]) for row in rows), 26) for column in range(4)]
    for count, *cells, context in rows:
        padded = (cell.ljust(width) for cell, width in zip(cells, widths[1:], strict=True))
        print(count.rjust(widths[0]), *padded, context, sep="  ")
