"""Reads the text layer of a PDF."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import closing
from functools import partial
from typing import IO, Any, NamedTuple

import pypdfium2
import pypdfium2.raw as pdfium

from accentor.documents.composer import Composer
from accentor.documents.manuscript import Manuscript
from accentor.documents.pdf_capitals import with_capitals_joined
from accentor.documents.pdf_hyphens import Hyphens
from accentor.documents.pdf_layout import Layout, Passage, Role, body_size, bullet_length
from accentor.documents.pdf_lines import MOST_CHARACTERS, Line, page_lines
from accentor.documents.pdf_margins import margin_lines
from accentor.documents.small_marks import as_raised, is_note_mark
from accentor.synth_frontend.decoding import MOST_TEXT_MB
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.text.pieces import HEADING_END, ITEM_END, PARAGRAPH_END, ROW_END

MOST_PAGES = 10_000

_ENDS = {Role.HEADING: HEADING_END, Role.ITEM: ITEM_END, Role.ROW: ROW_END, Role.NOTE: ITEM_END}
_DEEPEST_OUTLINE = 100
_LOCKED = (pdfium.FPDF_ERR_PASSWORD, pdfium.FPDF_ERR_SECURITY)


class _Bookmark(NamedTuple):
    title: str
    page: int
    top: float


def read_pdf(file: IO[bytes], name: str) -> Manuscript:
    composer = Composer(name)
    try:
        with closing(pypdfium2.PdfDocument(file)) as document:
            pages = _pages(document, composer)
            bookmarks = _bookmarks(document)
            title, author = (_metadata(document, key) for key in ("Title", "Author"))
    except pypdfium2.PdfiumError as error:
        if getattr(error, "err_code", None) in _LOCKED:
            raise InputError(f"{name} is encrypted: save it without its password") from None
        raise InputError(f"{name} is damaged: it cannot be read as a PDF") from None
    size = body_size(pages)
    margins = margin_lines(pages, size)
    for (_, line), reason in margins.items():
        composer.skip(line.text, reason)
    pages = [[line for line in page if (n, line) not in margins] for n, page in enumerate(pages)]
    _compose(list(Layout(pages, size).passages()), bookmarks, composer)
    return composer.manuscript(title, author)


def _pages(document: Any, composer: Composer) -> list[list[Line]]:
    name = composer.name
    if len(document) > MOST_PAGES:
        raise InputError(f"{name} has more pages than the limit of {MOST_PAGES:,}")
    pages, scanned, characters = [], [], 0
    on_hidden = partial(composer.skip, reason="hidden text")
    for number in range(len(document)):
        with closing(document[number]) as page:
            if (lines := page_lines(page, on_hidden)) is None:
                raise InputError(
                    f"{name} has a page past the limit of {MOST_CHARACTERS:,} characters"
                )
            pages.append(with_capitals_joined(lines))
            if not pages[-1] and next(page.get_objects([pdfium.FPDF_PAGEOBJ_IMAGE]), None):
                scanned.append(number + 1)
        characters += sum(len(line.text) for line in pages[-1])
        if characters > MOST_TEXT_MB * 10**6:
            raise InputError(f"{name} has more text than the limit of {MOST_TEXT_MB} MB")
    if not characters:
        raise InputError(
            f"{name} is scanned: it has pictures but no text layer, so it needs OCR first"
            if scanned
            else f"{name} has no text layer that can be seen"
        )
    if scanned:
        composer.warnings.append(
            f"{name}: {len(scanned)} of its pages, from page {scanned[0]}, are scanned or are "
            "pictures, with no text to read"
        )
    return pages


def _metadata(document: Any, key: str) -> str:
    try:
        value = str(document.get_metadata_value(key))
    except UnicodeError:
        return ""
    return "" if re.search(r"(?i)^(?:untitled|anonymous)|\.\w{3,4}$", value) else value


def _bookmarks(document: Any) -> list[_Bookmark]:
    """The outline's top level, or the next if the top is only the book's title."""
    levels: tuple[list[_Bookmark], ...] = [], []
    for entry in document.get_toc(max_depth=_DEEPEST_OUTLINE):
        if (
            entry.level < 2
            and (place := entry.get_dest())
            and (page := place.get_index()) is not None
        ):
            mode, view = place.get_view()
            has_top = mode == pdfium.PDFDEST_VIEW_XYZ and len(view) > 1 and view[1] > 0
            top = view[1] if has_top else float("inf")
            levels[entry.level].append(_Bookmark(" ".join(entry.get_title().split()), page, top))
    chosen = levels[0] if len(levels[0]) > 1 else levels[0] + levels[1]
    return sorted(chosen, key=lambda bookmark: (bookmark.page, -bookmark.top))


def _compose(passages: Sequence[Passage], bookmarks: list[_Bookmark], composer: Composer) -> None:
    sizes = sorted({p.lines[0].size for p in passages if p.role is Role.HEADING}, reverse=True)
    hyphens = Hyphens(line.text for passage in passages for line in passage.lines)
    previous = Role.PROSE
    for role, page, lines in passages:
        if role is Role.CONTENTS:
            composer.skip(re.sub(r"(?:\.\s?){3,}", " ", lines[0].text), "navigation")
        elif role is Role.NOTE:
            with composer.note():
                _write(lines, role, hyphens, composer)
        else:
            place = page, -lines[0].baseline + 2
            while bookmarks and (bookmarks[0].page, -bookmarks[0].top) <= place:
                composer.forget_chapter()
                composer.chapter(bookmarks.pop(0).title)
            if previous is not role:
                composer.end()
            _write(lines, role, hyphens, composer)
            level = sizes.index(lines[0].size) + 1 if role is Role.HEADING else 0
            composer.end(_ENDS.get(role, PARAGRAPH_END), level)
            previous = role


def _write(lines: Sequence[Line], role: Role, hyphens: Hyphens, composer: Composer) -> None:
    unread = bullet_length(lines[0].text) if role is Role.ITEM else 0
    if role is Role.NOTE:
        unread = len(lines[0].text) - len(lines[0].text.lstrip("0123456789*†‡§. \t"))
    for line, following in zip(lines, [*lines[1:], None], strict=True):
        joint, cut = hyphens.joint(line.text, following.text) if following else ("", 0)
        for place, (text, italic, raised) in enumerate(line.parts, 1):
            text, unread = text[unread:], max(unread - len(text), 0)
            if place == len(line.parts):
                text = text[: len(text) - cut]
            if text.startswith("\t") and role is Role.ROW:
                composer.cell_end()
            if raised and is_note_mark(text, composer.text_so_far):
                composer.skip(text, "footnote mark")
            else:
                composer.text(as_raised(text.lstrip()) if raised else text, italic)
        composer.text(joint, line.parts[-1].italic)
