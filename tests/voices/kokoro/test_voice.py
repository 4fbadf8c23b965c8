"""The real model. A second of speech costs half a second, so the texts are short."""

import numpy as np
import parselmouth
import pytest

import accentor
from accentor.voices.catalogue import open_voice
from accentor.voices.voice import pitch_points, sample_at


def said(voice, text, **options):
    (sentence,) = accentor.analyze(text, **options).sentences
    samples = np.concatenate(list(voice.render(sentence)))
    assert len(samples) == sample_at(sentence.end_ms, voice.rate)
    assert samples.dtype == np.float32
    assert 0.05 < abs(samples).max() < 1
    assert samples[0] == samples[-1] == 0
    return sentence, samples


def pitch_errors(voice, sentence, samples, floor=55, ceiling=500):
    """Milliseconds of the voiced frames, and their semitones above the plan."""
    track = parselmouth.Sound(samples.astype(float), voice.rate).to_pitch(0.005, floor, ceiling)
    hertz = track.selected_array["frequency"]
    times = 1000 * track.xs()[hertz > 0]
    planned = np.interp(times, *pitch_points(sentence.phrases))
    return times, 12 * np.log2(hertz[hertz > 0] / voice.base_hertz) - planned


def decibels(samples):
    return 20 * np.log10(samples.std() + 1e-9)


def test_each_speaker_follows_the_tune_from_its_own_base(heart, kokoro_folder):
    michael = open_voice(f"kokoro:{kokoro_folder / 'voices' / 'am_michael.bin'}")
    assert 95 < michael.base_hertz < 125 and 175 < heart.base_hertz < 215
    for voice in (heart, michael):
        sentence, samples = said(voice, "We were in a *narrow* lane.")
        # With a higher ceiling, the tracker may take a low voice's third harmonic for its pitch.
        times, errors = pitch_errors(voice, sentence, samples, ceiling=2.5 * voice.base_hertz)
        speech_ms = sentence.words[-1].end_ms
        assert 5 * len(times) > 0.7 * speech_ms
        # The model may end a fall in creak, as readers do, which is tracked an octave low.
        assert np.mean(abs(errors[times < sentence.words[-1].start_ms]) < 1.5) > 0.95
        assert decibels(samples[: sample_at(speech_ms, voice.rate)]) == pytest.approx(-20, abs=3)


def test_a_question_rises_to_its_end_without_creak(heart):
    sentence, samples = said(heart, "Is it raining now?")
    times, errors = pitch_errors(heart, sentence, samples)
    last = sentence.words[-1]
    on_tune = (times > last.start_ms) & (abs(errors) < 2)
    assert 5 * on_tune.sum() > 0.7 * (last.end_ms - last.start_ms)


def test_an_authors_break_is_silent_and_speech_resumes_on_time(heart):
    sentence, samples = said(heart, '<speak><break time="1s"/>No<break time="2s"/>more.</speak>')
    no, more = sentence.words

    def between(start_ms, end_ms):
        return samples[sample_at(start_ms, heart.rate) : sample_at(end_ms, heart.rate)]

    assert not between(0, 1000).any()
    assert not between(no.end_ms + 60, more.start_ms).any()
    assert decibels(between(more.start_ms + 30, more.start_ms + 80)) > -35


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("No.", {"rate": 0.1}),
        ("We were all alone.", {"rate": 10}),
        ("We were all alone.", {"rate": 2}),
        ("Shh.", {}),
        ('<speak><prosody duration="1ms">No more.</prosody></speak>', {}),
    ],
)
def test_extreme_plans_fill_their_time(heart, text, options):
    (sentence,) = accentor.analyze(text, **options).sentences
    samples = np.concatenate(list(heart.render(sentence)))
    assert len(samples) == sample_at(sentence.end_ms, heart.rate)
    assert 0 < abs(samples).max() < 1


@pytest.mark.parametrize("semitones", [-18, 20])
def test_pitch_beyond_the_models_reach_is_still_the_plans(heart, semitones):
    sentence, samples = said(heart, "All alone.", pitch=semitones)
    _, errors = pitch_errors(heart, sentence, samples, 40, 1000)
    assert abs(np.median(errors)) < 1


def test_the_same_plan_gives_the_same_samples(heart):
    assert np.array_equal(said(heart, "Go.")[1], said(heart, "Go.")[1])


def test_a_sentence_past_the_models_limit_starts_with_a_short_chunk(heart):
    (sentence,) = accentor.analyze("strange splendid strengths " * 24).sentences
    assert sum(len(s.phones) for word in sentence.words for s in word.syllables) > 450
    assert 0.3 < len(next(heart.render(sentence))) / heart.rate < 1.3


def test_a_plan_without_words_is_silence(heart):
    (sentence,) = accentor.analyze('<speak><break time="1500ms"/></speak>').sentences
    samples = np.concatenate(list(heart.render(sentence)))
    assert len(samples) == sample_at(sentence.end_ms, heart.rate) and not samples.any()
