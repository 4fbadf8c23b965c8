"""Reads standard input as it comes, where it is text that has not all come yet."""

from __future__ import annotations

import os
import re
import stat
import sys
from collections.abc import Iterable, Iterator
from select import select
from typing import TypeVar

from accentor.documents.kinds import STREAMED_KINDS, binary_kind, is_streamed
from accentor.synth_frontend.decoding import MOST_TEXT_MB, decode_fragments, is_utf8_text
from accentor.synth_frontend.errors import InputError

_BLOCK_BYTES = 1 << 16
_MOST_HEAD_BYTES = 1 << 20  # an input that is all there, and no longer, is read whole
_GRACE_SECONDS = 0.03  # for the end of such an input to follow its text
_SIGNATURE_BYTES = 8

Part = TypeVar("Part", bound=str | bytes)


def take_head(kind: str | None) -> tuple[bytes, bool]:
    """What had to be taken from standard input to tell whether to stream it, and the answer."""
    descriptor = _descriptor()
    if descriptor is None or kind not in (None, *STREAMED_KINDS):
        return b"", False
    head = b""
    while block := os.read(descriptor, _BLOCK_BYTES):
        head += block
        is_long = len(head) >= _MOST_HEAD_BYTES
        is_short = len(head) < _SIGNATURE_BYTES and not re.search(rb"[.?!\n]", head)
        if (is_short and kind != "characters") or (not is_long and _has_more(descriptor)):
            continue
        if binary_kind(head) or not is_utf8_text(head):
            return head, False
        if kind or is_streamed(head.decode("utf-8-sig", "replace")):
            return head, True
        if is_long:
            break
    return head, False


def blocks(head: bytes) -> Iterator[bytes]:
    """Not through `sys.stdin`, whose lock a waiting thread would hold as Python exits."""
    yield head
    while block := os.read(sys.stdin.fileno(), _BLOCK_BYTES):
        if b"\0" in block.removesuffix(b"\0"):
            raise InputError("standard input is a binary file, not text")
        yield block


def lines_of(fragments: Iterable[bytes]) -> Iterator[str]:
    def divided() -> Iterator[list[str]]:
        after_return = False
        for text in decode_fragments(fragments):
            yield re.split(r"\r\n|\r|\n", text.removeprefix("\n" * after_return))
            after_return = text.endswith("\r")

    return map("".join, _gathered(divided()))


def exact_lines(fragments: Iterable[bytes]) -> Iterator[bytes]:
    """Each with its line feed, so that together they are the input."""
    return map(b"".join, _gathered(re.split(rb"(?<=\n)", fragment) for fragment in fragments))


def _gathered(divided: Iterable[list[Part]]) -> Iterator[list[Part]]:
    """The parts of each line, from fragments that have each been cut at their lines' ends."""
    parts: list[Part] = []
    length = 0
    for *ends, rest in divided:
        for end in ends:
            yield [*parts, end]
            parts, length = [], 0
        parts.append(rest)
        if (length := length + len(rest)) > MOST_TEXT_MB * 10**6:
            raise InputError(f"standard input has a line past the limit of {MOST_TEXT_MB} MB")
    yield parts


def _descriptor() -> int | None:
    """None for a file, which is all there."""
    try:
        descriptor = sys.stdin.fileno()
        return None if stat.S_ISREG(os.fstat(descriptor).st_mode) else descriptor
    except (OSError, ValueError):
        return None


def _has_more(descriptor: int) -> bool:
    if sys.platform == "win32":  # it can wait only on sockets
        return False
    return bool(select([descriptor], [], [], _GRACE_SECONDS)[0])
