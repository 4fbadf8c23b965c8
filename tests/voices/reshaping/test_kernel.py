"""The C kernel against its numpy reference. CI also runs this file under the sanitizers."""

from dataclasses import replace

import numpy as np
import pytest

import accentor
from accentor.voices.catalogue import open_voice
from accentor.voices.reshaping import voice as reshaping
from accentor.voices.reshaping.periods import find_periods
from accentor.voices.reshaping.psola import Curve, psola

compiled = pytest.importorskip(
    "accentor.voices.reshaping.compiled", reason="the C kernel is not built", exc_type=ImportError
)

LEVEL = Curve(np.array([0.0]), np.array([100.0]))


def odd_recording(chance):
    """Buzz, hiss and silence in any order, from one sample to seconds, at any rate and pitch."""
    rate, hertz = int(chance.choice((8000, 16000, 22050, 24000, 48000))), chance.uniform(60, 300)
    parts = []
    for length in chance.choice((1, 7, 300, 5000, 20000), chance.integers(1, 6)):
        pitch = hertz * np.geomspace(*chance.uniform(0.5, 2.5, 2), length)
        buzz = np.cumsum(pitch) / rate % 1 - 0.5
        buzz_level, hiss_level = chance.choice((0, 0.01, 0.5), 2)
        parts.append(buzz_level * buzz + hiss_level * chance.normal(size=length))
    return np.concatenate(parts).astype("f4"), rate, hertz


def odd_curve(chance, length, low, high):
    """It may jump, and start or end anywhere."""
    at = np.sort(chance.choice(chance.uniform(-100, length + 100, 9), chance.integers(1, 9)))
    return Curve(at, chance.uniform(low, high, len(at)))


def test_speech_sounds_the_same(monkeypatch):
    text = "Should the judge fix three yellow chairs, and measure a big box of moist pound cake?"
    voice, (sentence,) = open_voice("espeak"), accentor.analyze(text).sentences
    assert (reshaping.find_periods, reshaping.psola) == (compiled.find_periods, compiled.psola)
    ours = np.concatenate(list(voice.render(sentence)))
    monkeypatch.setattr(reshaping, "find_periods", find_periods)
    monkeypatch.setattr(reshaping, "psola", psola)
    reference = np.concatenate(list(voice.render(sentence)))
    # Rounding may move a rare grain by one sample.
    assert np.mean(abs(ours - reference) < 1e-5) > 0.99


def test_odd_recordings_have_the_same_periods():
    chance = np.random.default_rng(0)
    for _ in range(60):
        recording = odd_recording(chance)
        ours, reference = compiled.find_periods(*recording), find_periods(*recording)
        np.testing.assert_array_equal(ours.frames, reference.frames)
        np.testing.assert_array_equal(ours.voiced, reference.voiced)
        np.testing.assert_allclose(ours.hertz, reference.hertz, rtol=1e-4)
        centres = (periods.nearest(ours.frames)[0] for periods in (ours, reference))
        np.testing.assert_allclose(*centres, atol=0.2)


def test_odd_times_and_tunes_sound_the_same():
    chance = np.random.default_rng(0)
    for _ in range(60):
        samples, rate, hertz = odd_recording(chance)
        periods = compiled.find_periods(samples, rate, hertz)
        length = int(chance.choice((1, 2, 90, 4000, 70000)))
        warp = odd_curve(chance, length, -2000, len(samples) + 2000)
        job = samples, rate, periods, warp, odd_curve(chance, length, 30, 1000), length
        for ours, reference in zip(compiled.psola(*job), psola(*job), strict=True):
            np.testing.assert_allclose(ours, reference, atol=1e-5)


@pytest.mark.parametrize(
    ("sample", "hertz"), [(np.nan, 100), (np.inf, 100), (1e30, 100), (0, 0.01), (0, 9000)]
)
def test_a_recording_that_cannot_be_analysed_is_refused(sample, hertz):
    with pytest.raises(ValueError, match="do not fit"):
        compiled.find_periods(np.full(500, sample, "f4"), 22050, hertz)


@pytest.mark.parametrize("values", [[0.0], [np.nan], [20000.0], [], [100.0, 100.0]])
def test_a_tune_that_does_not_fit_is_refused(values):
    samples = np.zeros(500, "f4")
    periods = compiled.find_periods(samples, 22050, 100)
    with pytest.raises(ValueError, match="do not fit"):
        list(compiled.psola(samples, 22050, periods, LEVEL, replace(LEVEL, values=values), 500))
