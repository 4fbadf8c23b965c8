"""The C kernel against its numpy reference. CI also runs this file under the sanitizers."""

import random
from dataclasses import replace

import numpy as np
import pytest

import accentor
from accentor.synth_frontend.model import Accent, Phrase, Sentence, Syllable, Word
from accentor.synth_frontend.phones import PHONES
from accentor.voices.formant.backends import NUMPY
from accentor.voices.formant.segments import segments_of
from accentor.voices.formant.speaker import CONTROLS
from accentor.voices.formant.voice import open_voice

compiled = pytest.importorskip(
    "accentor.voices.formant.compiled", reason="the C kernel is not built", exc_type=ImportError
)


@pytest.fixture(scope="module", params=["male", "female"])
def voice(request):
    return open_voice(request.param)


def assert_same_sound(voice, sentence):
    assert voice.backend is not NUMPY
    ours = np.concatenate(list(voice.render(sentence)))
    reference = np.concatenate(list(replace(voice, backend=NUMPY).render(sentence)))
    assert len(ours) == len(reference)
    assert np.abs(ours - reference).max() < 0.01
    assert (ours - reference).std() < 1e-3 * reference.std() + 1e-6


def odd_sentence(chance):
    """Any phones in any order, from no time to seconds, at any pitch."""
    phrases, now = [], 0
    for _ in range(chance.randint(1, 3)):
        start, syllables = now, []
        for _ in range(chance.randint(1, 4)):
            phones = tuple(chance.choices(sorted(PHONES), k=chance.randint(1, 5)))
            times = tuple(chance.choices((0, 1, 2, 7, 40, 90, 900), (1, 2, 2, 2, 4, 4, 1), k=5))
            pitch = tuple((at, chance.uniform(-45, 45)) for at in (0.2, 0.8))
            accent, stress = chance.choice(list(Accent)), chance.randrange(3)
            syllables.append(Syllable(phones, stress, accent, 1, now, times[: len(phones)], pitch))
            now = syllables[-1].end_ms
        words = (Word("x", (0, 1), syllables=tuple(syllables)),)
        phrases.append(Phrase(words, start_ms=start, pause_ms=chance.choice((3, 60, 200))))
        now = phrases[-1].end_ms
    return Sentence("x", (0, 1), tuple(phrases))


@pytest.mark.parametrize("rate", [0.3, 1, 10])
def test_speech_sounds_the_same(voice, rate):
    text = "Should the judge fix three yellow chairs, and measure a big box of moist pound cake?"
    assert_same_sound(voice, accentor.analyze(text, rate=rate).sentences[0])


def test_odd_plans_sound_the_same(voice):
    chance = random.Random(0)
    for _ in range(25):
        assert_same_sound(voice, odd_sentence(chance))


@pytest.mark.parametrize("hertz", [[100.0], [100.0, 0.0], [100.0, 5000.0], [np.nan, 100.0]])
def test_pitches_that_do_not_fit_are_refused(voice, hertz):
    tracks = np.ones((len(CONTROLS), 3), np.float32)
    with pytest.raises(ValueError, match="do not fit"):
        compiled.Synthesizer(voice.speaker).run(tracks, np.array(hertz))


def test_a_row_outside_the_table_is_refused(voice):
    segments = segments_of(accentor.analyze("Go.").sentences[0].phrases, voice.speaker.rows)
    with pytest.raises(ValueError, match="do not fit"):
        compiled.control_tracks(segments, voice.speaker.table[:2], np.arange(3.0))
