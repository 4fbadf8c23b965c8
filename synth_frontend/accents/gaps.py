"""A stretch without punctuation, while the break rules work on it."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from functools import cached_property
from itertools import accumulate

from accentor.synth_frontend.accents.settings import AccentSettings
from accentor.synth_frontend.accents.word_classes import key
from accentor.synth_frontend.model import Word
from accentor.synth_frontend.syntax.constituents import Constituents
from accentor.synth_frontend.syntax.shallow import is_finite


class Gaps:
    """A gap is known by the number of the stretch's words before it."""

    def __init__(
        self,
        sentence: Sequence[Word],
        places: range,
        bound: Collection[int],
        settings: AccentSettings,
    ) -> None:
        self.sentence = sentence
        self.start = places.start  # the stretch's first place in the sentence
        self.settings = settings
        self.words = words = sentence[places.start : places.stop]
        self.sizes = list(accumulate([len(word.syllables) for word in words], initial=0))
        """The number of syllables before each gap, and last of all the stretch's."""
        self.open = [n for n in range(1, len(words)) if not is_pinned_shut(words[n - 1], words[n])]
        """The gaps that the author has not closed."""
        self.free = [n for n in self.open if self.start + n not in bound]
        """Those of them that lie outside nominals, and follow no function word."""
        self.taken = [0, len(words)]  # the stretch's ends and the breaks so far, in order
        self.scores: dict[int, float] = {}  # how good each free gap is, once a rule has weighed it

    @cached_property
    def keys(self) -> list[str]:
        return [key(word) for word in self.words]

    @property
    def follows_clause(self) -> bool:
        """A comma parts the stretch from an earlier clause."""
        before = self.sentence[: self.start]
        return bool(before) and before[-1].after == "," and any(map(is_finite, before))

    @cached_property
    def constituents(self) -> Constituents:
        return Constituents(self.words)


def is_pinned_shut(left: Word, right: Word) -> bool:
    """Exact words come from a finished plan, whose breaks are all written out."""
    return left.pins.no_break or (left.pins.exact and right.pins.exact)
