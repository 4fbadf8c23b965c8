"""Finds the best tags for a sentence, following its clauses as it goes.

Whether *signals* is a verb often depends on whether its clause has one yet, which no window of
words can tell. So a path's state holds, besides its last two tags, how many clauses still want a
verb and what governs the noun phrase in hand.
"""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum
from functools import cache
from operator import itemgetter
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from accentor.synth_frontend.compiled import kernel
from accentor.synth_frontend.tagging.tagset import (
    CLAUSE_OPENERS,
    FINITE_VERBS,
    MARK,
    NUMBERS,
    TAGS,
)


class _Governor(IntEnum):
    NOTHING = 0
    PREPOSITION = 1
    VERB = 2
    OPENER = 3


_MOST_OPEN_CLAUSES = 2
_TAG_COUNT = len(TAGS)
_CLAUSE_STATES = (_MOST_OPEN_CLAUSES + 1) * len(_Governor)
_EDGE = NUMBERS[MARK]
_FIRST_STATE = (len(_Governor), _EDGE, _EDGE)  # one clause wants a verb
_BEAM = 5
_TAG_MARGIN = 60  # a tag that scores this much below a token's best is not tried

TRANSITION_COUNT = (_TAG_COUNT + _CLAUSE_STATES) * _TAG_COUNT**2

_State = tuple[int, int, int]  # clause state, last tag but one, last tag
_Trail = tuple[int, "_Trail"] | None


class Path(NamedTuple):
    score: float
    tags: list[int]


@cache
def _after(clause: int) -> bytes:
    """The clause state that each tag leads to."""
    return bytes(_step(*divmod(clause, len(_Governor)), tag) for tag in TAGS)


def _step(wanting: int, governor: int, tag: str) -> int:
    imperative = tag == "VB" and governor == _Governor.NOTHING
    if tag in CLAUSE_OPENERS:
        wanting, governor = min(wanting + 1, _MOST_OPEN_CLAUSES), _Governor.OPENER
    elif tag in FINITE_VERBS or imperative:
        wanting, governor = max(wanting - 1, 0), _Governor.VERB
    elif tag.startswith("VB"):
        governor = _Governor.VERB
    elif tag in ("IN", "TO"):
        governor = _Governor.PREPOSITION
    elif tag in ("CC", MARK):
        governor = _Governor.NOTHING
    return wanting * len(_Governor) + governor


def _rows(clause: int, before_last: int, last: int) -> tuple[int, int]:
    """Where a state's two rows of transition weights start."""
    return (
        (before_last * _TAG_COUNT + last) * _TAG_COUNT,
        ((_TAG_COUNT + clause) * _TAG_COUNT + last) * _TAG_COUNT,
    )


def transitions_of(tags: Sequence[int]) -> list[int]:
    """The transition weights that a path uses."""
    used, state = [], _FIRST_STATE
    for tag in (*tags, _EDGE):
        used += [row + tag for row in _rows(*state)]
        state = (_after(state[0])[tag], state[2], tag)
    return used


def best_path(scores: NDArray[np.float32], transitions: NDArray[np.float32]) -> Path:
    """`scores` has a row for each token and a column for each tag."""
    if kernel:
        after, found = b"".join(map(_after, range(_CLAUSE_STATES))), bytearray(len(scores))
        best = kernel.search_tags(_FIRST_STATE, _TAG_MARGIN, after, transitions, scores, found)
        return Path(best, list(found))
    weights = transitions.data
    beam: list[tuple[float, _State, _Trail]] = [(0.0, _FIRST_STATE, None)]
    for choices in (*_choices(scores), [(_EDGE, 0.0)]):
        reached: dict[_State, tuple[float, _State, _Trail]] = {}
        for so_far, state, trail in beam:
            by_tags, by_clause = _rows(*state)
            clauses = _after(state[0])
            for tag, own in choices:
                score = so_far + own + weights[by_tags + tag] + weights[by_clause + tag]
                following = (clauses[tag], state[2], tag)
                if following not in reached or score > reached[following][0]:
                    reached[following] = (score, following, (tag, trail))
        beam = sorted(reached.values(), key=itemgetter(0), reverse=True)[:_BEAM]
    score, _, trail = beam[0]
    tags = []
    while trail:
        tag, trail = trail
        tags.append(tag)
    return Path(score, tags[:0:-1])


def _choices(scores: NDArray[np.float32]) -> list[list[tuple[int, float]]]:
    choices: list[list[tuple[int, float]]] = [[] for _ in scores]
    places, tags = np.nonzero(scores >= scores.max(axis=1, keepdims=True) - _TAG_MARGIN)
    for place, tag, own in zip(
        places.tolist(), tags.tolist(), scores[places, tags].tolist(), strict=True
    ):
        choices[place].append((tag, own))
    return choices
