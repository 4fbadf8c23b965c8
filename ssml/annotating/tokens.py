"""Cuts well-formed SSML into tokens that together are the document, character for character.

An XML parser would lose how it was written: its quotes, references, line ends and spaces in tags.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cache
from html import unescape
from typing import NamedTuple

from accentor.synth_frontend.resources import read_toml

_QUOTED = r""" "[^"]*+" | '[^']*+' """
_IGNORED = r"<!--.*?--> | <\?.*?\?>"
_SUBSET = rf"\[ (?: {_IGNORED} | {_QUOTED} | [^\]] )*+ \]"
_TOKEN = re.compile(
    rf"""(?sx) (?P<TEXT> [^<&\s]++ ) | (?P<SPACE> \s++ ) | (?P<REFERENCE> &[^;]++; )
    | (?P<CDATA> <!\[CDATA\[ .*? \]\]> )
    | (?P<COMMENT> {_IGNORED} | <!DOCTYPE (?: {_QUOTED} | {_SUBSET} | [^>] )*+ > )
    | (?P<END> </ [^>]++ > ) | (?P<START> < (?: {_QUOTED} | [^>] )++ > )"""
)
_ATTRIBUTE = re.compile(rf"(?x) ([^\s=]++) \s*+ = \s*+ ({_QUOTED})")


class Kind(Enum):
    TEXT = auto()  # with no space in it
    SPACE = auto()
    REFERENCE = auto()
    CDATA = auto()
    COMMENT = auto()  # or anything else that is not read
    START = auto()
    END = auto()
    EMPTY = auto()


CHARACTERS = (Kind.TEXT, Kind.SPACE, Kind.REFERENCE)


@dataclass(eq=False, slots=True)
class Node:
    """An element."""

    name: str  # without the prefix of the root
    written_name: str = ""
    tag: str = ""  # the start tag
    attributes: Mapping[str, str] = field(default_factory=dict)
    ancestors: tuple[Node, ...] = ()  # from the root

    @property
    def lineage(self) -> tuple[Node, ...]:
        return (*self.ancestors, self) if self.name else ()

    @property
    def prefix(self) -> str:
        """That SSML's own elements have here."""
        return self.lineage[0].written_name.removesuffix("speak") if self.name else ""

    def is_among(self, group: str) -> bool:
        return self.name in element_group(group)


class Token(NamedTuple):
    kind: Kind
    start: int
    raw: str
    node: Node  # that it starts or ends, or else the one around it

    @property
    def end(self) -> int:
        return self.start + len(self.raw)


@cache
def element_group(name: str) -> frozenset[str]:
    return frozenset(read_toml(__file__, "elements.toml")[name])


def tokens_of(document: str) -> Iterator[Token]:
    open_nodes = [Node("")]
    for found in _TOKEN.finditer(document):
        kind, raw, node = Kind[found.lastgroup or ""], found[0], open_nodes[-1]
        if kind is Kind.END:
            open_nodes.pop()
        elif kind is Kind.START:
            node = _node(raw, node)
            if raw.endswith("/>"):
                kind = Kind.EMPTY
            else:
                open_nodes.append(node)
        yield Token(kind, found.start(), raw, node)


def _node(tag: str, parent: Node) -> Node:
    written = re.split(r"[\s/>]", tag[1:], maxsplit=1)[0]
    attributes = {name: unescape(value[1:-1]) for name, value in _ATTRIBUTE.findall(tag)}
    name = written.removeprefix(parent.prefix) if parent.name else "speak"
    return Node(name, written, tag, attributes, parent.lineage)
