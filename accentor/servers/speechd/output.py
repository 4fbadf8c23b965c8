"""The module's side of the pipe: replies, and the events of one message at a time."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import BinaryIO

from accentor.servers.service import log_warning
from accentor.servers.speechd.events import Event, mark_event
from accentor.servers.speechd.gate import player_held

DAEMON_MARK = "__spd_"
START_MARK = f"{DAEMON_MARK}-1"  # the daemon takes a number below 0 for the start of the message

_BEGIN, _END, _STOP, _PAUSE = b"701 BEGIN\n", b"702 END\n", b"703 STOP\n", b"704 PAUSE\n"


@dataclass
class _Message:
    begun: bool = False
    last_mark: str = START_MARK
    ending: bytes = b""  # set as soon as it is known, so that no more events go before it


class Output:
    """Each message is made on a thread of its own, so that a stop never waits for a voice."""

    def __init__(self, pipe: BinaryIO) -> None:
        self._pipe = pipe
        self._lock = threading.RLock()
        self._message: _Message | None = None

    @property
    def is_speaking(self) -> bool:
        return self._message is not None

    def reply(self, *lines: str) -> None:
        self._write("".join(f"{line}\n" for line in lines).encode())

    def speak(self, events: Callable[[], Iterator[Event]]) -> None:
        self._message = _Message()
        threading.Thread(target=self._play, args=(self._message, events), daemon=True).start()

    def stop(self) -> None:
        if message := self._message:
            self._end(message, _STOP)

    def pause(self) -> bool:
        """Pauses at once. True if the daemon will resume from the very start of the message.

        The daemon pauses only on one of its own marks, and resumes from it. Waiting for the next
        would take a sentence, and hangs version 0.11 if there is none. So the last is sent again.
        """
        if message := self._message:
            self._end(message, _PAUSE)
        return message is not None and message.last_mark == START_MARK

    def _play(self, message: _Message, events: Callable[[], Iterator[Event]]) -> None:
        try:
            for event in events():
                with self._lock:
                    if message.ending:
                        return
                    self._send(message, event)
        except Exception as error:  # the daemon waits for the end, whatever went wrong
            log_warning(str(error) or repr(error))
        with suppress(OSError):
            self._end(message, _END)

    def _send(self, message: _Message, event: Event) -> None:
        self._write(event.data if message.begun else _BEGIN + event.data)
        message.begun = True
        if event.mark.startswith(DAEMON_MARK):
            message.last_mark = event.mark

    def _end(self, message: _Message, ending: bytes) -> None:
        message.ending = message.ending or ending
        with self._lock:
            if message is not self._message:
                return
            self._message = None
            if message.ending != _PAUSE:
                return self._send(message, Event(message.ending))
            with player_held(self._pipe) as hold:
                self._send(message, Event(hold + mark_event(message.last_mark).data + _PAUSE))

    def _write(self, data: bytes) -> None:
        with self._lock:
            self._pipe.write(data)
            self._pipe.flush()
