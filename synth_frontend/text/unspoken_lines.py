"""Lines that are only layout: rules, front matter, page numbers and the targets of links."""

from __future__ import annotations

from accentor.synth_frontend.text.incoming import Incoming
from accentor.synth_frontend.text.kinds.reading import match
from accentor.synth_frontend.text.lines import (
    LINE_END,
    LONGEST_HEAD,
    LONGEST_LINE,
    NEWLINE,
    Line,
    Role,
    whole_line,
)

_RULE = r"(?:\\?[-=*_~•·#◆◇❖✦—─━═] *){3,}+|==|--|[⁂❦§#]"
_TARGET = r"<?(?:\w+:|[./#])\S*|\S+[./]\w\S*|LICEN[CS]E\S*|COPYING|NOTICE|CHANGELOG|AUTHORS"
_DEFINITION = rf"""\[[^\]^]{{1,200}}\]:\s+(?:{_TARGET})(?: +["'(].*["')])?"""
_FRONT_MATTER = (
    r"---\r?\n(?=[a-z_])(?:(?:[a-z_][\w-]*:|[ \t]+\S|- |#)[^\n]{0,500}\n|\r?\n){1,50}---(?=\s|\Z)"
)
_DIVISION = rf":::+ *(?:\{{.*\}}|[\w-]*)[ :]*{LINE_END}"
_ADMONITION = r"(?:\.\.|!!!) (?=(?:note|tip|hint|info|warning|caution|danger|important)\b)"
# reStructuredText's other directives, its targets, and their options.
_DIRECTIVE = (
    r"\.\. (?:(?:\|[^|]+\| )?[\w-]+::|_[^:]+:)|:(?:target|alt|align|width|height|maxdepth): "
)
_IMPORT = r"""import [\w{}, ]+ from ["']@(?:theme|site|docusaurus|astrojs)/\S+"""
_FOOTNOTE = r"\[\^[\w-]{1,20}\]: "


def unspoken_line(source: Incoming, start: int, head: str, previous: Role) -> Line | None:
    if start <= 1 and head.rstrip() == "---" and (end := _front_matter_end(source, start)):
        return Line(Role.BLANK, end)
    if previous is Role.PROSE and (line := match(f"(?:==+|--+){LINE_END}", head, 0)):
        return Line(Role.UNDERLINE, start + line.end())
    if rule := match(f"(?:{_RULE}){LINE_END}", head, 0):
        is_all = not start and rule.end() == len(head) == 1  # a sign to be read
        return None if is_all else Line(Role.RULE, start + rule.end())
    if folio := match(rf"\d{{1,4}}{LINE_END}", head, 0):  # next to a form feed, a page's
        below = source.ahead(start + folio.end(), 10, r"\S|\f")
        if "\f" in source.before(start, 3) + below:
            return Line(Role.BLANK, start + folio.end())
    if head.startswith(":::") and (division := match(_DIVISION, whole_line(source, start), 0)):
        return Line(Role.BLANK, start + division.end())
    if head.startswith(("..", "!!", ":")) and (directive := _directive(source, start)):
        return directive
    if head[0] == "(" and previous is not Role.PROSE:
        text = source.ahead(start, LONGEST_HEAD, r"[^\w()=.-]")
        if anchor := match(rf"\([\w.-]+\)={LINE_END}", text, 0):  # of MyST
            return Line(Role.BLANK, start + anchor.end())
    if head[0] == "[":
        label = source.ahead(start, LONGEST_HEAD, rf"(?s)\].|{NEWLINE}")
        text = whole_line(source, start) if label.endswith("]:") else ""
        if text.rstrip() == label:  # the target may be on the next line
            text += source.ahead(start + len(text), LONGEST_LINE, rf"\S{NEWLINE}")
        if definition := match(_DEFINITION + LINE_END, text, 0):
            return Line(Role.BLANK, start + definition.end())
        if footnote := match(_FOOTNOTE, text, 0):
            return Line(Role.ITEM, start + footnote.end())
    return None


def import_line(source: Incoming, start: int) -> Line | None:
    """One that brings a component into a page of MDX."""
    if not match(r"import [A-Z{]", source.ahead(start, 8, "[^import ]"), 0):
        return None
    found = match(_IMPORT + LINE_END, whole_line(source, start), 0)
    return Line(Role.BLANK, start + found.end()) if found else None


def _directive(source: Incoming, start: int) -> Line | None:
    opening = source.ahead(start, LONGEST_HEAD, rf"::|: |!! \w+\W|\.\.\.|{NEWLINE}")
    if admonition := match(_ADMONITION, opening, 0):
        return Line(Role.APART if opening[0] == "!" else Role.ITEM, start + admonition.end())
    if match(_DIRECTIVE, opening, 0):
        return Line(Role.BLANK, start + len(whole_line(source, start).rstrip()))
    return None


def _front_matter_end(source: Incoming, start: int) -> int | None:
    if not source.ahead(start, LONGEST_HEAD, r"\n[^\n]*?[\n: ]").endswith(":"):
        return None
    settings = source.ahead(start, 10 * LONGEST_LINE, r"(?s)\n---.|\n\r?\n[^\s#a-z-]")
    found = match(_FRONT_MATTER, settings, 0)
    return start + found.end() if found else None
