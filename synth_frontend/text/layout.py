"""What the start of a line says about it: heading, list item, quotation, table row or code."""

from __future__ import annotations

from accentor.synth_frontend.text.incoming import Incoming
from accentor.synth_frontend.text.item_lines import NUMBERED, ItemLines
from accentor.synth_frontend.text.kinds.reading import match
from accentor.synth_frontend.text.lines import (
    LINE_END,
    LONGEST_HEAD,
    NEWLINE,
    NEWLINES,
    SPACE,
    Line,
    Role,
    whole_line,
)
from accentor.synth_frontend.text.marked_lines import marked_line
from accentor.synth_frontend.text.tables import SpacedTable
from accentor.synth_frontend.text.unspoken_lines import import_line, unspoken_line

_MARGIN = rf"(?:{SPACE}|[\ufeff\u200b]|\x1b\[[\d;]*m|>(?![=\d]))*"
_NUMERAL_STARTS = ("ii", "iv", "vi", "ix")  # may number an item
# By this point a line has shown its marks.
_HEAD_END = rf"{NEWLINE}|[A-Za-z][a-z](?<![iv][ivx])|[.?!] +[A-Z]"
_UNDERLINES = ("~~~", "^^^", '"""', "'''", "+++", "`````")
_FENCE = rf"(?:```+|~~~+)(?:[\w+#. -]{{0,30}}|(?:[\w ]*[{{=:,]|\w+ \()[^`{NEWLINES}]*){LINE_END}"


class Layout:
    """Remembers whether a list, a table or a block of code is open."""

    def __init__(self, source: Incoming, markup: bool) -> None:
        self._source = source
        self._markup = markup
        self._fence = ""  # that opened the code
        self._items = ItemLines(source)
        self._table = SpacedTable(source)

    def line_at(self, at: int, previous: Role) -> Line:
        head = self._source.ahead(at, LONGEST_HEAD, _HEAD_END)
        margin = match(_MARGIN if self._markup else f"{SPACE}*", head, 0)
        assert margin
        start, head = at + margin.end(), head[margin.end() :].replace("\xa0", " ")
        if head and head[0] in NEWLINES:
            self._items.close_list()
            self._table.pass_blank_line()
            return Line(Role.BLANK, start)
        if previous is Role.PROSE and (underline := self._underline_end(start, head)):
            return Line(Role.UNDERLINE, underline if self._markup else start)
        if head.startswith(("```", "~~~")) and (fence := self._fence_end(start)):
            return Line(Role.BLANK, fence) if self._markup else Line(Role.APART, start)
        if self._fence:
            has_prompt = self._markup and head.startswith("$ ")
            return Line(Role.CODE, start + 2 * has_prompt)
        if self._markup and (line := self._lined_up(start, head, margin[0], previous)):
            return line
        if head.startswith("im") and self._markup and (line := import_line(self._source, start)):
            return line
        if not head or (
            head[:2].isalpha() and head[1:2].islower() and head[:2] not in _NUMERAL_STARTS
        ):
            return Line(Role.PROSE, start)
        line = (
            unspoken_line(self._source, start, head, previous)
            or marked_line(self._source, start, head, previous)
            or self._items.item(start, head, previous)
        )
        if not line:
            return Line(Role.PROSE, start)
        if not self._markup:
            return Line(line.role, start)
        return self._items.counted(line, start - at, head) if line.role is Role.ITEM else line

    def _lined_up(self, start: int, head: str, margin: str, previous: Role) -> Line | None:
        """A table or code that only its spaces mark. Indented prose starts with a capital."""
        if head.startswith(("--", "+")) and (
            rule := self._table.rule_length(start, head, len(margin))
        ):
            return Line(Role.ROW, start + rule)
        if self._table.carries_on_cell(len(margin)) and previous in (Role.SPACED_ROW, Role.PROSE):
            return Line(Role.PROSE, start)
        if self._table.has_row(start, bool(margin) and previous is Role.BLANK):
            return Line(Role.SPACED_ROW, start)
        if not margin.startswith(("    ", "\t")) or start == len(margin):
            return None
        is_command = (head[:1].islower() and not match(NUMBERED, head, 0)) or head.startswith("$ ")
        has_prompt = match(r"\$ [a-z.]", head, 0)
        if previous is Role.CODE or has_prompt or (previous is Role.BLANK and is_command):
            return Line(Role.CODE, start + 2 * head.startswith("$ "))
        return None

    def _underline_end(self, start: int, head: str) -> int | None:
        """One of reStructuredText, which may look like a fence. It is as long as its title."""
        if self._fence or not head.startswith(_UNDERLINES):
            return None
        underline = match(rf"(.)\1+{LINE_END}", whole_line(self._source, start), 0)
        title = self._source.before(start, LONGEST_HEAD).rstrip().rpartition("\n")[2]
        if not underline or title.endswith((":", ".")) or len(underline[0].rstrip()) < len(title):
            return None
        return start + underline.end()

    def _fence_end(self, start: int) -> int | None:
        """A fence of another kind, or a shorter one, is silent and leaves the code open."""
        fence = match(_FENCE, whole_line(self._source, start), 0)
        if not fence:
            return None
        marks = fence[0][: len(fence[0]) - len(fence[0].lstrip(fence[0][0]))]
        if not self._fence:
            self._fence = marks
        elif marks.startswith(self._fence):
            self._fence = ""
        return start + fence.end()
