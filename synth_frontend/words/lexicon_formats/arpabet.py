"""Reads ARPAbet as users write it: in any case, with stress digits or without."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import islice

from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.phones import PHONES, VOWELS, syllabify, to_arpabet
from accentor.synth_frontend.words.lexicon import Syllables
from accentor.synth_frontend.words.lexicon_formats.entry import quoted
from accentor.synth_frontend.words.stress.assign import assign_stress
from accentor.synth_frontend.words.stress.vowels import FULL_FORM

_WORD_BOUNDARY = r"[|/#+]"
_SEPARATORS = r"[\s{}.-]+"
_REDUCED_FORM = {full: reduced for reduced, full in FULL_FORM.items()}
_OFTEN_WEAK = frozenset({"AH", "ER", "IH", "IY"})


def looks_like_arpabet(text: str) -> bool:
    """It has a stress digit, or is mostly phones and not just letters, as *S Q L* is."""
    symbols = re.sub(rf"{_WORD_BOUNDARY}|[{{}}]", " ", text).upper().split()
    if any(re.fullmatch(r"[A-Z]+\d", symbol) for symbol in symbols):
        return True
    known = sum(symbol in PHONES or symbol in FULL_FORM for symbol in symbols)
    spelled = all(len(symbol) == 1 for symbol in symbols)
    return len(symbols) > 1 and not spelled and known + text.isupper() / 2 > len(symbols) / 2


def from_arpabet(text: str) -> list[Syllables]:
    """The syllables of each word."""
    words = [list(filter(None, re.split(_SEPARATORS, w))) for w in re.split(_WORD_BOUNDARY, text)]
    if not any(words):
        raise InputError(f"the pronunciation {quoted(text)} has no sounds")
    return [_word([_checked(symbol, text) for symbol in word]) for word in words if word]


def from_sapi(text: str) -> list[Syllables]:
    """Microsoft's form of ARPAbet, in which a stress digit stands apart: *h eh - l ow 1*."""
    words = [_sapi_parts(word) for word in re.split(rf"&|{_WORD_BOUNDARY}", text.upper())]
    if not any(words):
        raise InputError(f"the pronunciation {quoted(text)} has no sounds")
    return [
        _divided(_word([_checked(symbol, text) for part in parts for symbol in part]), parts)
        for parts in words
        if parts
    ]


def _sapi_parts(word: str) -> list[list[str]]:
    """ARPAbet between the hyphens. In one syllable, *er r* and *ax r* are each one vowel."""
    parts: list[list[str]] = [[]]
    vowel = None  # the part and the place of the last one
    for symbol in re.findall(r"[\d-]|[^\s\d_!,.?-]+", word):
        part = parts[-1]
        last = part[-1].rstrip("012") if part else ""
        if symbol == "-":
            parts.append([])
        elif symbol.isdigit() and vowel:
            vowel[0][vowel[1]] += symbol
        elif symbol == "R" and last in ("ER", "AX"):
            part[-1] = part[-1].replace("AX", "AXR")
        else:
            if symbol in VOWELS or symbol in FULL_FORM:
                vowel = part, len(part)
            part.append("HH" if symbol == "H" else symbol)
    return [part for part in parts if part]


def _divided(syllables: Syllables, parts: Sequence[Sequence[str]]) -> Syllables:
    """Divided again where the writer did it, if each of those parts has a vowel."""
    phones = iter(to_arpabet(syllables))
    groups = [list(islice(phones, len(part))) for part in parts]
    if all(any(phone[:2] in VOWELS for phone in group) for group in groups):
        return tuple(syllable for group in groups for syllable in syllabify(group))
    return syllables


def _checked(symbol: str, text: str) -> str:
    phone = symbol.upper()
    bare = phone[:-1] if phone[-1] in "012" else phone
    if phone not in PHONES and bare not in VOWELS and bare not in FULL_FORM:
        raise InputError(f"unknown ARPAbet symbol {quoted(symbol)} in {quoted(text)}")
    return phone


def _word(symbols: list[str]) -> Syllables:
    if not any(symbol[-1].isdigit() for symbol in symbols):
        return guess_stress(symbols)
    return syllabify([re.sub("AXR?", lambda found: FULL_FORM[found[0]], s) for s in symbols])


def guess_stress(phones: Sequence[str]) -> Syllables:
    """Stresses phones in which AH and ER may or may not be reduced."""
    vowels = [place for place, phone in enumerate(phones) if phone in VOWELS]
    if any(phone in FULL_FORM for phone in phones) or not vowels:
        return assign_stress(phones, ranked=True).syllables
    has_full_vowel = any(phones[place] not in _OFTEN_WEAK for place in vowels)
    kept = None if has_full_vowel else vowels[0]  # money
    reduced = [p if n == kept else _REDUCED_FORM.get(p, p) for n, p in enumerate(phones)]
    return assign_stress(reduced, ranked=True).syllables
