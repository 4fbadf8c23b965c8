"""Holds the daemon's player still while a pause is sent.

The daemon queues the mark to pause at, and only then tells its player to pause there. A player
with nothing else to play can pass the mark first, and then all speech hangs until a restart.
So the player is first given a sound icon to read: a named pipe, which we keep open and empty.
"""

from __future__ import annotations

import fcntl
import os
import tempfile
import termios
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO

from accentor.servers.speechd.events import icon_event

LONGEST_SECONDS = 2.0


@contextmanager
def player_held(replies: BinaryIO) -> Iterator[bytes]:
    """Gives the event to send first. The player goes on once the daemon has read all we sent."""
    with tempfile.TemporaryDirectory() as folder:
        os.mkfifo(path := os.path.join(folder, "pause"))
        gate = os.open(path, os.O_RDWR)
        try:
            yield icon_event(path).data
            deadline = time.monotonic() + LONGEST_SECONDS
            while _has_unread(replies) and time.monotonic() < deadline:
                time.sleep(0.001)
        finally:
            os.unlink(path)  # first, or a player that comes late would wait for a writer
            os.close(gate)


def _has_unread(pipe: BinaryIO) -> bool:
    return any(fcntl.ioctl(pipe, termios.FIONREAD, bytes(4)))
