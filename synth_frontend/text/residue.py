"""Mends what print leaves in text that was copied from an e-book or a PDF."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.number_words import cardinal
from accentor.synth_frontend.text.kinds.reading import (
    Part,
    Reading,
    Said,
    behind,
    is_cue,
    match,
    table,
)
from accentor.synth_frontend.text.lines import NUMERAL
from accentor.synth_frontend.words.dictionary import lookup

_DROP_CAPITAL = r"([A-Z]) ([a-z]{1,20}|[A-Z]{1,20})((?:'[a-z]+)?)(?![\w'-]|\.\w)"
_BROKEN_WORD = r"([A-Za-z][a-z]{1,20})- ([a-z]{2,20}(?:'s)?)(?![\w'])"
_NOTE_NUMBER = r"""["')]?(\d{1,3}(?:[,–]\d{1,3}){0,3})(?= ["'(]?[A-Z]|$)"""
_NOTE_AFTER_COMMA = r"""["')]?(\d{1,2})(?= (?:and|but|or|which|who|while|though|although) )"""


def drop_capital(text: str, at: int) -> Reading | None:
    """A first letter that was set large, and so apart: "T he", but not "A long" or "B is"."""
    found = match(_DROP_CAPITAL, text, at)
    if not found or not lookup((word := found[1] + found[2]).lower()):
        return None
    letter, rest = found[1], found[2].lower()
    if match(r" [A-Z]\b(?<!I)(?<!A)", text, found.end()):  # "F or G", "A B C"
        return None
    is_common = is_cue("starters", word)
    if len(rest) == 1:
        is_split = is_common and (found[2].islower() or bool(match(" [A-Z]{2}", text, found.end())))
    elif letter in "AI":
        is_split = not lookup(rest) or (is_common and len(rest) == 2 and rest in ("ll", "nd"))
    else:
        is_split = is_common or not is_cue("function-words", rest)
    return [Part(at, found.end(), [Said(word + found[3])])] if is_split else None


def broken_word(text: str, at: int) -> Reading | None:
    """The end of a line became a space: "amaz- ing", but not "pre- and post-war"."""
    found = match(_BROKEN_WORD, text, at)
    if not found or (found[2] in ("and", "or", "to", "nor") and lookup(found[1].lower())):
        return None
    if not lookup(found[1].lower() + found[2].removesuffix("'s")):
        return None
    return [Part(at, found.end(), [Said(found[1] + found[2])])]


def note_number(text: str, start: int, end: int) -> tuple[int, int] | None:
    """The footnote's number that follows the punctuation from `start` to `end`: "it.12 Then"."""
    is_comma = text[start] in ",;"
    found = match(_NOTE_AFTER_COMMA if is_comma else _NOTE_NUMBER, text, end)
    word = behind(r"""(?<![\w./\\-])([A-Za-z][a-z]+)["')]?""", text, start) if found else None
    if not found or not word or word[1].lower() in table("abbreviations"):
        return None
    return None if is_cue("versioned", word[1]) else found.span(1)  # "python.3"


def heading_numeral(text: str, at: int) -> Reading | None:
    """A Roman numeral that is all of a heading."""
    found = match(rf"({NUMERAL})(?=[.:]?$)", text, at)
    if not found or text[:at].strip():
        return None
    from accentor.synth_frontend.text.kinds.roman import roman_value  # most headings need none

    value = roman_value(found[1])
    return [Part(at, found.end(), cardinal(value))] if value else None
