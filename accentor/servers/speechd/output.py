"""The module's side of the pipe: replies, and the events of one message at a time."""

from __future__ import annotations

import math
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import BinaryIO

from accentor.servers.service import log_warning
from accentor.servers.speechd.events import Event, mark_event
from accentor.servers.speechd.gate import player_held

DAEMON_MARK = "__spd_"
START_MARK = f"{DAEMON_MARK}-1"  # the daemon takes a number below 0 for the start of the message
# The daemon drops a stop, and then hangs, if its thread for stopping is not yet back from the last
# one. So a message that follows a stop at once is not reported as over any sooner than this.
SETTLING_SECONDS = 0.04
AT_ONCE_SECONDS = 0.25

_BEGIN, _END, _STOP, _PAUSE = b"701 BEGIN\n", b"702 END\n", b"703 STOP\n", b"704 PAUSE\n"


@dataclass
class _Message:
    earliest_end: float
    begun: bool = False
    last_mark: str = START_MARK
    is_cut_short: bool = False


class Output:
    """Each message is made on a thread of its own, so that a stop never waits for a voice."""

    def __init__(self, pipe: BinaryIO) -> None:
        self._pipe = pipe
        self._lock = threading.RLock()
        self._message: _Message | None = None
        self._last_stop = -math.inf

    @property
    def is_speaking(self) -> bool:
        return self._message is not None

    def reply(self, *lines: str) -> None:
        self._write("".join(f"{line}\n" for line in lines).encode())

    def speak(self, events: Callable[[], Iterator[Event]]) -> None:
        now = time.monotonic()
        follows_stop = now - self._last_stop < AT_ONCE_SECONDS
        self._message = _Message(now + SETTLING_SECONDS if follows_stop else now)
        threading.Thread(target=self._play, args=(self._message, events), daemon=True).start()

    def stop(self) -> None:
        if message := self._message:
            self._cut_short(message, _STOP)

    def pause(self) -> bool:
        """Pauses at once. True if the daemon will resume from the very start of the message.

        The daemon pauses only on one of its own marks, and resumes from it. Waiting for the next
        would take a sentence, and hangs version 0.11 if there is none. So the last is sent again.
        """
        if message := self._message:
            self._cut_short(message, _PAUSE)
        return message is not None and message.last_mark == START_MARK

    def _cut_short(self, message: _Message, ending: bytes) -> None:
        message.is_cut_short = True
        self._end(message, ending)
        self._last_stop = time.monotonic()

    def _play(self, message: _Message, events: Callable[[], Iterator[Event]]) -> None:
        try:
            for event in events():
                with self._lock:
                    if message.is_cut_short:
                        return
                    self._send(message, event)
        except Exception as error:  # the daemon waits for the end, whatever went wrong
            log_warning(str(error) or repr(error))
        with suppress(OSError):
            if not message.is_cut_short:
                self._end(message, _END)

    def _send(self, message: _Message, event: Event) -> None:
        self._write(event.data if message.begun else _BEGIN + event.data)
        message.begun = True
        if event.mark.startswith(DAEMON_MARK):
            message.last_mark = event.mark

    def _end(self, message: _Message, ending: bytes) -> None:
        if (early := message.earliest_end - time.monotonic()) > 0:
            time.sleep(early)
        with self._lock:
            if message is not self._message:
                return
            self._message = None
            if ending != _PAUSE:
                return self._send(message, Event(ending))
            with player_held(self._pipe) as hold:
                self._send(message, Event(hold + mark_event(message.last_mark).data + _PAUSE))

    def _write(self, data: bytes) -> None:
        with self._lock:
            self._pipe.write(data)
            self._pipe.flush()
