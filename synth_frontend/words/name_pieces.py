"""The pieces that a run-together name may have at each place, and what each costs."""

from __future__ import annotations

import re
from collections.abc import Iterator
from enum import Enum, auto
from functools import cache
from typing import NamedTuple

from accentor.synth_frontend.resources import read_rows, read_word_lists
from accentor.synth_frontend.words.arpabet import Phones, parse
from accentor.synth_frontend.words.church.inflections import inflect, inflections
from accentor.synth_frontend.words.initialisms import has_english_clusters, has_vowel
from accentor.synth_frontend.words.vocabulary import lemma

_LONGEST_PIECE = 14
_MOST_CONSONANTS = 4
_COST_OF_WORD = (6.0, 5.0, 4.0, 3.5, 3.0)  # by frequency
_LEAST_FREQUENCY = {3: 3, 4: 1}  # by length


class Role(Enum):
    WORD = auto()
    CLIPPING = auto()
    PREFIX = auto()
    LETTER = auto()  # a vowel, before a word
    INITIALS = auto()
    CONSONANTS = auto()  # unlisted initials, which no syllable beside them could take
    UNKNOWN = auto()


class Piece(NamedTuple):
    letters: str
    role: Role
    cost: float = 0.0


@cache
def piece_lists() -> dict[str, frozenset[str]]:
    return read_word_lists(__file__, "name_pieces.toml")


@cache
def _clippings() -> dict[str, str]:
    return {row[0]: row[1] for row in read_rows(__file__, "clippings.tsv")}


def clipping(letters: str) -> Phones | None:
    """The phones of a programmer's short word, or of its plural."""
    if letters in _clippings():
        return parse(_clippings()[letters])
    singular = _clippings().get(letters.removesuffix("s"))
    return inflect(parse(singular), "s") if singular else None


def is_verb_in_names(word: str) -> bool:
    return word.lower() in piece_lists()["verbs"]


def pieces_at(word: str, start: int) -> Iterator[Piece]:
    for end in range(start + 1, min(len(word), start + _LONGEST_PIECE) + 1):
        letters = word[start:end]
        if letters in piece_lists()["initials"] and not _is_buried(word, start, end):
            yield Piece(letters, Role.INITIALS, 3.0 if len(letters) > 2 else 4.0)
        elif end == 1 and letters in piece_lists()["first_letters"] and not has_vowel(word[1:2]):
            yield Piece(letters, Role.LETTER, 5.0)
        elif clipping(letters):
            yield Piece(letters, Role.CLIPPING, 3.0)
        elif letters in piece_lists()["short_words"]:
            yield Piece(letters, Role.WORD, 4.0)
        elif (frequency := word_frequency(letters)) is not None:
            yield Piece(letters, Role.WORD, _COST_OF_WORD[frequency] + (len(letters) == 3))
        elif _are_stranded(word, start, end):
            yield Piece(letters, Role.CONSONANTS, 2.9 + len(letters))
        elif _may_be_unknown(word, start, end):
            yield Piece(letters, Role.UNKNOWN, 7.0 + len(letters))


def _is_buried(word: str, start: int, end: int) -> bool:
    """Two letters that can be said, inside a word: the *id* of *confidant*."""
    return end - start == 2 and has_vowel(word[start:end]) and start > 0 and end < len(word)


def word_frequency(letters: str) -> int | None:
    """Of an everyday word in any of its forms. The shorter it is, the commoner it must be."""
    if len(letters) < 3 or not has_vowel(letters):
        return None
    stems = [letters, *(form.stem for form in inflections(letters))]
    entries = ((stem, lemma(stem)) for stem in stems if len(stem) > 2)
    found = (
        entry.frequency
        for stem, entry in entries
        if entry and entry.frequency >= _LEAST_FREQUENCY.get(len(stem), 0)
    )
    return max(found, default=None)


def _are_stranded(word: str, start: int, end: int) -> bool:
    """Consonants in a cluster that English spelling does not have: the *lz* of *lzbench*."""
    if end - start > _MOST_CONSONANTS or has_vowel(word[start:end]):
        return False
    before = "" if not start else re.split("(?=[aeiouy])", word[:start])[-1]
    after = re.split("(?<=[aeiouy])", word[end:])[0]
    is_misspelled = not after and end - start > 1 and has_english_clusters("a" + word[start:end])
    cluster = before + word[start:end] + after
    return not (is_misspelled or has_english_clusters(cluster))


def _may_be_unknown(word: str, start: int, end: int) -> bool:
    """What remains beside pieces that are sure: the *forti* of *openfortivpn*."""
    letters, before, after = word[start:end], word[:start], word[end:]
    if len(letters) < 3 or not (has_vowel(letters) and has_english_clusters(letters)):
        return False
    if after in piece_lists()["initials"]:
        is_stranded = not (has_vowel(after) or has_english_clusters(letters + after))
        return (is_stranded or after == "js") and before in ("", *piece_lists()["starts"])
    if after or not before:
        return False
    if before == "lib":
        return letters[0] not in "aeiouyr"  # not "liberate" or "library"
    return not has_vowel(before + letters[0]) and _are_stranded(word, 0, start)  # "tmuxinator"
