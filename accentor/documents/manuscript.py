"""What a reader makes of a document."""

from __future__ import annotations

from dataclasses import field
from typing import NamedTuple

from accentor.synth_frontend.records import record
from accentor.synth_frontend.text.pieces import CellEnd, Piece, Run, SentenceEnd


@record
class Text:
    """Input that needs no reader here: plain text, SSML or a plan."""

    text: str
    kind: str


class ChapterStart(NamedTuple):
    title: str
    offset: int  # into the text


class Cue(NamedTuple):
    """When the text from `offset` to the next cue's is to be spoken."""

    offset: int
    start_ms: int
    end_ms: int


class Skipped(NamedTuple):
    text: str
    reason: str  # "navigation", "hidden text"


@record
class Manuscript:
    """A document, read and ready to plan.

    Spans count into `text`: the file itself for HTML and subtitles, and otherwise its words.
    """

    text: str = field(repr=False)
    pieces: tuple[Piece, ...] = field(repr=False)
    title: str = ""
    author: str = ""
    cover: bytes = field(default=b"", repr=False)  # a picture file
    chapters: tuple[ChapterStart, ...] = ()
    cues: tuple[Cue, ...] = field(default=(), repr=False)
    skipped: tuple[Skipped, ...] = field(default=(), repr=False)
    warnings: tuple[str, ...] = ()

    def lines(self) -> str:
        """Its words, with a line for each paragraph, heading, item or row."""
        joints = {SentenceEnd: "\n", CellEnd: ", "}
        parts = (p.text if isinstance(p, Run) else joints.get(type(p), "") for p in self.pieces)
        return "\n".join(filter(None, (s.strip(" ,") for s in "".join(parts).split("\n"))))
