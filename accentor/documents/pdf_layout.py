"""Makes paragraphs, headings, items and rows of a PDF's lines, from where they stand."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from itertools import groupby, pairwise
from typing import NamedTuple

from accentor.documents.pdf_lines import BROKEN, Line

_BULLET = r"[•◦▪■□●○‣⁃∙·*–-]\s+|[•◦▪●○]"
_NUMBERED = r"\(?(?:\d{1,3}|[a-z])[.)]\s"
_LEADERS = r".*(?:\.\s?){5}\s*\w{1,5}"
_PAGED = r".*\t\w{1,5}"
_CONTENTS = r"(?i:(?:table of )?contents)"
_SENTENCE_END = r"""[.?!:…—]["'”’)\]]*\d*\Z"""
_LARGER = 1.12  # than the body, for a heading
_SMALLER = 0.95  # than the body, for a note
_LONGEST_HEADING = 100  # characters in a line


class Role(Enum):
    PROSE = auto()
    HEADING = auto()
    ITEM = auto()
    ROW = auto()
    NOTE = auto()
    CONTENTS = auto()


class Passage(NamedTuple):
    role: Role
    page: int  # on which it starts
    lines: list[Line]


def body_size(pages: Sequence[Sequence[Line]]) -> float:
    sizes: Counter[float] = Counter()
    for page in pages:
        for line in page:
            sizes[line.size] += len(line.text)
    return sizes.most_common(1)[0][0]


def bullet_length(text: str) -> int:
    return found.end() if (found := re.match(_BULLET, text)) else 0


class Layout:
    def __init__(self, pages: Sequence[Sequence[Line]], size: float) -> None:
        self._pages, self._size = pages, size
        steps = Counter(
            round(above.baseline - below.baseline)
            for page in pages
            for above, below in pairwise(page)
            if above.size == below.size == size and above.baseline - below.baseline > size / 2
            if below.text[:1].islower()  # so it is no step between paragraphs
        )
        self._leading = steps.most_common(1)[0][0] / size if steps else 1.2  # in ems

    def passages(self) -> Iterator[Passage]:
        """A paragraph carries on over a page's end, and its notes come after it."""
        current, margin = None, 0.0
        for number, page in enumerate(self._pages):
            body, notes = self._without_notes(page)
            is_contents = _is_contents(body)
            for place, line in enumerate(body):
                role = self._role(body, place, is_contents)
                if current and self._carries_on(current, line, role, margin):
                    current.lines.append(line)
                else:
                    yield from [current] if current else ()
                    current = Passage(role, number, [line])
                margin = _right_margin(body, place)
            yield from (Passage(Role.NOTE, number, lines) for lines in notes)
        yield from [current] if current else ()

    def _without_notes(self, page: Sequence[Line]) -> tuple[Sequence[Line], list[list[Line]]]:
        """Notes are small, end a column, and start with a mark that the text has too."""
        text = [line for line in page if line.size >= _SMALLER * self._size]
        marks = {p.text.strip() for line in text for p in line.parts if p.raised}
        body: list[Line] = []
        notes: list[list[Line]] = []
        for is_small, run in groupby(page, lambda line: line.size < _SMALLER * self._size):
            lines, is_note = list(run), False
            ends_page = lines[-1] is page[-1]
            for line in lines:
                is_marked = is_small and _starts_with(marks, line, notes[-1][0] if notes else line)
                if is_marked and (ends_page or _ends_column(line, text)):
                    notes.append([])
                    is_note = True
                elif is_note and not ends_page:
                    is_note = line.baseline < notes[-1][-1].baseline
                (notes[-1] if is_note else body).append(line)
        return body, notes

    def _role(self, page: Sequence[Line], place: int, is_contents: bool) -> Role:
        line = page[place]
        text = line.text
        if is_contents and re.fullmatch(f"{_LEADERS}|{_PAGED}|{_CONTENTS}", text):
            return Role.CONTENTS
        if len(text) <= _LONGEST_HEADING and re.search(r"\w", text):
            is_short = line.right < _right_margin(page, place) - 3 * line.size or len(page) < 3
            is_set_off = line.bold and is_short and text.count("\t") < 2 and text[-1] not in ".,"
            if line.size >= _LARGER * self._size:
                return Role.HEADING
            if is_set_off and not _is_row(page, place) and not text[0].islower():
                return Role.HEADING
        if bullet_length(text) and re.search(r"\w", text):
            return Role.ITEM
        if _is_row(page, place):
            return Role.ROW
        return Role.ITEM if re.match(_NUMBERED, text) else Role.PROSE

    def _carries_on(self, passage: Passage, line: Line, role: Role, margin: float) -> bool:
        last = passage.lines[-1]
        step = (last.baseline - line.baseline) / max(last.size, line.size)
        is_near = 0 < step <= 1.2 * self._leading + 0.05
        if passage.role is Role.HEADING or role is Role.HEADING:
            return passage.role is role and last.size == line.size and is_near
        if passage.role in (Role.ROW, Role.CONTENTS) or role in (Role.ROW, Role.CONTENTS):
            return False
        if last.text.endswith(BROKEN):
            return True
        has_ended = bool(re.search(_SENTENCE_END, last.text))
        first_word = (line.right - line.left) * len(line.text.split()[0]) / len(line.text)
        is_full = last.right + first_word + 2 * line.size > margin
        if role is Role.ITEM:  # wrapping can also bring a dash or a number to the start of a line
            is_plain = line.text[0] in "–-" or line.text[0].isalnum()
            return passage.role is Role.PROSE and is_plain and is_near and is_full and not has_ended
        if not has_ended and line.text[0].islower():
            return step < 2.5 * self._leading or is_full
        if step > 0 and not is_near:
            return False
        is_indented = 0.7 * line.size < line.left - last.left < 6 * line.size
        is_hanging = passage.role is Role.ITEM or (len(passage.lines) == 1 and not has_ended)
        return is_full and (is_hanging or not (is_indented and has_ended))


def _starts_with(marks: set[str], line: Line, like: Line) -> bool:
    """Where a page's notes raise their marks, a level number is only a word of a note."""
    mark = re.match(r"\d+|[*†‡§]+", line.text)
    return bool(mark and mark[0] in marks) and line.parts[0].raised >= like.parts[0].raised


def _ends_column(line: Line, text: Sequence[Line]) -> bool:
    below = (other for other in text if other.baseline < line.baseline)
    return not any(other.left < line.right and line.left < other.right for other in below)


def _is_contents(page: Sequence[Line]) -> bool:
    def count(pattern: str) -> int:
        return sum(bool(re.fullmatch(pattern, line.text)) for line in page)

    return count(_LEADERS) > 2 or (count(_CONTENTS) > 0 and count(_PAGED) > 2)


def _right_margin(page: Sequence[Line], place: int) -> float:
    """Of the column in which the line stands."""
    line = page[place]
    near = page[max(place - 12, 0) : place + 12]
    return max(other.right for other in near if other.left < line.right + 1 or other is line)


def _is_row(page: Sequence[Line], place: int) -> bool:
    """Wide gaps in one line alone may be the spaces of justified text."""

    def has_cells(line: Line) -> bool:
        return "\t" in re.sub(rf"\A(?:{_BULLET}|{_NUMBERED})", "", line.text)

    neighbours = (*page[max(place - 1, 0) : place], *page[place + 1 : place + 2])
    return has_cells(page[place]) and any(map(has_cells, neighbours))
