"""From the bytes of a user's file to text. Line ends stay as they are, since spans count them."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.files_in_use import note_input

MOST_TEXT_MB = 100  # War and Peace has 3

_BLOCK_BYTES = 1_000_000
_SAMPLE_BYTES = 8192
_MOST_CONTROLS = 0.02  # as a share of the characters; random bytes have about 0.1

# UTF-32's little-endian mark starts with UTF-16's, so it is tried first.
_BOMS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Documents that people mistake for text, and that can start with a stretch of plain ASCII.
_SIGNATURES = (
    (b"%PDF-", "a PDF file"),
    (b"PK\x03\x04", "a ZIP archive, such as a Word or EPUB file"),
    (b"\xd0\xcf\x11\xe0", "a Microsoft Office file"),
    (b"{\\rtf", "an RTF file"),
)
_DECLARATION = rb"""\s*<\?xml[^>]{0,100}?encoding\s*=\s*["']([\w.:-]+)["']"""
_META_CHARSET = rb"""(?i)<meta[^>]{0,100}?charset\s*=\s*["']?([\w.:-]+)"""
_GUESSED_AS_WELL = r"utf|(?:ascii|iso8859-1|cp1252)$"
_CONTROL = r"[\x01-\x07\x0e-\x19\x1c-\x1f\x7f]"


def decode(content: bytes, name: str) -> str:
    """The text of a file, without its BOM. `name` is for messages."""
    for signature, kind in _SIGNATURES:
        if content.startswith(signature):
            raise InputError(f"{name} is {kind}, not text: save it as plain text")
    content = content.removeprefix(codecs.BOM_UTF8)
    encoding = _wide_encoding(content) or _declared_encoding(content, name)
    text = _decode_as(content, encoding, name) if encoding else _utf8_or_windows(content)
    if _looks_binary(text):
        raise InputError(f"{name} is a binary file, not text")
    return text.removeprefix("\ufeff")


def decode_fragments(fragments: Iterable[object]) -> Iterator[str]:
    """Bytes are UTF-8, or else Windows-1252, and may be cut inside a character."""
    decoder = codecs.getincrementaldecoder("utf-8-sig")("surrogateescape")
    for fragment in fragments:
        if isinstance(fragment, bytes | bytearray):
            fragment = _unescaped(decoder.decode(fragment))
        elif not isinstance(fragment, str):
            raise InputError(f"a fragment of text is a str or bytes, not {type(fragment).__name__}")
        if fragment:
            yield fragment
    if rest := decoder.decode(b"", final=True):
        yield _unescaped(rest)


def is_utf8_text(head: bytes) -> bool:
    """Whether `decode_fragments` will read what starts with these bytes as `decode` would."""
    is_document = head.startswith(tuple(signature for signature, _ in _SIGNATURES))
    if is_document or _wide_encoding(head) or _declared_encoding(head, "the input"):
        return False
    return not _looks_binary(_utf8_or_windows(head))


def read_text(path: Path) -> str:
    with open_input(path) as file:
        return decode(read_bounded(file, str(path)), str(path))


@contextmanager
def open_input(path: Path) -> Iterator[IO[bytes]]:
    """Every file of the user's is opened here, so that no output replaces it."""
    try:
        with _opened(path) as file:
            note_input(file.fileno(), str(path))
            yield file
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror or error}") from None


def read_bounded(file: IO[bytes], name: str, most_mb: int = MOST_TEXT_MB) -> bytes:
    """All that is left of the file, which may be a device or a pipe without end."""
    blocks = [file.read(_BLOCK_BYTES)]
    if len(blocks[0]) == _BLOCK_BYTES and not blocks[0].strip(b"\0"):
        raise InputError(f"{name} is a binary file, not text")
    while len(blocks[-1]) == _BLOCK_BYTES:
        blocks.append(file.read(_BLOCK_BYTES))
        if len(blocks) > most_mb and blocks[-1]:
            raise InputError(f"{name} is larger than the limit of {most_mb} MB")
    return b"".join(blocks)


def decode_argument(argument: str) -> str:
    """Python leaves as surrogates the bytes that are not in the locale's encoding."""
    if argument.isascii() or not re.search("[\udc80-\udcff]", argument):
        return argument
    return _utf8_or_windows(argument.encode("utf-8", "surrogateescape"))


def _opened(path: Path) -> IO[bytes]:
    try:
        return path.open("rb")
    except ValueError as error:
        raise InputError(f"cannot read {str(path)!r}: {error}") from None


def _wide_encoding(content: bytes) -> str | None:
    """UTF-16 without a BOM shows in the zero that is every other byte of English text."""
    for bom, encoding in _BOMS:
        if content.startswith(bom):
            return encoding
    sample = content[:_SAMPLE_BYTES]
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 4 and min(even, odd) <= len(sample) / 40:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _declared_encoding(content: bytes, name: str) -> str | None:
    """What an XML declaration names, unless the file was plainly saved again as something else."""
    if not content[:99].lstrip().startswith(b"<"):
        return None
    declaration = re.match(_DECLARATION, content[:_SAMPLE_BYTES])
    if not declaration:
        return _page_encoding(content)
    label = declaration[1].decode("ascii")
    try:
        "".encode(label)  # refuses codecs that are not for text, such as "hex"
        encoding = codecs.lookup(label).name
    except (LookupError, UnicodeError):
        raise InputError(f"{name} declares the unknown encoding '{label}'") from None
    return None if re.match(_GUESSED_AS_WELL, encoding) else encoding


def _page_encoding(content: bytes) -> str | None:
    """What a web page's `<meta>` names. Like a browser, this passes over a name that is unknown."""
    if meta := re.search(_META_CHARSET, content[:_SAMPLE_BYTES]):
        with suppress(LookupError, UnicodeError):
            "".encode(encoding := codecs.lookup(meta[1].decode("ascii")).name)
            is_utf8 = content.decode("utf-8", "ignore").encode() == content
            return None if is_utf8 or re.match(_GUESSED_AS_WELL, encoding) else encoding
    return None


def _decode_as(content: bytes, encoding: str, name: str) -> str:
    try:
        return content.decode(encoding)
    except UnicodeError:
        raise InputError(f"{name} is a binary file, or damaged {encoding.upper()} text") from None


def _utf8_or_windows(content: bytes) -> str:
    """UTF-8, where each byte that is not valid there is taken as Windows-1252.

    That reads either encoding, and also a file that was pasted together from both.
    """
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError:
        return _unescaped(content.decode("utf-8", "surrogateescape"))


def _unescaped(escaped: str) -> str:
    if escaped.isascii():
        return escaped
    windows = bytes(range(128, 256)).decode("cp1252", "replace")
    return escaped.translate(dict(enumerate(windows, 0xDC80)))


def _looks_binary(text: str) -> bool:
    if "\0" in text.rstrip("\0") or text.startswith("\0"):
        return True
    sample = text[:_SAMPLE_BYTES]
    return len(re.findall(_CONTROL, sample)) > 1 + _MOST_CONTROLS * len(sample)
