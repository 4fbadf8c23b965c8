import random
import string

import pytest

from accentor.synth_frontend.phones import PHONES, VOWELS
from accentor.synth_frontend.variants import load_variant
from accentor.synth_frontend.words.arpabet import parse, stress_pattern
from accentor.synth_frontend.words.dictionary import lookup
from accentor.synth_frontend.words.phonotactics import can_be_said, eased
from accentor.synth_frontend.words.reading import Reader
from accentor.synth_frontend.words.vocabulary import lemmas

SETTINGS = load_variant("default").words


@pytest.mark.parametrize(
    "phones", ["L Z B EH1 N CH", "M B EH1 K IY0", "AE1 T L", "AE1 K G", "AE1 HH", "NG AA1", "S T"]
)
def test_what_english_cannot_say(phones):
    assert not can_be_said(parse(phones))


def test_english_can_say_its_own_words():
    words = sorted(lemmas())[::5]
    unsayable = [word for word in words if not can_be_said(lookup(word)[0])]
    assert len(unsayable) < len(words) / 500, unsayable


def test_any_phones_can_be_eased():
    rng = random.Random(1)
    consonants = sorted(PHONES - VOWELS)
    for _ in range(1500):
        before, after = (rng.choices(consonants, k=rng.randint(0, 5)) for _ in range(2))
        result = eased((*before, "AA1", *after))
        assert can_be_said(result) and stress_pattern(result).count("1") == 1, (before, after)


def test_no_guessed_word_has_a_syllable_that_english_cannot_say():
    rng = random.Random(2)
    words = sorted(lemmas())

    def letters(most):
        return "".join(rng.choices(string.ascii_lowercase, k=rng.randint(1, most)))

    for _ in range(120):
        word = rng.choice(words)
        for text in (letters(12), letters(3) + word, word + letters(3)):
            written, tag = rng.choice([(text, "NN"), (text.title(), "NNP"), (text + "s", "NNS")])
            assert lookup(written.lower()) or can_be_said(
                Reader(SETTINGS, tag).read(written).phones
            ), written


@pytest.mark.parametrize(
    ("text", "phones"),
    [
        ("lzbench", "EH2 L Z IY2 B EH1 N CH"),
        ("rsync", "AA1 R S IH2 NG K"),
        ("libxml", "L IH2 B EH2 K S EH2 M EH1 L"),
    ],
)
def test_initials_joined_to_a_word_are_spelled(text, phones):
    assert Reader(SETTINGS).read(text).phones == parse(phones)
