"""Words while they still gather punctuation, marks and breaks, and the sentence made of them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import (
    NO_PINS,
    PLAIN_DELIVERY,
    Delivery,
    Kind,
    Phrase,
    Pins,
    Sentence,
    Span,
    Tone,
    Word,
)

_BLANK_WORD = Word("", (0, 0))  # copying one is several times as fast as making one


@dataclass(slots=True)
class Pause:
    """The author's end of a phrase: marks, and then perhaps a break."""

    span: Span
    marks: tuple[str, ...] = ()
    is_break: bool = False
    ms: int | None = None
    tone: Tone | None = None


@dataclass(slots=True)
class PendingWord:
    text: str
    kind: Kind
    span: Span
    written: str
    pins: Pins
    delivery: Delivery
    after: str
    shown: list[str]  # its share of `Sentence.text`
    extent: Span  # the span with its punctuation
    before: str = ""
    marks: tuple[str, ...] = ()
    pauses: list[Pause] | None = None
    read_by: str = ""
    trails: bool = False  # the name of a closing quote or the like: it starts no sentence

    def word(self) -> Word:
        is_marked = self.written or self.before or self.after or self.marks or self.read_by
        is_pinned = self.pins is not NO_PINS or self.delivery is not PLAIN_DELIVERY
        if not (is_marked or is_pinned) and self.kind is _BLANK_WORD.kind:
            return replace(_BLANK_WORD, text=self.text, span=self.span)
        return replace(
            _BLANK_WORD,
            text=self.text,
            span=self.span,
            kind=self.kind,
            written=self.written,
            before=self.before,
            after=self.after,
            marks=self.marks,
            delivery=self.delivery,
            pins=self.pins,
            read_by=self.read_by,
        )

    def forbid_break(self) -> None:
        self.pins = replace(self.pins, no_break=True)


def make_sentence(leading: Sequence[Pause], drafts: Sequence[PendingWord]) -> Sentence:
    phrases = [_phrase((), pause) for pause in leading]
    words: list[Word] = []
    for draft in drafts:
        words.append(draft.word())
        if draft.pauses:
            for pause in draft.pauses:
                phrases.append(_phrase(words, pause))
                words = []
    if words:
        phrases.append(Phrase(tuple(words)))
    if not drafts:
        return Sentence("", (leading[0].span[0], leading[-1].span[1]), tuple(phrases))
    text = " ".join("".join([shown for draft in drafts for shown in draft.shown]).split())
    return Sentence(text, (drafts[0].extent[0], drafts[-1].extent[1]), tuple(phrases))


def _phrase(words: Sequence[Word], pause: Pause) -> Phrase:
    # Marks alone must not add the silence that the rules would give to a phrase.
    ms = pause.ms if words or pause.is_break else 0
    return Phrase(tuple(words), marks=pause.marks, pinned_pause_ms=ms, pinned_tone=pause.tone)
