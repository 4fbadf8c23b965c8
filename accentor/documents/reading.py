"""From a user's file to what the planner takes. Each reader is imported when it is needed."""

from __future__ import annotations

import io
from pathlib import Path
from typing import IO

from accentor.documents.kinds import BINARY_KINDS, MARKED_KINDS, binary_kind, text_kind
from accentor.documents.manuscript import Manuscript, Text
from accentor.synth_frontend.decoding import MOST_TEXT_MB, decode, open_input, read_bounded
from accentor.synth_frontend.errors import InputError

MOST_PIPED_MB = 500  # of an EPUB, DOCX or PDF that cannot be read in place
MOST_PLAN_MB = 1000

_HEAD_BYTES = 64


def read_file(path: Path, kind: str | None = None) -> Text | Manuscript:
    with open_input(path) as file:
        return read_stream(file, str(path), kind, path.suffix)


def read_stream(
    file: IO[bytes], name: str, kind: str | None = None, suffix: str = "", head: bytes = b""
) -> Text | Manuscript:
    """`head` is what has already been taken from the file."""
    head += file.read(_HEAD_BYTES)
    if not head:
        raise InputError(f"{name} is empty")
    binary = binary_kind(head, suffix) if kind is None else kind if kind in BINARY_KINDS else None
    if binary:
        if not (file.seekable() and file.tell() == len(head)):
            file = io.BytesIO(head + read_bounded(file, name, MOST_PIPED_MB))
        file.seek(0)
        return _read_binary(file, name, binary)
    is_plan = (kind or text_kind(head.decode("latin-1"))) == "plan"
    content = head + read_bounded(file, name, MOST_PLAN_MB if is_plan else MOST_TEXT_MB)
    text = decode(content, name)
    if not text or (text.isspace() and kind != "characters"):
        raise InputError(f"{name} is empty")
    return read_text(text, name, kind or text_kind(text, suffix))


def read_text(text: str, name: str, kind: str | None = None) -> Text | Manuscript:
    kind = kind or text_kind(text)
    if kind in BINARY_KINDS:
        raise InputError(f"{kind.upper()} is read from a file, and {name} is not one")
    if kind not in MARKED_KINDS:
        return Text(text, kind)
    if kind == "html":
        from accentor.documents.html import read_html

        return read_html(text, name)
    from accentor.synth_frontend.extras import require_extra

    require_extra("documents", ["pysubs2"])
    from accentor.documents.subtitles import read_subtitles

    return read_subtitles(text, name)


def _read_binary(file: IO[bytes], name: str, kind: str) -> Manuscript:
    if kind == "pdf":
        from accentor.synth_frontend.extras import require_extra

        require_extra("documents", ["pypdfium2"])
        from accentor.documents.pdf import read_pdf

        return read_pdf(file, name)
    from accentor.documents.archives import Archive
    from accentor.documents.docx import read_docx
    from accentor.documents.epub import read_epub

    archive = Archive(file, name)
    if kind == "zip":
        kind = archive.kind()
    return read_epub(archive) if kind == "epub" else read_docx(archive)
