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
from accentor.synth_frontend.words.vocabulary import lemma

_DROP_CAPITAL = r"([A-Z]) ([a-z]{1,20}|[A-Z]{1,20})((?:'[a-z]+)?)(?![\w'-]|\.\w)"
_NO_WORDS = ("ll", "nd", "nother", "bout", "mong", "fter")  # though CMUdict may list them
_ENDINGS = ("ing", "tion", "tions", "sion", "ment", "ments", "ly", "ness", "ful", "ous", "ity")
_BROKEN_WORD = r"([A-Za-z][a-z]{1,20})(- | - |-|¬ ?)([a-z]{2,20}(?:'s)?)(?![\w'])"
_NOTE_NUMBER = r"""["')]?(\d{1,3}(?:[-,–]\d{1,3}){0,3})(?= ["'(]?[A-Z]|$)"""
_BEFORE_NOTE = r"""(?<![\w./\\-])([A-Za-z][a-z]+|[A-Z]{3,}|\d{4})["')]?"""
_CLAUSE_STARTS = "and|but|or|which|who|while|though|although|he|she|it|they|we|the|this"
_NOTE_AFTER_COMMA = rf"""["')]?(\d{{1,2}})(?= (?:{_CLAUSE_STARTS}) )"""


def drop_capital(text: str, at: int) -> Reading | None:
    """A first letter that was set large, and so apart: "T he", but not "A long" or "B is"."""
    if title := match(r"(M) (rs?|RS?)\.(?= [A-Z])", text, at):
        return [Part(*title.span(), [Said("Mister" if len(title[2]) == 1 else "Missus")], True)]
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
        is_name = (
            found[2].isupper() and not lemma(word.lower()) and match(" [a-z]", text, found.end())
        )
        is_word = lookup(rest) or lookup(rest + found[3])  # "I ain't" is no "Iain"
        is_split = not is_word or rest in _NO_WORDS or bool(is_name and len(rest) > 3)
    else:
        is_split = is_common or not is_cue("function-words", rest)
    return [Part(at, found.end(), [Said(word + found[3])])] if is_split else None


def broken_word(text: str, at: int) -> Reading | None:
    """The end of a line became a space: "amaz- ing", but not "pre- and post-war"."""
    found = match(_BROKEN_WORD, text, at)
    if not found:
        return None
    head, gap, tail = found[1].lower(), found[2], found[3].removesuffix("'s")
    if tail in ("and", "or", "to", "nor") and lookup(head):
        return None
    if gap in ("-", " - "):  # these also part whole words
        is_broken = (not lookup(head) or tail in _ENDINGS) and bool(lookup(head + tail))
    else:
        is_broken = gap[0] == "¬" or bool(lookup(head + tail)) or not (lookup(head) or lemma(tail))
    return [Part(at, found.end(), [Said(found[1] + found[3])])] if is_broken else None


def note_number(text: str, start: int, end: int) -> tuple[int, int] | None:
    """The footnote's number that follows the punctuation from `start` to `end`: "it.12 Then"."""
    is_comma = text[start] in ",;"
    found = match(_NOTE_AFTER_COMMA if is_comma else _NOTE_NUMBER, text, end)
    word = found and behind(_BEFORE_NOTE, text, start)
    if not found or not word:
        return None
    if word[1].lower() in table("abbreviations") and found.start(1) == end:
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
