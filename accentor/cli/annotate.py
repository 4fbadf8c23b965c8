"""`accentor ssml --annotate`, which reads and writes bytes, since none of them may change."""

from __future__ import annotations

import argparse
import re
import sys
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import chain, starmap
from pathlib import Path
from typing import NamedTuple

from accentor.annotating import annotate
from accentor.cli.inputs import STDIN, argument_text, note_standard_input, refuse_output_into_input
from accentor.cli.piped_input import blocks, exact_lines, take_head
from accentor.documents.exact_text import ExactText, exact_text, read_exact, read_exact_file
from accentor.documents.kinds import text_kind
from accentor.planner import Document, Planner
from accentor.ssml.added_marks import AddedMark, OnMark
from accentor.synth_frontend.errors import InputError

_PIPED = "standard input"


class _Source(NamedTuple):
    name: str
    content: ExactText
    first_line: int = 1


def annotated_files(
    options: argparse.Namespace, planner: Planner, on_mark: OnMark | None, to_folder: bool
) -> Iterator[bytes]:
    """The parts for a folder, or else what to print: a whole input at once, or arriving lines."""
    head, is_arriving = b"", False
    if options.lines and options.file == [STDIN] and not options.text:
        head, is_arriving = take_head(options.input)
    sources = _arriving_lines(head, options.input) if is_arriving else _sources(options, head)
    is_one_of_many = len(options.file or ()) > 1
    if is_one_of_many and not (to_folder or options.lines):
        raise InputError("--annotate keeps each file a document of its own: give -o DIR")

    def annotated(name: str, source: ExactText, first_line: int) -> Iterator[bytes]:
        for document, ending in _documents(source.text, options.lines, first_line):
            parts = [document.text] * (not to_folder)
            if document.text.strip("\ufeff").strip():
                with document._replace(name=name, is_one_of_many=is_one_of_many).naming_line():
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

    files = chain.from_iterable(starmap(annotated, sources))
    return files if to_folder or is_arriving else iter([b"".join(files)])


def _sources(options: argparse.Namespace, head: bytes) -> list[_Source]:
    if (text := argument_text(options, options.input)) is not None:
        return [_Source("", exact_text(text, options.input))]
    sources = [_read(name, options.input, head) for name in options.file]
    refuse_output_into_input()
    return sources


def _read(name: str, kind: str | None, head: bytes) -> _Source:
    if name != STDIN:
        return _Source(name, read_exact_file(Path(name), kind))
    note_standard_input()
    return _Source(_PIPED, read_exact(sys.stdin.buffer, _PIPED, kind, head=head))


def _arriving_lines(head: bytes, kind: str | None) -> Iterator[_Source]:
    for number, line in enumerate(exact_lines(blocks(head)), 1):
        try:
            yield _Source(_PIPED, exact_text(line.decode(), kind or "text"), number)
        except UnicodeDecodeError:
            raise InputError(f"line {number} of {_PIPED} is not UTF-8") from None


def _documents(text: str, by_line: bool, first_line: int) -> Iterator[tuple[Document, str]]:
    """Each with the line end that follows it."""
    if not by_line:
        yield Document(text), ""
        return
    lines = re.findall(r"([^\r\n]*)(\r\n|\r|\n|\Z)", text)
    for number, (line, ending) in enumerate(lines, first_line):
        yield Document(line, number), ending


def _line_kind(line: str, options: argparse.Namespace) -> str:
    return options.input or ("ssml" if text_kind(line) == "ssml" else "text")


def _on_line(on_mark: OnMark, line: int | None, mark: AddedMark) -> None:
    on_mark(mark._replace(line=line or mark.line))
