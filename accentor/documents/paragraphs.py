"""A paragraph of a document, and the pieces that it gives."""

from __future__ import annotations

import re
from array import array
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from accentor.synth_frontend.model import NO_PINS, Block
from accentor.synth_frontend.text.italics import EMPHASIZED, italics_are_emphasis
from accentor.synth_frontend.text.pieces import CELL_END, Piece, Run, SentenceEnd
from accentor.synth_frontend.text.wraps import stands_alone

_LABEL = r"(?i)(?:(?:chapter|part|book|section|stave|act|scene) [\w-]+|\d+|[ivxlc]+) ?"
_NEAR = 40  # characters on each side of italics that may show what they are for


class Fragment(NamedTuple):
    text: str  # a line break is "\n", and the end of a cell is "\t"
    italic: bool = False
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
        text, italic, offsets = fragment
        if text[0] == " " and (not self.fragments or self.fragments[-1].text[-1].isspace()):
            text, offsets = text[1:], offsets and offsets[1:]
        if text:
            self.fragments.append(Fragment(text, italic, offsets))

    def add_end(self, end: SentenceEnd) -> None:
        """The wrapper of an item or a row adds no paragraph to it, but the end of a list does."""
        if end not in self.ends and (end.block is not Block.HEADING):
            self.ends.append(end)


def paragraph_pieces(paragraph: Paragraph, start: int) -> Iterator[Piece]:
    """`start` is the paragraph's place among the document's words."""
    text = paragraph.text
    offsets = _offsets(paragraph.fragments, range(start, start + len(text) + 1))
    at = 0
    for italic, fragments in groupby(paragraph.fragments, key=lambda fragment: fragment.italic):
        end = at + sum(len(fragment.text) for fragment in fragments)
        before = text[max(at - _NEAR, 0) : at].rpartition("\t")[2]
        after = text[end : end + _NEAR].partition("\t")[0]
        is_emphasis = italic and italics_are_emphasis(text[at:end].strip(), before, after)
        pins = EMPHASIZED if is_emphasis else NO_PINS
        for part in re.compile(r"[^\n\t]+|[\n\t]").finditer(text, at, end):
            if part[0] == "\t":
                yield CELL_END
            elif part[0] == "\n" and not paragraph.level and _ends_line(text, part.start()):
                yield SentenceEnd()
            else:
                words = part[0].replace("\n", " ")
                yield Run(words, offsets[part.start() : part.end() + 1], pins)
                if (
                    part[0] == "\n"
                    and paragraph.level
                    and re.fullmatch(_LABEL, text[: part.start()])
                ):
                    yield CELL_END  # between a chapter's number and its name
        at = end
    yield from paragraph.ends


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
