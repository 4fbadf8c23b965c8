"""Tells a formula from prices, shell variables and escaped brackets."""

from __future__ import annotations

import re

from accentor.synth_frontend.text.incoming import Incoming
from accentor.synth_frontend.text.kinds.reading import match, pattern
from accentor.synth_frontend.text.pieces import Run

_LONGEST_INLINE = 300  # characters
_LONGEST_DISPLAY = 3000
_CLOSERS = {"$$": "$$", r"\(": r"\)", r"\[": r"\]"}
_NAMES = r"\\(?:text|mathrm|operatorname|begin|end)\w*\*?\{[^}]*\}|\\[A-Za-z]+|[_^]\{[^}]*\}"
_SIGNS = r"[\\=^_+<>]"
_BARE = r"\\(?:[dt]?frac|sqrt|boxed|text(?:bf|it)?)\{"


def formula_at(source: Incoming, at: int) -> tuple[list[Run], int] | None:
    """The runs that say the formula which starts here, and where it ends."""
    opening = source.ahead(at, 2)
    if opening in _CLOSERS:
        found = _enclosed(source, at + 2, _CLOSERS[opening])
    elif opening[0] == "$":
        found = _between_dollars(source, at + 1)
    else:
        found = _bare(source, at) if opening[1:].isalpha() else None
    if not found:
        return None
    from accentor.synth_frontend.text.latex.formulas import read_formula  # a price needs none

    formula, start, end = found
    return read_formula(formula, start), end


def _enclosed(source: Incoming, start: int, closer: str) -> tuple[str, int, int] | None:
    if closer == "$$" and source.ahead(start, 1) in "$.,;)":  # a restaurant's prices
        return None
    text = source.ahead(start, _LONGEST_DISPLAY, rf"{re.escape(closer)}|\n[^\S\n]*\n")
    formula = text.removesuffix(closer)
    if formula == text or not formula.strip() or _is_prose(formula):
        return None
    is_escaped = closer == r"\]" and not pattern(_SIGNS).search(formula)  # as pandoc writes [1]
    return None if is_escaped else (formula, start, start + len(text))


def _between_dollars(source: Incoming, start: int) -> tuple[str, int, int] | None:
    if source.before(start - 1, 1).isalnum():  # US$5
        return None
    text = source.ahead(start, _LONGEST_INLINE, r"(?<!\\)\$|\n|[.?!] ")
    formula, end = text.removesuffix("$"), start + len(text)
    if formula == text or not formula.strip() or _is_prose(formula):
        return None
    if match(r"(?!th\b|s\b)[\w{(]", source.ahead(end, 3, r"\W"), 0):
        return None
    if pattern(r" (?:US|HK|NZ|[ACS])$").search(formula) and formula[0].isdigit():  # "$5 or US$ 4"
        return None
    is_padded = formula[0] == formula[-1] == " " and pattern(rf"{_SIGNS}|^ [A-Za-z] $").search(
        formula
    )
    is_tight = formula == formula.strip() and formula[-1] not in "-–/(,"
    return (formula, start, end) if is_tight or is_padded else None


def _bare(source: Incoming, at: int) -> tuple[str, int, int] | None:
    """A command that chatbots also write with no dollar signs, and its arguments."""
    name = source.ahead(at + 1, 20, "[^A-Za-z]")
    if name == "begin{":
        text = source.ahead(at, _LONGEST_DISPLAY, r"\\end\{(?:equation|align|gather)\*?\}|\n\n")
        return (text, at, at + len(text)) if text.endswith("}") else None
    if not match(_BARE, "\\" + name, 0):
        return None
    end, depth = at + len(name) + 1, 1
    while depth or source.ahead(end, 1) == "{":
        more = source.ahead(end, at + _LONGEST_INLINE - end, r"[{}\n]")
        if not more.endswith(("{", "}")):
            return None
        end, depth = end + len(more), depth + (1 if more[-1] == "{" else -1)
    return source.ahead(at, end - at), at, end


def _is_prose(formula: str) -> bool:
    bare = pattern(_NAMES).sub(" ", formula)
    words = pattern(r"\b(?:[A-Za-z]{4,}|and|or|to|the|for|per|is|in|of)\b").findall(bare)
    return len(words) > (3 if pattern(r"[\\=^]").search(formula) else 0)
