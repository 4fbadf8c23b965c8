"""The tagger's features: hashed combinations of what is known of a token and its neighbours."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, lru_cache
from struct import Struct
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from accentor.synth_frontend.compiled import kernel
from accentor.synth_frontend.resources import read_lines
from accentor.synth_frontend.tagging.tables import key_of
from accentor.synth_frontend.tagging.tagset import (
    ADJECTIVES,
    CLAUSE_OPENERS,
    FINITE_VERBS,
    NOUNS,
)
from accentor.synth_frontend.tagging.vocabulary import TAG_NAMES, entry_of, pairs_in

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
_OWN, _CONTEXT = Struct(f"{len(_Alone._fields)}I"), Struct(f"{len(_IN_CONTEXT)}I")
_OUTSIDE = np.full((_REACH, len(_ATTRIBUTES)), 255, np.uint32).tobytes()


class _Token(NamedTuple):
    packed: bytes  # its `_Alone`, as bytes, which are quick to join
    word: int
    usual: int
    usual_name: str


def _templates() -> tuple[NDArray[np.int64], NDArray[np.uint64], NDArray[np.uint64]]:
    """Where each template finds the first token's attributes, and odd numbers to hash them."""
    lines = read_lines(__file__, "templates.txt")
    offsets = np.zeros((len(lines), _SLOTS), np.int64)
    factors = np.zeros((len(lines), _SLOTS), np.uint64)
    for row, line in enumerate(lines):
        for slot, term in enumerate(line.split()):
            name, _, distance = term.partition("@")
            token = _REACH + int(distance or 0)
            offsets[row, slot] = token * len(_ATTRIBUTES) + _ATTRIBUTES.index(name)
            factors[row, slot] = _odd_number(line + term)
    return offsets, factors, np.array([_odd_number(line) for line in lines], np.uint64)


def _odd_number(seed: str) -> int:
    return pow(key_of(seed) | 1, 5, 2**64)


_OFFSETS, _FACTORS, _SEEDS = _templates()


@cache
def own_columns() -> NDArray[np.intp]:
    """The templates that name no neighbour, for a network that looks around by itself."""
    around = ("@", "behind", "governor", "ahead")
    lines = read_lines(__file__, "templates.txt")
    return np.flatnonzero([not any(name in line for name in around) for line in lines])


def feature_keys(tokens: Sequence[str]) -> NDArray[np.uint32]:
    """One row for each token, one column for each template."""
    known = list(map(_token, tokens))
    style, ending = _style(tokens), known[-1].word if not tokens[-1].isalnum() else 0
    rows = [
        token.packed + _CONTEXT.pack(pair, behind, governor, ahead, verb_ahead, style, ending)
        for token, pair, (behind, governor), (ahead, verb_ahead) in zip(
            known, _pairs(tokens), _behind(known), _ahead(known), strict=True
        )
    ]
    return _hashed(b"".join([_OUTSIDE, *rows, _OUTSIDE]), len(tokens))


def _hashed(attributes: bytes, count: int) -> NDArray[np.uint32]:
    keys = np.empty((count, len(_SEEDS)), np.uint32)
    if kernel:
        kernel.hash_features(len(_ATTRIBUTES), attributes, _OFFSETS, _FACTORS, _SEEDS, keys)
        return keys
    places = np.arange(count)[:, None, None] * len(_ATTRIBUTES) + _OFFSETS
    mixed = np.einsum("wts,ts->wt", np.frombuffer(attributes, np.uint32)[places], _FACTORS)
    keys[:] = (mixed + _SEEDS) >> np.uint64(32)
    return keys


@lru_cache(maxsize=4096)
def _token(text: str) -> _Token:
    alone = _alone(text)
    return _Token(_OWN.pack(*alone), alone.word, alone.usual, TAG_NAMES[alone.usual])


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
    capitals = len([token for token in tokens if token[:1].isupper()])
    return 0 if not capitals else 2 if capitals > 0.6 * len(tokens) else 1


def _pairs(tokens: Sequence[str]) -> list[int]:
    """How well each word is known to go with the one before."""
    pairs = zip(*pairs_in(list(map(str.lower, tokens)))[:2], strict=True)
    return [0, *[4 * listed + (frequency > 0) + (frequency > 10) for listed, frequency in pairs]]


def _behind(tokens: Sequence[_Token]) -> list[tuple[int, int]]:
    """What comes before each token's run of possible nouns, and before that run's determiner."""
    found, anchor, governor = [], 0, 0
    for token in tokens:
        found.append((anchor, governor))
        if token.usual_name in _DETERMINERS:
            anchor = token.word
        elif token.usual_name not in _IN_SEQUENCES:
            anchor, governor = token.usual, token.word
    return found


def _ahead(tokens: Sequence[_Token]) -> list[tuple[int, int]]:
    """What ends the run of possible nouns after each token, and whether a verb is yet to come."""
    found, anchor, verb = [], 0, 0
    for token in reversed(tokens):
        found.append((anchor, verb))
        usual = token.usual_name
        if usual not in _IN_SEQUENCES:
            anchor = token.usual
        if usual in FINITE_VERBS:
            verb = 1
        elif usual in CLAUSE_OPENERS or usual == "PRP":
            verb = 0
        elif usual in ("CC", "MARK") and verb == 1:
            verb = 2
    return found[::-1]
