"""Divides a name that is written as one word: *pgvector*, *libxml*, *gocryptfs*, *readdir*.

Each piece has a cost, and the cheapest division wins. Most long words can be divided somehow, so
it stands only if something shows that it is no accident.
"""

from __future__ import annotations

import re
from functools import lru_cache
from itertools import pairwise

from accentor.synth_frontend.words.initialisms import has_english_clusters
from accentor.synth_frontend.words.name_pieces import (
    Piece,
    Role,
    piece_lists,
    pieces_at,
    word_frequency,
)
from accentor.synth_frontend.words.vocabulary import VERB, lemma

_LONGEST_NAME = 32
_COMMON, _COMMONEST = 3, 4  # frequencies
_EVIDENCE_PER_PIECE = 3


Division = tuple[Piece, ...]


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
    for prefix in sorted(piece_lists()["prefixes"] | piece_lists()["before_vowels"]):
        rest = word.removeprefix(prefix)
        if rest == word or len(rest) < 4 or word_frequency(rest) is None:
            continue
        entry = lemma(rest)
        is_verb = entry is not None and VERB in entry.classes
        if prefix in piece_lists()["prefixes"] or (is_verb and rest[0] in "aeiou"):
            return Piece(prefix, Role.PREFIX), Piece(rest, Role.WORD)
    return ()


def _cheapest(word: str) -> Division:
    best: dict[int, Division] = {0: ()}  # by the number of letters covered
    for start in range(len(word)):
        for piece in pieces_at(word, start) if start in best else ():
            division, end = (*best[start], piece), start + len(piece.letters)
            if end not in best or _cost(division) < _cost(best[end]):
                best[end] = division
    return best.get(len(word), ())


def _cost(division: Division) -> float:
    return sum(piece.cost for piece in division)


def _is_no_accident(division: Division, text: str) -> bool:
    first, is_capitalized = division[0], text.istitle()
    if _is_ill_formed(division) or (text.isupper() and _may_be_initials(division)):
        return False
    if first.role is Role.LETTER and len(division) > 2 and not text.isupper():  # but "ETIMEDOUT"
        return False
    is_borrowed = text.lower().startswith(tuple(piece_lists()["borrowed_onsets"]))
    if first.role is Role.CONSONANTS and is_borrowed:
        return not is_capitalized and is_plain(division[1:])
    if is_capitalized and _may_be_a_surname(division):
        return False
    evidence = sum(map(_evidence, division)) + 2 * (first.letters in piece_lists()["starts"])
    return evidence >= _EVIDENCE_PER_PIECE * len(division) + is_capitalized


def _is_ill_formed(division: Division) -> bool:
    """No one would put a name together so."""
    roles = [piece.role for piece in division]
    if division[-1].letters in piece_lists()["suffixes"]:
        return True
    if is_plain(division):
        return any(map(_is_rare_word, division))
    return roles[0] is Role.LETTER or (Role.CONSONANTS, Role.CONSONANTS) in pairwise(roles)


def _may_be_initials(division: Division) -> bool:
    """As the capitals of an institution or a radio station are: *FHFA*, *WTOP*."""
    roles = [piece.role for piece in division]
    is_short = sum(len(piece.letters) for piece in division) < 5
    return Role.UNKNOWN in roles or (is_short and Role.WORD in roles)


def _is_rare_word(piece: Piece) -> bool:
    """Names are made of common words. Rare ones turn up by chance: *saga* in *sagacity*."""
    frequency = word_frequency(piece.letters) if piece.role is Role.WORD else None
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
        return min(length - 1, 4) + (word_frequency(letters) == _COMMONEST)
    return 4 if piece.role is Role.CONSONANTS else 2
