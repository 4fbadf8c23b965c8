"""The whole path, on random and on extreme input."""

import random

import numpy as np
import pytest

import accentor
from accentor.synth_frontend.variants import variant_names

pytestmark = pytest.mark.filterwarnings("ignore::accentor.AccentorWarning")

WORDS = "the dog catcher parking lot is not red and blue who FBI McCoy's zorblify naïve shh"
SIGNS = "$3.50 1/2 -5°C 1990s 9:05 Dr. a@b.org IV * ** _ - — … ( ) , . ? ! ' \" & < [[ ]] #"
ODDITIES = ("\n", "\n\n", "\x00", "\ud800", "\u00ad", "\u200d", "e\u0301", "😀", "中文")
FRAGMENTS = [*WORDS.split(), *SIGNS.split(), *ODDITIES]


def random_text(rng):
    parts = [
        rng.choice(FRAGMENTS) if rng.random() < 0.9 else chr(rng.randrange(0x3000))
        for _ in range(rng.randrange(1, 20))
    ]
    return "".join(part + rng.choice(("", " ", " ", " ")) for part in parts)


@pytest.mark.parametrize("variant", variant_names())
def test_any_text_gives_a_sound_plan(variant):
    rng = random.Random(variant)
    for _ in range(25):
        text = random_text(rng)
        plan = accentor.analyze(text, variant)
        assert accentor.Plan.from_json(plan.to_json().encode()) == plan, text
        spans = [word.span for word in plan.words]
        assert spans == sorted(spans), text
        assert all(0 <= start < end <= len(text) for start, end in spans), text
        for phrase in (p for sentence in plan.sentences for p in sentence.phrases if p.words):
            majors = [s for word in phrase.words for s in word.syllables if s.accent == "major"]
            assert len(majors) == (variant != "flat" and not phrase.is_tail), text


@pytest.mark.parametrize("voice", ["formant", "formant:female", "espeak"])
def test_any_text_gives_audio_of_the_plans_length(voice):
    rng = random.Random(voice)
    for _ in range(8):
        options = {"rate": rng.choice((0.5, 1, 10)), "pitch": rng.choice((-24, 0, 24))}
        plan = accentor.analyze(random_text(rng), **options)
        audio = accentor.synthesize(plan, voice)
        assert len(audio.samples) == plan.duration_ms * audio.rate // 1000
        assert np.all(np.abs(audio.samples) < 1)


@pytest.mark.parametrize(
    ("text", "words"),
    [("and so on " * 1000, 3000), ("dog " * 500, 500), ("ba" * 5000, 1), ("7" * 1000, 1000)],
    ids=["no punctuation", "500 nouns", "a 10,000-letter word", "a 1,000-digit number"],
)
def test_extreme_text_loses_no_word(text, words):
    assert len(accentor.analyze(text).words) == words
