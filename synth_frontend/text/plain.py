"""Reads plain text and Markdown, whole or as it arrives."""

from __future__ import annotations

from collections.abc import Iterator

from accentor.synth_frontend.text.incoming import Fragments, Incoming, retried
from accentor.synth_frontend.text.inline_markup import InlineReader, Kept
from accentor.synth_frontend.text.layout import Layout
from accentor.synth_frontend.text.lines import Line, Role
from accentor.synth_frontend.text.page_breaks import page_break_end
from accentor.synth_frontend.text.pieces import (
    HEADING_END,
    ITEM_END,
    PARAGRAPH_END,
    ROW_END,
    SECTION_END,
    Piece,
    Run,
    SentenceEnd,
)
from accentor.synth_frontend.text.wraps import joint_between

_SENTENCE_END = SentenceEnd()
_BEFORE = {
    Role.BLANK: PARAGRAPH_END,
    Role.RULE: SECTION_END,
    Role.HEADING: SECTION_END,
    Role.UNDERLINE: HEADING_END,
}
_AFTER = {
    Role.HEADING: HEADING_END,
    Role.ROW: ROW_END,
    Role.CODE: _SENTENCE_END,
    Role.APART: _SENTENCE_END,
}
_CELL_ENDS = {Role.ROW: r"\|", Role.SPACED_ROW: "  "}
_AFTER_WRAPS = {Role.ITEM: ITEM_END, Role.POINT: ITEM_END, Role.SPACED_ROW: ROW_END}
_WRAPPED = (Role.PROSE, *_AFTER_WRAPS)


def read_plain(
    text: str | Fragments, markup: bool = True, kept: Kept | None = None
) -> Iterator[Piece]:
    """Without `markup`, the marks of Markdown and the like are left in the text."""
    source = Incoming(text)
    layout, inline = Layout(source, markup), InlineReader(source, kept)
    previous, at, awaited = Line(Role.BLANK, 0), 0, None
    while (yield from retried(source.goes_on, at)):
        if markup and previous.role is Role.PROSE:
            at = yield from retried(page_break_end, source, previous.start, inline.text_end, at)
        line = yield from retried(layout.line_at, at, previous.role)
        if line.role is not Role.PROSE:
            if awaited:
                yield awaited
            yield _BEFORE.get(line.role, _SENTENCE_END)
            awaited = _AFTER_WRAPS.get(line.role)
            inline.close_marks()
        elif source.before(at, 1) == "\u2029":
            yield PARAGRAPH_END
        elif previous.role in _WRAPPED:
            end = inline.text_end
            joint = yield from retried(joint_between, source, previous, end, line.start)
            if joint is None:
                yield _SENTENCE_END
            elif joint:
                yield Run(joint, (end, end + 1))
        if line.number:
            digits = str(line.number)
            yield Run(digits, [line.start] * len(digits) + [line.start + 1])
        start = line.start + bool(line.number)
        is_literal = line.role is Role.CODE or not markup
        at = yield from inline.line(start, is_literal, _CELL_ENDS.get(line.role, ""))
        if line.role in _AFTER:
            yield _AFTER[line.role]
        previous = line
    yield PARAGRAPH_END
