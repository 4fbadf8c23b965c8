"""Makes each message's events, and keeps those of short ones, such as the names of keys."""

from __future__ import annotations

import string
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from pathlib import Path
from xml.sax.saxutils import escape

from accentor.servers.service import Service, log_warning
from accentor.servers.speechd.events import Event, icon_event, speech_events
from accentor.servers.speechd.messages import character_ssml, key_ssml, text_ssml, without_markup
from accentor.servers.speechd.settings import Settings
from accentor.synth_frontend.errors import InputError

ICON_FOLDER = Path("/usr/share/sounds/sound-icons")
KEPT_KEYS = 400
LONGEST_KEPT_KEY = 40  # characters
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


class Sounds:
    def __init__(self, service: Service) -> None:
        self._service = service
        self._kept = lru_cache(KEPT_KEYS)(lambda *said: tuple(self._events(*said)))

    def of(self, kind: str, message: str, settings: Settings) -> Iterator[Event]:
        """`kind` is the protocol's command."""
        if kind == "SPEAK":
            return self._text(message, settings)
        if kind == "SOUND_ICON":
            return self._icon(message, settings)
        ssml = (key_ssml if kind == "KEY" else character_ssml)(message, settings)
        if len(message) > LONGEST_KEPT_KEY:
            return self._events(ssml, settings)
        return iter(self._kept(ssml, settings))

    def rehearsals(self, settings: Settings) -> list[Callable[[], object]]:
        """Work for idle moments, after which any common key starts at once.

        Other voices are too slow to use for what may never be asked for.
        """
        if not settings.chosen_voice(self._service.voices).startswith("formant"):
            return []
        return [partial(self.of, "KEY", key, settings) for key in COMMON_KEYS]

    def _text(self, message: str, settings: Settings) -> Iterator[Event]:
        """A listener who cannot see the screen needs the words, even if their markup is bad."""
        ssml, begun = text_ssml(message, settings), False
        try:
            for event in self._events(ssml, settings):
                begun = True
                yield event
        except InputError as error:
            if begun:
                raise
            log_warning(f"{error}; the words are read without the markup")
            yield from self._events(text_ssml(without_markup(message), settings), settings)

    def _icon(self, name: str, settings: Settings) -> Iterator[Event]:
        if name in (path.name for path in ICON_FOLDER.glob("*")):
            return iter([icon_event(str(ICON_FOLDER / name))])
        return self._text(escape(name.replace("_", " ").replace("-", " ")), settings)

    def _events(self, ssml: str, settings: Settings) -> Iterator[Event]:
        speech = self._service.speak(
            ssml,
            voice=settings.chosen_voice(self._service.voices),
            delivery=settings.delivery,
            input="ssml",
            punctuation=settings.punctuation_mode,
            closing_pause=False,
        )
        return speech_events(speech, settings.delivery.volume)
