"""Finds the running heads, feet, page numbers and stamps of a PDF."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Sequence

from accentor.documents.pdf_lines import Line

_ROMAN = r"(?=[ivxlc])(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,3})"
_PAGE_NUMBER = rf"(?i)\W*(?:(?:page|p\.)\s*)?(?:\d{{1,5}}|{_ROMAN})(?:\s*(?:of|/)\s*\d+)?\W*"
_EDGE_ROWS = 2  # at the top, and at the foot
_APART = 1.5  # ems between baselines, at least, from a running head to the text
_UPRIGHT_SHARE = 0.75  # of a page's lines
_NEAR_PAGES = 2  # a head may show on every other page


def margin_lines(pages: Sequence[Sequence[Line]], body_size: float) -> dict[tuple[int, Line], str]:
    """By page and line, the reason for each one's silence."""
    edges = [(number, line) for number, page in enumerate(pages) for line in _edge_lines(page)]
    edges = [(number, line) for number, line in edges if line.size < 1.25 * body_size]
    seen: dict[tuple[str, int], list[int]] = defaultdict(list)
    offsets: Counter[tuple[int, int]] = Counter()
    for number, line in edges:
        seen[_likeness(line)].append(number)
        offsets.update((_row(line), stated - number) for stated in _outer_numbers(line))
    reasons = {}
    for number, line in edges:
        others = [n for n in seen[_likeness(line)] if n != number]
        repeats = any(abs(n - number) <= _NEAR_PAGES for n in others)
        counts_pages = any(offsets[_row(line), n - number] > 1 for n in _outer_numbers(line))
        if re.fullmatch(_PAGE_NUMBER, line.text):
            if others or counts_pages or line.baseline == min(o.baseline for o in pages[number]):
                reasons[number, line] = "page number"
        elif (repeats or counts_pages) and not _is_chapter_heading(line):
            reasons[number, line] = "running head"
    reasons |= _in_same_rows(edges, reasons)
    for number, page in enumerate(pages):
        reasons |= {(number, line): "text in the margin" for line in _stamps(page)}
    emptied = sum(
        all((n, line) in reasons for line in page) for n, page in enumerate(pages) if page
    )
    if emptied > sum(map(bool, pages)) / 2:  # so short that their text itself is at the edge
        return {key: reason for key, reason in reasons.items() if reason == "page number"}
    return reasons


def _edge_lines(page: Sequence[Line]) -> list[Line]:
    """The outermost rows, if a gap parts them from the rest."""
    edges: list[Line] = []
    for sign in (1, -1):
        ordered = sorted(page, key=lambda line: sign * line.baseline)
        rows = 0
        for count, (line, inner) in enumerate(zip(ordered, [*ordered[1:], None], strict=False), 1):
            gap = abs(inner.baseline - line.baseline) if inner else line.size * _APART
            rows += gap > 1
            if gap >= _APART * line.size or re.fullmatch(_PAGE_NUMBER, line.text):
                edges += ordered[:count]
                break
            if rows >= _EDGE_ROWS:
                break
    return list(dict.fromkeys(edges))


def _stamps(page: Sequence[Line]) -> list[Line]:
    """Lines that run up or down beside an upright text, as an archive's stamp does."""
    upright = [line for line in page if not line.sideways]
    if len(upright) < _UPRIGHT_SHARE * len(page) or not upright:
        return []
    left, right = min(line.left for line in upright), max(line.right for line in upright)
    return [line for line in page if line.sideways and not left <= abs(line.baseline) <= right]


def _row(line: Line) -> int:
    return round(line.baseline / 3)


def _likeness(line: Line) -> tuple[str, int]:
    return re.sub(rf"\b(?:\d+|{_ROMAN})\b|\s", "", line.text.lower()), _row(line)


def _outer_numbers(line: Line) -> set[int]:
    return set(map(int, re.findall(r"\A\d{1,5}(?=\s)|(?<=\s)\d{1,5}\Z|\A\d{1,5}\Z", line.text)))


def _is_chapter_heading(line: Line) -> bool:
    """Short chapters may start on page after page, in the same place."""
    return bool(re.fullmatch(r"(?i)(?:chapter|part|section|act|scene) \w+\.?", line.text))


def _in_same_rows(
    edges: list[tuple[int, Line]], reasons: dict[tuple[int, Line], str]
) -> dict[tuple[int, Line], str]:
    """In a row that mostly holds running heads, the head of a one-page chapter is one too."""
    known = Counter(_row(line) for _, line in reasons)
    total = Counter(_row(line) for _, line in edges)
    return {
        (number, line): "running head"
        for number, line in edges
        if (number, line) not in reasons and known[_row(line)] >= max(3, 0.6 * total[_row(line)])
    }
