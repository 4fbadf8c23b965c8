import subprocess
import sys
import threading
from concurrent.futures import Executor, Future, ThreadPoolExecutor

import numpy as np
import pytest
import soundfile

import accentor
from accentor.voices.audio_files import pcm16

TEXT = "The dog catcher paid $3, and left. Did he?"


def rms(samples):
    return float(np.sqrt(np.mean(samples**2)))


def test_every_public_name_resolves():
    assert all(getattr(accentor, name) for name in accentor.__all__)


def test_importing_loads_nothing_heavy():
    code = "import sys, accentor; print({'numpy', 'lxml', 'pyttsx3', 'rich'} & set(sys.modules))"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert done.stdout == "set()\n"


@pytest.mark.parametrize("voice", ["formant", "espeak"])
def test_audio_lasts_as_long_as_the_plan(voice):
    plan = accentor.analyze(TEXT)
    audio = accentor.synthesize(plan, voice=voice)
    assert len(audio.samples) == plan.duration_ms * audio.rate // 1000
    assert [(m.text, m.start_ms) for m in audio.marks] == [(w.text, w.start_ms) for w in plan.words]


def test_a_stored_plan_gives_the_same_ssml_audio_and_subtitles(tmp_path):
    source = f'<speak><p><mark name="m"/>{TEXT}</p><prosody volume="-6dB">Yes.</prosody></speak>'
    plan = accentor.analyze(source, rate=1.2, pitch=2)
    stored = accentor.Plan.from_json(plan.to_json())
    assert stored == plan
    assert accentor.to_ssml(stored) == accentor.to_ssml(source, rate=1.2, pitch=2)
    direct = accentor.synthesize(source, rate=1.2, pitch=2)
    assert np.array_equal(accentor.synthesize(stored).samples, direct.samples)
    accentor.save_marks(stored, tmp_path / "a.srt")
    accentor.save_marks(source, tmp_path / "b.srt", rate=1.2, pitch=2)
    assert (tmp_path / "a.srt").read_bytes() == (tmp_path / "b.srt").read_bytes()


def test_options_cannot_change_a_finished_plan():
    with pytest.raises(accentor.InputError, match="already made"):
        accentor.synthesize(accentor.analyze("Go."), rate=2)


def test_the_first_chunk_needs_only_the_first_sentence(recwarn):
    chunks = accentor.stream("Hello there. " * 500 + "Привет.")
    assert next(chunks).seconds > 0
    assert not recwarn.list  # the Cyrillic at the end has not been read


def test_volume_scales_and_never_clips():
    plain = accentor.synthesize(TEXT).samples
    assert rms(accentor.synthesize(TEXT, volume=-20).samples) == pytest.approx(
        rms(plain) / 10, 0.01
    )
    loud = accentor.synthesize(TEXT, volume=40).samples
    assert rms(loud) > 2 * rms(plain)
    assert np.abs(loud).max() < 1


@pytest.mark.parametrize("suffix", ["wav", "flac", "ogg", "mp3", "WAV"])
def test_the_extension_chooses_the_format(tmp_path, suffix):
    audio = accentor.synthesize(TEXT)
    audio.save(tmp_path / f"a.{suffix}")
    assert soundfile.info(tmp_path / f"a.{suffix}").format == suffix.upper()
    samples, rate = soundfile.read(tmp_path / f"a.{suffix}")
    assert len(samples) / rate == pytest.approx(audio.seconds, abs=0.1)
    assert rms(samples) == pytest.approx(rms(audio.samples), rel=0.15)


class SubmitOnly(Executor):
    """The least that an executor offers, with its work copied as a cluster would."""

    def submit(self, work, *arguments):
        import pickle

        work, arguments = pickle.loads(pickle.dumps((work, arguments)))
        future = Future()
        future.set_result(pickle.loads(pickle.dumps(work(*arguments))))
        return future


@pytest.mark.parametrize("executor", [None, SubmitOnly(), ThreadPoolExecutor(3)])
def test_a_batch_keeps_its_order_and_its_warnings(executor):
    texts = ["A rather longer first sentence.", "Two Привет.", "Three."]
    with pytest.warns(accentor.AccentorWarning, match="Cyrillic"):
        clips = list(accentor.synthesize_batch(texts, executor=executor, rate=2))
    assert [clip.marks[0].text for clip in clips] == ["A", "Two", "Three"]
    assert np.array_equal(clips[2].samples, accentor.synthesize("Three.", rate=2).samples)


def test_an_executor_renders_one_text_to_the_same_samples():
    text = "This is one more sentence to say. " * 12
    with ThreadPoolExecutor(2) as executor:
        shared = accentor.synthesize(text, executor=executor)
    alone = accentor.synthesize(text)
    assert np.array_equal(shared.samples, alone.samples)
    assert shared.marks == alone.marks


def test_stop_silences_another_thread_and_speech_works_again(heard):
    speaker = threading.Thread(target=accentor.speak, args=("On and on it goes. " * 500,))
    speaker.start()
    while not heard:
        speaker.join(0.01)
    accentor.stop()
    speaker.join()
    accentor.speak("Go.")
    assert heard[-1] == pcm16(accentor.synthesize("Go.").samples).tobytes()


def test_text_with_nothing_to_say_warns():
    with pytest.warns(accentor.AccentorWarning, match="no words"):
        assert accentor.synthesize("...").seconds == 0


@pytest.mark.parametrize(
    "options",
    [{"rate": 0}, {"rate": float("nan")}, {"pitch": "high"}, {"volume": 1e9}, {"input": "odt"}],
)
def test_a_bad_option_is_named(options):
    with pytest.raises(accentor.AccentorError, match=next(iter(options))):
        accentor.analyze("Go.", **options)


def test_a_batch_names_the_document_at_fault():
    with pytest.raises(accentor.InputError, match="document 2 of the batch"):
        list(accentor.synthesize_batch(["Go.", "<speak>"]))
