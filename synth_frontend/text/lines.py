"""What the start of a line says about it: heading, list item, quotation, table row or code."""

from __future__ import annotations

from enum import Enum, auto
from typing import NamedTuple

from accentor.synth_frontend.text.incoming import Incoming
from accentor.synth_frontend.text.kinds.reading import behind, is_cue, match, pattern
from accentor.synth_frontend.text.list_items import BULLETS
from accentor.synth_frontend.text.tables import SpacedTable

NEWLINES = "\r\n\v\f\x85\u2028\u2029"
NEWLINE = f"[{NEWLINES}]"
NUMERAL = r"(?=[IVX]|L[IVX])(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})"

_SPACE = rf"[^\S{NEWLINES}]"
_LINE_END = rf"{_SPACE}*(?={NEWLINE}|\Z)"
_MARGIN = rf"(?:{_SPACE}|[\ufeff\u200b]|\x1b\[[\d;]*m|>(?![=\d]))*"
_HEAD_END = rf"{NEWLINE}|[A-Za-z][a-z]|[.?!] +[A-Z]"  # by then a line has shown its marks
_LONGEST_HEAD = 400
_LONGEST_LINE = 2500  # of those that are read whole before any of them is spoken
_LONGEST_TITLE = 70
_SIBLING_REACH = 200

_FENCE = rf"(?:```+|~~~+)(?:[\w+#. -]{{0,30}}|[\w ]*[{{=:,][^`{NEWLINES}]*){_LINE_END}"
_RULE = r"(?:\\?[-=*_~•·#◆◇❖✦—─━═] *){3,}+|==|--|[⁂❦§#]"
_DEFINITION = r"""\[[^\]^]{1,200}\]: +(?:<?(?:\w+:|[./#])\S*|\S+[./]\w\S*)(?: +["'(].*["')])?"""
_FRONT_MATTER = (
    r"---\r?\n(?=[a-z_])(?:(?:[a-z_][\w-]*:|[ \t]+\S|- )[^\n]{0,500}\n){1,50}---(?=\s|\Z)"
)
_DIVISION = rf":::+ *(?:\{{.*\}}|[\w-]*)[ :]*{_LINE_END}"
_ALERT = r"\[!(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION)\]"
_FOOTNOTE = r"\[\^[\w-]{1,20}\]: "
_TABLE_RULE = rf"[-:| ]{{3,}}+{_LINE_END}"
_BULLET = r"[-*+–][ \t]+(?:\[[ xX]\] +)?"
_NUMBERED = r"(\d{1,3}|[a-z])[.)][ \t]"
_PICTURE = r"[←-⇿⌀-⏿■-➿⤀-⥿⬀-\u2bff\U0001f000-\U0001faff]"
_POINTER = rf"(?![★☆⭐⌘⌥⇧⌃]\S)(?:(?:{_PICTURE}|[•‣⁃ℹ‼])[\ufe0f\u200d]*){{1,4}}+[ \t]*+|[-=]>[ \t]+"
_BOLD_LINE = rf"(\*\*|__)(?![a-z\s])(?:(?!\1).)+\1:?{_LINE_END}"
_BOLD_LABEL = r"(\*\*|__)[A-Z][^*_]*(?::\1|\1:)"
_SECTION_NUMBER = r"\d\d?(?:\.\d\d?){1,4}(\.?) +[A-Z]"
_KEYCAP = r"\d\ufe0f?\u20e3"


class Role(Enum):
    BLANK = auto()
    RULE = auto()  # a scene break
    UNDERLINE = auto()  # makes a heading of the line above
    PROSE = auto()
    HEADING = auto()
    APART = auto()  # a sentence of its own: a bold line or a formula
    ITEM = auto()
    POINT = auto()  # an item whose bullet is an emoji or an arrow
    ROW = auto()
    SPACED_ROW = auto()  # whose cells are parted by spaces
    CODE = auto()


class Line(NamedTuple):
    role: Role
    start: int  # of its words
    number: int = 0  # to be said in place of the "1" that starts it


class Layout:
    """Remembers whether a list or a block of code is open."""

    def __init__(self, source: Incoming, markup: bool) -> None:
        self._source = source
        self._markup = markup
        self._fence = ""  # that opened the code
        self._in_list = False
        self._table = SpacedTable(source)
        self._ones: dict[int, int] = {}  # how many items running were numbered 1, by their margin

    def line_at(self, at: int, previous: Role) -> Line:
        head = self._source.ahead(at, _LONGEST_HEAD, _HEAD_END)
        margin = match(_MARGIN if self._markup else f"{_SPACE}*", head, 0)
        assert margin
        start, head = at + margin.end(), head[margin.end() :].replace("\xa0", " ")
        if head and head[0] in NEWLINES:
            self._in_list = False
            self._ones.clear()
            self._table.pass_blank_line()
            return Line(Role.BLANK, start)
        if head.startswith(("```", "~~~")) and (fence := self._fence_end(start)):
            return Line(Role.BLANK, fence) if self._markup else Line(Role.APART, start)
        if self._fence:
            has_prompt = self._markup and head.startswith("$ ")
            return Line(Role.CODE, start + 2 * has_prompt)
        if self._markup and (line := self._lined_up(start, head, margin[0], previous)):
            return line
        if not head or (head[:2].isalpha() and head[1:2].islower()):
            return Line(Role.PROSE, start)
        line = (
            self._unspoken_line(start, head, previous)
            or self._marked_line(start, head, previous)
            or self._item(start, head, previous)
        )
        if not line:
            return Line(Role.PROSE, start)
        if not self._markup:
            return Line(line.role, start)
        return self._counted(line, start - at, head) if line.role is Role.ITEM else line

    def _lined_up(self, start: int, head: str, margin: str, previous: Role) -> Line | None:
        """A table or code that only its spaces mark. Indented prose starts with a capital."""
        if head.startswith(("--", "+")) and (
            rule := self._table.rule_length(start, head, bool(margin))
        ):
            return Line(Role.ROW, start + rule)
        if self._table.has_row(start, bool(margin) and previous is Role.BLANK):
            return Line(Role.SPACED_ROW, start)
        if not margin.startswith(("    ", "\t")) or start == len(margin):
            return None
        is_command = (head[:1].islower() and not match(_NUMBERED, head, 0)) or head.startswith("$ ")
        if previous is Role.CODE or (previous is Role.BLANK and is_command):
            return Line(Role.CODE, start + 2 * head.startswith("$ "))
        return None

    def _counted(self, item: Line, margin: int, head: str) -> Line:
        """Markdown counts on where each item is written "1."."""
        ones = self._ones.get(margin, 0) + 1 if head.startswith("1. ") else 0
        self._ones = {m: n for m, n in self._ones.items() if m < margin} | {margin: ones}
        return item._replace(number=ones) if ones > 1 else item

    def _whole_line(self, start: int) -> str:
        return self._source.ahead(start, _LONGEST_LINE, NEWLINE)

    def _fence_end(self, start: int) -> int | None:
        """A fence of another kind, or a shorter one, is silent and leaves the code open."""
        fence = match(_FENCE, self._whole_line(start), 0)
        if not fence:
            return None
        marks = fence[0][: len(fence[0]) - len(fence[0].lstrip(fence[0][0]))]
        if not self._fence:
            self._fence = marks
        elif marks.startswith(self._fence):
            self._fence = ""
        return start + fence.end()

    def _unspoken_line(self, start: int, head: str, previous: Role) -> Line | None:
        source = self._source
        if start <= 1 and head.rstrip() == "---" and (end := self._front_matter_end(start)):
            return Line(Role.BLANK, end)
        if previous is Role.PROSE and (line := match(f"(?:==+|--+){_LINE_END}", head, 0)):
            return Line(Role.UNDERLINE, start + line.end())
        if rule := match(f"(?:{_RULE}){_LINE_END}", head, 0):
            is_all = not start and rule.end() == len(head) == 1  # a sign to be read
            return None if is_all else Line(Role.RULE, start + rule.end())
        if folio := match(rf"\d{{1,4}}{_LINE_END}", head, 0):  # next to a form feed, a page's
            below = source.ahead(start + folio.end(), 10, r"\S|\f")
            if "\f" in source.before(start, 3) + below:
                return Line(Role.BLANK, start + folio.end())
        if head.startswith(":::") and (division := match(_DIVISION, self._whole_line(start), 0)):
            return Line(Role.BLANK, start + division.end())
        if head[0] == "[":
            label = source.ahead(start, _LONGEST_HEAD, rf"(?s)\].|{NEWLINE}")
            text = self._whole_line(start) if label.endswith("]:") else ""
            if definition := match(_DEFINITION + _LINE_END, text, 0):
                return Line(Role.BLANK, start + definition.end())
            if footnote := match(_FOOTNOTE, text, 0):
                return Line(Role.ITEM, start + footnote.end())
        return None

    def _front_matter_end(self, start: int) -> int | None:
        if not self._source.ahead(start, _LONGEST_HEAD, r"\n[^\n]*?[\n: ]").endswith(":"):
            return None
        settings = self._source.ahead(start, 10 * _LONGEST_LINE, r"(?s)\n---.|\n\r?\n")
        found = match(_FRONT_MATTER, settings, 0)
        return start + found.end() if found else None

    def _marked_line(self, start: int, head: str, previous: Role) -> Line | None:
        if heading := match(rf"#{{1,6}}[ \t]+(?:{_POINTER})?", head, 0):
            return Line(Role.HEADING, start + heading.end())
        if rule := match(_TABLE_RULE, head, 0):
            return Line(Role.ROW, start + rule.end())
        if head[0] == "|":
            return Line(Role.ROW, start + 1)
        if head.startswith(("**", "__")):
            end = rf"(?<=[^\s*_])[*_]{{2}}:?{_SPACE}*(?:[^\s:*_]|{NEWLINE})|{NEWLINE}"
            bold = self._source.ahead(start, _SIBLING_REACH, end)
            if match(_BOLD_LINE, bold, 0):
                return Line(Role.APART, start)
            return Line(Role.ITEM, start) if match(_BOLD_LABEL, bold, 0) else None
        if match(rf"\$\$(?!\$)|\\\[\s|\\be|{_ALERT}{_LINE_END}", head, 0):
            return Line(Role.APART, start)
        is_heading = self._is_numeral(start, head, previous) or self._is_section(start, head)
        return Line(Role.HEADING, start) if is_heading else None

    def _is_section(self, start: int, head: str) -> bool:
        """A short line such as "2.1 Directory layout", with more text under it."""
        number = match(_SECTION_NUMBER, head, 0)
        if not number or (not number[1] and self._is_mid_sentence(start)):
            return False
        text = self._source.ahead(start, _LONGEST_TITLE, r"[\r\n]\s*\S|[a-z][.,;] ")
        return bool(match(r".*[\w?)][ \t]*[\r\n]\s*[^\sa-z]", text, 0))

    def _is_mid_sentence(self, start: int) -> bool:
        before = self._source.before(start, 20)
        last = behind(r"(\w+),?[ \t]*\r?\n[ \t]*", before, len(before))
        return bool(last and last[1].islower() and is_cue("function-words", last[1]))

    def _is_numeral(self, start: int, head: str, previous: Role) -> bool:
        """A chapter's number, and not an "I" that wrapping has left alone."""
        numeral = match(rf"({NUMERAL})\.?{_LINE_END}", head, 0)
        if not numeral or (previous is Role.PROSE and not self._follows(start, '.?!"”')):
            return False
        following = self._source.ahead(start + numeral.end(), _SIBLING_REACH, r"\S").strip()
        if numeral[1] in ("I", "V", "X", "XL"):
            return not following.islower() and bool(following or start)
        return True

    def _follows(self, start: int, marks: str) -> bool:
        return self._source.before(start, 20).rstrip().endswith(tuple(marks))

    def _item(self, start: int, head: str, previous: Role) -> Line | None:
        if pointer := match(rf"(?:{_POINTER})(?=[\w*\[\"“`$])", head, 0):
            if not self._is_bullet(start, head[pointer.end()], previous):
                return None
            self._in_list = True
            return Line(Role.POINT, start if head[0] in BULLETS else start + pointer.end())
        if match(_KEYCAP, head, 0):
            return Line(Role.POINT, start)
        bullet = match(rf"{_BULLET}(?:(?:{_POINTER})(?=\S))?", head, 0)
        marker = bullet or match(_NUMBERED, head, 0)
        if not marker or (previous is Role.PROSE and not self._starts_item(start, marker[0])):
            return None
        self._in_list = True
        return Line(Role.ITEM, start + marker.end() if bullet else start)

    def _is_bullet(self, start: int, first_letter: str, previous: Role) -> bool:
        """An emoji that starts a message of one line, or a wrapped line, is a word."""
        if self._in_list or self._follows(start, ":") or (start and not first_letter.islower()):
            return True
        if self._source.ahead(start, 1) in BULLETS and previous is not Role.PROSE:
            return True
        text = self._source.ahead(start, _SIBLING_REACH, r"(?s)[\r\n]\s*\S.")
        below = pattern(r"[\r\n]\s*(\S.?)").search(text)
        has_sibling = below and match(f"{_POINTER}|[-=]>", below[1], 0)
        return bool(has_sibling or (below and not first_letter.islower()))

    def _starts_item(self, start: int, marker: str) -> bool:
        """Wrapping can also bring a dash, or a number and a full stop, to the start of a line."""
        if self._in_list or self._follows(start, ":.") or marker[0] == "*":
            return True
        if marker[0] not in "-+–" and marker[:-2] not in ("1", "a"):
            return False
        sibling = r"[\r\n][ \t]*(?:[-*+–][ \t]|[2b][.)] )"
        below = self._source.ahead(start + len(marker), _SIBLING_REACH, sibling)
        return bool(pattern(sibling).search(below))
