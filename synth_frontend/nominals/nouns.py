"""What is known about single words: their classes, and which way they lean in compounds."""

from __future__ import annotations

from functools import cache, lru_cache
from typing import NamedTuple

from accentor.synth_frontend.noun_class import NounClass
from accentor.synth_frontend.resources import data_path, read_rows
from accentor.synth_frontend.tagging.tables import Table, read_arrays
from accentor.synth_frontend.tagging.vocabulary import Form, entry_of

NEEDS_SOMEBODY = 1 << len(NounClass)  # in nouns.npz, the bit after those of the classes
TENDENCY_STEP = 1 / 16  # tendencies are stored as whole numbers of this

_PLURAL_ENDINGS = (
    ("leaves", "leaf"),
    ("lves", "lf"),
    ("s", ""),
    ("ies", "y"),
    ("es", ""),
    ("men", "man"),
    ("ves", "f"),
    ("ves", "fe"),
)


class StressTendencies(NamedTuple):
    """Log odds of left stress."""

    family_first: float = 0.0  # from the listed nominals that start with this word
    family_last: float = 0.0
    similar_first: float = 0.0  # from those that start with a word of similar meaning and form
    similar_last: float = 0.0

    @property
    def as_first(self) -> float:
        return self.family_first + self.similar_first

    @property
    def as_last(self) -> float:
        return self.family_last + self.similar_last


_PLACE_FILES = (15, 17)  # WordNet's noun.location and noun.object
_CLASS_BITS = [(1 << place, name) for place, name in enumerate(NounClass)]


@cache
def _table(name: str) -> Table:
    return Table(read_arrays(data_path(__file__, f"{name}.npz")))


@cache
def _corrections() -> list[tuple[NounClass, bool, frozenset[str]]]:
    rows = read_rows(__file__, "classes.tsv")
    return [(NounClass(name[1:]), name[0] == "+", frozenset(w.split())) for name, w in rows]


def _bits(word: str) -> int:
    return (_table("nouns").get(word) or [0])[0]


def singular(plural: str) -> str:
    """The word itself, if no known noun has it as a plural."""
    for ending, replacement in _PLURAL_ENDINGS:
        if plural.endswith(ending) and not plural.endswith("ss"):
            stem = plural.removesuffix(ending) + replacement
            if len(stem) > 2 and _table("nouns").get(stem):
                return stem
    return plural


@lru_cache(maxsize=4096)
def classes_of(noun: str) -> frozenset[NounClass]:
    """WordNet's classes for a lower-case singular, with the corrections in classes.tsv."""
    bits = _bits(noun)
    classes = {name for bit, name in _CLASS_BITS if bits & bit}
    for name, belongs, words in _corrections():
        if noun in words:
            classes = classes | {name} if belongs else classes - {name}
    return frozenset(classes)


def is_common_noun(word: str) -> bool:
    return bool(entry_of(word).forms & (Form.NOUN | Form.PLURAL))


def needs_somebody(verb: str) -> bool:
    """Every frame that WordNet gives the verb has a person as its subject."""
    return bool(_bits(verb) & NEEDS_SOMEBODY)


@lru_cache(maxsize=4096)
def tendencies_of(word: str) -> StressTendencies:
    row = (
        _table("stress_tendencies").get(word)
        or _table("stress_tendencies").get(singular(word))
        or ()
    )
    return StressTendencies(*(TENDENCY_STEP * value for value in row))


def names_a_place(word: str) -> bool:
    return entry_of(word).kind in _PLACE_FILES
