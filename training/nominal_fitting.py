"""What the fits of nominals' stress and bracketing share."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.special import expit

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.model import Phrase, Sentence, Word
from accentor.synth_frontend.nominals.member import Member, member_of
from accentor.synth_frontend.nominals.sequences import end_noun_sequences
from accentor.synth_frontend.resources import read_rows
from accentor.synth_frontend.tagging.tagger import tag_words
from accentor.synth_frontend.variants import load_variant
from training.corpora import ROOT, held_out
from training.nominal_sources import singulars_of

Floats = NDArray[np.float64]

FOLDS = 5
_DEFAULTS = ROOT / "synth_frontend/data/variants/default/nominals.toml"


def labelled(name: str) -> list[list[str]]:
    """The rows of a file in training/data: text, side and perhaps more."""
    return read_rows(__file__, name)


def singular_text(text: str) -> str:
    *modifiers, head = text.lower().split()
    return " ".join([*modifiers, (singulars_of(head) or [head])[0]])


def without_evaluation(rows: list[list[str]]) -> list[list[str]]:
    names = ("compounds", "brackets")
    barred = {singular_text(text) for name in names for text in held_out(name)}
    return [row for row in rows if singular_text(row[0]) not in barred]


def members_of(text: str) -> list[Member]:
    """The words as the patterns meet them, tagged in a sentence."""
    *opening, last = f"We looked at the {text}".split()
    words = (*(Word(word, (0, 0)) for word in opening), Word(last, (0, 0), after="."))
    context = Context(load_variant("default"))
    sentence = tag_words(Sentence(text, (0, 0), (Phrase(words),)), context)
    tagged = end_noun_sequences(sentence, context).words
    return [member_of(tagged, range(n, n + 1), context.lexicon) for n in range(4, len(tagged))]


class Sample(NamedTuple):
    features: Any  # a dense or sparse matrix
    is_left: Floats
    shares: Floats  # how much each row counts

    def rows(self, chosen: NDArray[np.bool_]) -> Sample:
        return Sample(self.features[chosen], self.is_left[chosen], self.shares[chosen])


def even_shares(is_left: Floats) -> Floats:
    """Shares that make the two sides count alike."""
    left = float(is_left.mean())
    return np.where(is_left, 0.5 / left, 0.5 / (1 - left))


def logistic(sample: Sample, prior: Floats, pull: Floats, floor: Floats) -> Floats:
    """Logistic regression. `pull` draws each weight to its prior; `floor` bounds it."""
    features, is_left, shares = sample

    def loss(weights: Floats) -> tuple[float, Floats]:
        odds, away = features @ weights, weights - prior
        value = shares @ (np.logaddexp(0, odds) - is_left * odds) + pull @ away**2 / 2
        return value, features.T @ (shares * (expit(odds) - is_left)) + pull * away

    bounds = [(low, None) for low in floor]
    fitted: Floats = minimize(loss, prior, jac=True, method="L-BFGS-B", bounds=bounds).x
    return fitted


def cross_validated(sample: Sample, *penalty: Floats) -> Floats:
    """Each row's log odds under the weights fitted without its fold."""
    folds = np.random.default_rng(0).integers(FOLDS, size=len(sample.is_left))
    odds = np.zeros(len(folds))
    for fold in range(FOLDS):
        weights = logistic(sample.rows(folds != fold), *penalty)
        odds[folds == fold] = sample.features[folds == fold] @ weights
    return odds


def balanced(odds: Floats, is_left: Floats) -> float:
    return float(50 * ((odds[is_left == 1] > 0).mean() + (odds[is_left == 0] <= 0).mean()))


def write_weights(weights: Mapping[str, float]) -> None:
    """Changes the numbers in the default variant, and leaves its comments."""
    text = _DEFAULTS.read_text(encoding="utf-8")
    for name, weight in weights.items():
        text = re.sub(rf"(?m)^{name} = \S+", f"{name} = {weight:.2f}", text)
    _DEFAULTS.write_text(text, encoding="utf-8")
