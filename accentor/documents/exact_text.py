"""Reads a file so that the text, with marks in it, can be written back in the very same bytes."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path
from typing import IO, NamedTuple

from accentor.documents.kinds import binary_kind, text_kind
from accentor.synth_frontend.decoding import decode, open_input, read_bounded
from accentor.synth_frontend.errors import InputError

_UNICODE = ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")
_DECLARED = r"""<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)"""
_NAMES = {
    "plan": "a plan",
    "document": "a document",
    "zip": "EPUB or DOCX",
    "characters": "text that is spelled out",
}


class ExactText(NamedTuple):
    text: str  # with its byte order mark, if it has one
    kind: str
    encoding: str = "utf-8"

    def encoded(self, annotated: str) -> bytes:
        """IPA that the encoding lacks is written as character references."""
        return annotated.encode(self.encoding, "xmlcharrefreplace")


def not_annotated(kind: str) -> InputError:
    name = _NAMES.get(kind, kind.upper())
    return InputError(
        f"{name} cannot be given back byte for byte, so only text and SSML can be annotated"
    )


def exact_text(text: str, kind: str | None) -> ExactText:
    if (kind := kind or text_kind(text)) not in ("text", "ssml"):
        raise not_annotated(kind)
    return ExactText(text, kind)


def read_exact_file(path: Path, kind: str | None) -> ExactText:
    with open_input(path) as file:
        return read_exact(file, str(path), kind, path.suffix)


def read_exact(
    file: IO[bytes], name: str, kind: str | None, suffix: str = "", head: bytes = b""
) -> ExactText:
    """`head` has been taken from the file already."""
    content = head + read_bounded(file, name)
    if not kind and (binary := binary_kind(content[:64], suffix)):
        raise not_annotated(binary)
    if not (text := decode(content, name)).strip():
        raise InputError(f"{name} is empty")
    kind = exact_text(text, kind or text_kind(text, suffix)).kind
    # XML with no declaration is Unicode, so plain text in anything else cannot just be wrapped.
    others = [*re.findall(_DECLARED, text[:200]), "cp1252"] if kind == "ssml" else []
    for encoding in (*_UNICODE, *others):
        for exact in (text, f"\ufeff{text}"):
            with suppress(UnicodeError, LookupError):
                if exact.encode(encoding) == content:
                    return ExactText(exact, kind, encoding)
    raise InputError(f"{name} could not come back byte for byte as SSML: save it as UTF-8 first")
