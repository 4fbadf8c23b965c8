"""A paragraph of a document, and the pieces that it gives."""

from __future__ import annotations

import re
from array import array
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from itertools import groupby
from typing import NamedTuple

from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import NO_PINS, Block
from accentor.synth_frontend.text.code_spans import code_runs
from accentor.synth_frontend.text.italics import EMPHASIZED, italics_are_emphasis
from accentor.synth_frontend.text.latex.formulas import read_formula
from accentor.synth_frontend.text.pieces import CELL_END, Piece, Run, SentenceEnd
from accentor.synth_frontend.text.wraps import stands_alone

_LABEL = r"(?i)(?:(?:chapter|part|book|section|stave|act|scene) [\w-]+|\d+|[ivxlc]+) ?"
_NEAR = 40  # characters on each side of italics that may show what they are for


class Setting(Enum):
    """How some text is set, where that changes how it is read."""

    PLAIN = auto()
    ITALIC = auto()
    CODE = auto()
    TEX = auto()

    @classmethod
    def of_prose(cls, italic: bool) -> Setting:
        return cls.ITALIC if italic else cls.PLAIN


class Fragment(NamedTuple):
    text: str  # a line break is "\n", and the end of a cell is "\t"
    setting: Setting = Setting.PLAIN
    offsets: Sequence[int] | None = None  # as a run's; None if they count the words alone


@dataclass(slots=True)
class Paragraph:
    fragments: list[Fragment] = field(default_factory=list)
    ends: list[SentenceEnd] = field(default_factory=list)  # of each block that ends with it
    level: int = 0  # of a heading
    chapter: str = ""  # the title of one that starts here

    @property
    def text(self) -> str:
        return "".join(fragment.text for fragment in self.fragments)

    def add(self, fragment: Fragment) -> None:
        text, setting, offsets = fragment
        if text[:1] == " " and (not self.fragments or self.fragments[-1].text[-1].isspace()):
            text, offsets = text[1:], offsets and offsets[1:]
        if text:
            self.fragments.append(Fragment(text, setting, offsets))

    def add_end(self, end: SentenceEnd) -> None:
        """The wrapper of an item or a row adds no paragraph to it, but the end of a list does."""
        if end not in self.ends and (end.block is not Block.HEADING):
            self.ends.append(end)


def paragraph_pieces(paragraph: Paragraph, start: int) -> Iterator[Piece]:
    """`start` is the paragraph's place among the document's words."""
    text = paragraph.text
    offsets = _offsets(paragraph.fragments, range(start, start + len(text) + 1))
    at = 0
    for setting, fragments in groupby(paragraph.fragments, key=lambda fragment: fragment.setting):
        end = at + sum(len(fragment.text) for fragment in fragments)
        pins = EMPHASIZED if setting is Setting.ITALIC and _is_emphasis(text, at, end) else NO_PINS
        for part in re.compile(r"[^\n\t]+|[\n\t]").finditer(text, at, end):
            if part[0] == "\t":
                yield CELL_END
            elif part[0] == "\n" and not paragraph.level and _ends_line(text, part.start()):
                yield SentenceEnd()
            else:
                words = part[0].replace("\n", " ")
                yield from _runs(Run(words, offsets[part.start() : part.end() + 1], pins), setting)
                breaks_heading = part[0] == "\n" and paragraph.level
                if breaks_heading and re.fullmatch(_LABEL, text[: part.start()]):
                    yield CELL_END  # between a chapter's number and its name
        at = end
    yield from paragraph.ends


def _is_emphasis(text: str, start: int, end: int) -> bool:
    before = text[max(start - _NEAR, 0) : start].rpartition("\t")[2]
    after = text[end : end + _NEAR].partition("\t")[0]
    return italics_are_emphasis(text[start:end].strip(), before, after)


def _runs(run: Run, setting: Setting) -> list[Run]:
    if setting is not Setting.TEX:
        return code_runs(run) if setting is Setting.CODE else [run]
    return [
        replace(token, offsets=[run.offsets[place] for place in token.offsets])
        for token in read_formula(run.text, 0)
    ]


def _offsets(fragments: Sequence[Fragment], counted: range) -> Sequence[int]:
    if fragments[0].offsets is None:
        return counted
    offsets = array("I")
    for fragment in fragments:
        own = fragment.offsets or ()
        # A word ends where its last letter does, not after the markup that follows it.
        keeps_end = bool(offsets) and not fragment.text[0].isalnum()
        offsets[len(offsets) - (not keeps_end) :] = array("I", own[keeps_end:])
    return offsets


def _ends_line(text: str, place: int) -> bool:
    """As in an address, by the test that plain text has; verse reads on."""
    start, end = text.rfind("\n", 0, place) + 1, len(text[:place].rstrip(" "))
    return start < end and stands_alone(text, start, end, place + 1)
