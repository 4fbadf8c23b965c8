"""Lines that start an item of a list."""

from __future__ import annotations

from accentor.synth_frontend.text.incoming import Incoming
from accentor.synth_frontend.text.kinds.reading import match, pattern
from accentor.synth_frontend.text.lines import (
    POINTER,
    SIBLING_REACH,
    Line,
    Role,
    follows,
)
from accentor.synth_frontend.text.list_items import BULLETS

_BULLET = r"[-*+–][ \t]+(?:\[[ xX]\] +)?"
NUMBERED = r"(\d{1,3}|[a-z])[.)][ \t]"
_OUTLINED = r"([A-IV]|II|III|IV|VI{1,3}|IX)[.)][ \t]+[A-Z*\"“]"
_ROMAN = r"(?:i{2,3}|iv|vi{1,3}|ix)[.)][ \t]"
_KEYCAP = r"\d\ufe0f?\u20e3"


class ItemLines:
    """Remembers whether a list is open."""

    def __init__(self, source: Incoming) -> None:
        self._source = source
        self._in_list = False
        self._next_capital = ""
        self._ones: dict[int, int] = {}  # how many items running were numbered 1, by their margin

    def close_list(self) -> None:
        self._in_list = False
        self._ones.clear()

    def item(self, start: int, head: str, previous: Role) -> Line | None:
        if pointer := match(rf"(?:{POINTER})(?=[\w*\[\"“`$])", head, 0):
            if not self._is_bullet(start, head[pointer.end()], previous):
                return None
            self._in_list = True
            return Line(Role.POINT, start if head[0] in BULLETS else start + pointer.end())
        if definition := match(r":[ \t]+(?=\S)", head, 0):  # under its term, as pandoc writes it
            return Line(Role.ITEM, start + definition.end())
        if match(_KEYCAP, head, 0):
            return Line(Role.POINT, start)
        if match(_ROMAN, head, 0) and (self._in_list or previous is not Role.PROSE):
            return Line(Role.ITEM, start)
        if match(r"i[.)] ", head, 0) and self._has_second_numeral(start):
            self._in_list = True
            return Line(Role.ITEM, start, number=1)
        if (outlined := match(_OUTLINED, head, 0)) and self._is_in_outline(start, outlined[1]):
            return Line(Role.ITEM, start)
        bullet = match(rf"{_BULLET}(?:(?:{POINTER})(?=\S))?", head, 0)
        marker = bullet or match(NUMBERED, head, 0)
        if not marker or (previous is Role.PROSE and not self._starts_item(start, marker[0])):
            return None
        self._in_list = True
        return Line(Role.ITEM, start + marker.end() if bullet else start)

    def counted(self, item: Line, margin: int, head: str) -> Line:
        """Markdown counts on where each item is written "1."."""
        ones = self._ones.get(margin, 0) + 1 if head.startswith("1. ") else 0
        self._ones = {m: n for m, n in self._ones.items() if m < margin} | {margin: ones}
        return item._replace(number=ones) if ones > 1 else item

    def _has_second_numeral(self, start: int) -> bool:
        second = r"[\r\n][ \t]*ii[.)] "
        return bool(pattern(second).search(self._source.ahead(start, SIBLING_REACH, second)))

    def _is_in_outline(self, start: int, label: str) -> bool:
        """A capital with a dot is an initial, unless it is one of a series of lines: A., B., C."""
        following = "II" if label == "I" else chr(ord(label[0]) + 1)
        if len(label) == 1 and label != self._next_capital:
            sibling = rf"[\r\n][ \t]*{following}[.)] "
            below = self._source.ahead(start, SIBLING_REACH, sibling) if label in "AI" else ""
            if not pattern(sibling).search(below):
                return False
        self._next_capital = following if len(label) == 1 else "V" * (label == "IV")
        return True

    def _is_bullet(self, start: int, first_letter: str, previous: Role) -> bool:
        """An emoji that starts a message of one line, or a wrapped line, is a word."""
        if (
            self._in_list
            or follows(self._source, start, ":")
            or (start and not first_letter.islower())
        ):
            return True
        if self._source.ahead(start, 1) in BULLETS and previous is not Role.PROSE:
            return True
        text = self._source.ahead(start, SIBLING_REACH, r"(?s)[\r\n]\s*\S.")
        below = pattern(r"[\r\n]\s*(\S.?)").search(text)
        has_sibling = below and match(f"{POINTER}|[-=]>", below[1], 0)
        return bool(has_sibling or (below and not first_letter.islower()))

    def _starts_item(self, start: int, marker: str) -> bool:
        """Wrapping can also bring a dash, or a number and a full stop, to the start of a line."""
        if self._in_list or follows(self._source, start, ":.") or marker[0] == "*":
            return True
        if marker[0] not in "-+–" and marker[:-2] not in ("1", "a"):
            return False
        sibling = r"[\r\n][ \t]*(?:[-*+–][ \t]|[2b][.)] )"
        below = self._source.ahead(start + len(marker), SIBLING_REACH, sibling)
        return bool(pattern(sibling).search(below))
