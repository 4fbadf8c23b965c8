"""What a reader of any format hands to the sentence builder."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import NO_PINS, PLAIN_DELIVERY, Block, Delivery, Pins, Span, Tone
from accentor.synth_frontend.records import record


@record
class SayAs:
    interpret_as: str
    format: str = ""
    detail: str = ""


@record
class Run:
    """Characters under one set of pins. Neighbouring runs read on as one text."""

    text: str
    offsets: Sequence[int]  # where each character starts in the raw input, then where the last ends
    pins: Pins = NO_PINS
    delivery: Delivery = PLAIN_DELIVERY
    token: bool = False  # `<w>`: one token, whatever touches it; one word if it pins syllables
    alias: str | None = None  # `<sub>`: read this instead, with the run's span
    say_as: SayAs | None = None

    @property
    def has_reading(self) -> bool:
        """Its author, or the lexicon, has said how it is to be read."""
        return bool(self.pins.syllables) or self.alias is not None or self.say_as is not None

    def cut(self, start: int, end: int) -> Run:
        return replace(self, text=self.text[start:end], offsets=self.offsets[start : end + 1])


@record
class Break:
    """Ends the phrase before it, also one that has just ended a sentence. Two in a row add up."""

    span: Span
    ms: int | None  # None leaves the pause to the rules
    tone: Tone | None = None


@record
class NoBreak:
    """No phrase ends after the word before it."""


@record
class Mark:
    span: Span
    name: str


@record
class SentenceStart:
    """`<s>`: punctuation ends no sentence until the next `SentenceEnd`."""


@record
class SentenceEnd:
    paragraph: bool = False  # with no sentence open, this marks the one that just ended
    block: Block | None = None


@record
class CellEnd:
    """Parts two cells of a table's row, as a comma would. No reading reaches across it."""


@record
class Lull:
    """Text that is read as it arrives has stopped arriving for a while."""


LULL = Lull()
PARAGRAPH_END = SentenceEnd(paragraph=True)
ITEM_END = SentenceEnd(block=Block.ITEM)
ROW_END = SentenceEnd(block=Block.ROW)
HEADING_END = SentenceEnd(paragraph=True, block=Block.HEADING)
SECTION_END = SentenceEnd(paragraph=True, block=Block.SECTION)  # a scene break; before a heading
CELL_END = CellEnd()

Piece = Run | Break | NoBreak | Mark | SentenceStart | SentenceEnd | CellEnd | Lull
