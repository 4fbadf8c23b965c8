"""How good a place for a break is the gap between two words that no punctuation divides?"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate
from math import exp

from accentor.synth_frontend.accents.word_classes import (
    COORDINATORS,
    FUNCTION_WORDS,
    SUBORDINATORS,
    is_content_word,
    key,
)
from accentor.synth_frontend.facts import LIGHT_BOUNDARIES
from accentor.synth_frontend.model import Phrase, Word
from accentor.synth_frontend.resources import read_rows

BREAK_WEIGHTS = "break_weights.tsv"
LONG_STRETCH = 8  # syllables that a rule without a model wants on each side of a break
_SIZES = (0, 1, 2, 3, 4, 4, 5, 5, 6, 6, 6, 7, 7, 7, 7, 8, 8, 8, 8, 8, 8, 9)


def ends_lightly(phrase: Phrase) -> bool:
    """Neither punctuation nor the author asked for its end."""
    return not phrase.words[-1].after and not LIGHT_BOUNDARIES.isdisjoint(phrase.ended_by)


def fitted_break(words: Sequence[Word], ends: Sequence[int]) -> list[float]:
    """How likely a reader is to break after each of these numbers of words."""
    weights = _break_weights()
    return [
        1 / (1 + exp(-sum([weights.get(feature, 0.0) for feature in features])))
        for features in break_features(words, ends)
    ]


@cache
def _break_weights() -> dict[str, float]:
    return {feature: float(weight) for feature, weight in read_rows(__file__, BREAK_WEIGHTS)}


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


def break_features(words: Sequence[Word], ends: Sequence[int]) -> Iterator[tuple[str, ...]]:
    """`words` run from one punctuation mark to the next."""
    keys = [key(word) for word in words]
    tags = ["#", *[word.pos for word in words], "#"]
    classes = [k if k in FUNCTION_WORDS else w.pos for k, w in zip(keys, words, strict=True)]
    sizes = _syllables_before(words)
    for end in ends:
        earlier, left, right, later = tags[end - 1 : end + 3]
        before, after = _size(sizes[end]), _size(sizes[-1] - sizes[end])
        yield (
            "bias",
            f"left {keys[end - 1]}",
            f"right {keys[end]}",
            f"tags {left} {right}",
            f"left-tag {left} {min(len(words[end - 1].syllables), 3)}",
            f"right-tag {right}",
            f"classes {left[:2]} {classes[end]}",
            f"earlier {earlier[:2]} {left[:2]} {right[:2]}",
            f"later {classes[end]} {later}",
            f"before {before}",
            f"after {after}",
        )


def _syllables_before(words: Sequence[Word]) -> list[int]:
    return list(accumulate([len(word.syllables) for word in words], initial=0))


def _size(syllables: int) -> int:
    return _SIZES[min(syllables, len(_SIZES) - 1)]
