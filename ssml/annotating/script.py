"""A document's words as plain text, which is what is planned, and the way back to the document.

The tags that we add leave this text as it was, so a second run plans what the first one did.
No value in the author's markup has to be understood, so none can be refused.
"""

from __future__ import annotations

import re
from array import array
from bisect import bisect_right
from collections.abc import Sequence
from contextlib import suppress
from html import unescape
from itertools import accumulate

from accentor.ssml.annotating.tokens import CHARACTERS, Kind, Node, Token, tokens_of
from accentor.ssml.placeholders import block_spans, placeholder_spans
from accentor.ssml.values import labels, read_time_ms
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Span

_LINE_END = re.compile(r"\r\n|[\r\n]")
_BRACKETED = re.compile(r"\[[^\[\]]{1,60}\]|<[^<>]{1,60}>")  # these may be placeholders too
_PHRASING_BREAK_MS = 300  # our own breaks inside a sentence are shorter


class Script:
    def __init__(self, document: str) -> None:
        self.tokens = list(tokens_of(document))
        readings = _readings(self.tokens)
        self.text = "".join(readings)
        self.starts = array("q", accumulate(map(len, readings), initial=0))  # of tokens, in `text`
        self._in_placeholder = bytearray(len(self.text) + 1)
        bracketed = [found.span() for found in _BRACKETED.finditer(self.text)]
        for start, end in [*placeholder_spans(self.text), *bracketed]:
            self._in_placeholder[start:end] = b"\1" * (end - start)
        self._block_edges = [edge for span in block_spans(self.text) for edge in span]

    def touches_placeholder(self, span: Span) -> bool:
        return any(self._in_placeholder[slice(*span)])

    def is_inside_placeholder(self, place: int) -> bool:
        return all(self._in_placeholder[max(place - 1, 0) : place + 1])

    def is_inside_block(self, place: int) -> bool:
        return bisect_right(self._block_edges, place) % 2 == 1

    def index_at(self, place: int) -> int:
        """Of the token that gave this character."""
        return bisect_right(self.starts, place) - 1

    def node_at(self, place: int) -> Node:
        return self.tokens[self.index_at(place)].node

    def tokens_in(self, span: Span) -> Sequence[Token]:
        return self.tokens[self.index_at(span[0]) : self.index_at(span[1] - 1) + 1]

    def offset(self, place: int) -> int:
        """Where this character starts in the document."""
        token = self.tokens[index := self.index_at(place)]
        return token.start + (place - self.starts[index] if token.kind is Kind.TEXT else 0)

    def in_document(self, span: Span) -> Span | None:
        """Nothing unless a tag may stand at each end, and there is none between."""
        tokens = self.tokens_in(span)
        if not tokens or any(token.kind not in CHARACTERS for token in tokens):
            return None
        is_text = tokens[-1].kind is Kind.TEXT
        return self.offset(span[0]), self.offset(span[1] - 1) + 1 if is_text else tokens[-1].end


def line_ends(text: str) -> list[int]:
    return [found.start() for found in _LINE_END.finditer(text)]


def break_ms(node: Node) -> int:
    with suppress(InputError):
        return read_time_ms("time", node.attributes.get("time", ""))
    return int(labels("break_ms").get(node.attributes.get("strength", "medium"), 0))


def _readings(tokens: Sequence[Token]) -> list[str]:
    readings: list[str] = []
    last, last_visible = "\n", ""
    silent: Node | None = None
    for token in tokens:
        if token.kind is Kind.START and not silent and token.node.is_among("unspoken"):
            silent = token.node
        reading = "" if silent or not token.node.name else _reading(token, last_visible)
        if token.kind is Kind.END and token.node is silent:
            silent = None
        if last == "\n" and reading in (" ", "\n"):  # an indent, or a line of tags alone
            reading = ""
        readings.append(reading)
        last, last_visible = reading[-1:] or last, reading.rstrip()[-1:] or last_visible
    return readings


def _reading(token: Token, last_visible: str) -> str:
    kind, _, raw, node = token
    if kind is Kind.TEXT:
        return raw
    if kind is Kind.SPACE:
        return "\n" * min(len(line_ends(raw)), 2 * (node.name != "s")) or " "
    if kind is Kind.REFERENCE:  # the document's own entities are read as placeholders
        return unescape(raw) if re.match(r"&(#|(amp|lt|gt|quot|apos);)", raw) else "{entity}"
    if kind is Kind.CDATA:
        return raw.removeprefix("<![CDATA[").removesuffix("]]>")
    if kind is Kind.COMMENT or node.is_among("inline"):
        return ""
    if node.is_among("blocks"):
        return "\n\n"
    is_pause = node.name == "break" and break_ms(node) >= _PHRASING_BREAK_MS
    return ", " if is_pause and last_visible.isalnum() else " "
