"""Reads what TEXT and `-f` give to a verb."""

from __future__ import annotations

import argparse
import os
import re
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from accentor.arrivals import Arrivals
from accentor.cli.options import stderr_warnings
from accentor.cli.piped_input import blocks, lines_of, take_head
from accentor.documents.kinds import MARKED_KINDS
from accentor.documents.manuscript import Manuscript, Text
from accentor.documents.reading import read_file, read_stream, read_text
from accentor.planner import Document
from accentor.synth_frontend.decoding import decode_argument
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.files_in_use import input_named, note_input

STDIN = "-"

Documents = list[Document] | Iterator[Document]
"""A list, unless they are still arriving."""


def arriving_documents(options: argparse.Namespace, lulls: bool = True) -> Documents:
    """As `read_documents`, but standard input is not waited for. See `Arrivals` for `lulls`."""
    if options.text or options.file != [STDIN]:
        return read_documents(options)
    head, is_arriving = take_head(options.input)
    if not is_arriving:
        return read_documents(options, head)
    if not options.lines:
        return iter([Document("", source=Arrivals(blocks(head), lulls=lulls))])
    lines = enumerate(lines_of(blocks(head)), 1)
    return (Document(line, number) for number, line in lines if line.strip())


def known_length(documents: Documents) -> int:
    return sum(len(document.text) for document in documents) if isinstance(documents, list) else 0


def read_documents(options: argparse.Namespace, head: bytes = b"") -> list[Document]:
    """One for each file, or with `--lines` for each line. `head` was taken from standard input."""
    many = len(options.file or ()) > 1
    if not options.lines:
        contents = _contents(options, options.input, head)
        return [Document(content.text, None, content, name, many) for name, content in contents]
    documents = []
    for name, content in _contents(
        options, "text" if options.input in MARKED_KINDS else options.input, head
    ):
        if isinstance(content, Manuscript) and content.cues:
            raise InputError(f"--lines cannot divide the subtitles in {name}")
        lines = line_documents(_lines(content))
        documents += [line._replace(name=name, is_one_of_many=many) for line in lines]
    return documents


def read_source(options: argparse.Namespace) -> str:
    """The whole input as lines of text, for a verb that takes an item on each."""
    return "\n".join(_lines(content) for _, content in _contents(options, None))


def line_documents(text: str) -> list[Document]:
    lines = enumerate(re.split(r"\r\n|\r|\n", text), 1)
    return [Document(line, number) for number, line in lines if line.strip()]


def _lines(content: Text | Manuscript) -> str:
    return content.lines() if isinstance(content, Manuscript) else content.text


def _contents(
    options: argparse.Namespace, kind: str | None, head: bytes = b""
) -> Iterator[tuple[str, Text | Manuscript]]:
    if (text := argument_text(options, kind)) is not None:
        yield "", read_text(text, "the text", kind)
    for name in options.file or ():
        if name == STDIN:
            note_standard_input()
            yield "standard input", read_stream(sys.stdin.buffer, "standard input", kind, "", head)
        else:
            yield name, read_file(Path(name), kind)
    refuse_output_into_input()


def argument_text(options: argparse.Namespace, kind: str | None) -> str | None:
    """None where files are given instead."""
    if bool(options.text) == bool(options.file):
        raise InputError("give either TEXT or -f FILE")
    if not options.text:
        if options.file.count(STDIN) > 1:
            raise InputError("-f - is given twice, and standard input can be read only once")
        return None
    text = " ".join(map(decode_argument, options.text))
    if not (text if kind == "characters" else text.strip()):
        raise InputError("the text is empty")
    if re.fullmatch(r"[^\n]{1,200}\.\w{2,5}", text) and os.path.isfile(text):
        stderr_warnings()(f"{text} is taken as the text itself: to read the file, put -f before it")
    return text


def note_standard_input() -> None:
    with suppress(OSError, ValueError):
        note_input(sys.stdin.fileno(), "standard input")


def refuse_output_into_input() -> None:
    """As in `-f a.txt >> a.txt`."""
    try:
        name = input_named(sys.stdout.fileno())
    except (OSError, ValueError):
        return
    if name is not None:
        raise InputError(f"cannot write standard output: it is also the input {name}")
