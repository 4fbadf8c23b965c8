"""Lines that stand apart: headings, rows of a table, bold lines and formulas."""

from __future__ import annotations

from accentor.synth_frontend.text.incoming import Incoming
from accentor.synth_frontend.text.kinds.reading import behind, is_cue, match
from accentor.synth_frontend.text.lines import (
    LINE_END,
    NEWLINE,
    NUMERAL,
    POINTER,
    SIBLING_REACH,
    SPACE,
    Line,
    Role,
    follows,
)

_LONGEST_TITLE = 70
_ALERT = r"\[!(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION)\]"
_TABLE_RULE = rf"[-:| ]{{3,}}+{LINE_END}"
_BOLD_LINE = rf"(\*\*\*?|__)(?![a-z\s])(?:(?!\1).)+\1:?{LINE_END}"
_BOLD_LABEL = r"(\*\*|__)[A-Z][^*_]*(?::\1|\1:)"
_SECTION_NUMBER = r"\d\d?(?:\.\d\d?){1,4}(\.?) +[A-Z]"


def marked_line(source: Incoming, start: int, head: str, previous: Role) -> Line | None:
    if heading := match(rf"#{{1,6}}[ \t]+(?:{POINTER})?", head, 0):
        return Line(Role.HEADING, start + heading.end())
    if rule := match(_TABLE_RULE, head, 0):
        return Line(Role.ROW, start + rule.end())
    if head[0] == "|":
        return Line(Role.ROW, start + 1)
    if head.startswith(("**", "__")):
        end = rf"(?<=[^\s*_])[*_]{{2,3}}:?{SPACE}*(?:[^\s:*_]|{NEWLINE})|{NEWLINE}"
        bold = source.ahead(start, SIBLING_REACH, end)
        if match(_BOLD_LINE, bold, 0):
            return Line(Role.APART, start)
        return Line(Role.ITEM, start) if match(_BOLD_LABEL, bold, 0) else None
    if match(rf"\$\$(?!\$)|\\\[\s|\\be|{_ALERT}{LINE_END}", head, 0):
        return Line(Role.APART, start)
    is_heading = _is_numeral(source, start, head, previous) or _is_section(source, start, head)
    return Line(Role.HEADING, start) if is_heading else None


def _is_section(source: Incoming, start: int, head: str) -> bool:
    """A short line such as "2.1 Directory layout", with more text under it."""
    number = match(_SECTION_NUMBER, head, 0)
    if not number or (not number[1] and _is_mid_sentence(source, start)):
        return False
    text = source.ahead(start, _LONGEST_TITLE, r"[\r\n]\s*\S|[a-z][.,;] ")
    return bool(match(r".*[\w?)][ \t]*[\r\n]\s*[^\sa-z]", text, 0))


def _is_mid_sentence(source: Incoming, start: int) -> bool:
    before = source.before(start, 20)
    last = behind(r"(\w+),?[ \t]*\r?\n[ \t]*", before, len(before))
    return bool(last and last[1].islower() and is_cue("function-words", last[1]))


def _is_numeral(source: Incoming, start: int, head: str, previous: Role) -> bool:
    """A chapter's number, and not an "I" that wrapping has left alone."""
    numeral = match(rf"({NUMERAL})\.?{LINE_END}", head, 0)
    if not numeral:
        return False
    may_end_paragraph = "." in head or len(numeral[1]) == 1
    if may_end_paragraph and previous is Role.PROSE and not follows(source, start, '.?!"”'):
        return False
    following = source.ahead(start + numeral.end(), SIBLING_REACH, r"\S").strip()
    if numeral[1] in ("I", "V", "X", "XL") or previous is Role.PROSE:
        return not following.islower() and bool(following or start)
    return True
