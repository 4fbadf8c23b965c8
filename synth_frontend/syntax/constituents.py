"""Where the constituents of a run of parsed words begin and end."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from accentor.synth_frontend.model import Word


class Joint(NamedTuple):
    """What meets at a gap: a constituent, and the rest of the one that holds it."""

    top: int  # the place of the constituent's head word
    places: range
    leads: bool  # it ends at the gap, before its head; otherwise it starts there
    closed: int  # how many constituents end at the gap


class Constituents:
    """A constituent is a word and all that depends on it. Words outside the run are left out."""

    def __init__(self, words: Sequence[Word]) -> None:
        count = len(words)
        self.heads = heads = [
            place + word.head if word.head and 0 <= place + word.head < count else -1
            for place, word in enumerate(words)
        ]
        """-1 for a root, and for a word whose head is outside."""
        self._starts, self._stops = self._edges(range(count), 0), self._edges(range(count)[::-1], 1)
        self._opening, self._closing = list(range(count)), list(range(-1, count))
        self._closed = [0] * (count + 1)
        for place, head in enumerate(heads):
            start, stop = self._starts[place], self._stops[place]
            self._closed[stop] += 1
            if head < 0 or self._starts[head] != start:
                self._opening[start] = place
            if head < 0 or self._stops[head] != stop:
                self._closing[stop] = place

    def _edges(self, order: range, past: int) -> list[int]:
        """The first word in this order to reach a head is its constituent's edge."""
        edges, heads = [-1] * len(self.heads), self.heads
        for edge in order:
            place = edge
            while place >= 0 and edges[place] < 0:
                edges[place], place = edge + past, heads[place]
        return edges

    def places(self, top: int) -> range:
        return range(self._starts[top], self._stops[top])

    def joint(self, gap: int) -> Joint:
        """For the gap after this many words."""
        closing = self._closing[gap]
        leads = self.heads[closing] >= gap
        top = closing if leads else self._opening[gap]
        return Joint(top, self.places(top), leads, self._closed[gap])

    def loose_ends(self, start: int, stop: int) -> int:
        """How many more pieces than one these words are, counting sisters as one piece.

        A phrase should be one piece: Selkirk's (1984) Sense Unit Condition.
        """
        return len({head for head in self.heads[start:stop] if not start <= head < stop}) - 1
