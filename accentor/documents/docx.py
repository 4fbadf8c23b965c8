"""Reads a Word file's body and notes. Headers, footers, comments and deleted text are silent."""

from __future__ import annotations

import re
from collections.abc import Iterator

from lxml import etree
from lxml.etree import _Element as Element

from accentor.documents.archives import SAFE_XML, Archive, resolved
from accentor.documents.composer import Composer
from accentor.documents.docx_styles import WordStyles, attribute
from accentor.documents.formulas import as_tex
from accentor.documents.manuscript import Manuscript
from accentor.documents.small_marks import as_raised, is_note_mark
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.text.pieces import (
    HEADING_END,
    ITEM_END,
    PARAGRAPH_END,
    ROW_END,
    SECTION_END,
    SentenceEnd,
)

_UNREAD = ("del", "moveFrom", "Fallback", "pPr", "rPr", "sdtPr", "rt")
_CHARACTERS = {"tab": " ", "ptab": " ", "noBreakHyphen": "-"}
_CHECK_BOXES = "☐☑☒"
_CODE_STYLES = ("verbatim char", "html code")
_TITLE_BLOCK = ("title", "subtitle", "author", "date")


def read_docx(archive: Archive) -> Manuscript:
    package = _related(archive, "")
    main = package.get("officeDocument", "word/document.xml")
    parts = package | _related(archive, main)

    def part(kind: str) -> Element | None:
        return archive.xml(parts[kind]) if parts.get(kind, "?") in archive else None

    core = part("core-properties")
    title, author = (
        "" if core is None else core.findtext(f"{{*}}{n}", "") for n in ("title", "creator")
    )
    composer = Composer(archive.name)
    reader = _Reader(composer, WordStyles(part("styles"), part("numbering")), title)
    for block in _body(archive, main):
        reader.block(block)
    for kind in ("footnote", "endnote"):
        notes = part(f"{kind}s")
        for note in () if notes is None else notes:
            if (kind, attribute(note, "id")) in reader.cited:
                with composer.note():
                    reader.block(note)
    if reader.has_pictures and not composer.has_text:
        raise InputError(f"{archive.name} is scanned: it has pictures, but no text")
    return composer.manuscript(title, author)


def _related(archive: Archive, path: str) -> dict[str, str]:
    """The parts inside the archive that this one names, by their kind."""
    folder, _, name = path.rpartition("/")
    listing = f"{folder}/_rels/{name}.rels".lstrip("/")
    return {
        relation.get("Type", "").rpartition("/")[2]: resolved(relation.get("Target", ""), path)
        for relation in (archive.xml(listing) if listing in archive else ())
        if relation.get("TargetMode") != "External"
    }


def _body(archive: Archive, path: str) -> Iterator[Element]:
    """A block at a time: the whole tree of a novel would take hundreds of megabytes."""
    with archive.open(path) as file:
        for _, block in etree.iterparse(file, tag=("{*}p", "{*}tbl", "{*}sdt"), **SAFE_XML):
            if (body := block.getparent()) is not None and _name(body) in ("body", "customXml"):
                yield block
                block.clear()


def _name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def _text(element: Element) -> str:
    return "".join(part.text or "" for part in element.iter("{*}t"))


class _Reader:
    def __init__(self, composer: Composer, styles: WordStyles, title: str) -> None:
        self.cited: set[tuple[str, str | None]] = set()
        self.has_pictures = False
        self._composer, self._styles, self._title = composer, styles, title
        self._in_row = self._in_list = self._in_title_block = False
        self._boxes: list[Element] = []  # of text, which wait for the paragraph's end
        self._description = ""  # of the last picture

    def block(self, element: Element) -> None:
        name = _name(element)
        gallery = attribute(element.find("{*}sdtPr/{*}docPartObj/{*}docPartGallery"))
        if gallery == "Table of Contents":
            self._composer.skip(" ".join(map(_text, element.iter("{*}p"))), "navigation")
        elif name == "p":
            self._paragraph(element)
        elif name == "tr":
            outer, self._in_row = self._in_row, True
            for cell in element:
                self.block(cell)
                self._composer.cell_end()
            self._composer.end(ROW_END)
            self._in_row = outer
        elif name == "tbl" and not self._in_row:
            self._composer.end()
            for row in element:
                self.block(row)
            self._composer.end()
        elif name not in _UNREAD:
            for child in element:
                self.block(child)

    def _paragraph(self, paragraph: Element) -> None:
        composer, style = self._composer, self._styles.name(paragraph)
        if (reason := self._silence_reason(paragraph, style)) is not None:
            composer.skip(_text(paragraph), reason)
            return
        level, label = self._styles.heading_level(paragraph), self._styles.label(paragraph)
        if self._in_list and label is None and not self._in_row:
            composer.end()
        self._in_list = label is not None
        if label and _text(paragraph).strip():
            composer.unwritten(label)
        self._inline(paragraph, self._styles.is_on(paragraph, "rPr/i"), style == "source code")
        if _runs_on(paragraph):
            return
        if self._in_row:
            composer.text(" ")
        elif level:
            composer.end(HEADING_END, level)
        elif not composer.text_so_far and _has_rule(paragraph):
            composer.end(SECTION_END)
        else:
            composer.end(ITEM_END if self._in_list else PARAGRAPH_END)
        boxes, self._boxes = self._boxes, []
        for box in boxes:
            self.block(box)

    def _silence_reason(self, paragraph: Element, style: str) -> str | None:
        repeats_title = style == "title" and _text(paragraph).split() == self._title.split()
        self._in_title_block = repeats_title or (self._in_title_block and style in _TITLE_BLOCK)
        description, self._description = self._description, ""
        if self._in_title_block:
            return "title block"
        if re.fullmatch(r"toc ?(?:\d|heading)|table of figures", style):
            return "navigation"
        return "" if description and _text(paragraph).split() == description.split() else None

    def _inline(self, parent: Element, italic: bool, is_code: bool) -> None:
        for child in parent:
            if _name(child) == "r":
                self._run(child, italic, is_code)
            elif _name(child) == "oMath":
                self._composer.formula(as_tex(child))
            elif _name(child) not in _UNREAD:
                self._inline(child, italic, is_code)

    def _run(self, run: Element, in_italics: bool, is_code: bool) -> None:
        composer, styles = self._composer, self._styles
        italic, raised, is_code_span = in_italics, False, False
        if run.find("{*}rPr") is not None:
            if styles.is_on(run, "rPr/vanish"):
                composer.skip(_text(run), "hidden text")
                return
            if styles.value(run, "rPr/i") is not None:
                italic = styles.is_on(run, "rPr/i") and styles.name(run) != "book title"
            raised = styles.value(run, "rPr/vertAlign") == "superscript"
            is_code_span = styles.name(run) in _CODE_STYLES
        for child in run:
            name, text = _name(child), child.text or ""
            text = text if composer.text_so_far else text.lstrip(_CHECK_BOXES)  # an item's bullet
            if name == "t" and raised and is_note_mark(text, composer.text_so_far):
                composer.skip(text, "footnote mark")
            elif name == "t" and is_code:
                composer.code_line(text)
            elif name == "t" and is_code_span:
                composer.inline_code(text)
            elif name == "t" or name in _CHARACTERS:
                composer.text(
                    _CHARACTERS.get(name) or (as_raised(text) if raised else text), italic
                )
            elif name in ("br", "cr"):
                composer.end(SentenceEnd()) if is_code else composer.line_break()
            elif name in ("footnoteReference", "endnoteReference"):
                self.cited.add((name.removesuffix("Reference"), attribute(child, "id")))
            elif name in ("drawing", "pict", "AlternateContent"):
                self._drawing(child)

    def _drawing(self, drawing: Element) -> None:
        etree.strip_elements(drawing, "{*}Fallback")
        self._boxes += drawing.iterfind(".//{*}txbxContent")
        for picture in drawing.iterfind(".//{*}docPr"):
            self.has_pictures = True
            self._description = picture.get("descr", "")
            if not re.search(r"\.\w{3,4}$|automatically generated|AI-generated", self._description):
                self._composer.description(" ".join(self._description.split()))


def _runs_on(paragraph: Element) -> bool:
    """A drop capital is a paragraph of its own, and a tracked change may delete the end of one."""
    is_capital = attribute(paragraph.find("{*}pPr/{*}framePr"), "dropCap") in ("drop", "margin")
    return is_capital or paragraph.find("{*}pPr/{*}rPr/{*}del") is not None


def _has_rule(paragraph: Element) -> bool:
    """A horizontal line, as Word and pandoc draw it."""
    is_drawn = any(attribute(shape, "hr") for shape in paragraph.iter("{*}rect"))
    return is_drawn or paragraph.find("{*}pPr/{*}pBdr/{*}bottom") is not None
