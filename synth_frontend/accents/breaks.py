"""The breaks that no punctuation asks for: where a reader would, and to keep phrases short."""

from __future__ import annotations

from bisect import bisect, insort
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from accentor.synth_frontend.accents.gaps import Gaps
from accentor.synth_frontend.accents.junctures import fitted_break, function_word_break
from accentor.synth_frontend.accents.questions import offers_alternative
from accentor.synth_frontend.accents.subjects import long_subject
from accentor.synth_frontend.accents.word_classes import key
from accentor.synth_frontend.model import Word

SHORTEST_PHRASE = 5  # syllables on each side of a break
SHORTEST_PREDICATE = 4

Score = Callable[[Sequence[Word], Sequence[int]], list[float]]


def before_option(gaps: Gaps) -> list[int]:
    """Each option of a question has a tune of its own: *tea / or coffee?*"""
    if not offers_alternative(gaps.words):
        return []
    return [gap for gap in gaps.open if key(gaps.words[gap]) == "or"]


def after_long_subject(gaps: Gaps) -> list[int]:
    """*The man who lives next door / has a dog.*"""
    verb = long_subject(gaps.words)
    if verb and verb in gaps.free and gaps.sizes[-1] - gaps.sizes[verb] >= SHORTEST_PREDICATE:
        return [verb]
    return []


def where_readers_do(gaps: Gaps) -> Iterator[int]:
    return _likely(gaps, fitted_break)


def before_function_word(gaps: Gaps) -> Iterator[int]:
    return _likely(gaps, function_word_break)


def _likely(gaps: Gaps, score: Score) -> Iterator[int]:
    """The gaps that score well enough, best first, and leave no phrase too short."""
    sizes, taken, settings = gaps.sizes, list(gaps.taken), gaps.settings
    if sizes[-1] < 2 * SHORTEST_PHRASE and sizes[-1] <= settings.longest_phrase:
        return
    scores = gaps.scores = dict(zip(gaps.free, score(gaps.words, gaps.free), strict=True))
    likely = [gap for gap in scores if scores[gap] >= settings.break_threshold]
    for gap in sorted(likely, key=lambda gap: -scores[gap]):
        after = bisect(taken, gap)
        room = min(sizes[gap] - sizes[taken[after - 1]], sizes[taken[after]] - sizes[gap])
        if room >= SHORTEST_PHRASE:
            insort(taken, gap)
            yield gap


def in_overlong_phrase(gaps: Gaps) -> list[int]:
    """Halves an overlong phrase at a good gap near its middle, until every part is short enough."""
    return [cut for first, last in pairwise(gaps.taken) for cut in _cuts(gaps, first, last)]


def _cuts(gaps: Gaps, first: int, last: int) -> list[int]:
    sizes = gaps.sizes
    if sizes[last] - sizes[first] <= gaps.settings.longest_phrase:
        return []

    def fitness(gap: int) -> float:
        room = min(sizes[gap] - sizes[first], sizes[last] - sizes[gap])
        return room * (gaps.scores.get(gap, 0.0) + 0.001)

    cut = max((gap for gap in gaps.open if first < gap < last), key=fitness, default=None)
    return [] if cut is None else [*_cuts(gaps, first, cut), cut, *_cuts(gaps, cut, last)]
