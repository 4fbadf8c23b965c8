"""What the start of a line says about it: heading, list item, quotation, table row or code."""

from __future__ import annotations

from enum import Enum, auto

from accentor.synth_frontend.text.kinds.reading import match, pattern

NEWLINES = "\r\n\v\f\x85\u2028\u2029"
_SPACE = rf"[^\S{NEWLINES}]"
_LINE_END = rf"{_SPACE}*(?=[{NEWLINES}]|\Z)"
_MARGIN = rf"(?:{_SPACE}|[\ufeff\u200b]|>(?![=\d]))*"
_FENCE = rf"(?:```+|~~~+)[\w+ -]{{0,30}}{_LINE_END}"
_UNSPOKEN = r"\[[^\]\n]{1,100}\]: <?(?:https?:|[./#])[^\r\n]{0,2000}"  # where a link leads
_FRONT_MATTER = (
    r"---\r?\n(?=[a-z_])(?:(?:[a-z_][\w-]*:|[ \t]+\S|- )[^\n]{0,500}\n){1,50}---(?=\s|\Z)"
)
_FOOTNOTE = r"\[\^[\w-]{1,20}\]: "
_TABLE_RULE = rf"[-:| ]{{3,}}+{_LINE_END}"
_BULLET = r"[-*+–][ \t]+(?:\[[ xX]\] +)?"
_NUMBERED = r"(\d{1,3}|[a-z])[.)][ \t]"


class Role(Enum):
    BLANK = auto()
    RULE = auto()
    UNDERLINE = auto()
    PROSE = auto()
    HEADING = auto()
    ITEM = auto()
    ROW = auto()
    CODE = auto()


class Layout:
    """Remembers whether a list or a block of code is open."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._in_code = False
        self._in_list = False

    def line_at(self, at: int, previous: Role) -> tuple[Role, int]:
        """The role of the line that starts at `at`, and where its words start."""
        text = self._text
        margin = match(_MARGIN, text, at)
        assert margin
        start = margin.end()
        if text[start : start + 2].isalpha() and not self._in_code:
            return Role.PROSE, start
        if text[start : start + 1] in NEWLINES:
            self._in_list = False
            return Role.BLANK, start
        if not at and (settings := match(_FRONT_MATTER, text, start)):
            return Role.BLANK, settings.end()
        if fence := match(_FENCE, text, start):
            self._in_code = not self._in_code
            return Role.BLANK, fence.end()
        if self._in_code:
            return Role.CODE, start + 2 * text.startswith("$ ", start)  # a shell's prompt
        return self._marked_line(start, previous)

    def _marked_line(self, start: int, previous: Role) -> tuple[Role, int]:
        text = self._text
        if previous is Role.PROSE and (line := match(f"(?:==+|--+){_LINE_END}", text, start)):
            return Role.UNDERLINE, line.end()
        if rule := match(f"(?:(?:[-=*_~] *){{3,}}+|==|--){_LINE_END}", text, start):
            return Role.RULE, rule.end()
        if unspoken := match(f"(?:{_UNSPOKEN}){_LINE_END}", text, start):
            return Role.BLANK, unspoken.end()
        if heading := match(r"#{1,6}[ \t]+", text, start):
            return Role.HEADING, heading.end()
        if footnote := match(_FOOTNOTE, text, start):
            return Role.ITEM, footnote.end()
        if rule := match(_TABLE_RULE, text, start):
            return Role.ROW, rule.end()
        if text[start] == "|":
            return Role.ROW, start + 1
        bullet = match(_BULLET, text, start)
        marker = bullet or match(_NUMBERED, text, start)
        if marker and (previous is not Role.PROSE or self._starts_item(start, marker.end())):
            self._in_list = True
            return Role.ITEM, marker.end() if bullet else start
        return Role.PROSE, start

    def _starts_item(self, start: int, end: int) -> bool:
        """Wrapping can also bring a dash, or a number and a full stop, to the start of a line."""
        text = self._text
        if self._in_list or text[max(0, start - 20) : start].rstrip().endswith((":", ".")):
            return True
        is_first = text[start] in "-*+–" or text[start : end - 2] in ("1", "a")
        sibling = pattern(rf"[\r\n][ \t]*(?:{_BULLET}|[2b][.)] )").search(text, end, end + 200)
        return is_first and (bool(sibling) or text[start] == "*")
