"""A back-off n-gram model of graphones: letters paired with the phones that they spell."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from accentor.synth_frontend.compiled import kernel
from accentor.synth_frontend.words.arpabet import Phones, parse

COST_PER_NAT = 10
EDGE = 0  # the graphone before and after every word
UNSEEN_COST = 15 * COST_PER_NAT

History = tuple[int, ...]
"""The trie's nodes for the last few graphones: the longest n-gram first, the root last."""

Arrays = Mapping[str, NDArray[Any]]


class Ngrams:
    """A trie in breadth-first order, each node's children sorted by their graphone."""

    def __init__(self, arrays: Arrays) -> None:
        self.direction = int(arrays["direction"])  # 1, or -1 if words are read from their end
        names = [str(name) for name in arrays["graphones"]]  # "x K S", sorted
        self.sounds: list[Phones] = [parse(name[1:]) for name in names]
        self._numbers = {(name[0], self.sounds[n]): n for n, name in enumerate(names)}
        self.primary = bytes("1" in name for name in names)
        self.stressable = frozenset(name[0] for name in names if "1" in name)  # letters
        self.of_letter: dict[str, tuple[int, int]] = {}  # the range of its graphones
        for number, name in enumerate(names):
            self.of_letter[name[0]] = (self.of_letter.get(name[0], (number,))[0], number + 1)
        # A memoryview gives plain integers, several times faster than an array does.
        self._graphone = arrays["graphone"].data
        self._cost = arrays["cost"].data
        self._backoff = arrays["backoff"].data
        first_child = np.concatenate(([1], arrays["children"]), dtype=np.int32)
        self._first_child = first_child.cumsum(dtype=np.int32, out=first_child).data
        self.trie = (self._graphone, self._cost, self._backoff, self._first_child, self.primary)
        self.step = lru_cache(maxsize=2048)(self._step)  # a word's rival readings share most steps
        self.start = self.step((0,), EDGE)[1]

    def _step(self, history: History, graphone: int) -> tuple[int, History]:
        """The cost of the next graphone, and the history after it."""
        graphones, first_child = self._graphone, self._first_child
        cost, after = 0, list[int]()
        for node in history:
            end = first_child[node + 1]
            child = bisect_left(graphones, graphone, first_child[node], end)
            if child < end and graphones[child] == graphone:
                if not after:
                    cost += self._cost[child]
                after.append(child)
            elif not after:
                cost += self._backoff[node]
        return cost if after else UNSEEN_COST, (*after, 0)

    def readings(self, history: History, letter: str, limit: int) -> dict[int, int]:
        """The letter's graphones with their costs. Some that cost over the limit are left out."""
        graphones, first_child, costs = self._graphone, self._first_child, self._cost
        low, high = self.of_letter[letter]
        found: dict[int, int] = {}
        backed_off = 0
        for node in history:
            end = first_child[node + 1]
            start = bisect_left(graphones, low, first_child[node], end)
            for child in range(start, bisect_left(graphones, high, start, end)):
                if graphones[child] not in found:
                    found[graphones[child]] = backed_off + costs[child]
            backed_off += self._backoff[node]
            if backed_off > limit:
                break
        return found

    def cost(self, pairs: Sequence[tuple[str, Phones]]) -> int:
        """The cost of a whole word's letters and their sounds."""
        graphones = [self._numbers.get(pair, -1) for pair in pairs[:: self.direction]]
        if kernel:
            return kernel.graphones_cost(*self.trie, graphones)
        total, history = 0, self.start
        for graphone in graphones:
            cost, history = self.step(history, graphone)
            total += cost
        return total + self.step(history, EDGE)[0]
