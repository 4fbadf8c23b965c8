"""What is known about a word, and about a pair of words, out of context."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum, IntFlag, auto
from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple

from accentor.synth_frontend.resources import data_path
from accentor.synth_frontend.tagging.tables import Table, read_arrays
from accentor.synth_frontend.tagging.tagset import FINITE_VERBS, TAGS

TAG_NAMES = ("", *TAGS)

_AUXILIARIES = frozenset({"is", "are", "am", "be", "has", "have", "do", "does"})


class Form(IntFlag):
    """What WordNet and the rules of inflection allow a word to be."""

    NOUN = 1
    PLURAL = 2
    VERB = 4
    VERB_S = 8
    VERB_ED = 16
    VERB_ING = 32
    ADJECTIVE = 64
    ADVERB = 128


class Category(Enum):
    """What a word may be where a noun or a finite verb could stand."""

    NOUN = auto()
    VERB = auto()
    NOUN_OR_VERB = auto()
    OTHER = auto()


class Entry(NamedTuple):
    forms: int = 0  # of `Form`
    verb_share: int = 0  # of its counted senses, from 1 (none) to 7 (all); 0 if none were counted
    usual_tag: int = 0  # a place in TAG_NAMES; 0 for a rare word
    other_tag: int = 0  # likewise, the runner-up
    cluster: int = 0  # of words with similar vectors
    kind: int = 0  # WordNet's lexicographer file for its first noun sense, or 0 for none

    @property
    def usual(self) -> str:
        return TAG_NAMES[self.usual_tag]


class Pair(NamedTuple):
    listed: int = 0  # 1 if WordNet has the two words as a noun
    frequency: int = 0  # on the web: 0 if rare, then one more for each half octave
    in_nominals: int = 0  # times seen as a whole nominal in tagged text, at most 255


_UNKNOWN_PAIR = Pair()


@cache
def _table(name: str) -> Table:
    return Table(read_arrays(data_path(__file__, f"{name}.npz")))


@lru_cache(maxsize=2048)
def entry_of(word: str) -> Entry:
    """For a lower-case word."""
    return Entry(*_table("vocabulary").get(word) or ())


def pair_of(first: str, second: str) -> Pair:
    """For two lower-case content words."""
    row = _table("pairs").get(f"{first} {second}")
    return Pair(*row) if row else _UNKNOWN_PAIR


def pairs_in(words: Sequence[str]) -> list[list[int]]:
    """Each field of `Pair`, for each lower-case word and the next."""
    return _table("pairs").columns_for(list(map(" ".join, pairwise(words))))


@lru_cache(maxsize=2048)
def category_of(word: str) -> Category:
    """For a lower-case word. Its usual tags rule out WordNet's rarities, such as the noun *are*."""
    entry = entry_of(word)
    usual, other = entry.usual, TAG_NAMES[entry.other_tag]
    if usual in FINITE_VERBS and (word in _AUXILIARIES or usual in ("MD", "VBD")):
        return Category.NOUN_OR_VERB if other == "NN" and usual == "VBD" else Category.VERB
    if word in _AUXILIARIES or (not usual.startswith(("NN", "VB", "JJ")) and usual):
        return Category.OTHER
    noun, verb = entry.forms & (Form.NOUN | Form.PLURAL), entry.forms & (Form.VERB | Form.VERB_S)
    if noun:
        return Category.NOUN_OR_VERB if verb else Category.NOUN
    return Category.VERB if verb else Category.OTHER


def is_plural(word: str) -> bool:
    """For a word that may be noun or verb: it has the -s of a plural noun or a singular verb."""
    return bool(entry_of(word.lower()).forms & Form.VERB_S)
