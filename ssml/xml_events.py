"""Turns XML into a stream of events with code-point offsets."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from accentor.ssml.xml_parser import Attributes, Parser


class Start(NamedTuple):
    name: str  # with no prefix if it is SSML's
    attributes: Attributes  # ours have the prefix `acc:`, whatever the document calls it
    offset: int


class End:
    """The innermost open element ends."""


class Text(NamedTuple):
    text: str
    offsets: Sequence[int]  # where each character starts, then where the last ends


Event = Start | End | Text


class Collector(Parser):
    """Gathers the events of a document that has passed its checks."""

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self._events: list[Event] = []
        self._in_cdata = False
        self._expat.StartElementHandler = self._start
        self._expat.EndElementHandler = self._end
        self._expat.CharacterDataHandler = self._characters
        self._expat.StartCdataSectionHandler = self._toggle_cdata
        self._expat.EndCdataSectionHandler = self._toggle_cdata

    def take(self) -> list[Event]:
        events, self._events = self._events, []
        return events

    def _toggle_cdata(self) -> None:
        self._in_cdata = not self._in_cdata

    def _start(self, name: str, attributes: Attributes) -> None:
        offset = self._offset(self._expat.CurrentByteIndex)
        self._events.append(Start(*self._open(name, attributes), offset))

    def _end(self, _: str) -> None:
        self._prefixes.pop()
        self._events.append(End())

    def _characters(self, text: str) -> None:
        """expat reports each reference and each line end on its own."""
        start = self._offset(self._expat.CurrentByteIndex)
        offsets: Sequence[int] = range(start, start + len(text) + 1)
        if self._text[start - self._characters_gone] == "&" and not self._in_cdata:
            offsets = [start] * len(text) + [self.end_of(";", start)]
        self._events.append(Text(text, offsets))
