"""Reads the daemon's lines and blocks, within a limit, and can tell when none is waiting."""

from __future__ import annotations

import os
import select

from accentor.synth_frontend.errors import InputError

MOST_BYTES = 4 << 20  # in one message; Orca's marks make a text five times as long

_READ_BYTES = 1 << 16


class Commands:
    def __init__(self, descriptor: int) -> None:
        self._descriptor = descriptor
        self._unread = bytearray()

    def has_input(self, seconds: float) -> bool:
        return bool(self._unread or select.select([self._descriptor], [], [], seconds)[0])

    def line(self) -> bytes:
        """Empty at the end of the input. The middle of one that is past the limit is dropped."""
        searched = 0
        while (end := self._unread.find(b"\n", searched)) < 0:
            del self._unread[MOST_BYTES + 1 :]
            searched = len(self._unread)
            if not (more := os.read(self._descriptor, _READ_BYTES)):
                return b""
            self._unread += more
        line = bytes(self._unread[: end + 1])
        del self._unread[: end + 1]
        return line

    def block(self) -> str:
        """The lines before a lone dot. A bad block is read to its end too, to stay in step."""
        block = bytearray()
        while (line := self.line()) != b".\n":
            if not line:
                raise InputError("a message was cut off")
            if len(block) <= MOST_BYTES:
                block += line.removeprefix(b".")
        if len(block) > MOST_BYTES:
            raise InputError(f"a message may hold at most {MOST_BYTES} bytes")
        try:
            return block.decode().removesuffix("\n")
        except UnicodeDecodeError:
            raise InputError("a message is not UTF-8") from None
