"""What the model is given, which needs no model."""

from itertools import pairwise

import numpy as np
import pytest

import accentor
from accentor.synth_frontend.model import Syllable, Word
from accentor.synth_frontend.phones import PHONES
from accentor.voices.kokoro.network import FRAME_MS, STEP_MS
from accentor.voices.kokoro.passages import passages
from accentor.voices.kokoro.prosody import planned_tune
from accentor.voices.kokoro.timing import fit_timing, phone_times
from accentor.voices.kokoro.tokens import spell, spell_as_written
from accentor.voices.kokoro.windows import cuts


def sentence_of(text, **options):
    return accentor.analyze(text, **options).sentences[0]


def test_phones_are_spelled_as_the_model_learnt_them():
    words = sentence_of("Little churches, white buttons.").words
    assert spell_as_written(words).symbols == "$lˈɪTᵊl ʧˈɜɹʧɪz, wˈIt bˈʌtənz.$"


def test_every_phone_has_symbols_that_the_model_knows():
    words = [Word("", (0, 0), syllables=(Syllable((p,), s),)) for p in PHONES for s in range(3)]
    tokens = spell(words, [""] * len(words))
    assert len(tokens.ids) > len(tokens.starts) == len(words)


@pytest.mark.parametrize("word", ["strengths ", "err, ", "err" * 40 + " "])
def test_no_passage_passes_the_models_limit(word):
    sentence = sentence_of(word * 200)
    parts = list(passages(sentence, 1))
    assert max(len(passage.tokens.ids) for passage in parts) <= 510
    assert [phone for p in parts for run in p.runs for phone in run.phones] == [
        phone for w in sentence.words for s in w.syllables for phone in s.phones
    ]


@pytest.mark.parametrize("rate", [0.7, 1, 1.3, 2])
def test_syllables_get_the_plans_times(rate):
    (passage,) = passages(sentence_of("Seven lemons were rolling away.", rate=rate), 1)
    (run,), tokens = passage.runs, passage.tokens
    own = np.r_[12.0, np.full(len(tokens.ids) - 1, 2)]
    timing = fit_timing([run], tokens, own, np.full(1000, 8.0))
    starts, _ = phone_times(tokens, timing.frames, np.full(1000, 8.0))
    firsts = np.cumsum([len(syllable.phones) for syllable in run.syllables])[:-1]
    errors = starts[firsts] - timing.bounds[0][0] - run.syllable_bounds[1:-1]
    assert abs(errors).max() <= 1.5 * FRAME_MS


def test_a_speakers_range_scales_the_tune_but_not_the_authors_semitones():
    def tune(text, scale, **options):
        return planned_tune(sentence_of(text, **options).phrases, scale).values

    assert tune("Go home.", 0.5, pitch=4) == pytest.approx(4 + tune("Go home.", 1) / 2, abs=0.01)
    drawn = '<speak><prosody contour="(0%,+6st) (100%,-3st)">Go home.</prosody></speak>'
    assert tune(drawn, 0.5) == pytest.approx(tune(drawn, 1))


def test_each_window_can_be_made_while_those_before_it_play():
    energy = np.random.default_rng(0).normal(size=4000)
    times = STEP_MS * np.array(cuts(energy, range(4000), lead_ms=0))
    assert times[0] == 0 and times[1] <= 1000 and times[-1] == 4000 * STEP_MS
    # At two thirds of real time, a window is ready before its start is due.
    assert all(2 / 3 * (end - times[1]) <= start for start, end in pairwise(times[1:]))
