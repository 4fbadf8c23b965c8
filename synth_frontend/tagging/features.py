"""The tagger's features: hashed combinations of what is known of a token and its neighbours."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from accentor.synth_frontend.resources import read_lines
from accentor.synth_frontend.tagging.tables import key_of
from accentor.synth_frontend.tagging.tagset import (
    ADJECTIVES,
    CLAUSE_OPENERS,
    FINITE_VERBS,
    NOUNS,
)
from accentor.synth_frontend.tagging.vocabulary import TAG_NAMES, entry_of, pair_of

_REACH = 3  # the farthest neighbour that a template may name
_SLOTS = 3  # the most attributes that a template may combine
_IN_SEQUENCES = NOUNS | ADJECTIVES | {"", "CD", "POS", "HYPH"}
_DETERMINERS = frozenset({"DT", "PRP$"})


class _Alone(NamedTuple):
    """A token's attributes out of context."""

    word: int
    shape: int
    prefix: int
    suffix1: int
    suffix2: int
    suffix3: int
    suffix4: int
    forms: int
    senses: int
    usual: int
    usage: int
    cluster: int
    kind: int


_IN_CONTEXT = ("pair", "behind", "governor", "ahead", "verb_ahead", "style", "ending")
_ATTRIBUTES = (*_Alone._fields, *_IN_CONTEXT)
_OUTSIDE = [(255,) * len(_ATTRIBUTES)] * _REACH


def _templates() -> tuple[NDArray[np.intp], NDArray[np.uint64], NDArray[np.uint64]]:
    """Where each template finds its attributes, and the odd numbers that hash them."""
    lines = read_lines(__file__, "templates.txt")
    offsets = np.zeros((len(lines), _SLOTS), np.intp)
    factors = np.zeros((len(lines), _SLOTS), np.uint64)
    for row, line in enumerate(lines):
        for slot, term in enumerate(line.split()):
            name, _, distance = term.partition("@")
            offsets[row, slot] = int(distance or 0) * len(_ATTRIBUTES) + _ATTRIBUTES.index(name)
            factors[row, slot] = _odd_number(line + term)
    return offsets, factors, np.array([_odd_number(line) for line in lines], np.uint64)


def _odd_number(seed: str) -> int:
    return pow(key_of(seed) | 1, 5, 2**64)


_OFFSETS, _FACTORS, _SEEDS = _templates()


@cache
def own_columns() -> list[int]:
    """The templates that name no neighbour, for a network that looks around by itself."""
    around = ("@", "behind", "governor", "ahead")
    lines = read_lines(__file__, "templates.txt")
    return [n for n, line in enumerate(lines) if not any(name in line for name in around)]


def feature_keys(tokens: Sequence[str]) -> NDArray[np.uint32]:
    """One row for each token, one column for each template."""
    lower = [token.lower() for token in tokens]
    alone = [_alone(token) for token in tokens]
    whole = (_style(tokens), alone[-1].word if not tokens[-1].isalnum() else 0)
    columns = zip(alone, _pairs(lower), _behind(alone), _ahead(alone), strict=True)
    rows = [(*own, pair, *behind, *ahead, *whole) for own, pair, behind, ahead in columns]
    values = np.array(_OUTSIDE + rows + _OUTSIDE, np.uint64).ravel()
    starts = np.arange(_REACH, _REACH + len(tokens)) * len(_ATTRIBUTES)
    mixed = np.einsum("wts,ts->wt", values[starts[:, None, None] + _OFFSETS], _FACTORS) + _SEEDS
    keys: NDArray[np.uint32] = (mixed >> np.uint64(32)).astype(np.uint32)
    return keys


@lru_cache(maxsize=2048)
def _alone(token: str) -> _Alone:
    word = token.lower()
    entry = entry_of(word)
    return _Alone(
        word=key_of(word),
        shape=token[:1].isupper() + 2 * token[1:].isupper() + 4 * (not token[:1].isalpha()),
        prefix=key_of(word[:3]),
        suffix1=key_of(word[-1:]),
        suffix2=key_of(word[-2:]),
        suffix3=key_of(word[-3:]),
        suffix4=key_of(word[-4:]),
        forms=entry.forms,
        senses=entry.forms << 8 | entry.verb_share,
        usual=entry.usual_tag,
        usage=entry.usual_tag << 8 | entry.other_tag,
        cluster=entry.cluster,
        kind=entry.kind,
    )


def _style(tokens: Sequence[str]) -> int:
    """Capitals say little in a headline, and their lack says little in careless text."""
    capitals = sum(token[:1].isupper() for token in tokens)
    return 0 if not capitals else 2 if capitals > 0.6 * len(tokens) else 1


def _pairs(words: Sequence[str]) -> list[int]:
    """How well each word is known to go with the one before."""
    pairs = [pair_of(first, second) for first, second in pairwise(words)]
    return [0, *(4 * pair.listed + (pair.frequency > 0) + (pair.frequency > 10) for pair in pairs)]


def _behind(tokens: Sequence[_Alone]) -> list[tuple[int, int]]:
    """What comes before each token's run of possible nouns, and before that run's determiner."""
    found, anchor, governor = [], 0, 0
    for token in tokens:
        found.append((anchor, governor))
        if TAG_NAMES[token.usual] in _DETERMINERS:
            anchor = token.word
        elif TAG_NAMES[token.usual] not in _IN_SEQUENCES:
            anchor, governor = token.usual, token.word
    return found


def _ahead(tokens: Sequence[_Alone]) -> list[tuple[int, int]]:
    """What ends the run of possible nouns after each token, and whether a verb is yet to come."""
    found, anchor, verb = [], 0, 0
    for token in reversed(tokens):
        found.append((anchor, verb))
        usual = TAG_NAMES[token.usual]
        if usual not in _IN_SEQUENCES:
            anchor = token.usual
        if usual in FINITE_VERBS:
            verb = 1
        elif usual in CLAUSE_OPENERS or usual == "PRP":
            verb = 0
        elif usual in ("CC", "MARK") and verb == 1:
            verb = 2
    return found[::-1]
