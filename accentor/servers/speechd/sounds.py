"""Makes each message's events, and keeps the sound of short ones, such as the names of keys."""

from __future__ import annotations

import string
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache, partial
from pathlib import Path
from typing import NamedTuple
from xml.sax.saxutils import escape

from accentor.servers.service import Service, log_warning
from accentor.servers.speechd import messages
from accentor.servers.speechd.events import Event, icon_event, speech_events
from accentor.servers.speechd.settings import Settings
from accentor.synth_frontend.errors import AccentorError, InputError
from accentor.synth_frontend.model import Delivery
from accentor.voices.audio import Audio

ICON_FOLDER = Path("/usr/share/sounds/sound-icons")
SURE_VOICE = "formant"  # it needs no model and no library
KEPT_KEYS, KEPT_TEXTS = 300, 100
LONGEST_KEPT = 20  # characters
COMMON_KEYS = (
    *string.ascii_lowercase,
    *("space", "enter", "return", "backspace", "tab", "escape", "delete", "insert"),
    *("left", "right", "up", "down", "home", "end", "prior", "next"),
    *("shift", "control", "alt", "super"),
    *string.digits,
    *string.ascii_uppercase,
    *(f"f{number}" for number in range(1, 13)),
    *string.punctuation,
)


class _Request(NamedTuple):
    """All that decides the samples. Volume is applied later, so that they serve any."""

    ssml: str
    voice: str
    delivery: Delivery
    punctuation: str


class Sounds:
    def __init__(self, service: Service) -> None:
        self._service = service
        self._kept_keys = lru_cache(KEPT_KEYS)(self._whole)
        self._kept_texts = lru_cache(KEPT_TEXTS)(self._whole)  # Orca sends most keys as text

    def of(self, kind: str, message: str, settings: Settings) -> Iterator[Event]:
        """`kind` is the protocol's command."""
        if kind == "SPEAK":
            return self._text(message, settings)
        if kind == "SOUND_ICON":
            return self._icon(message, settings)
        write = messages.key_ssml if kind == "KEY" else messages.character_ssml
        make = self._kept_keys if len(message) <= LONGEST_KEPT else self._chunks
        request = self._request(write(message, settings), settings, "none")
        return speech_events(make(request), settings.gain)

    def rehearsals(self, settings: Settings) -> list[Callable[[], object]]:
        """Work for idle moments, after which any common key starts at once.

        Other voices are too slow to use for what may never be asked for.
        """
        if not settings.chosen_voice(self._service.voices).startswith("formant"):
            return []
        return [partial(self.of, "KEY", key, settings) for key in COMMON_KEYS]

    def _text(self, message: str, settings: Settings) -> Iterator[Event]:
        """A listener who cannot see the screen needs the words, even if their markup is bad."""

        def events(written: str) -> Iterator[Event]:
            ssml = messages.text_ssml(written, settings)
            make = self._kept_texts if messages.is_brief(written, LONGEST_KEPT) else self._chunks
            request = self._request(ssml, settings, settings.punctuation_mode)
            return speech_events(make(request), settings.gain)

        try:
            return events(message)
        except InputError as error:
            log_warning(f"{error}; the words are read without the markup")
            return events(messages.without_markup(message))

    def _icon(self, name: str, settings: Settings) -> Iterator[Event]:
        if name in (path.name for path in ICON_FOLDER.glob("*")):
            return iter([icon_event(str(ICON_FOLDER / name))])
        return self._text(escape(name.replace("_", " ").replace("-", " ")), settings)

    def _request(self, ssml: str, settings: Settings, punctuation: str) -> _Request:
        voice = settings.chosen_voice(self._service.voices)
        return _Request(ssml, voice, settings.delivery, punctuation)

    def _whole(self, request: _Request) -> tuple[Audio, ...]:
        return tuple(self._chunks(request))

    def _chunks(self, request: _Request) -> Iterable[Audio]:
        speak = partial(
            self._service.speak,
            request.ssml,
            delivery=request.delivery,
            input="ssml",
            punctuation=request.punctuation,
            closing_pause=False,
        )
        try:
            return speak(voice=request.voice).chunks
        except AccentorError as error:  # silence would leave no way to choose another voice
            chunks = speak(voice=SURE_VOICE).chunks  # if the text was at fault, this fails too
            log_warning(f"{error}; the voice '{SURE_VOICE}' speaks instead")
            return chunks
