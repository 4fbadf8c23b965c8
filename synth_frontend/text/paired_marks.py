"""Markdown's marks of italics, bold and struck text."""

from __future__ import annotations

from collections import Counter

from accentor.synth_frontend.text.incoming import Incoming
from accentor.synth_frontend.text.italics import italics_are_emphasis
from accentor.synth_frontend.text.kinds.reading import match, pattern

_MOST_MARKS = 3
_REACH = 500  # characters
_NEIGHBOURS = 40
_BLANK_LINE = r"\n[^\S\n]*\n|\r\r"
_NEW_SENTENCE = r"""[.?!]["”’)]?\s["“A-Z]"""


class PairedMarks:
    """Counts the marks that are open."""

    def __init__(self, source: Incoming) -> None:
        self._source = source
        self._open: Counter[str] = Counter()
        self.emphasis_end = 0

    def close(self) -> None:
        self._open.clear()

    def read(self, at: int) -> tuple[str, bool]:
        """The row of marks at a place, and whether they are markup."""
        source = self._source
        mark = source.ahead(at, 1)
        text = source.ahead(at, _NEIGHBOURS, f"[^{mark}]")
        marks = text[: len(text) - len(text.lstrip(mark))]
        previous, following = source.before(at, 1) or " ", text[len(marks) :] or " "
        is_quoted = len(marks) == 1 and source.before(at, 2) in (f" {following}", f"({following}")
        if len(marks) > _MOST_MARKS or marks == "~" or (is_quoted and following in "'\""):
            return marks, False
        ends_word = not following.isalnum() or (len(marks) > 1 and mark != "_")
        if self._open[mark] and not previous.isspace() and previous not in "([" and ends_word:
            self._open[mark] = max(0, self._open[mark] - len(marks))
            return marks, True
        may_touch = marks == "~~" or (marks == "***" and not following.islower())  # not "f***ing"
        if following.isspace() or (previous.isalnum() and not may_touch):
            return marks, False
        return marks, self._opens(at, marks)

    def _opens(self, at: int, marks: str) -> bool:
        """Marks that are open at a sentence's end are taken on trust, so that it need not wait."""
        start = at + len(marks)
        closing = rf"(?<=[^\s{marks[0]}])[{marks[0]}]"
        inside = self._source.ahead(start, _REACH, f"{closing}|{_BLANK_LINE}|{_NEW_SENTENCE}")
        is_closed = inside.endswith(marks[0])
        is_cut_short = pattern(rf"(?:{_NEW_SENTENCE}|[.?!]\s*)\Z").search(inside)
        may_be_dialled = marks == "*" and inside[:1].isdigit()
        if not is_closed and (may_be_dialled or not is_cut_short):
            return False
        end = start + len(inside) - 1 + len(marks)
        if is_closed and len(marks) != 2 and self._is_emphasis(at, inside[:-1], end):
            self.emphasis_end = max(self.emphasis_end, end)
        self._open[marks[0]] += len(marks)
        return True

    def _is_emphasis(self, start: int, italic: str, end: int) -> bool:
        before = pattern(_BLANK_LINE).split(self._source.before(start, _NEIGHBOURS))[-1]
        after = self._source.ahead(end, _NEIGHBOURS, rf"[^\W_][\W_]|{_BLANK_LINE}")
        return not match(r"[^\W_]", after, 0) and italics_are_emphasis(italic, before, after)
