"""How good a place for a break is the gap between two words that no punctuation divides?"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import accumulate

from accentor.synth_frontend.accents.close_knit import knit_cost
from accentor.synth_frontend.accents.gaps import Gaps
from accentor.synth_frontend.accents.word_classes import (
    COORDINATORS,
    FUNCTION_WORDS,
    SUBORDINATORS,
    is_content_word,
    key,
)
from accentor.synth_frontend.facts import LIGHT_BOUNDARIES
from accentor.synth_frontend.model import Phrase, Word
from accentor.synth_frontend.resources import read_weights

BREAK_WEIGHTS = "break_weights.tsv"
LONG_STRETCH = 8  # syllables that a rule without a model wants on each side of a break
_SIZES = (0, 1, 2, 3, 4, 4, 5, 5, 6, 6, 6, 7, 7, 7, 7, 8, 8, 8, 8, 8, 8, 9)


def ends_lightly(phrase: Phrase) -> bool:
    """Neither punctuation nor the author asked for its end."""
    return not phrase.words[-1].after and not LIGHT_BOUNDARIES.isdisjoint(phrase.ended_by)


def break_log_odds(gaps: Gaps, tried: Iterable[int]) -> dict[int, float]:
    """For each of these gaps that may take a break, how likely a reader is to make one.

    A stretch that is too long for one phrase must break somewhere, so there every one may.
    """
    weight, must_break = _break_weights().get, gaps.sizes[-1] > gaps.settings.longest_phrase
    return {
        gap: sum(filter(None, map(weight, names))) - cost
        for gap, cost, names in break_features(gaps, tried, must_break)
    }


@cache
def _break_weights() -> dict[str, float]:
    return read_weights(__file__, BREAK_WEIGHTS)


def function_word_break(words: Sequence[Word], ends: Sequence[int]) -> list[float]:
    """A phrase ends where a function word follows a content word, most readily a conjunction."""
    sizes = _syllables_before(words)
    scores = []
    for end in ends:
        following = words[end]
        score = 0.0
        if is_content_word(words[end - 1]) and not is_content_word(following):
            score = 0.05 if key(following) == "of" else 0.3
            if key(following) in COORDINATORS or key(following) in SUBORDINATORS:
                score = 0.5
        scores.append(score * min(sizes[end], sizes[-1] - sizes[end], LONG_STRETCH) / LONG_STRETCH)
    return scores


def break_features(
    gaps: Gaps, tried: Iterable[int], every: bool = False
) -> Iterator[tuple[int, float, tuple[str, ...]]]:
    """Each gap, its `knit_cost` and what the model knows of it. Close-knit gaps only if `every`."""
    words, sizes, tree = gaps.words, gaps.sizes, gaps.constituents
    for gap in tried:
        joint = tree.joint(gap)
        cost = knit_cost(gaps, gap, joint)
        if cost and not every:
            continue
        left, right, spelling = words[gap - 1], words[gap], key(words[gap])
        kind = spelling if spelling in FUNCTION_WORDS else right.pos
        link = f"{words[joint.top].relation.value} {'before' if joint.leads else 'after'}"
        size = _size(sizes[joint.places.stop] - sizes[joint.places.start])
        head = tree.heads[joint.top]
        reach = _size(abs(sizes[gap] - sizes[head + (head < gap)])) if head >= 0 else "out"
        yield (
            gap,
            cost,
            (
                "bias",
                f"left {key(left)}",
                f"right {spelling}",
                f"left-tag {left.pos} {min(len(left.syllables), 3)}",
                f"classes {left.pos[:2]} {kind}",
                f"link {link}",
                f"link-word {link} {kind}",
                f"link-size {link} {size // 2}",
                f"size {size} {joint.leads:d}",
                f"reach {reach} {joint.leads:d}",
                f"closed {min(joint.closed, 5)}",
                f"before {_size(sizes[gap])}",
                f"after {_size(sizes[-1] - sizes[gap])}",
            ),
        )


def _syllables_before(words: Sequence[Word]) -> list[int]:
    return list(accumulate([len(word.syllables) for word in words], initial=0))


def _size(syllables: int) -> int:
    return _SIZES[min(syllables, len(_SIZES) - 1)]
