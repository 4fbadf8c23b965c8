"""The ZIP archive that an EPUB or a DOCX is, read in place and within limits."""

from __future__ import annotations

import io
import posixpath
import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, Any
from urllib.parse import unquote

from lxml import etree
from lxml.etree import _Element as Element

from accentor.documents.kinds import OFFICE_SIGNATURE
from accentor.synth_frontend.decoding import MOST_TEXT_MB
from accentor.synth_frontend.errors import InputError

MOST_ENTRIES = 20_000
MOST_UNPACKED_MB = 2000  # with pictures and sound, which are not read

SAFE_XML: dict[str, Any] = {"resolve_entities": False, "no_network": True, "remove_comments": True}

_DIRECTORY_END = b"PK\x05\x06"
_LONGEST_ENTRY = 1000  # bytes of the directory, on average


class Archive:
    def __init__(self, file: IO[bytes], name: str) -> None:
        self.name = name
        _refuse_office_container(file, name)
        _check_directory(file, name)
        with self._reading("it is not a whole ZIP archive"):
            self._zip = zipfile.ZipFile(file)
        entries = self._zip.infolist()
        if len(entries) > MOST_ENTRIES:
            raise _too_many_entries(name)
        if sum(entry.file_size for entry in entries) > MOST_UNPACKED_MB * 10**6:
            raise InputError(f"{name} unpacks to more than the limit of {MOST_UNPACKED_MB} MB")
        self._entries = {entry.filename.replace("\\", "/").lower(): entry for entry in entries}
        self._bytes_left = MOST_TEXT_MB * 10**6

    def __contains__(self, path: str) -> bool:
        return path.lower() in self._entries

    def kind(self) -> str:
        if "META-INF/container.xml" in self:
            return "epub"
        if "_rels/.rels" in self and any(path.startswith("word/") for path in self._entries):
            return "docx"
        raise InputError(f"{self.name} is a ZIP archive, but neither an EPUB nor a DOCX file")

    def size(self, path: str) -> int:
        return self._entries[path.lower()].file_size if path in self else 0

    def check_room(self, size: int) -> None:
        if size > self._bytes_left:
            raise InputError(
                f"{self.name} unpacks to more text than the limit of {MOST_TEXT_MB} MB"
            )

    @contextmanager
    def open(self, path: str) -> Iterator[IO[bytes]]:
        if path not in self:
            raise self.damaged(f"it lacks {path!r}")
        entry = self._entries[path.lower()]
        if entry.flag_bits & 1:
            raise InputError(f"{self.name} is encrypted: it needs a password")
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise self.damaged(f"{path!r} is packed in a way that the format does not allow")
        self.check_room(entry.file_size)
        self._bytes_left -= entry.file_size
        with self._reading(f"{path!r} cannot be read"), self._zip.open(entry) as file:
            yield file

    def read(self, path: str) -> bytes:
        with self.open(path) as file:
            return file.read(self.size(path) + 1)  # an entry may understate its size

    def xml(self, path: str) -> Element:
        content = self.read(path).lstrip()
        with self._reading(f"{path!r} is not XML"):
            root = etree.fromstring(content, etree.XMLParser(recover=True, **SAFE_XML))
        if root is None:
            raise self.damaged(f"{path!r} is not XML")
        return root

    def damaged(self, cause: str) -> InputError:
        return InputError(f"{self.name} is damaged: {cause}")

    @contextmanager
    def _reading(self, cause: str) -> Iterator[None]:
        faults = (zipfile.BadZipFile, zlib.error, etree.XMLSyntaxError, struct.error, EOFError)
        try:
            yield
        except InputError:
            raise
        except (*faults, NotImplementedError, ValueError, OSError):
            raise self.damaged(cause) from None


def resolved(address: str, base: str) -> str:
    """The entry that `address` names from inside the entry `base`. It is never a file on disk."""
    path = unquote(address.partition("#")[0])
    joined = posixpath.join(posixpath.dirname(base), path) if path else base
    return posixpath.normpath(joined).lstrip("/")


def _refuse_office_container(file: IO[bytes], name: str) -> None:
    """Word keeps an encrypted DOCX in the container of its older format."""
    if file.read(len(OFFICE_SIGNATURE)) != OFFICE_SIGNATURE:
        return
    if "EncryptedPackage".encode("utf-16-le") in file.read(MOST_TEXT_MB * 10**6):
        raise InputError(f"{name} is encrypted: save it without its password")
    raise InputError(f"{name} is an older Microsoft Office file, or encrypted: save it as DOCX")


def _check_directory(file: IO[bytes], name: str) -> None:
    """Before `zipfile` lists the entries, which takes minutes if they are millions."""
    file.seek(max(file.seek(0, io.SEEK_END) - 70_000, 0))
    _, found, record = file.read().rpartition(_DIRECTORY_END)
    if found and len(record) >= 12:
        entries, size = struct.unpack_from("<HI", record, 6)
        is_zip64 = entries == 0xFFFF and size == 0xFFFFFFFF  # both are stated elsewhere
        if not is_zip64 and (entries > MOST_ENTRIES or size > MOST_ENTRIES * _LONGEST_ENTRY):
            raise _too_many_entries(name)


def _too_many_entries(name: str) -> InputError:
    return InputError(f"{name} has more entries than the limit of {MOST_ENTRIES:,}")
