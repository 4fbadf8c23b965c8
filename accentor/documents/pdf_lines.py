"""The lines of a PDF's page, with the place and the type of each word, from PDFium."""

from __future__ import annotations

import ctypes
import math
import re
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import groupby
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from accentor.documents.pdf_sight import Sight

BROKEN = "\u00ad"  # ends a line whose last word goes on in the next
MOST_CHARACTERS = 1_000_000  # on a page

_ITALIC_FLAG = 1 << 6
_ITALIC_NAME = rb"(?i:ital|obli|slant)|-\w*It\b|(?:CM|SF|EC)(?:TI|SL|BXTI|BI)"
_BOLD_NAME = rb"(?i:bold|black|-medi)|(?:CM|SF|EC)BX"
_RAISED_SIZE = 0.85  # of the line's, at most
_CELL_GAP = 1.5  # in ems
# Letters and digits are looked at apart, since a footnote's mark touches its word.
_PART = r"\d+|[^\W\d]+(?:['’][^\W\d]+)?|[^\w\s]+"


class Part(NamedTuple):
    text: str  # with the space before it, or a tab for a wide gap
    italic: bool
    raised: bool


class Line(NamedTuple):
    parts: tuple[Part, ...]
    left: float
    right: float
    baseline: float  # up from the foot of the page
    size: float
    bold: bool
    sideways: bool  # then its places are those on the page when it is turned to be read

    @property
    def text(self) -> str:
        return "".join(part.text for part in self.parts)


class _Glyphs(NamedTuple):
    text: str
    spaced: bool
    left: float
    right: float
    baseline: float
    size: float
    font: bytes
    italic: bool
    sideways: bool


def page_lines(page: Any, on_hidden: Callable[[str], None]) -> list[Line] | None:
    """None if it has more characters than any real page."""
    text_page = page.get_textpage()
    try:
        if text_page.count_chars() > MOST_CHARACTERS:
            return None
        lines: list[list[_Glyphs]] = []
        text = _seen_text(text_page.raw, Sight(page, text_page.raw), on_hidden)
        for glyphs in _glyphs(text, text_page.raw, page.get_bbox()):
            if lines and _carries_on(lines[-1], glyphs):
                lines[-1].append(glyphs)
            else:
                lines.append([glyphs])
        return list(map(_line, lines))
    finally:
        text_page.close()


def _seen_text(page: Any, sight: Sight, on_hidden: Callable[[str], None]) -> str:
    """With spaces for the words that cannot be seen, so that each character keeps its place."""
    codes = (pdfium.FPDFText_GetUnicode(page, n) for n in range(pdfium.FPDFText_CountChars(page)))
    text = "".join(map(_character, codes))
    seen = list(text)
    words = re.finditer(rf"[^\s{BROKEN}]+{BROKEN}?", text)
    for is_seen, run in groupby(words, lambda word: sight.shows(word.start(), word.end() - 1)):
        if not is_seen:
            hidden = list(run)
            start, end = hidden[0].start(), hidden[-1].end()
            on_hidden(text[start:end])
            seen[start:end] = " " * (end - start)
    return "".join(seen)


def _glyphs(text: str, page: Any, bounds: tuple[float, float, float, float]) -> Iterator[_Glyphs]:
    matrix, box, flags = pdfium.FS_MATRIX(), pdfium.FS_RECTF(), ctypes.c_int()
    x, y, font = ctypes.c_double(), ctypes.c_double(), ctypes.create_string_buffer(128)
    for part in re.finditer(_PART, text):
        first, last = part.start(), part.end() - 1
        pdfium.FPDFText_GetMatrix(page, first, matrix)
        pdfium.FPDFText_GetCharOrigin(page, first, x, y)
        pdfium.FPDFText_GetLooseCharBox(page, last, box)
        pdfium.FPDFText_GetFontInfo(page, first, font, len(font), flags)
        if not (bounds[0] - 1 <= x.value <= bounds[2] and bounds[1] - 1 <= y.value <= bounds[3]):
            continue  # off the page, where no reader sees it
        size = abs(pdfium.FPDFText_GetFontSize(page, first)) * math.hypot(matrix.c, matrix.d)
        is_slanted = abs(matrix.b) < 1e-6 and abs(matrix.c) > 0.1 * abs(matrix.d)
        italic = bool(
            is_slanted or flags.value & _ITALIC_FLAG or re.search(_ITALIC_NAME, font.value)
        )
        left, right, baseline = x.value, box.right, y.value
        if sideways := abs(matrix.b) > abs(matrix.a):  # the lines run up or down the page
            left, right, baseline = (
                (y.value, box.top, -x.value) if matrix.b > 0 else (-y.value, -box.bottom, x.value)
            )
        spaced = text[first - 1 : first].isspace()
        yield _Glyphs(
            part[0], spaced, left, right, baseline, size or 1, font.value, italic, sideways
        )


def _character(code: int) -> str:
    if code in (2, 0xFFFE):  # PDFium's mark for a hyphen at the end of a line
        return BROKEN
    if 0xF000 <= code <= 0xF0FF:  # a bullet, from a font of symbols
        return "•"
    return " " if code < 32 or 0xD800 <= code <= 0xDFFF or code > 0x10FFFF else chr(code)


def _carries_on(line: list[_Glyphs], glyphs: _Glyphs) -> bool:
    last = line[-1]
    size = max(last.size, glyphs.size)
    return abs(glyphs.baseline - last.baseline) < 0.6 * size and glyphs.left > last.left - size


def _line(glyphs: list[_Glyphs]) -> Line:
    styles: Counter[tuple[float, float]] = Counter()
    for glyph in glyphs:
        styles[round(glyph.size, 1), round(glyph.baseline, 1)] += len(glyph.text)
    size, baseline = styles.most_common(1)[0][0]
    parts: list[Part] = []
    for before, glyph in zip([None, *glyphs], glyphs, strict=False):
        gap = "" if before is None or not glyph.spaced else " "
        if before and glyph.left - before.right > _CELL_GAP * size:
            gap = "\t"
        raised = glyph.size <= _RAISED_SIZE * size and glyph.baseline > baseline + 0.15 * size
        if parts and parts[-1][1:] == (glyph.italic, raised) and gap != "\t":
            parts[-1] = parts[-1]._replace(text=parts[-1].text + gap + glyph.text)
        else:
            parts.append(Part(gap + glyph.text, glyph.italic, raised))
    bold = all(re.search(_BOLD_NAME, glyph.font) for glyph in glyphs if glyph.text.isalpha())
    first, last = glyphs[0], glyphs[-1]
    return Line(tuple(parts), first.left, last.right, baseline, size or 1, bold, first.sideways)
