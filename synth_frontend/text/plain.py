"""Reads plain text and Markdown, a little at a time."""

from __future__ import annotations

from collections.abc import Iterator

from accentor.synth_frontend.text.inline_markup import InlineReader
from accentor.synth_frontend.text.lines import Layout, Role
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
from accentor.synth_frontend.text.wraps import join_lines, stands_alone

_BEFORE = {
    Role.BLANK: PARAGRAPH_END,
    Role.RULE: SECTION_END,
    Role.HEADING: SECTION_END,
    Role.UNDERLINE: HEADING_END,
}
_AFTER = {Role.HEADING: HEADING_END, Role.ROW: ROW_END, Role.CODE: SentenceEnd()}


def read_plain(text: str) -> Iterator[Piece]:
    layout, inline = Layout(text), InlineReader(text)
    at = previous_start = previous_end = 0
    previous, in_item = Role.BLANK, False
    while at < len(text):
        role, start = layout.line_at(at, previous)
        if role is not Role.PROSE:
            yield from [ITEM_END] * in_item
            yield _BEFORE.get(role, SentenceEnd())
            in_item = role is Role.ITEM
        elif text[at - 1] == "\u2029":
            yield PARAGRAPH_END
        elif previous in (Role.PROSE, Role.ITEM):
            if stands_alone(text, previous_start, previous_end, start):
                yield SentenceEnd()
            elif joint := join_lines(text, previous_end, start):
                yield Run(joint, (previous_end, previous_end + 1))
        yield from inline.line(start, literal=role is Role.CODE, has_cells=role is Role.ROW)
        if role in _AFTER:
            yield _AFTER[role]
        previous, previous_start, previous_end = role, start, inline.text_end
        at = inline.next_line
    yield PARAGRAPH_END
