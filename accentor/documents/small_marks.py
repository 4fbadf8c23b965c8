"""Small marks in a text: those of footnotes, exponents, and the labels of items."""

from __future__ import annotations

import re

_MARK = r"\d{1,3}(?:[,–-] ?\d{1,3})*|[*†‡§¶]+"
_BASE = r"(?:(?<![\w.,])(?:\d{1,3}|[A-Za-z]|[kcm]m|ft|yd|mi|mc)|\d[A-Za-z]{1,2}|[\w][-+]\w\))\Z"
_LETTER_MARK = r"[a-h]|[ivx]{1,4}"
_WORD_END = r"""(?:\b[a-z]{3,}|[A-Za-z]{2}[.,;:?!]["'”’]?)\Z"""  # and no initial or variable
_RAISED = str.maketrans("0123456789-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")


def is_note_mark(raised: str, before: str) -> bool:
    """`before` is the text that the raised characters follow."""
    raised = raised.strip()
    if re.fullmatch(_LETTER_MARK, raised):
        return bool(re.search(_WORD_END, before[-30:]))
    if not re.fullmatch(_MARK, raised):
        return False
    return not (raised.isdigit() and re.search(_BASE, before[-12:]))


def as_raised(text: str) -> str:
    """An exponent in the characters that plain text has for it."""
    return text.translate(_RAISED) if re.fullmatch(r"[-−]?\d+", text.strip()) else text


def letter_label(number: int) -> str:
    return chr(ord("a") + (number - 1) % 26)
