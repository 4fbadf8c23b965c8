"""The second dictionary, for what CMUdict lacks or gets wrong. It is searched on disk."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import pairwise

from accentor.synth_frontend.model import Word
from accentor.synth_frontend.resources import data_path, read_lines
from accentor.synth_frontend.words import spelling
from accentor.synth_frontend.words.arpabet import Phones, parse
from accentor.synth_frontend.words.church.inflections import inflect
from accentor.synth_frontend.words.dictionary import lookup
from accentor.synth_frontend.words.sorted_file import SortedFile

PHRASE_MARK = "_"  # ends the headword of the phrases that start with a word

Phrase = tuple[list[str], list[Phones]]
"""The words after the first, and the phones of all."""


@cache
def extra_file() -> SortedFile:
    return SortedFile(data_path(__file__, "extra_dictionary.txt"))


@cache
def _overrides() -> frozenset[str]:
    """The headwords of phrases, names and corrections. Other listed words need no search."""
    return frozenset(read_lines(__file__, "extra_overrides.txt"))


def needs_override(spelled: str) -> bool:
    """Whether a headword is searched for only if `extra_overrides.txt` lists it."""
    return spelled.endswith(PHRASE_MARK) or spelled.istitle() or bool(lookup(spelled.lower()))


def extra_entry(spelled: str) -> Phones | None:
    """Case counts: `oled` is any form of a word, `OLED` an acronym and `Nice` only the name."""
    if spelled not in _overrides() and needs_override(spelled):
        return None
    return next(map(parse, extra_file().entries(spelled)), None)


def headword(text: str) -> str:
    return spelling.without_accents(spelling.tidied(text)).lower()


def phrase_readings(words: Sequence[Word]) -> dict[int, Phones]:
    """By their places, the words that a listed phrase gives other sounds: *faux pas*."""
    found: dict[int, Phones] = {}
    starts = _overrides()
    for place, (word, following) in enumerate(pairwise(words)):
        first = (word.text.lower() if word.text.isascii() else headword(word.text)) + PHRASE_MARK
        for rest, readings in _phrases(first) if first in starts and place not in found else ():
            if following.text[:1].lower() != rest[0][0] and following.text.isascii():
                continue
            if said := _fitted(words[place : place + 1 + len(rest)], rest, readings):
                found.update(enumerate(said, place))
                break
    return found


@lru_cache(maxsize=128)
def _phrases(first: str) -> tuple[Phrase, ...]:
    """The longest first."""
    entries = extra_file().entries(first)
    rows = (entry.split("\t") for entry in entries)
    return tuple((rest.split(), list(map(parse, readings))) for rest, *readings in rows)


def _fitted(words: Sequence[Word], rest: list[str], readings: list[Phones]) -> list[Phones]:
    """The phrase's phones, if these are its words. The last may be plural or possessive."""
    if len(words) != len(readings) or any(word.after not in ("", "-") for word in words[:-1]):
        return []
    *middle, last = (headword(word.text) for word in words[1:])
    if middle != rest[:-1] or last not in (rest[-1], f"{rest[-1]}s", f"{rest[-1]}'s"):
        return []
    return readings if last == rest[-1] else [*readings[:-1], inflect(readings[-1], "s")]
