"""Finds in the source the text that a parser has taken from it, so that spans point there."""

from __future__ import annotations

import re
from array import array
from collections.abc import Sequence
from html import unescape

_TOKEN = re.compile(
    r"""(?isx)
      <!--.*?(?:-->|\Z) | <(script|style)\b[^<>]*(?<!/)>.*?(?:</\1|\Z) | <!\[CDATA\[
    | <[a-z/!?](?:=\s*"[^"<]*"|=\s*'[^'<]*'|[^<>])*+> | <[\d:.]+> | \{\\[^{}]*\}
    | (?P<entity>&\#?\w{1,32};?)
    | (?P<plain>[^\s<&{]+|\S)
    """
)
_ALT = re.compile(r"""(?i)\salt\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))""")
_REACH = 50_000  # characters searched, so that text which is never found costs little


class Locator:
    """A parser changes the spaces, so only the other characters are compared."""

    def __init__(self, source: str) -> None:
        self._source = source
        self._starts, self._ends = array("I"), array("I")
        parts = []
        for token in _TOKEN.finditer(source):
            start, end = token.span()
            part = token["plain"] or token["entity"] or ""
            if token["entity"] and (meant := unescape(part)) != part:
                part = "".join(meant.split())
                self._starts.extend([start] * len(part))
                self._ends.extend([end] * len(part))
            elif part:
                self._starts.extend(range(start, end))
                self._ends.extend(range(start + 1, end + 1))
            parts.append(part)
        self._visible = "".join(parts)
        self._next = self._reached = 0

    def find(self, text: str) -> Sequence[int]:
        """The offsets of the next place where `text` stands."""
        wanted = "".join(text.split())
        place = self._visible.find(wanted, self._next, self._next + len(wanted) + _REACH)
        if place < 0:
            return self.here(text)
        offsets = array("I")
        for character in text:
            if character.isspace():
                offsets.append(self._reached)
            else:
                offsets.append(self._starts[place])
                self._reached, place = self._ends[place], place + 1
        offsets.append(self._reached)
        self._next = place
        return offsets

    def find_alt(self, alt: str) -> Sequence[int]:
        """The offsets of a picture's alternative text, which stands inside its tag."""
        for found in _ALT.finditer(self._source, self._reached, self._reached + _REACH):
            if unescape(found[found.lastindex or 0]).split() == alt.split():
                start, self._reached = found.span(found.lastindex or 0)
                return spread(alt, start, self._reached)
        return self.here(alt)

    def here(self, text: str) -> Sequence[int]:
        """Offsets that take no room, for text that the source lacks."""
        return array("I", [self._reached]) * (len(text) + 1)


def spread(text: str, start: int, end: int) -> Sequence[int]:
    """Offsets at even steps. Words that shared one span would be planned as one token."""
    return array("I", (start + (end - start) * n // len(text) for n in range(len(text) + 1)))
