import numpy as np
import pytest
from scipy import stats
from scipy.special import expit

from accentor.lab.analysis.inference import Scores, holm, mean_difference, mean_effect
from accentor.lab.analysis.power import USUAL_SPREADS
from accentor.lab.analysis.simulation import Size, share_found, simulated_studies
from accentor.lab.study.designs import designs

LISTENERS, SENTENCES = 30, 20
SIZE = Size(LISTENERS, SENTENCES, trials=40)
LISTENER, SENTENCE = (ids.ravel() for ids in np.indices((LISTENERS, SENTENCES)))


def tastes(rng):
    """Each listener and each sentence leans one way by itself."""
    return rng.normal(0, 0.5, LISTENERS)[LISTENER] + rng.normal(0, 0.5, SENTENCES)[SENTENCE]


@pytest.mark.parametrize("test", ["ab", "cmos", "mos", "mushra"])
def test_false_positives_stay_near_five_per_cent(test):
    design = designs()[test]
    found = share_found(design, design.no_effect, USUAL_SPREADS[test], SIZE, runs=1000)
    print(f"false positives in {test}: {found:.1%}")
    assert 0.02 <= found <= 0.07


def test_pooling_the_same_votes_would_fail():
    studies = simulated_studies(designs()["ab"], 0.5, USUAL_SPREADS["ab"], SIZE, runs=1000)
    wins = np.array([study.scores.values.sum() for study in studies])
    pooled = np.mean(2 * stats.binom.cdf(np.minimum(wins, 600 - wins), 600, 0.5) < 0.05)
    print(f"false positives of a pooled binomial test: {pooled:.1%}")
    assert pooled > 0.22


def test_a_sixty_forty_preference_is_usually_found():
    power = share_found(designs()["ab"], 0.6, USUAL_SPREADS["ab"], SIZE, runs=1000)
    print(f"power: {power:.1%}")
    assert power >= 0.55


def test_mos_intervals_cover_the_true_difference():
    rng, covered = np.random.default_rng(7), []
    for _ in range(400):
        first = (LISTENER + SENTENCE) % 2 == 0  # each hears a sentence in one condition only
        ratings = 3 + tastes(rng) + first * (0.3 + tastes(rng)) + rng.normal(0, 0.7, len(first))
        sides = (Scores(ratings[s], LISTENER[s], SENTENCE[s]) for s in (first, ~first))
        low, high = mean_difference(*sides, (-4, 4)).interval
        covered.append(low < 0.3 < high)
    assert 0.92 <= np.mean(covered) <= 0.99


def test_unanimous_answers_still_have_an_interval():
    low, high = mean_effect(Scores(np.ones(600), LISTENER, SENTENCE), (0, 1)).interval
    assert 0.98 < low < high == 1


def test_a_few_listeners_give_no_verdict():
    assert mean_effect(Scores(np.ones(600), LISTENER % 3, SENTENCE), (0, 1)) == (1, None, None)


def test_holm_steps_down_and_never_reverses_the_order():
    assert holm([0.04, 0.01, 0.03, 0.9]) == pytest.approx([0.09, 0.04, 0.09, 0.9])


def test_a_few_listeners_with_most_of_the_answers_do_not_raise_the_error_rate():
    rng, found = np.random.default_rng(7), []
    for _ in range(400):
        answered = (LISTENER < 2) | ((LISTENER < 10) & (rng.random(len(LISTENER)) < 0.07))
        votes = rng.random(len(LISTENER)) < expit(2 * tastes(rng))
        p = mean_effect(Scores(*(a[answered] for a in (votes, LISTENER, SENTENCE))), (0, 1)).p
        found.append(p is not None and p < 0.05)
    assert np.mean(found) <= 0.07
