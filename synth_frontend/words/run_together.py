"""Divides a name that is written as one word: *pgvector*, *libxml*, *gocryptfs*, *readdir*.

Each piece has a cost, and the cheapest division wins. Most long words can be divided somehow, so
it stands only if something shows that it is no accident.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from enum import Enum, auto
from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple

from accentor.synth_frontend.resources import read_rows, read_toml
from accentor.synth_frontend.words.arpabet import Phones, parse
from accentor.synth_frontend.words.church.inflections import inflect, inflections
from accentor.synth_frontend.words.initialisms import has_english_clusters, has_vowel
from accentor.synth_frontend.words.vocabulary import VERB, lemma

_LONGEST_NAME = 32
_LONGEST_PIECE = 14
_MOST_CONSONANTS = 4
_COMMON = 3  # a frequency
_EVIDENCE_PER_PIECE = 3
_COST_OF_WORD = (6.0, 5.0, 4.0, 3.5, 3.0)  # by frequency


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


Division = tuple[Piece, ...]


@cache
def _lists() -> dict[str, frozenset[str]]:
    lists = read_toml(__file__, "name_pieces.toml")
    return {name: frozenset(words.split()) for name, words in lists.items()}


@cache
def _clippings() -> dict[str, str]:
    return {row[0]: row[1] for row in read_rows(__file__, "clippings.tsv")}


def clipping(letters: str) -> Phones | None:
    """The phones of a programmer's short word, or of its plural."""
    if letters in _clippings():
        return parse(_clippings()[letters])
    singular = _clippings().get(letters.removesuffix("s"))
    return inflect(parse(singular), "s") if singular else None


@lru_cache(maxsize=64)
def pieces_of(text: str) -> Division:
    """Nothing, if it is likelier to be one word."""
    word = text.lower()
    if len(word) > _LONGEST_NAME or not (word.isalpha() and re.search("[aeiou]|y.", word)):
        return ()
    if coined := _with_prefix(word):
        return coined
    division = _cheapest(word)
    return division if len(division) > 1 and _is_no_accident(division, text) else ()


def is_plain(division: Division) -> bool:
    """It has only words, and so might be a word of ordinary English."""
    return all(piece.role in (Role.WORD, Role.CLIPPING, Role.LETTER) for piece in division)


def _with_prefix(word: str) -> Division:
    """A prefix and an everyday word, which would be misread as one: *reindex*, *Pyspark*."""
    for prefix in sorted(_lists()["prefixes"] | _lists()["before_vowels"]):
        rest = word.removeprefix(prefix)
        if rest == word or len(rest) < 4 or _frequency(rest) is None:
            continue
        entry = lemma(rest)
        if prefix in _lists()["prefixes"] or (
            rest[0] in "aeiou" and entry and VERB in entry.classes
        ):
            return Piece(prefix, Role.PREFIX), Piece(rest, Role.WORD)
    return ()


def _cheapest(word: str) -> Division:
    best: dict[int, Division] = {0: ()}  # by the number of letters covered
    for start in range(len(word)):
        for piece in _pieces_at(word, start) if start in best else ():
            division, end = (*best[start], piece), start + len(piece.letters)
            if end not in best or _cost(division) < _cost(best[end]):
                best[end] = division
    return best.get(len(word), ())


def _cost(division: Division) -> float:
    return sum(piece.cost for piece in division)


def _pieces_at(word: str, start: int) -> Iterator[Piece]:
    for end in range(start + 1, min(len(word), start + _LONGEST_PIECE) + 1):
        letters = word[start:end]
        if letters in _lists()["initials"] and not _is_buried(word, start, end):
            yield Piece(letters, Role.INITIALS, 3.0 if len(letters) > 2 else 4.0)
        elif end == 1 and letters in _lists()["first_letters"] and not has_vowel(word[1:2]):
            yield Piece(letters, Role.LETTER, 5.0)
        elif clipping(letters):
            yield Piece(letters, Role.CLIPPING, 3.0)
        elif letters in _lists()["short_words"]:
            yield Piece(letters, Role.WORD, 4.0)
        elif (frequency := _frequency(letters)) is not None:
            yield Piece(letters, Role.WORD, _COST_OF_WORD[frequency] + (len(letters) == 3))
        elif _are_stranded(word, start, end):
            yield Piece(letters, Role.CONSONANTS, 2.9 + len(letters))
        elif _may_be_unknown(word, start, end):
            yield Piece(letters, Role.UNKNOWN, 7.0 + len(letters))


def _is_buried(word: str, start: int, end: int) -> bool:
    """Two letters that can be said, inside a word: the *id* of *confidant*."""
    return end - start == 2 and has_vowel(word[start:end]) and start > 0 and end < len(word)


def _frequency(letters: str) -> int | None:
    """Of an everyday word in any of its forms. The shorter it is, the commoner it must be."""
    if len(letters) < 3 or not has_vowel(letters):
        return None
    stems = [letters, *(form.stem for form in inflections(letters))]
    entries = ((stem, lemma(stem)) for stem in stems if len(stem) > 2)
    least = {3: 3, 4: 1}
    found = [e.frequency for stem, e in entries if e and e.frequency >= least.get(len(stem), 0)]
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
    if after in _lists()["initials"]:
        is_stranded = not (has_vowel(after) or has_english_clusters(letters + after))
        return (is_stranded or after == "js") and before in ("", *_lists()["starts"])
    if after or not before:
        return False
    if before == "lib":
        return letters[0] not in "aeiouyr"  # not "liberate" or "library"
    return not has_vowel(before + letters[0]) and _are_stranded(word, 0, start)  # "tmuxinator"


def _is_no_accident(division: Division, text: str) -> bool:
    is_capitalized = text.istitle()
    roles = [piece.role for piece in division]
    if division[-1].letters in _lists()["suffixes"]:
        return False
    if text.isupper() and (Role.UNKNOWN in roles or (len(text) < 5 and Role.WORD in roles)):
        return False  # an institution or a radio station: "FHFA", "WTOP"
    if (Role.CONSONANTS, Role.CONSONANTS) in pairwise(roles):
        return False
    if is_plain(division) and any(map(_is_rare_word, division)):
        return False
    if roles[0] is Role.LETTER and not (is_plain(division) and (len(roles) < 3 or text.isupper())):
        return False
    if roles[0] is Role.CONSONANTS and text.lower().startswith(tuple(_lists()["borrowed_onsets"])):
        return not is_capitalized and is_plain(division[1:])
    if is_capitalized and _may_be_a_surname(division):
        return False
    evidence = sum(map(_evidence, division)) + 2 * (division[0].letters in _lists()["starts"])
    return evidence >= _EVIDENCE_PER_PIECE * len(division) + is_capitalized


def _is_rare_word(piece: Piece) -> bool:
    """Names are made of common words. Rare ones turn up by chance: *saga* in *sagacity*."""
    frequency = _frequency(piece.letters) if piece.role is Role.WORD else None
    return frequency is not None and frequency < _COMMON


def _may_be_a_surname(division: Division) -> bool:
    """Short words and odd clusters prove nothing in a foreign name: *Islington*, *Stumpf*."""
    roles = [piece.role for piece in division]
    if Role.INITIALS in roles or division[0].letters == "lib":
        return False
    return roles[0] is not Role.CONSONANTS or not is_plain(division[1:])


def _evidence(piece: Piece) -> int:
    """How unlikely its letters are to stand together by chance."""
    letters, length = piece.letters, len(piece.letters)
    if piece.role is Role.INITIALS:
        return length if has_english_clusters(letters + "a") else length + 2
    if piece.role is Role.CLIPPING:
        return length
    if piece.role is Role.WORD:
        return min(length - 1, 4) + (_frequency(letters) == len(_COST_OF_WORD) - 1)
    return 4 if piece.role is Role.CONSONANTS else 2
