"""The breaks that no punctuation asks for: where a reader would, and to keep phrases short."""

from __future__ import annotations

from bisect import bisect, insort
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate, pairwise
from math import exp, log

from accentor.synth_frontend.accents.alternatives import offers_alternative
from accentor.synth_frontend.accents.gaps import Gaps
from accentor.synth_frontend.accents.juncture_kinds import Juncture, juncture_kinds
from accentor.synth_frontend.accents.junctures import (
    break_log_odds,
    function_word_break,
)
from accentor.synth_frontend.accents.questions import asks_wh_question
from accentor.synth_frontend.accents.word_classes import (
    is_content_word,
    key,
)
from accentor.synth_frontend.syntax.clauses import subjects_and_verbs

SHORTEST_PHRASE = 5  # syllables on each side of a break
LONGEST_CHOICE = 7  # words in the options after a question word: "which is it, tea or coffee?"

# In the model's log odds:
LEAST_GAIN = -1.0  # a gap that falls further short of the threshold is not tried
LOOSE_END_COST = 2.5  # for each piece of a phrase that does not belong with the rest
SYLLABLE_COST = 0.15  # for each syllable of a phrase past the easy length
OVERLONG_COST = 12.0  # `greatest-length` would cut it with no eye for sense
OUTRANKED_COST = 2.0  # for a phrase that passes over a stronger juncture just by its start or end
ORPHAN_COST = 3.0  # for a phrase that starts inside a subject and runs on past its verb
BREVITY_COST = 0.2  # and for each that it lacks of the full length
LONE_WORD_COST = 0.8  # for a phrase with a single content word
USUAL_COST = 0.5  # of a good phrase, which the threshold already allows for
RISKS = {  # of a break that misleads, which costs more than one that is left out
    Juncture.TIGHT: 3.5,
    Juncture.PHRASE: 1.9,
    Juncture.ADJUNCT: 0.2,
    Juncture.PREDICATE: -0.2,
    Juncture.CLAUSE: -0.6,
}

# In syllables:
EASY_LENGTH = 18
BREATH_LENGTH = 28  # past it, each syllable costs three times as much
OUTRANKED_REACH = 14
FULL_LENGTH = 8


def before_option(gaps: Gaps) -> list[int]:
    """Each option of a question has a tune of its own: *tea / or coffee?*"""
    if not offers_alternative(gaps.words):
        return []
    if len(gaps.words) > LONGEST_CHOICE and asks_wh_question(gaps.sentence[: gaps.start + 1]):
        return []
    return [gap for gap in gaps.open if key(gaps.words[gap]) == "or"]


def where_readers_do(gaps: Gaps) -> list[int]:
    """The likeliest breaks, chosen together so that each phrase is a sense unit."""
    if _is_short(gaps):
        return []
    kinds = juncture_kinds(gaps)
    log_odds = break_log_odds(gaps, _worth_scoring(gaps, kinds))
    if not log_odds:
        return []
    gaps.scores = {gap: 1 / (1 + exp(-odds)) for gap, odds in log_odds.items()}
    threshold = min(max(gaps.settings.break_threshold, 1e-9), 1 - 1e-9)
    bar = log(threshold / (1 - threshold)) - USUAL_COST
    gains = {gap: odds - bar - RISKS[kinds[gap]] for gap, odds in log_odds.items()}
    return [g for ends in pairwise(gaps.taken) for g in _best_breaks(gaps, kinds, gains, *ends)]


def _worth_scoring(gaps: Gaps, kinds: Sequence[Juncture]) -> list[int]:
    sizes = gaps.sizes
    if sizes[-1] > gaps.settings.longest_phrase:
        return gaps.free
    weakest = Juncture.PHRASE if sizes[-1] > EASY_LENGTH else Juncture.ADJUNCT
    return [
        gap
        for gap in gaps.free
        if kinds[gap] >= weakest and SHORTEST_PHRASE <= sizes[gap] <= sizes[-1] - SHORTEST_PHRASE
    ]


def _best_breaks(
    gaps: Gaps, kinds: Sequence[Juncture], gains: Mapping[int, float], first: int, last: int
) -> list[int]:
    sizes, tree, longest = gaps.sizes, gaps.constituents, gaps.settings.longest_phrase
    least = LEAST_GAIN - _length_cost(sizes[last] - sizes[first], longest)
    tried = [n for n in gains if first < n < last and gains[n] > least]
    if not tried:
        return []
    content = list(accumulate(map(is_content_word, gaps.words), initial=0))
    clauses = subjects_and_verbs(gaps.words)
    ahead = {gap: _outranking(gaps, kinds, gap, 1) for gap in tried} | {first: (last, 0.0)}
    best: dict[int, tuple[float, list[int]]] = {first: (0.0, [])}
    for stop in [*tried, last]:
        options = []
        earlier, cut_short = _outranking(gaps, kinds, stop, -1) if stop < last else (first, 0.0)
        for start, (worth, breaks) in best.items():
            size = sizes[stop] - sizes[start]
            if size >= SHORTEST_PHRASE or (start, stop) == (first, last):
                cost = LOOSE_END_COST * tree.loose_ends(start, stop)
                cost += _length_cost(size, longest)
                cost += ORPHAN_COST * any(
                    subject < start < verb < stop for subject, verb in clauses
                )
                later, ran_on = ahead[start]
                cost += OUTRANKED_COST * (cut_short * (start < earlier) + ran_on * (later < stop))
                cost += BREVITY_COST * max(FULL_LENGTH - size, 0)
                cost += LONE_WORD_COST * (content[stop] - content[start] < 2)
                options.append((worth + gains.get(stop, 0.0) - cost, [*breaks, stop]))
        if options:
            best[stop] = max(options)
    return best[last][1][:-1]


def _length_cost(size: int, longest: int) -> float:
    cost = SYLLABLE_COST * (max(size - EASY_LENGTH, 0) + 2 * max(size - BREATH_LENGTH, 0))
    return cost + OVERLONG_COST * (size > longest)


def _outranking(gaps: Gaps, kinds: Sequence[Juncture], gap: int, step: int) -> tuple[int, float]:
    """The nearest stronger juncture on one side, and how near it is, from 0 to 1."""
    other = gap + step
    while 0 < other < len(gaps.words) and kinds[other] <= max(kinds[gap], Juncture.PHRASE):
        other += step
    return other, max(1 - abs(gaps.sizes[other] - gaps.sizes[gap]) / OUTRANKED_REACH, 0)


def before_function_word(gaps: Gaps) -> Iterator[int]:
    """The gaps that score well enough, best first, and leave no phrase too short."""
    if _is_short(gaps):
        return
    sizes, taken = gaps.sizes, list(gaps.taken)
    scores = dict(zip(gaps.free, function_word_break(gaps.words, gaps.free), strict=True))
    gaps.scores = scores
    likely = [gap for gap in scores if scores[gap] >= gaps.settings.break_threshold]
    for gap in sorted(likely, key=lambda gap: -scores[gap]):
        after = bisect(taken, gap)
        room = min(sizes[gap] - sizes[taken[after - 1]], sizes[taken[after]] - sizes[gap])
        if room >= SHORTEST_PHRASE:
            insort(taken, gap)
            yield gap


def _is_short(gaps: Gaps) -> bool:
    return gaps.sizes[-1] < 2 * SHORTEST_PHRASE and gaps.sizes[-1] <= gaps.settings.longest_phrase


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
