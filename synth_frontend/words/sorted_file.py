"""Looks words up in a sorted file on disk, which costs no time to load and no memory to hold."""

from __future__ import annotations

import os
from bisect import bisect_right
from collections.abc import Iterator
from functools import cache
from pathlib import Path

_PAGE = 2048
_MARGIN = 512  # CMUdict is sorted but for a few neighbours
_LONGEST_ENTRIES = 4096  # bytes, for all the lines of one headword


class SortedFile:
    """Lines of a headword, a space and an entry. `word(2)` heads a word's second entry."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._descriptor = os.open(path, os.O_RDONLY) if hasattr(os, "pread") else None
        self._pages = range((path.stat().st_size - _MARGIN) // _PAGE + 1)
        self._headword = cache(self._first_headword)

    def entries(self, word: str) -> list[str]:
        if not word.isascii() or " " in word or "(" in word or "#" in word:
            return []
        key = word.encode()
        page = max(bisect_right(self._pages, key, key=self._headword) - 1, 0) * _PAGE
        offset, key = max(page - _MARGIN, 0), b"\n" + key
        text = self._read(offset, _PAGE + 2 * _MARGIN + _LONGEST_ENTRIES)
        text = text if offset else b"\n" + text
        start = text.find(key + b" ", 0, _PAGE + 2 * _MARGIN)
        found: list[str] = []
        while start >= 0 and (not found or text.startswith(key + b"(", start)):
            end = text.index(b"\n", start + 1)
            found.append(text[start:end].partition(b" ")[2].partition(b"#")[0].decode().strip())
            start = end
        return found

    def headwords(self) -> Iterator[str]:
        for line in self._path.read_text(encoding="utf-8").splitlines():
            word = line.partition(" ")[0]
            if word and word != "#" and "(" not in word:
                yield word

    def _first_headword(self, page: int) -> bytes:
        line = self._read(page * _PAGE, _MARGIN).partition(b"\n")[2]
        return line.partition(b" ")[0].partition(b"(")[0]

    def _read(self, offset: int, size: int) -> bytes:
        """Threads and forked workers share the file, so no read may depend on its position."""
        if self._descriptor is not None:
            return os.pread(self._descriptor, size, offset)
        with self._path.open("rb") as file:  # Windows has no pread
            file.seek(offset)
            return file.read(size)
