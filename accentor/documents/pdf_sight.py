"""Tells whether a word of a PDF's page can be seen, by drawing the page and looking."""

from __future__ import annotations

import ctypes
from functools import cached_property
from typing import Any

import numpy as np
import pypdfium2.raw as pdfium
from numpy.typing import NDArray

_SCALE = 1.5  # pixels to a point
_MOST_PIXELS = 3000  # along a side
_LEAST_CONTRAST = 8  # of 255
_PALE = 240
_MARGIN = 0.15  # of a line's height, which may reach past a box that is drawn over its letters
_UNPAINTED = (pdfium.FPDF_TEXTRENDERMODE_INVISIBLE, pdfium.FPDF_TEXTRENDERMODE_CLIP)


class Sight:
    def __init__(self, page: Any, text_page: Any) -> None:
        self._page, self._text = page, text_page
        self._kinds = {part.type for part in page.get_objects()}

    def shows(self, first: int, last: int) -> bool:
        """The word from one character to another. Drawing is slow, so plain pages are spared it."""
        text = pdfium.FPDFText_GetTextObject(self._text, first)
        if pdfium.FPDFTextObj_GetTextRenderMode(text) in _UNPAINTED:
            return pdfium.FPDF_PAGEOBJ_IMAGE in self._kinds  # as OCR lays words over a scan
        red, green, blue, alpha = (ctypes.c_uint(0) for _ in range(4))
        pdfium.FPDFText_GetFillColor(self._text, first, red, green, blue, alpha)
        is_faint = min(red.value, green.value, blue.value) > _PALE or alpha.value < _LEAST_CONTRAST
        if not is_faint and self._kinds == {pdfium.FPDF_PAGEOBJ_TEXT}:
            return True
        patch = self._patch(first, last)
        return not patch.size or int(np.ptp(patch, axis=(0, 1)).max()) >= _LEAST_CONTRAST

    def _patch(self, first: int, last: int) -> NDArray[np.uint8]:
        start, end = pdfium.FS_RECTF(), pdfium.FS_RECTF()
        pdfium.FPDFText_GetLooseCharBox(self._text, first, start)
        pdfium.FPDFText_GetLooseCharBox(self._text, last, end)
        top, bottom = max(start.top, end.top), min(start.bottom, end.bottom)
        left, right = min(start.left, end.left), max(start.right, end.right)
        margin = _MARGIN * min(top - bottom, right - left)
        pixels, scale, page_left, page_top = self._drawing
        rows = (page_top - top + margin) * scale, (page_top - bottom - margin) * scale
        columns = (left + margin - page_left) * scale, (right - margin - page_left) * scale
        return pixels[_between(*rows), _between(*columns)]

    @cached_property
    def _drawing(self) -> tuple[NDArray[np.uint8], float, float, float]:
        """The pixels, how many there are to a point, and the place of the first."""
        self._page.set_rotation(0)  # words have their places on the page before it is turned
        left, bottom, right, top = self._page.get_bbox()
        scale = min(_SCALE, _MOST_PIXELS / max(right - left, top - bottom, 1))
        return self._page.render(scale).to_numpy().copy(), scale, left, top


def _between(low: float, high: float) -> slice:
    return slice(max(int(low), 0), max(int(high) + 1, 0))
