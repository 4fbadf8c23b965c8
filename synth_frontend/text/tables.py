"""Tables whose columns are lined up with spaces, as pandoc and command-line tools write them."""

from __future__ import annotations

from accentor.synth_frontend.text.incoming import Incoming
from accentor.synth_frontend.text.kinds.reading import match

_LONGEST_ROW = 300  # characters
_END = r"[ \t]*(?=[\r\n]|\Z)"
_COLUMN_RULE = rf"-{{2,}}(?: +-{{2,}})+{_END}"
_FRAME = rf"-{{10,}}{_END}"
_GRID_RULE = rf"\+(?:[-=:]{{2,}}\+)+{_END}"


class SpacedTable:
    """Remembers whether one is open. One with a frame goes on past blank lines."""

    def __init__(self, source: Incoming) -> None:
        self._source = source
        self._is_open = self._has_frame = False
        self._last_column = 0  # where it starts in a line

    def pass_blank_line(self) -> None:
        self._is_open = self._has_frame

    def rule_length(self, start: int, head: str, margin: int) -> int:
        """Zero unless the line is one of a table's rules."""
        if rule := match(_GRID_RULE, head, 0):
            return rule.end()
        if rule := match(_COLUMN_RULE, head, 0):
            self._is_open, self._last_column = True, margin + rule[0].rstrip().rindex(" ") + 1
            return rule.end()
        rule = match(_FRAME, head, 0)
        if not rule or not (self._has_frame or (margin and self._is_header(start + len(head)))):
            return 0
        self._is_open = self._has_frame = not self._has_frame
        return rule.end()

    def carries_on_cell(self, margin: int) -> bool:
        """In a frame, a line with words only in the last column belongs to the row above."""
        return self._has_frame and 0 < self._last_column <= margin

    def has_row(self, start: int, may_be_header: bool) -> bool:
        return self._is_open or (may_be_header and self._is_header(start))

    def _is_header(self, start: int) -> bool:
        text = self._source.ahead(start, _LONGEST_ROW, r"\S  +\S|\S[ \r]*\n|[.?!] [A-Z]")
        if not text.endswith("  ", 0, -1):
            return False
        text = self._source.ahead(start, 2 * _LONGEST_ROW, r"\S.*\n.*\n")
        return bool(match(rf"\n?.*\n *{_COLUMN_RULE}", text, 0))
