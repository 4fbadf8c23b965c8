"""Walks through the text, and turns it into spoken words, punctuation and sentence ends."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.model import NO_PINS, Emphasis, Kind, Pins
from accentor.synth_frontend.text.authored_readings import read_authored
from accentor.synth_frontend.text.kinds.dispatch import ordinary_words, read_at
from accentor.synth_frontend.text.kinds.reading import (
    AUTHORED,
    Part,
    Reading,
    Said,
    credited,
    with_ending,
)
from accentor.synth_frontend.text.list_items import ListItems
from accentor.synth_frontend.text.pending_words import PendingWord
from accentor.synth_frontend.text.pieces import HEADING_END, Lull, Piece, Run, SentenceStart
from accentor.synth_frontend.text.punctuation import Punctuation, read_punctuation
from accentor.synth_frontend.text.residue import (
    broken_word,
    drop_capital,
    heading_numeral,
    note_number,
)
from accentor.synth_frontend.text.scripts import skip_transcription, skip_unspeakable
from accentor.synth_frontend.text.sentence_ends import (
    abbreviation_ends_sentence,
    picture_ends_sentence,
    punctuation_ends_sentence,
)
from accentor.synth_frontend.text.sign_names import sign_names
from accentor.synth_frontend.text.tokens import Release, Sign, Stop, Token
from accentor.synth_frontend.text.window import Boundary, Event, Window

_BEFORE_NOTES = (".", "?", "!", ",", ";")
_UNACCENTED = Pins(emphasis=Emphasis.NONE, role="SYM")  # and in no nominal
_OPENING_WORDS = 8  # as many as any rule asks about


class Scanner:
    def __init__(self, pieces: Iterable[Piece], context: Context) -> None:
        self._window = Window(pieces)
        self._context = context
        self._at = 0  # all before this place has been handed on
        self._opening: list[str] = []  # the sentence's first words
        self._open_quotes: set[str] = set()
        self._items = ListItems()
        self._in_marked_sentence = False

    def tokens(self) -> Iterator[Token]:
        window = self._window
        while not window.exhausted:
            self._at = window.advance(self._at)
            text, limit = window.text, window.limit
            while (start := self._at + text.startswith(" ", self._at)) < limit:
                may_be_drop_capital = not self._opening and text.startswith(" ", start + 1)
                if text.startswith(", ", start):
                    yield from self._sign(start, start + 1, ",")
                elif not (may_be_drop_capital or window.events) and (
                    places := ordinary_words(text, start, limit)
                ):
                    yield self._ordinary(places)
                else:
                    yield from self._tokens_at(text, start)
            if window.boundary:
                yield from self._events(sys.maxsize)
                yield from self._cross(window.boundary)
            elif window.word_follows and not self._opening:
                yield from self._events(limit)
                yield Release()

    def _cross(self, boundary: Boundary) -> Iterator[Token]:
        if isinstance(boundary, Lull):
            yield Release()
        else:
            self._in_marked_sentence = isinstance(boundary, SentenceStart)
            self._opening, self._open_quotes, self._items = [], set(), ListItems()
            yield boundary

    def _ordinary(self, places: list[tuple[int, int]]) -> list[PendingWord]:
        """What `_tokens_at` would give for most words, without asking its rules."""
        text, kind = self._window.text, Kind.WORD
        words = [
            PendingWord(text[start:end], kind, span, "", run.pins, run.delivery, "", [shown], span)
            for start, end, span, run, shown in self._window.tokens(self._at, places)
        ]
        self._at = places[-1][1]
        self._opening += [word.text for word in words[: _OPENING_WORDS - len(self._opening)]]
        return words

    def _tokens_at(self, text: str, start: int) -> Iterator[Token]:
        if text[start] == AUTHORED:
            yield from self._authored(start)
        elif not self._opening and (mended := self._sentence_start(text, start)):
            yield from self._words(mended)
        elif item := self._items.marker(text, start, not self._opening):
            yield from self._stop()
            yield from self._words(credited(item, "list-marker"))
        elif text[start] in "/[" and (end := skip_transcription(text, start, self._context)):
            yield from self._sign(start, end)
        elif text[start] == "." and note_number(text, start, start + 1):  # and so no decimal
            yield from self._punctuation(text, start, Punctuation(start + 1, "."))
        elif reading := read_at(text, start):
            if text.startswith(("-", " - ", "¬"), reading[-1].end):
                reading = broken_word(text, start) or reading
            yield from self._reading(text, reading)
        elif punctuation := read_punctuation(text, start, self._open_quotes):
            yield from self._punctuation(text, start, punctuation)
        else:
            end = skip_unspeakable(text, start, self._context)
            yield from self._sign(start, self._row_end(text, start, end))

    def _row_end(self, text: str, start: int, end: int) -> int:
        """A row of one sign is named once, with its length."""
        while self._context.punctuation != "none" and text.startswith(text[start], end):
            end += 1
        return end

    def _sentence_start(self, text: str, start: int) -> Reading | None:
        if start <= 1 and self._window.boundary == HEADING_END:
            return heading_numeral(text, start) or drop_capital(text, start)
        return drop_capital(text, start) if text.startswith(" ", start + 1) else None

    def _reading(self, text: str, reading: Reading) -> Iterator[Token]:
        start, end = reading[0].start, reading[-1].end
        if not reading[0].words and picture_ends_sentence(text, start, end):
            yield from self._sign(start, end, ".")
            yield from self._stop()
        else:
            yield from self._words(self._with_apostrophe(text, reading))
            yield from self._abbreviation_dot(text, reading[-1])

    def _with_apostrophe(self, text: str, reading: Reading) -> Reading:
        """With no quotation open, the apostrophe of "dogs'" or "goin'" is the word's own."""
        last = reading[-1]
        if not text.startswith("'", last.end) or "'" in self._open_quotes:
            return reading
        if not last.words or not text.endswith(("s", "in"), 0, last.end):
            return reading
        return with_ending(reading, "'")

    def _authored(self, start: int) -> Iterator[Token]:
        run, end = self._window.run(start, start + 1), self._window.island_end(start)
        shown = self._window.shown(start, end)
        parts, run = read_authored(run, shown, self._window.text, end, self._context)
        parts = credited(parts, "say-as" if run.say_as else "alias")
        yield from self._words(
            [part._replace(start=start + part.start, end=start + part.end) for part in parts], run
        )

    def _words(self, reading: Reading, pinned: Run | None = None) -> Iterator[Token]:
        window = self._window
        for start, end, words, _ in reading:
            if not words:
                yield from self._sign(start, end)
                continue
            if window.events:
                yield from self._events(start)
            span, run = window.span(start, end), pinned or window.run(start, end)
            as_it_stands = len(words) == 1 and words[0].text == window.text[start:end]
            written = "" if as_it_stands else _written(window.shown(start, end), words)
            shown = [self._consume(end)]
            for text, kind, after, rule in words:
                word = PendingWord(
                    text, kind, span, written, run.pins, run.delivery, after, shown, span
                )
                word.read_by = rule if written else ""
                yield word
                shown = []
                if len(self._opening) < _OPENING_WORDS:
                    self._opening.append(text)

    def _abbreviation_dot(self, text: str, last: Part) -> Iterator[Token]:
        if text[last.end - 1] == "." and last.words and self._context.punctuation != "none":
            yield from self._names(last.end - 1, last.end)
        has_dot = text[last.end - 1] == "." and not last.leads_on
        if has_dot and abbreviation_ends_sentence(text, last.end, self._opening or [""]):
            yield Sign(self._window.span(last.end - 1, last.end), "", ".")
            yield from self._stop()

    def _punctuation(self, text: str, start: int, punctuation: Punctuation) -> Iterator[Token]:
        end, mark, opens = punctuation
        yield from self._sign(start, end, mark, opens)
        if mark in _BEFORE_NOTES and (note := note_number(text, start, end)):
            if note[0] > end:
                yield from self._sign(end, note[0], text[end])
                self._open_quotes.discard(text[end])
            yield from self._sign(*note)
            end = note[1]
        if mark[:1] in (".", "?", "!", "…") and punctuation_ends_sentence(text, start, end, mark):
            yield from self._stop()

    def _sign(self, start: int, end: int, mark: str = "", opens: bool = False) -> Iterator[Token]:
        if self._window.events:
            yield from self._events(start)
        sign = Sign(self._window.span(start, end), self._consume(end), mark, opens)
        if self._context.punctuation == "none":
            yield sign
        elif opens:
            yield sign
            yield from self._names(start, end)
        else:
            trails = bool(mark and start) and sign.shown[:1] != " "
            yield from self._names(start, end, trails)
            yield sign

    def _names(self, start: int, end: int, trails: bool = False) -> Iterator[Token]:
        """Signs that the listener has asked to hear. Their names take no accent from the words."""
        window = self._window
        _, _, span, run, written = next(window.tokens(start, [(start, end)]))
        pins = _UNACCENTED if self._opening or trails else NO_PINS
        for word in sign_names(written, self._context.punctuation):
            name = PendingWord(
                word.text, word.kind, span, written, pins, run.delivery, "", [], span
            )
            name.trails = trails
            yield name

    def _stop(self) -> Iterator[Token]:
        if not self._in_marked_sentence:
            self._opening = []
            yield Stop()

    def _events(self, place: int) -> Iterator[Event]:
        events = self._window.events
        while events and events[0][0] <= place:
            yield events.popleft()[1]

    def _consume(self, end: int) -> str:
        shown, self._at = self._window.shown(self._at, end), end
        return shown


def _written(shown: str, words: Iterable[Said]) -> str:
    shown = " ".join(shown.split())
    return "" if [shown] == [word.text for word in words] else shown
