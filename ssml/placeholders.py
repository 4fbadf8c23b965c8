"""Finds a template's placeholders, which a program fills in after the SSML is written."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from accentor.synth_frontend.context import Warn
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import Span
from accentor.synth_frontend.text.incoming import Incoming
from accentor.synth_frontend.text.pieces import Lull, Piece, Run

_REACH = 300  # characters of one placeholder
_NO_BRACE = rf"[^{{}}]{{0,{_REACH}}}+"
_BRACES = rf"\{{{_NO_BRACE}(?:\{{{_NO_BRACE}(?:\{{{_NO_BRACE}\}}{_NO_BRACE})*+\}}{_NO_BRACE})*+\}}"
_PLACEHOLDER = re.compile(
    rf"""(?x) {_BRACES}                                           # also {{{{a}}}}, and ICU's
    | <% [^<>]{{1,{_REACH}}} %>
    | < [A-Za-z]+ (?:_[A-Za-z\d]+)+ >
    | (?<![\d%]) % (?: [A-Za-z_]\w+ %                             # %NAME%
                     | (?: \(\w+\) | \d+\$ )? [-+]? \d* (?:\.\d+)? l? [sdfi@] (?![A-Za-z]) )
    | (?<![\w$]) \$ (?: [A-Za-z_]\w+ (?:[.-]\w+)* | \( [\w.]+ \) )
    | \[\[ [\w. -]{{1,60}} \]\]
    | \[ (?: [A-Z]{{3,}} | [A-Za-z]+ (?:_[A-Za-z\d]+)+ ) \]"""
)
_BLOCK_TAG = re.compile(  # of Jinja and Liquid, and of Mustache and Handlebars
    r"(?P<opens>\{%-? *(?:if|for|unless|case)\b|\{\{[#^]\w)|\{%-? *end(?:if|for|unless|case)|\{\{/"
)
_FIRST_CHARACTER = re.compile(r"[{<%$\[]")
_UNFINISHED = re.compile(r"(?<!\S)\S*?(?:\{|<%|\[\[)|(?<!\S)\S*\Z")
_OPENING = "(\"'“‘"
_CLOSING = ".,;:!?…)\"'”’"
_DASHES = "—–"
_NUMERIC = re.compile(r"(?i)%[\d.$+-]*l?[dfi]|count|num|amount|total|price|\bn\b")
# By the first two characters, or the first: where a view that holds the whole placeholder can end.
_VIEW_ENDS = {"{": r"\}[^}]|\n", "[": r"\][^\]]|\n", "<%": r"%>|\n"}
_BEFORE_ATTRIBUTES = r"(?:[\])`]|(?m:^)#+ [^\n]*)\Z"  # pandoc's follow a span or a heading


def placeholder_at(source: Incoming, at: int) -> str:
    """The one that starts here, unless it is a link's text, or a mark of Markdown or subtitles."""
    start = source.ahead(at, 2)
    if not (end := _VIEW_ENDS.get(start) or _VIEW_ENDS.get(start[0])):
        return ""
    text = source.ahead(at, _REACH, end)
    found = _PLACEHOLDER.match(text)
    if not found or start in ("{\\", "{:"):
        return ""
    if start[0] == "[":
        return "" if text.startswith(("(", "["), found.end()) else found[0]
    may_be_attributes = re.match(r"\{(?:[#.=]|[\w-]+=)", text)
    is_attributes = may_be_attributes and re.search(_BEFORE_ATTRIBUTES, source.before(at, _REACH))
    return "" if is_attributes else found[0]


def placeholder_spans(text: str) -> list[Span]:
    """Each with what touches it, as in `{name}'s` or `${price}`, but not its punctuation."""
    spans: list[Span] = []
    for found in _PLACEHOLDER.finditer(text):
        start, end = found.span()
        floor = spans[-1][1] if spans else 0
        while start > floor and _joins(text[start - 1]):
            start -= 1
        if spans and start <= floor and _joins(text[floor - 1]):
            start = spans.pop()[0]
        else:
            start = found.start() - len(text[start : found.start()].lstrip(_OPENING))
        end = max(end, floor)
        while end < len(text) and _joins(text[end]):
            end += 1
        spans.append((start, found.end() + len(text[found.end() : end].rstrip(_CLOSING))))
    return spans


def block_spans(text: str) -> Iterator[Span]:
    """What a template's outermost conditions and loops hold, with the tags that end them."""
    depth = start = 0
    for tag in _BLOCK_TAG.finditer(text):
        if tag["opens"]:
            start, depth = start if depth else tag.end(), depth + 1
        elif depth and not (depth := depth - 1):
            yield start, tag.end()


def _joins(character: str) -> bool:
    return not character.isspace() and character not in _DASHES


def with_placeholders(pieces: Iterable[Piece], warn: Warn) -> Iterator[Piece]:
    """Makes each placeholder one word, which is planned as a name or a number would be."""
    held: Run | None = None  # the end of the text so far, where a placeholder may have begun
    for piece in pieces:
        if held and isinstance(piece, Lull) and _FIRST_CHARACTER.search(held.text):
            yield piece
            continue
        if held and isinstance(piece, Run) and _carries_on(held, piece):
            offsets = [*held.offsets[:-1], *piece.offsets]
            piece = replace(held, text=held.text + piece.text, offsets=offsets)
        elif held:
            yield from _divided(held, placeholder_spans(held.text))
        held = None
        if not isinstance(piece, Run):
            yield piece
        elif piece.has_reading or piece.token:
            yield _authored(piece, warn)
        else:
            spans = placeholder_spans(piece.text)
            cut = _settled_end(piece.text, spans)
            yield from _divided(piece.cut(0, cut), [span for span in spans if span[1] <= cut])
            held = piece.cut(cut, len(piece.text))
    if held:
        yield from _divided(held, placeholder_spans(held.text))


def _carries_on(run: Run, following: Run) -> bool:
    is_alike = (run.pins, run.delivery) == (following.pins, following.delivery)
    return is_alike and not (following.token or following.has_reading)


def _settled_end(text: str, spans: list[Span]) -> int:
    """No later text can make a placeholder of what comes before this place."""
    masked, start = text, max(len(text) - _REACH, 0)
    for first, end in spans:
        masked = masked[:first] + "x" * (end - first) + masked[end:]
    unfinished = _UNFINISHED.search(masked, start)
    return unfinished.start() if unfinished else len(text)


def _divided(run: Run, spans: Iterable[Span]) -> Iterator[Run]:
    done = 0
    for start, end in spans:
        if done < start:
            yield run.cut(done, start)
        yield _standing_for(run.text[start:end], run.cut(start, done := end))
    if done < len(run.text):
        yield run.cut(done, len(run.text)) if done else run


def _authored(run: Run, warn: Warn) -> Run:
    text = run.alias or run.text
    if run.pins.exact or not _PLACEHOLDER.search(text):
        return run
    if run.say_as or run.pins.syllables:
        warn(f"the markup around the placeholder {text:.40} is lost: --annotate would keep it")
    return _standing_for(text, run)


def _standing_for(placeholder: str, run: Run) -> Run:
    pins = replace(run.pins, placeholder=placeholder, syllables=())
    alias = "ten" if _NUMERIC.search(placeholder) else "Sam"
    return replace(run, pins=pins, alias=alias, say_as=None)
