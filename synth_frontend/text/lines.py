"""The roles that a line of plain text can have, and what the rules about them share."""

from __future__ import annotations

from enum import IntEnum, auto
from typing import NamedTuple

from accentor.synth_frontend.text.incoming import Incoming

NEWLINES = "\r\n\v\f\x85\u2028\u2029"
NEWLINE = f"[{NEWLINES}]"
SPACE = rf"[^\S{NEWLINES}]"
LINE_END = rf"{SPACE}*(?={NEWLINE}|\Z)"
NUMERAL = r"(?=[IVX]|L[IVX]|C(?:L?X|I[IVX]|VI))C?(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})"
_PICTURE = r"[←-⇿⌀-⏿■-➿⤀-⥿⬀-\u2bff\U0001f000-\U0001faff•‣⁃ℹ‼]|[»›](?= )"
POINTER = rf"(?![★☆⭐⌘⌥⇧⌃]\S)(?:(?:{_PICTURE})[\ufe0f\u200d]*){{1,4}}+[ \t]*+|[-=]>[ \t]+"

LONGEST_HEAD = 400
LONGEST_LINE = 2500  # of those that are read whole before any of them is spoken
SIBLING_REACH = 200


class Role(IntEnum):
    BLANK = auto()
    RULE = auto()  # a scene break
    UNDERLINE = auto()  # makes a heading of the line above
    PROSE = auto()
    HEADING = auto()
    APART = auto()  # a sentence of its own: a bold line or a formula
    ITEM = auto()
    POINT = auto()  # an item whose bullet is an emoji or an arrow
    ROW = auto()
    SPACED_ROW = auto()  # whose cells are parted by spaces
    CODE = auto()


class Line(NamedTuple):
    role: Role
    start: int  # of its words
    number: int = 0  # to be said in place of the "1" that starts it


def whole_line(source: Incoming, start: int) -> str:
    return source.ahead(start, LONGEST_LINE, NEWLINE)


def follows(source: Incoming, start: int, marks: str) -> bool:
    return source.before(start, 20).rstrip().endswith(tuple(marks))
