"""Puts a drop capital back at the start of its word. A PDF may store it anywhere on the page."""

from __future__ import annotations

import re
from collections.abc import Sequence

from accentor.documents.pdf_lines import Line
from accentor.synth_frontend.tagging.vocabulary import entry_of

_CAPITAL = r"[“‘\"']?[A-Z]"
_LARGER = 1.7  # than the line beside it, at least
_MOST_ON_A_PAGE = 20  # with more, the page is a chart or a table of letters


def with_capitals_joined(page: Sequence[Line]) -> list[Line]:
    lines = list(page)
    capitals = [line for line in page if re.fullmatch(_CAPITAL, line.text)]
    for capital in capitals[:_MOST_ON_A_PAGE]:
        if beside := [line for line in lines if _is_beside(line, capital)]:
            for line in beside:  # or their indent would start a paragraph
                lines[lines.index(line)] = line._replace(left=capital.left)
            first = max(beside, key=lambda line: line.baseline)._replace(left=capital.left)
            lines[lines.index(first)] = _joined(capital.text, first)
            lines.remove(capital)
    return lines


def _is_beside(line: Line, capital: Line) -> bool:
    is_level = -line.size <= line.baseline - capital.baseline <= 0.8 * capital.size
    is_next = abs(line.left - capital.right) < line.size
    return is_level and is_next and capital.size >= _LARGER * line.size and len(line.text) > 2


def _joined(capital: str, line: Line) -> Line:
    """A, I and O may be whole words."""
    rest = re.split(r"\W", line.text.lower())[0]
    is_word = (
        len(rest) > 1
        and capital[-1] in "AIO"
        and _commonness(rest) > _commonness(capital[-1].lower() + rest)
    )
    first, *others = line.parts
    text = capital + " " * bool(is_word) + first.text
    return line._replace(parts=(first._replace(text=text), *others))


def _commonness(word: str) -> int:
    """The pronouncing dictionary would not do, since it has names such as Aman."""
    entry = entry_of(word)
    return 2 if entry.usual_tag else bool(entry.forms)
