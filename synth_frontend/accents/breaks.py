"""The breaks that no punctuation asks for: where a reader would, and to keep phrases short."""

from __future__ import annotations

from bisect import bisect, insort
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate, pairwise
from math import exp, log

from accentor.synth_frontend.accents.close_knit import completes_pair
from accentor.synth_frontend.accents.gaps import Gaps
from accentor.synth_frontend.accents.junctures import (
    break_log_odds,
    function_word_break,
)
from accentor.synth_frontend.accents.questions import offers_alternative
from accentor.synth_frontend.accents.subjects import (
    LONG_SUBJECT,
    is_long_subject,
    opens_singular_clause,
)
from accentor.synth_frontend.accents.word_classes import (
    CLAUSE_LINKS,
    SUBORDINATORS,
    is_auxiliary,
    is_content_word,
    key,
)
from accentor.synth_frontend.model import Word
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.syntax.clauses import has_subject, has_verb, subjects_and_verbs, tops
from accentor.synth_frontend.tagging.tagset import FINITE_VERBS

SHORTEST_PHRASE = 5  # syllables on each side of a break
SHORTEST_CLAUSE = 6
SHORTEST_PREDICATE = 5

# In the model's log odds:
LEAST_GAIN = -2.0  # a gap that falls further short of the threshold is not tried
LOOSE_END_COST = 2.5  # for each piece of a phrase that does not belong with the rest
SYLLABLE_COST = 0.15  # for each syllable of a phrase past the easy length
OVERLONG_COST = 12.0  # `greatest-length` would cut it with no eye for sense
LOW_COST = 0.8  # for a break low in the tree, which misleads most if the tree is wrong
ORPHAN_COST = 3.0  # for a phrase that starts inside a subject and runs on past its verb
BREVITY_COST = 0.2  # and for each that it lacks of the full length
LONE_WORD_COST = 0.8  # for a phrase with a single content word
USUAL_COST = 0.5  # of a good phrase, which the threshold already allows for
EASY_LENGTH = 18
FULL_LENGTH = 8

_VERBAL = ("VB", "MD", "RB")


def before_option(gaps: Gaps) -> list[int]:
    """Each option of a question has a tune of its own: *tea / or coffee?*"""
    if not offers_alternative(gaps.words):
        return []
    return [gap for gap in gaps.open if key(gaps.words[gap]) == "or"]


def after_long_subject(gaps: Gaps) -> Iterator[int]:
    """A subject that holds a clause or a prepositional phrase is a phrase of its own.

    *The man who lives next door / has a dog.*
    """
    words, sizes = gaps.words, gaps.sizes
    for top, word in enumerate(words if sizes[-1] >= LONG_SUBJECT + SHORTEST_PREDICATE else ()):
        if word.relation is Relation.SUBJECT and word.head > 2:
            subject = gaps.constituents.places(top)
            gap, is_complex = subject.stop, subject.stop - top > 2
            is_long = is_long_subject(gaps, top)
            has_room = sizes[-1] - sizes[gap] >= SHORTEST_PREDICATE and gap <= top + word.head
            opens = subject.start <= 1 and gap in gaps.free and words[gap].pos.startswith(_VERBAL)
            if is_complex and is_long and has_room and opens:
                yield gap


def before_new_clause(gaps: Gaps) -> Iterator[int]:
    """A clause with its own subject starts a phrase at its conjunction: *... / and she left*."""
    words, sizes, start = gaps.words, gaps.sizes, 0
    for gap in gaps.open:
        has_room = min(sizes[gap] - sizes[start], sizes[-1] - sizes[gap]) >= SHORTEST_CLAUSE
        if words[gap].pos == "CC" and words[gap].after == ",":  # its own comma made no break
            yield (start := gap)
        elif words[gap].pos == "CC" and has_room and not completes_pair(gaps, gap):
            is_parsed_so = words[gap].head > 1 and has_subject(words[gap:], words[gap].head)
            if (is_parsed_so and has_verb(words[:gap])) or opens_singular_clause(gaps, gap):
                yield (start := gap)
        elif has_room and (_opens_reason(words, gap) or (not start and _ends_opening(gaps, gap))):
            yield (start := gap)


def _opens_reason(words: Sequence[Word], gap: int) -> bool:
    is_listed = key(words[gap]) in CLAUSE_LINKS and all(
        key(w) != "of" for w in words[gap + 1 : gap + 2]
    )
    is_listed |= key(words[gap]) == "so" and any(w.pos == "PRP" for w in words[gap + 1 : gap + 2])
    is_modified = words[gap - 1].pos in ("RB", "CC", "IN") or is_auxiliary(words[gap - 1])
    return is_listed and not is_modified and has_verb(words[:gap])


def _ends_opening(gaps: Gaps, gap: int) -> bool:
    """A long phrase before the subject, with its comma left out: *as for demand / we have*."""
    words = gaps.words
    if key(words[0]) == "if" and key(words[gap]) == "then" and words[gap - 1].pos != "CC":
        return True
    if words[0].pos == "IN" and words[gap].pos.startswith(("DT", "NN", "PRP")):
        joint = gaps.constituents.joint(gap)
        if joint.leads and not joint.places.start and words[joint.top].relation is Relation.OBLIQUE:
            return True
    if words[0].pos in ("IN", "WRB", "TO") and 0 < (clause := words[0].head) < gap:
        is_fronted = words[clause].relation is Relation.ADVERBIAL_CLAUSE
        if is_fronted and clause + words[clause].head >= gap:
            return (
                gaps.constituents.places(clause).stop == gap and words[gap].pos not in FINITE_VERBS
            )
    is_subject = words[gap].pos == "PRP" and words[gap].relation is Relation.SUBJECT
    is_main = is_subject and gap + words[gap].head in tops(words)
    return is_main and words[gap - 1].pos.startswith("NN") and words[0].pos in ("IN", "RB", "VBG")


def where_readers_do(gaps: Gaps) -> list[int]:
    """The likeliest breaks, chosen together so that each phrase is a sense unit."""
    if _is_short(gaps):
        return []
    log_odds = break_log_odds(gaps)
    gaps.scores = {gap: 1 / (1 + exp(-odds)) for gap, odds in log_odds.items()}
    threshold = min(max(gaps.settings.break_threshold, 1e-9), 1 - 1e-9)
    bar = log(threshold / (1 - threshold)) - USUAL_COST
    gains = {gap: odds - bar - LOW_COST * _is_low(gaps, gap) for gap, odds in log_odds.items()}
    return [gap for ends in pairwise(gaps.taken) for gap in _best_breaks(gaps, gains, *ends)]


def _is_low(gaps: Gaps, gap: int) -> bool:
    """What follows hangs on the word just before, and no conjunction or relative opens it."""
    tree, right = gaps.constituents, gaps.words[gap]
    is_opened = right.pos.startswith(("CC", "W")) or key(right) in SUBORDINATORS
    return not is_opened and tree.heads[tree.joint(gap).top] == gap - 1


def _best_breaks(gaps: Gaps, gains: Mapping[int, float], first: int, last: int) -> list[int]:
    sizes, tree, longest = gaps.sizes, gaps.constituents, gaps.settings.longest_phrase
    is_overlong = sizes[last] - sizes[first] > longest
    tried = [n for n in gains if first < n < last and (is_overlong or gains[n] > LEAST_GAIN)]
    if not tried:
        return []
    content = list(accumulate(map(is_content_word, gaps.words), initial=0))
    clauses = subjects_and_verbs(gaps.words)
    best: dict[int, tuple[float, list[int]]] = {first: (0.0, [])}
    for stop in [*tried, last]:
        options = []
        for start, (worth, breaks) in best.items():
            size = sizes[stop] - sizes[start]
            if size >= SHORTEST_PHRASE or (start, stop) == (first, last):
                cost = LOOSE_END_COST * tree.loose_ends(start, stop)
                cost += SYLLABLE_COST * max(size - EASY_LENGTH, 0)
                cost += ORPHAN_COST * any(
                    subject < start < verb < stop for subject, verb in clauses
                )
                cost += OVERLONG_COST * (size > longest)
                cost += BREVITY_COST * max(FULL_LENGTH - size, 0)
                cost += LONE_WORD_COST * (content[stop] - content[start] < 2)
                options.append((worth + gains.get(stop, 0.0) - cost, [*breaks, stop]))
        if options:
            best[stop] = max(options)
    return best[last][1][:-1]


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
