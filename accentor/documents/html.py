"""Reads HTML and XHTML, alone or as a part of an EPUB."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from lxml import etree
from lxml.etree import _Element as Element

from accentor.documents import html_meanings as meanings
from accentor.documents.composer import Composer
from accentor.documents.formulas import as_tex
from accentor.documents.html_navigation import HEADINGS, text_of
from accentor.documents.html_parsing import parse_html
from accentor.documents.manuscript import Manuscript
from accentor.documents.small_marks import as_raised, letter_label
from accentor.documents.styles import Styles
from accentor.synth_frontend.text.pieces import (
    HEADING_END,
    ITEM_END,
    PARAGRAPH_END,
    ROW_END,
    SECTION_END,
    SentenceEnd,
)

_PROSE = r"(?:\b[A-Za-z]+,? ){5}[a-z]+[.,;]"  # what shows that <pre> holds no code
_LONGEST_DATA_ROW = 400  # characters; a longer row only lays out the page


def read_html(text: str, name: str) -> Manuscript:
    root, composer = parse_html(text, name), Composer(name, text)
    Walker(composer, root).read()
    author = root.find(".//meta[@name='author']")
    title = root.findtext("*/title", "")
    return composer.manuscript(title, "" if author is None else author.get("content", ""))


class _Scope(NamedTuple):
    """What holds inside an element."""

    italic: bool = False
    raised: bool = False
    preformatted: bool = False
    is_code: bool = False  # each line is a sentence
    in_code_span: bool = False
    in_row: bool = False
    in_quotation: bool = False
    heading: int = 0
    end: SentenceEnd = PARAGRAPH_END  # of a block in it


_Visit = Iterator[tuple[Element, _Scope]]


class Walker:
    def __init__(
        self,
        composer: Composer,
        root: Element,
        chapters: Mapping[str, str] | None = None,
        stylesheet: Callable[[str], str] = lambda address: "",
    ) -> None:
        """`chapters` are titles by the id at which each starts. Only a book's page has them."""
        self._in_book = chapters is not None
        self._composer, self._root, self._chapters = composer, root, chapters or {}
        self._numbers: dict[Element, int] = {}
        sheets = [
            part.text or "" if part.tag == "style" else stylesheet(part.get("href", ""))
            for part in root.iter("style", "link")
            if part.tag == "style" or part.get("rel", "").lower() == "stylesheet"
            if part.get("media", "all") in ("all", "screen")
        ]
        self._styles = Styles("\n".join(sheets))

    def read(self) -> None:
        """With a stack of its own, since tags that are never closed nest very deep."""
        visits = [self._visit(self._root, _Scope())]
        while visits:
            if child := next(visits[-1], None):
                visits.append(self._visit(*child))
            else:
                visits.pop()

    def _visit(self, element: Element, outer: _Scope) -> _Visit:
        composer, style = self._composer, self._styles.of(element)
        if meanings.is_listed("unspoken", element.tag):
            self._pass_over(element, "")
        elif reason := meanings.silence_reason(element, style, composer.text_so_far, self._in_book):
            self._pass_over(element, reason)
        elif meanings.is_note(element):
            with composer.note():
                yield from self._content(element, _Scope(end=ITEM_END))
        elif meanings.is_formula(element):
            composer.formula(as_tex(element), text_of(element))
        else:
            self._start_chapter(element)
            scope = outer._replace(
                italic=meanings.is_italic(element, style, outer.italic),
                raised=outer.raised or element.tag == "sup",
                in_code_span=outer.in_code_span or element.tag == "code",
            )
            yield from self._element(element, scope, style.get("display", ""))

    def _element(self, element: Element, scope: _Scope, display: str) -> _Visit:
        composer, tag = self._composer, str(element.tag)
        if tag == "br":
            self._break_line(scope)
        elif tag == "img":
            if alt := meanings.description(element):
                composer.description(alt)
        elif tag == "hr" or (element.get("role") == "separator" and not text_of(element).strip()):
            composer.end(scope.end)
            composer.end(SECTION_END)
        elif tag in ("td", "th"):
            yield from self._content(element, scope)
            composer.cell_end() if scope.in_row else composer.end(scope.end)
        elif tag == "q":
            opening, closing = ("‘", "’") if scope.in_quotation else ("“", "”")
            composer.unwritten(opening)
            yield from self._content(element, scope._replace(in_quotation=not scope.in_quotation))
            composer.unwritten(closing)
        elif inner := _block_scope(element, scope, display):
            yield from self._block(element, scope, inner)
        else:
            yield from self._content(element, scope)

    def _block(self, element: Element, outer: _Scope, inner: _Scope) -> _Visit:
        composer = self._composer
        is_in_cell = outer.in_row and element.tag != "tr"
        if outer.heading or is_in_cell or (not inner.heading and meanings.is_verse_line(element)):
            self._start_line()
            yield from self._content(element, outer)
            self._start_line()
            return
        if composer.text_so_far and not re.fullmatch(r"(?:\d+|[a-z])\. ", composer.text_so_far):
            composer.end(outer.end)
        if element.tag == "li" and (label := self._label(element)):
            composer.unwritten(f"{label}. ")
        yield from self._content(element, inner)
        composer.end(inner.end, inner.heading)

    def _break_line(self, scope: _Scope) -> None:
        """A blank line ends a paragraph."""
        so_far = self._composer.text_so_far
        if scope.is_code:
            self._composer.end(SentenceEnd(paragraph=not so_far))
        elif so_far.endswith("\n") and not (scope.heading or scope.in_row):
            self._composer.end(scope.end)
        elif so_far:
            self._composer.line_break()

    def _start_line(self) -> None:
        if self._composer.text_so_far.rstrip(" ")[-1:] not in ("", "\n", "\t"):
            self._composer.line_break()

    def _content(self, element: Element, scope: _Scope) -> _Visit:
        self._text(element.text, scope)
        for child in element:
            yield child, scope
            self._text(child.tail, scope)

    def _text(self, text: str | None, scope: _Scope) -> None:
        if not text:
            return
        if scope.raised and (raised := as_raised(text)) != text:
            self._composer.unwritten(raised)
            self._composer.skip(text)
            return
        for number, line in enumerate(text.split("\n") if scope.preformatted else [text]):
            if number:
                self._break_line(scope)
            if scope.is_code:
                self._composer.code_line(line)
            elif scope.in_code_span:
                self._composer.inline_code(line)
            else:
                self._composer.text(line, scope.italic)

    def _label(self, item: Element) -> str:
        """Of an item of a numbered list. Footnotes have lost their marks, so they need none."""
        parent = item.getparent()
        if parent is None or parent.tag != "ol" or any(map(meanings.is_note, item.iterancestors())):
            return ""
        style = self._styles.of(parent) | self._styles.of(item)
        kind = style.get("list-style-type") or style.get("list-style") or parent.get("type", "")
        step = -1 if "reversed" in parent.attrib else 1
        if parent not in self._numbers:
            first = len(parent.findall("li")) if step < 0 else 1
            self._numbers[parent] = _whole_number(parent.get("start"), first)
        number = _whole_number(item.get("value"), self._numbers[parent])
        self._numbers[parent] = number + step
        if kind in ("a", "A") or "alpha" in kind or "latin" in kind:
            return letter_label(number)
        return "" if "none" in kind else str(number)

    def _pass_over(self, element: Element, reason: str) -> None:
        if element.tag not in ("script", "style"):
            etree.strip_elements(element, "script", "style", with_tail=False)
            self._composer.skip(" ".join(map(str, element.itertext())), reason)
        if reason != "navigation":
            for part in element.iter():
                self._start_chapter(part)

    def _start_chapter(self, element: Element) -> None:
        if title := self._chapters.get(element.get("id") or element.get("name") or "#"):
            if meanings.is_listed("blocks", element.tag) or element.tag in HEADINGS:
                self._composer.end()
            self._composer.chapter(title)


def _block_scope(element: Element, scope: _Scope, display: str) -> _Scope | None:
    """None for an element that is inline."""
    tag = str(element.tag)
    if level := meanings.heading_level(element):
        return scope._replace(heading=level, end=HEADING_END)
    if tag == "li":
        return scope._replace(end=ITEM_END)
    if tag == "tr":
        is_data = len(text_of(element).strip()) <= _LONGEST_DATA_ROW
        return scope._replace(in_row=True, end=ROW_END) if is_data else scope
    if tag == "pre":
        is_code = element.find("code") is not None or not re.search(_PROSE, text_of(element))
        return scope._replace(preformatted=True, is_code=is_code)
    return scope if meanings.is_listed("blocks", tag) or display == "block" else None


def _whole_number(text: str | None, default: int) -> int:
    return int(text) if text and re.fullmatch("[0-9]{1,6}", text) else default
