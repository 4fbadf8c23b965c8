"""What the playground's routes take. A request chooses among what is offered, and names no file."""

from __future__ import annotations

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, field_validator
from pydantic_core import PydanticCustomError

from accentor.durations.delivery import BOUNDS
from accentor.lab.playground.clicks import Click
from accentor.planner import checked_number
from accentor.synth_frontend.model import Delivery
from accentor.synth_frontend.typed_data import suggestion

MOST_CHARACTERS = 1000  # outside tags
MOST_WITH_TAGS = 10_000  # `w3c` SSML takes about 250 for a word

_TAG = re.compile(r"<[^<>]*>")

Number = Annotated[float, Field(strict=True)]


class TextRequest(BaseModel):
    model_config = ConfigDict(extra="allow")

    text: str
    variant: str = "default"
    focus: list[Click] = []
    readings: dict[int, Annotated[int, Field(ge=0)]] = {}  # by an ambiguity's start in the text
    rate: Number = 1.0
    pitch: Number = 0.0
    volume: Number = 0.0
    punctuation: Literal["none", "some", "most", "all"] | None = None

    @field_validator("text")
    @classmethod
    def _within_limits(cls, text: str) -> str:
        if not text:
            raise PydanticCustomError("empty", "there is nothing to say")
        if len(text) > MOST_WITH_TAGS or len(_TAG.sub("", text)) > MOST_CHARACTERS:
            raise PydanticCustomError(
                "long",
                "it has {count} characters, and the playground takes at most {most}, "
                "or {tagged} if the rest are SSML's tags",
                {"count": len(text), "most": MOST_CHARACTERS, "tagged": MOST_WITH_TAGS},
            )
        return text

    def delivery(self) -> Delivery:
        rate, pitch, volume = (
            checked_number(name, getattr(self, name), BOUNDS[name])
            for name in ("rate", "pitch", "volume")
        )
        return Delivery(rate=rate, pitch=pitch, volume=volume)

    def moved_to(self, words: str) -> TextRequest:
        """With its clicks and readings at their places in these words of its text."""
        blocks = SequenceMatcher(None, self.text, words, autojunk=False).get_matching_blocks()
        moved = {old + n: new + n for old, new, size in blocks for n in range(size)}
        focus = [one._replace(start=moved[one.start]) for one in self.focus if one.start in moved]
        readings = {moved[start]: n for start, n in self.readings.items() if start in moved}
        return self.model_copy(update={"focus": focus, "readings": readings})

    def warnings(self) -> Iterator[str]:
        for name in self.model_extra or ():
            advice = suggestion(name[:80], type(self).model_fields)
            yield f"the field {name[:80]!r} is unknown, and is ignored; {advice}"


class PlanRequest(TextRequest):
    against: str | None = None  # a variant to compare with


class SpeakRequest(TextRequest):
    voice: str | None = None


class SsmlRequest(TextRequest):
    dialect: str = "w3c"
    full: bool = False
    annotate: bool = False
