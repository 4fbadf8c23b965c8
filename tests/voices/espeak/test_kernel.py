"""The C callback against its Python reference. CI also runs this file under the sanitizers."""

import random

import pytest

from accentor.ssml.espeak import words_markup
from accentor.synth_frontend.model import Accent, Syllable, Word
from accentor.synth_frontend.phones import PHONES
from accentor.voices.espeak import driver

pytestmark = pytest.mark.skipif(driver.kernel is None, reason="the C kernel is not built")


def odd_word(chance):
    phones = tuple(chance.choices(sorted(PHONES), k=chance.randint(1, 6)))
    syllable = Syllable(phones, chance.randrange(3), chance.choice(list(Accent)))
    return Word("x", (0, 1), syllables=(syllable,), marks=("here",) * chance.randrange(2))


def test_both_gather_the_same_samples_and_phonemes(monkeypatch):
    chance = random.Random(0)
    markups = [words_markup([odd_word(chance) for _ in range(n)]) for n in (1, 40, 2, 9, 120, 1)]
    ours = list(map(driver.shared_driver().synthesize, markups))
    monkeypatch.setattr(driver, "kernel", None)
    assert ours == list(map(driver.shared_driver().synthesize, markups))
