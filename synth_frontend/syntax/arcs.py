"""Chooses each token's head and relation, from the encoder's states and the final tags.

Every pair of tokens is scored at once (Dozat and Manning 2017), and each takes its best head.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, lru_cache

import numpy as np
from numpy.typing import NDArray

from accentor.synth_frontend.layers import Matrix
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.resources import data_path
from accentor.synth_frontend.tagging.encoder import affine, convolved, read_network
from accentor.synth_frontend.tagging.tables import Arrays
from accentor.synth_frontend.tagging.tagset import MARK, NUMBERS

DILATIONS = (1, 2, 1)  # how far apart the three tokens are that each layer sees
FARTHEST = 10  # greater distances count alike

_DISTANCES = 2 * FARTHEST + 1
_RELATIONS = tuple(Relation)
_ROOT = _RELATIONS.index(Relation.ROOT)
_BARRED = -1e6


def best_arcs(states: Matrix, tags: Sequence[str]) -> tuple[list[int], list[Relation]]:
    """A root is its own head. A run-on sentence may have several, but there is no cycle."""
    weights = _network()
    numbers = np.array([NUMBERS.get(tag, 0) for tag in tags])
    states = states + weights["tag_vectors"].take(numbers, axis=0)
    for layer, step in zip(weights["layers"], DILATIONS, strict=True):
        states += convolved(states, layer, step)
    parts = affine(states, weights["arcs"])
    size = (parts.shape[1] - _DISTANCES) // 2
    scores = parts[:, :size] @ parts[:, size : 2 * size].T
    scores += parts[:, 2 * size :].take(_distance_cells(len(tags)))
    scores[:, numbers == NUMBERS[MARK]] = _BARRED
    heads = _without_cycles(scores)
    roles = affine(states, weights["roles"])
    size = roles.shape[1] // 2
    pairs = np.maximum(roles[:, :size] + roles.take(heads, axis=0)[:, size:], 0)
    labels = affine(pairs, weights["relations"])
    labels[:, _ROOT] = _BARRED
    return heads, [
        _RELATIONS[_ROOT if heads[place] == place else label]
        for place, label in enumerate(labels.argmax(axis=1).tolist())
    ]


@lru_cache(maxsize=32)
def _distance_cells(count: int) -> NDArray[np.int32]:
    """For each token and head, where the token's liking for that distance is found."""
    places = np.arange(count, dtype=np.int32)
    offsets = (places - places[:, None]).clip(-FARTHEST, FARTHEST) + FARTHEST
    cells: NDArray[np.int32] = offsets + places[:, None] * _DISTANCES
    return cells


def _without_cycles(scores: Matrix) -> list[int]:
    """In a cycle, the token that loses least takes a head that does not depend on the cycle."""
    heads: list[int] = scores.argmax(axis=1).tolist()
    while cycle := _cycle(heads):
        inside = set(cycle)
        while more := {n for n, head in enumerate(heads) if head in inside} - inside:
            inside |= more
        options = scores[cycle] - scores[cycle, [heads[place] for place in cycle]][:, None]
        as_roots = options[range(len(cycle)), cycle]
        options[:, list(inside)] = -np.inf
        options[range(len(cycle)), cycle] = as_roots
        row, head = divmod(int(options.argmax()), len(heads))
        heads[cycle[row]] = head
    return heads


def _cycle(heads: Sequence[int]) -> list[int]:
    reached_from = [-1] * len(heads)
    for start in range(len(heads)):
        place = start
        while reached_from[place] < 0:
            reached_from[place], place = start, heads[place]
        if reached_from[place] == start and heads[place] != place:
            cycle = [place]
            while heads[cycle[-1]] != place:
                cycle.append(heads[cycle[-1]])
            return cycle
    return []


@cache
def _network() -> Arrays:
    return read_network(data_path(__file__, "parser.npz"))
