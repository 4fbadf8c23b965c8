import numpy as np
import parselmouth
import pytest

from accentor.voices.reshaping.periods import find_periods
from accentor.voices.reshaping.psola import Curve, chances, psola

RATE = 22050
HISS = np.random.default_rng(0).normal(0, 0.1, RATE).astype("f4")
PHASE = 2 * np.pi * 110 * np.arange(RATE) / RATE
HUM = sum(0.2 / n * np.cos(n * PHASE) for n in range(1, 9)).astype("f4")


def reshaped(samples, stretch, hertz):
    length = round(stretch * len(samples))
    ends = np.array([0.0, length])
    warp, tune = Curve(ends, np.array([0.0, len(samples)])), Curve(ends, np.array(hertz, float))
    periods = find_periods(samples, RATE, 110)
    output = np.concatenate(list(psola(samples, RATE, periods, warp, tune, length)))
    assert len(output) == length
    return output


def praat_pitch(samples):
    track = parselmouth.Sound(samples.astype(float), RATE).to_pitch(0.01, 55, 450)
    return track.xs(), track.selected_array["frequency"]


@pytest.mark.parametrize("stretch", [0.5, 1, 4])
def test_praat_hears_the_pitch_that_was_asked_for(stretch):
    at, hertz = praat_pitch(reshaped(HUM, stretch, (75, 220)))
    assert hertz[2:-2] == pytest.approx(np.interp(at, (0, stretch), (75, 220))[2:-2], rel=0.02)


def test_blocks_join_without_a_click():
    output = reshaped(HUM, 8, (130, 130))[RATE:-RATE]
    assert abs(np.diff(output)).max() < 1.2 * abs(np.diff(HUM)).max()


def test_noise_that_keeps_its_time_is_untouched():
    np.testing.assert_allclose(reshaped(HISS, 1, (200, 200)), HISS, atol=1e-5)


def test_stretched_noise_gains_no_pitch():
    _, hertz = praat_pitch(reshaped(HISS, 3, (200, 200)))
    assert np.mean(hertz > 0) < 0.05


@pytest.mark.parametrize(("first", "count"), [(0, 0), (0, 64), (1000, 50), (8000, 9000)])
def test_the_chances_are_numpys_and_repeat(first, count):
    row = np.tile(np.random.default_rng(0).uniform(-1, 1, 8192), 3)
    assert np.array_equal(chances(first, count), row[first : first + count])
