"""The daemon's commands, as they come down the module's standard input."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import BinaryIO

from accentor.servers.service import LANGUAGE, Service, log_warning
from accentor.servers.speechd.commands import Commands
from accentor.servers.speechd.output import Output
from accentor.servers.speechd.settings import Settings
from accentor.servers.speechd.sounds import Sounds
from accentor.synth_frontend.errors import AccentorError, InputError
from accentor.version import VERSION

IDLE_SECONDS = 0.1  # keys are rehearsed after this much quiet

BAD_SYNTAX = "302 ERROR BAD SYNTAX"
BAD_VALUE = "303 ERROR INVALID PARAMETER OR VALUE"
CANNOT_SPEAK = "301 ERROR CANT SPEAK"

_SERVER_AUDIO = {"audio_output_method": "server"}
# To resume plain text from its start, the daemon sends its own <speak> tag as more text.
_STRAY_TAG = re.compile(r"(?<=^<speak>)\s*(?:&lt;|less)\s*speak\s*(?:&gt;|greater)")


class _Refusal(Exception):
    """Holds the protocol's reply."""


class Module:
    def __init__(self, service: Service, commands: Commands, replies: BinaryIO) -> None:
        self._voices, self._commands = service.voices, commands
        self._sounds, self._output = Sounds(service), Output(replies)
        self._settings = self._rehearsed = Settings()
        self._chores: Iterator[Callable[[], object]] = iter(self._sounds.rehearsals(Settings()))
        self._paused_at_start = False

    def run(self) -> None:
        """Until `QUIT`, or the end of the input."""
        while (line := self._next_command()) and line != b"QUIT\n":
            try:
                self._obey(line.decode(errors="replace").split())
            except _Refusal as refusal:
                self._output.reply(str(refusal))
        self._output.stop()
        if line:
            self._output.reply("210 OK QUIT")

    def _obey(self, words: list[str]) -> None:
        reply = self._output.reply
        match words:
            case ["SPEAK" | "CHAR" | "KEY" | "SOUND_ICON" as kind]:
                self._speak(kind)
            case ["STOP"]:
                self._output.stop()
            case ["PAUSE"]:
                self._paused_at_start |= self._output.pause()
            case ["SET"]:
                self._set(self._pairs("203 OK RECEIVING SETTINGS"))
            case ["INIT"]:
                reply(f"299-Accentor {VERSION}", "299 OK LOADED SUCCESSFULLY")
            case ["AUDIO"]:
                if self._pairs("207 OK RECEIVING AUDIO SETTINGS") != _SERVER_AUDIO:
                    log_warning("only Speech Dispatcher 0.11 or later can play this module's sound")
                    raise _Refusal(BAD_VALUE)
                reply("203 OK AUDIO INITIALIZED")
            case ["LOGLEVEL"]:
                self._pairs("207 OK RECEIVING LOGLEVEL SETTINGS")
                reply("203 OK LOGLEVEL SET")
            case ["DEBUG", "ON" | "OFF" as state, *_]:
                reply(f"200 OK DEBUGGING {state}")
            case ["LIST", "VOICES", *wanted]:
                self._list_voices(*wanted[:2])
            case _:
                raise _Refusal("300 ERR UNKNOWN COMMAND")

    def _speak(self, kind: str) -> None:
        message = self._block("202 OK RECEIVING MESSAGE", CANNOT_SPEAK)
        if not message:
            raise _Refusal(CANNOT_SPEAK)
        if kind != "SPEAK" and "\n" in message:
            raise _Refusal("305 DATA MORE THAN ONE LINE")
        if self._paused_at_start and _STRAY_TAG.search(message):
            message, self._paused_at_start = _STRAY_TAG.sub("", message), False
        self._output.stop()
        self._output.reply("200 OK SPEAKING")
        self._output.speak(partial(self._sounds.of, kind, message, self._settings))
        # Screen readers raise the pitch for a capital, which says little about the next key.
        if kind in ("CHAR", "KEY") and not message.isupper() and self._settings != self._rehearsed:
            self._rehearsed = self._settings
            self._chores = iter(self._sounds.rehearsals(self._settings))

    def _set(self, pairs: dict[str, str]) -> None:
        settings = self._settings
        try:
            for name, value in pairs.items():
                settings = settings.changed(name, value)
        except InputError as error:
            log_warning(str(error))
            raise _Refusal(BAD_VALUE) from None
        self._settings = settings
        self._output.reply("203 OK SETTINGS RECEIVED")

    def _list_voices(self, language: str = "en", variant: str = "none") -> None:
        if language.lower() not in ("en", LANGUAGE.lower()) or variant.lower() != "none":
            raise _Refusal("304 CANT LIST VOICES")
        rows = [f"200-{name}\t{LANGUAGE}\tnone" for name in self._voices]
        self._output.reply(*rows, "200 OK VOICE LIST SENT")

    def _next_command(self) -> bytes:
        quiet = IDLE_SECONDS
        while not self._commands.has_input(quiet):
            if self._output.is_speaking:
                continue
            if (chore := next(self._chores, None)) is None:
                break
            with suppress(AccentorError):  # it is reported if the key is ever pressed
                chore()
            quiet = 0
        return self._commands.line()

    def _pairs(self, invitation: str) -> dict[str, str]:
        rows = [line.partition("=") for line in self._block(invitation, BAD_SYNTAX).splitlines()]
        if not all(name and value for name, _, value in rows):
            raise _Refusal(BAD_SYNTAX)
        return {name: value for name, _, value in rows}

    def _block(self, invitation: str, refusal: str) -> str:
        self._output.reply(invitation)
        try:
            return self._commands.block()
        except InputError as error:
            log_warning(str(error))
            raise _Refusal(refusal) from None
