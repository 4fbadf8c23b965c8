"""Whether a model's choice is sure enough to force on a synthesizer that has models of its own."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache

from accentor.synth_frontend.model import Branch, Word
from accentor.synth_frontend.resources import read_toml


@cache
def _least() -> Mapping[str, float]:
    return read_toml(__file__, "sureness.toml")


def is_sure_of_sounds(word: Word) -> bool:
    probability = word.heteronym_probability
    is_likely = probability is None or probability >= _least()["heteronym_probability"]
    return is_likely and not word.guessed


def is_sure_of_side(branch: Branch) -> bool:
    """A list or a rule decided, or the votes were far from a tie."""
    return branch.margin is None or branch.margin >= _least()["compound_margin"]
