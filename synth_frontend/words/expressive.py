"""Spellings that show how a word was said: drawn out, or stammered."""

from __future__ import annotations

import re
from functools import cache
from itertools import product

from accentor.synth_frontend.resources import read_rows
from accentor.synth_frontend.words.arpabet import Phones, demoted, parse, vowel_places
from accentor.synth_frontend.words.dictionary import lookup
from accentor.synth_frontend.words.vocabulary import lemma

_DRAWN_OUT = re.compile(r"([a-z])\1\1|([aehmorsuwy])\2$")
_MOST_RUNS = 4
_VERY_FAMILIAR = 6  # as a word must be, if one doubled letter is all that draws it out


@cache
def interjections() -> dict[str, Phones]:
    return {row[0]: parse(row[1]) for row in read_rows(__file__, "interjections.tsv")}


def drawn_out_word(text: str) -> str | None:
    """The listed word that has been drawn out: *sooooo*, *cooool*, *heyy*, *shhh*."""
    word = text.lower()
    if not _DRAWN_OUT.search(word) or word in interjections():
        return None
    is_tripled = re.search(r"(.)\1\1", word)
    if text.isupper() and len(set(word)) == 1:  # "AAA"
        return None
    if not is_tripled and lookup(word):  # "hmm", but not "err" or "bass"
        return word[:-1] if word[:-1] in interjections() and not lemma(word) else None
    runs = [run[0] for run in re.finditer(r"(.)\1*", word)]
    if sum(len(run) > 1 for run in runs) > _MOST_RUNS:
        return None
    spellings = map("".join, product(*(dict.fromkeys((run[:2], run[0])) for run in runs)))
    best = max((each for each in spellings if len(each) > 1), key=_familiarity, default="")
    return best if _familiarity(best) >= (1 if is_tripled else _VERY_FAMILIAR) else None


def _familiarity(word: str) -> int:
    """Interjections come first, and then the commoner word."""
    if word in interjections():
        return 8
    entry = lemma(word)
    return 2 + entry.frequency if entry else bool(lookup(word) and re.search("[aeiouy]", word))


def false_starts(written: str, text: str) -> int:
    """How often a stammer begins the word before it says it: twice in *p-p-please*."""
    *starts, last = re.split(r"[-‐‑–—…] ?|\.\.\.", written.lower().replace("’", "'"))
    is_stammer = last == text.lower() and all(start and last.startswith(start) for start in starts)
    return len(starts) if is_stammer else 0


def stammered(phones: Phones, starts: int) -> Phones:
    """A false start is the first consonant with a schwa, or else the first vowel."""
    onset = phones[: vowel_places(phones)[0]]
    return ((onset[0], "AH0") if onset else demoted(phones[:1])) * starts + phones
