"""`accentor ssml --annotate`, which reads and writes bytes, since none of them may change."""

from __future__ import annotations

import argparse
import re
import sys
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

from accentor.annotating import annotate
from accentor.cli.inputs import STDIN, argument_text, note_standard_input, refuse_output_into_input
from accentor.documents.exact_text import ExactText, exact_text, read_exact, read_exact_file
from accentor.documents.kinds import text_kind
from accentor.planner import Document, Planner
from accentor.ssml.added_marks import AddedMark, OnMark
from accentor.synth_frontend.errors import InputError


def annotated_files(
    options: argparse.Namespace, planner: Planner, on_mark: OnMark | None, to_folder: bool
) -> Iterator[bytes]:
    """The parts for a folder, or else what to print."""
    sources = _sources(options)
    if len(sources) > 1 and not (to_folder or options.lines):
        raise InputError("--annotate keeps each file a document of its own: give -o DIR")
    for name, source in sources:
        for document, ending in _documents(source.text, options.lines):
            parts = [document.text] * (not to_folder)
            if document.text.strip("\ufeff").strip():
                with document._replace(name=name, is_one_of_many=len(sources) > 1).naming_line():
                    kind = _line_kind(document.text, options) if options.lines else source.kind
                    written = annotate(
                        document.text,
                        replace(planner, input=kind),
                        options.dialect,
                        full=options.full,
                        target_voice=options.target_voice,
                        may_split=to_folder,
                        on_mark=on_mark and partial(_on_line, on_mark, document.line),
                    )
                    parts = list(written)
            yield from (source.encoded(part + ending * (not to_folder)) for part in parts)


def _sources(options: argparse.Namespace) -> list[tuple[str, ExactText]]:
    if (text := argument_text(options, options.input)) is not None:
        return [("", exact_text(text, options.input))]
    sources = [_read(name, options.input) for name in options.file]
    refuse_output_into_input()
    return sources


def _read(name: str, kind: str | None) -> tuple[str, ExactText]:
    if name != STDIN:
        return name, read_exact_file(Path(name), kind)
    note_standard_input()
    return "standard input", read_exact(sys.stdin.buffer, "standard input", kind)


def _documents(text: str, by_line: bool) -> Iterator[tuple[Document, str]]:
    """Each with the line end that follows it."""
    if not by_line:
        yield Document(text), ""
        return
    for number, (line, ending) in enumerate(re.findall(r"([^\r\n]*)(\r\n|\r|\n|\Z)", text), 1):
        yield Document(line, number), ending


def _line_kind(line: str, options: argparse.Namespace) -> str:
    return options.input or ("ssml" if text_kind(line) == "ssml" else "text")


def _on_line(on_mark: OnMark, line: int | None, mark: AddedMark) -> None:
    on_mark(mark._replace(line=line or mark.line))
