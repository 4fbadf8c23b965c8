"""Reads SSML into the pieces from which sentences are built."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

from accentor.durations.delivery import bounded
from accentor.ssml.contents import close_content, space_at
from accentor.ssml.detect import is_for_azure
from accentor.ssml.element_types import (
    Bookmark,
    Content,
    Element,
    ExactSyllable,
    Meaning,
    Pause,
    Prosody,
    Structure,
    Trim,
    VoiceNames,
)
from accentor.ssml.elements import read_azure_element, read_element
from accentor.ssml.prosody_across_sentences import share_stretches
from accentor.ssml.trimming import Trimmer
from accentor.ssml.xml_checks import Checker, check_xml
from accentor.ssml.xml_events import Collector, Start, Text
from accentor.ssml.xml_parser import Attributes, Parser
from accentor.synth_frontend.context import Context
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import (
    NO_PINS,
    PLAIN_DELIVERY,
    Delivery,
    Emphasis,
    Pins,
    Span,
    Stretch,
)
from accentor.synth_frontend.text.incoming import Fragments, Incoming, retried
from accentor.synth_frontend.text.pieces import (
    PARAGRAPH_END,
    Break,
    Lull,
    Mark,
    NoBreak,
    Piece,
    Run,
    SentenceEnd,
    SentenceStart,
)

_LEADS_INTO_A_WORD = frozenset("([{\"'“‘$£€#@-/")


def read_ssml(text: str, context: Context) -> Iterator[Piece]:
    """Checks the whole document before the first piece, so that nothing is half spoken."""
    read = read_azure_element if is_for_azure(text) else read_element
    check_xml(text, read)
    collector = Collector(text)
    return _pieces(collector.parse(), collector, _Reader(collector, read, context))


def read_arriving_ssml(head: str, rest: Fragments, context: Context) -> Iterator[Piece]:
    """Checks each part as it comes. Entities have limits for a whole document, so those wait."""
    if "<!DOCTYPE" in head:
        return read_ssml(head + "".join(part for part in rest if isinstance(part, str)), context)
    read = read_azure_element if is_for_azure(head) else read_element
    body = head.lstrip("\ufeff \t\r\n")
    margin = head[: len(head) - len(body)]
    collector = Collector(margin)
    steps = _fed(Incoming(chain([body], rest)), [Checker(margin, read), collector])
    return _pieces(steps, collector, _Reader(collector, read, context))


def _fed(source: Incoming, parsers: Sequence[Parser]) -> Iterator[Lull | None]:
    at = 0
    while (yield from retried(source.goes_on, at)):
        part = "".join((yield from retried(source.stretch, at, ">")))
        for parser in parsers:
            parser.parse_more(part, is_last=False)
        at += len(part)
        yield None
    for parser in parsers:
        parser.parse_more("", is_last=True)
    yield None


def _pieces(steps: Iterable[Lull | None], collector: Collector, reader: _Reader) -> Iterator[Piece]:
    for lull in steps:
        for event in collector.take():
            if isinstance(event, Text):
                reader.add_text(event)
            elif isinstance(event, Start):
                reader.open(event)
            else:
                reader.close()
            if reader.ready:
                yield from reader.trimmer.kept(reader.ready) if reader.trimmer else reader.ready
                reader.ready.clear()
        if lull:
            yield lull
    yield PARAGRAPH_END  # as plain text ends


@dataclass(slots=True)
class _Scope:
    """An open element, and what holds inside it."""

    meaning: Meaning
    offset: int
    pieces: list[Piece]  # where its content goes
    pins: Pins = NO_PINS
    delivery: Delivery = PLAIN_DELIVERY
    exact: ExactSyllable | None = None
    in_sentence: bool = False
    in_content: bool = False  # of an element that makes one run of all its text
    fixed_ms: int = 0  # of the breaks and durations inside it

    def inner(self, meaning: Meaning, offset: int) -> _Scope:
        inherited = self.pins, self.delivery, self.exact, self.in_sentence, self.in_content
        return _Scope(meaning, offset, self.pieces, *inherited)


class _Joints:
    """Tells markup inside a word, `un<emphasis>do</emphasis>`, from markup between two words."""

    def __init__(self) -> None:
        self._last_character = " "
        self._has_closed = self._is_apart = False

    def open(self, is_apart: bool) -> None:
        self._is_apart |= is_apart or self._has_closed

    def close(self, is_apart: bool) -> None:
        self._is_apart |= is_apart
        self._has_closed = True

    def needs_space(self, text: str) -> bool:
        last, is_apart = self._last_character, self._is_apart
        self._last_character, self._has_closed, self._is_apart = text[-1], False, False
        return is_apart and text[0].isalnum() and not (last.isspace() or last in _LEADS_INTO_A_WORD)


class _Reader:
    def __init__(
        self, parser: Parser, read: Callable[[str, Attributes], Element], context: Context
    ) -> None:
        self.ready: list[Piece] = []
        self.trimmer: Trimmer | None = None
        self._parser = parser
        self._read = read
        self._context = context
        self._scopes = [_Scope(Structure.INLINE, 0, self.ready)]
        self._closed_stretches: dict[Span, Stretch] = {}
        self._joints = _Joints()
        self._ignored_voices: set[bool] = set()  # whether each looked like one of ours

    def add_text(self, event: Text) -> None:
        scope = self._scopes[-1]
        if scope.meaning is Structure.UNSPOKEN:
            return
        if self._joints.needs_space(event.text) and not (scope.in_content and scope.pieces):
            scope.pieces.append(space_at(event.offsets[0]))
        scope.pieces.append(Run(event.text, event.offsets, scope.pins, scope.delivery))

    def open(self, event: Start) -> None:
        outer = self._scopes[-1]
        meaning: Meaning = Structure.UNSPOKEN
        if outer.meaning is not Structure.UNSPOKEN:
            element = self._read(event.name, event.attributes)
            meaning = element.meaning
            if element.warning:
                self._context.warn(element.warning)
        self._joints.open(meaning is Structure.APART or isinstance(meaning, VoiceNames))
        self._scopes.append(outer.inner(meaning, event.offset))
        self._enter(self._scopes[-1])

    def _enter(self, scope: _Scope) -> None:
        meaning = scope.meaning
        if isinstance(meaning, Content):
            scope.pieces, scope.in_content = [], True
        elif isinstance(meaning, ExactSyllable):
            scope.exact, scope.delivery = meaning, self._delivery(meaning.prosody, scope.delivery)
        elif isinstance(meaning, Prosody):
            self._enter_prosody(meaning, scope)
        elif isinstance(meaning, VoiceNames):
            self._enter_voice(meaning.names, scope)
        elif isinstance(meaning, Emphasis):
            scope.pins = replace(scope.pins, emphasis=meaning)
        elif isinstance(meaning, Pause | Bookmark):
            self._add_event(meaning, scope)
        elif isinstance(meaning, Trim) and meaning != Trim():
            self.trimmer = Trimmer(meaning)
        elif meaning is Structure.SENTENCE:
            scope.pieces += [SentenceEnd(), SentenceStart()]
            scope.in_sentence = True
        elif meaning is Structure.PARAGRAPH:
            scope.pieces.append(PARAGRAPH_END)

    def _enter_voice(self, names: tuple[str, ...], scope: _Scope) -> None:
        if name := next(filter(self._context.has_voice, names), ""):
            scope.delivery = replace(scope.delivery, voice=name)
        elif (is_like_ours := any(":" in name for name in names)) not in self._ignored_voices:
            self._ignored_voices.add(is_like_ours)  # a vendor's name must not hide a misspelling
            asked = f", and '{' '.join(names):.60}' is not" if names else ""
            self._context.warn(f"<voice> is ignored unless its name is one of ours{asked}")

    def _enter_prosody(self, prosody: Prosody, scope: _Scope) -> None:
        scope.delivery = self._delivery(prosody, scope.delivery)
        if prosody.duration_ms is not None or prosody.contour:
            if not scope.pins.stretches:
                scope.pieces = []  # they wait for the end, when it can be shared out
            stretch = Stretch((scope.offset, scope.offset), prosody.duration_ms, prosody.contour)
            scope.pins = replace(scope.pins, stretches=(*scope.pins.stretches, stretch))

    def _delivery(self, prosody: Prosody, outer: Delivery) -> Delivery:
        if not prosody.settings:
            return outer
        settings = prosody.settings.items()
        asked: dict[str, Any] = {name: setting.value for name, setting in settings}
        absolute = {name: asked[name] for name, setting in settings if setting.is_absolute}
        return bounded(replace(Delivery(**asked).within(outer), **absolute), self._context.warn)

    def _add_event(self, event: Pause | Bookmark, scope: _Scope) -> None:
        span = scope.offset, self._parser.end_of(">", scope.offset)
        if isinstance(event, Bookmark):
            scope.pieces.append(Mark(span, event.name))
        elif event.ms is None:
            scope.pieces.append(NoBreak())
        else:
            scope.pieces.append(Break(span, event.ms, event.tone))
            scope.fixed_ms = event.ms

    def close(self) -> None:
        scope = self._scopes.pop()
        outer, meaning = self._scopes[-1], scope.meaning
        if isinstance(meaning, Content):
            blank = Run("", (scope.offset,), scope.pins, scope.delivery)
            outer.pieces += close_content(meaning, scope.pieces, blank, scope.exact)
        elif len(scope.pins.stretches) > len(outer.pins.stretches):
            self._close_stretch(scope, outer)
        elif isinstance(meaning, Trim) and self.trimmer and len(self._scopes) == 1:
            self.trimmer.finish(self._context.warn)
        elif meaning is Structure.SENTENCE:
            outer.pieces.append(SentenceEnd())
        elif meaning is Structure.PARAGRAPH:
            outer.pieces.append(PARAGRAPH_END)
        outer.fixed_ms += scope.fixed_ms
        self._joints.close(meaning is Structure.APART or isinstance(meaning, Bookmark | VoiceNames))

    def _close_stretch(self, scope: _Scope, outer: _Scope) -> None:
        stretch = scope.pins.stretches[-1]
        if stretch.duration_ms is not None:
            free_ms = max(stretch.duration_ms - scope.fixed_ms, 0)
            scope.fixed_ms = stretch.duration_ms
            stretch = replace(stretch, duration_ms=free_ms)
        self._closed_stretches[stretch.span] = stretch
        if not outer.pins.stretches:
            closed, self._closed_stretches = self._closed_stretches, {}
            outer.pieces += share_stretches(scope.pieces, closed, outer.in_sentence, self._context)
