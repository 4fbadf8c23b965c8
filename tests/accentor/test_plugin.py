"""`pyttsx3.init("accentor")`, and each fault of the stock eSpeak driver that it must lack."""

import os
import subprocess
import sys
import threading

import numpy as np
import pytest
import pyttsx3
import soundfile

import accentor
from accentor.plugin.stock_voices import our_voice
from accentor.voices.audio_files import pcm16

LONG = "This sentence goes on for a good while. " * 50


def pcm(text, **options):
    return pcm16(accentor.synthesize(text, **options).samples).tobytes()


def saved(path):
    return soundfile.read(path, dtype="int16")[0].tobytes()


@pytest.fixture
def engine():
    return pyttsx3.Engine("accentor")


@pytest.fixture
def events(engine):
    log = []
    for topic in (
        "started-utterance",
        "started-word",
        "reached-mark",
        "finished-utterance",
        "error",
    ):
        engine.connect(topic, lambda topic=topic, **details: log.append((topic, details)))
    return log


def of(events, topic, key):
    return [details[key] for name, details in events if name == topic]


def test_importing_accentor_registers_the_driver():
    assert pyttsx3.init("accentor").getProperty("variant") == "default"


def test_markup_is_obeyed_not_read_aloud(engine, tmp_path):
    engine.save_to_file("<speak>Go.</speak>", tmp_path / "a.wav")
    engine.runAndWait()
    assert saved(tmp_path / "a.wav") == pcm("Go.")


def test_every_file_is_whole_when_run_and_wait_returns(engine, tmp_path):
    for round_ in ("first", "second"):
        for word in ("one", "two"):
            engine.save_to_file(f"{round_} {word}", str(tmp_path / f"{word}.wav"))
        engine.runAndWait()
        for word in ("one", "two"):
            assert saved(tmp_path / f"{word}.wav") == pcm(f"{round_} {word}")


def test_every_queued_utterance_is_spoken(engine, events, heard):
    engine.say("One.", "a")
    engine.say("Two.", "b")
    engine.runAndWait()
    assert heard == [pcm("One."), pcm("Two.")]
    assert of(events, "finished-utterance", "name") == ["a", "b"]


def test_say_after_save_leaves_the_file_alone(engine, heard, tmp_path):
    engine.save_to_file("Kept.", tmp_path / "a.wav")
    engine.say("No.")
    engine.runAndWait()
    assert saved(tmp_path / "a.wav") == pcm("Kept.")
    assert heard == [pcm("No.")]


def test_empty_runs_return_and_spoil_nothing(engine, heard):
    for _ in range(3):
        engine.runAndWait()
    engine.say("Go.")
    assert heard == []
    engine.runAndWait()
    assert heard == [pcm("Go.")]


def test_a_missing_device_is_an_error(engine, events, no_device):
    engine.say("Go.")
    with pytest.warns(accentor.AccentorWarning, match="no sound device"):
        engine.runAndWait()
    assert isinstance(of(events, "error", "exception")[0], accentor.VoiceError)
    assert of(events, "finished-utterance", "completed") == [False]


def test_a_bad_path_is_an_error_and_the_queue_goes_on(engine, events, tmp_path):
    engine.save_to_file("Go.", tmp_path / "missing" / "a.wav")
    engine.save_to_file("Go.", tmp_path / "b.wav")
    with pytest.warns(accentor.AccentorWarning, match="missing"):
        engine.runAndWait()
    assert of(events, "finished-utterance", "completed") == [False, True]


def test_word_events_are_zero_based_and_single_for_numbers(engine, events, tmp_path):
    engine.save_to_file("Pay 125 now.", tmp_path / "a.wav")
    engine.runAndWait()
    assert of(events, "started-word", "location") == [0, 4, 8]
    assert of(events, "started-word", "length") == [3, 3, 3]


def test_no_word_event_comes_before_its_sound(engine, heard):
    text = "One more word."
    played = []
    engine.connect("started-word", lambda **_: played.append(len(heard[0]) // 2))
    engine.say(text)
    engine.runAndWait()
    audio = accentor.synthesize(text)
    due = [mark.start_ms * audio.rate // 1000 for mark in audio.marks]
    assert len(played) == 3
    assert all(frames >= start for frames, start in zip(played, due, strict=True))


def test_ssml_marks_are_announced(engine, events, tmp_path):
    engine.save_to_file('<speak>Go <mark name="m"/>on.</speak>', tmp_path / "a.wav")
    engine.runAndWait()
    assert of(events, "reached-mark", "mark") == ["m"]


def test_stop_clears_the_queue_and_speech_works_again(engine, events, heard):
    token = engine.connect("started-word", lambda **_: engine.stop())
    engine.say(LONG)
    engine.say("Never.")
    engine.runAndWait()
    engine.disconnect(token)
    engine.say("Go.")
    engine.runAndWait()
    assert of(events, "finished-utterance", "completed") == [False, True]
    assert len(of(events, "started-word", "location")) == 2
    assert heard[-1] == pcm("Go.")


def test_a_stopped_file_is_not_left_behind(engine, tmp_path):
    engine.connect("started-utterance", lambda **_: engine.stop())
    engine.save_to_file(LONG, tmp_path / "a.wav")
    engine.runAndWait()
    assert list(tmp_path.iterdir()) == []


def test_stop_before_the_loop_drops_what_was_queued(engine, events, heard):
    engine.runAndWait()
    engine.say("Never.")
    engine.stop()
    engine.say("Go.")
    engine.runAndWait()
    assert heard == [pcm("Go.")]
    assert of(events, "finished-utterance", "completed") == [True]


def test_speech_works_after_ctrl_c(engine, heard):
    def interrupt(**_):
        raise KeyboardInterrupt

    token = engine.connect("started-word", interrupt)
    engine.say(LONG)
    with pytest.raises(KeyboardInterrupt):
        engine.runAndWait()
    engine.disconnect(token)
    engine.say("Go.")
    engine.runAndWait()
    assert heard[-1] == pcm("Go.")


def test_the_external_loop(engine, events, heard):
    engine.say("Go.")
    engine.startLoop(False)
    while engine.isBusy():
        engine.iterate()
    engine.endLoop()
    assert heard == [pcm("Go.")]
    assert of(events, "finished-utterance", "completed") == [True]


def test_the_drivers_own_loop_ends_from_a_callback(engine, heard):
    engine.connect("finished-utterance", lambda **_: engine.endLoop())
    for _ in range(2):
        engine.say("Go.")
        engine.startLoop()
    assert heard == [pcm("Go.")] * 2


def test_properties_apply_to_what_is_queued_after_them(engine, tmp_path):
    text = "A dog catcher."
    engine.save_to_file(text, tmp_path / "plain.wav")
    engine.setProperty("rate", 2 * engine.getProperty("rate"))
    engine.setProperty("volume", 0.1)
    engine.setProperty("variant", "right-stress")
    engine.setProperty("punctuation", "all")
    engine.setProperty("voice", engine.getProperty("voices")[1].id)
    engine.save_to_file(text, tmp_path / "changed.wav")
    engine.runAndWait()
    assert saved(tmp_path / "plain.wav") == pcm(text)
    assert saved(tmp_path / "changed.wav") == pcm(
        text, voice="formant:female", rate=2, volume=-20, variant="right-stress", punctuation="all"
    )


@pytest.mark.parametrize(
    ("pitch", "semitones"), [(-24, -24), (24, 24), (25, -300 / 58), (50, 0), (75, 300 / 58)]
)
def test_pitch_is_in_semitones_or_on_pyttsx3s_scale(engine, tmp_path, pitch, semitones):
    engine.setProperty("pitch", pitch)
    assert engine.getProperty("pitch") == pitch
    engine.save_to_file("Go.", tmp_path / "a.wav")
    engine.runAndWait()
    assert saved(tmp_path / "a.wav") == pcm("Go.", pitch=semitones)


@pytest.mark.parametrize(
    ("stock", "ours"),
    [
        ("english-us", "formant"),
        ("gmw/en-gb-x-rp", "formant"),
        ("English (America)", "formant"),
        ("english_rp+f3", "formant:female"),
        (r"HKEY_LOCAL_MACHINE\SOFTWARE\Speech\Voices\Tokens\TTS_MS_EN-US_DAVID_11.0", "formant"),
        ("MSTTS_V110_enUS_ZiraM", "formant:female"),
        ("com.apple.speech.synthesis.voice.samantha", "formant:female"),
        ("german+f3", "german+f3"),
        ("piper:en_US-john-medium", "piper:en_US-john-medium"),
    ],
)
def test_a_stock_english_voice_gives_our_nearest(engine, stock, ours):
    assert our_voice(stock) == ours
    if ours != stock:
        engine.setProperty("voice", "espeak")
        engine.setProperty("voice", stock)
        assert engine.getProperty("voice") == ours


def test_numbers_are_clipped_and_read_back_at_once(engine, tmp_path):
    engine.setProperty("volume", -3)
    assert engine.getProperty("volume") == 0
    engine.save_to_file("Go.", tmp_path / "a.wav")
    engine.runAndWait()
    assert not np.frombuffer(saved(tmp_path / "a.wav"), np.int16).any()


@pytest.mark.parametrize(
    ("name", "value"),
    [("variant", "nope"), ("voice", "nope"), ("rate", "nope"), ("voice", ("nope",)), ("nope", 1)],
)
def test_a_bad_property_is_reported_and_changes_nothing(engine, events, tmp_path, name, value):
    engine.setProperty(name, value)
    engine.save_to_file("Go.", tmp_path / "a.wav")
    with pytest.warns(accentor.AccentorWarning, match="nope"):
        engine.runAndWait()
    assert len(of(events, "error", "exception")) == 1
    assert saved(tmp_path / "a.wav") == pcm("Go.")


def test_engines_and_speak_on_different_threads_are_heard_in_turn(heard):
    def with_own_engine(text):
        engine = pyttsx3.Engine("accentor")
        engine.say(text)
        engine.runAndWait()

    calls = {"One.": with_own_engine, "Two.": accentor.speak, "Three.": accentor.speak}
    threads = [threading.Thread(target=call, args=(text,)) for text, call in calls.items()]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert sorted(heard) == sorted(map(pcm, calls))


def test_a_callback_may_say_more(engine, events, heard):
    engine.connect("finished-utterance", lambda name, **_: name == "a" and engine.say("Two.", "b"))
    engine.say("One.", "a")
    engine.runAndWait()
    assert heard == [pcm("One."), pcm("Two.")]


def test_stop_drops_what_was_added_in_the_loop_but_not_what_follows_it(engine, events, heard):
    def interrupt(name):
        if name == "long":
            engine.say("Never.", "dropped")
            engine.stop()
            engine.say("Go.", "next")

    engine.connect("started-utterance", interrupt)
    engine.say(LONG, "long")
    engine.runAndWait()
    assert of(events, "finished-utterance", "name") == ["long", "next"]


def test_a_program_may_exit_while_it_speaks_and_saves(tmp_path):
    program = f"""
import pathlib, sys, threading, time, accentor, pyttsx3
def chatter():
    while True:
        accentor.speak("On and on.")
threading.Thread(target=chatter, daemon=True).start()
folder, engine = pathlib.Path(sys.argv[1]), pyttsx3.init("accentor")
engine.save_to_file({LONG!r} * 1000, folder / "a.wav")
engine.startLoop(False)
engine.iterate()
while not any(folder.iterdir()):
    time.sleep(0.01)
"""
    command = [sys.executable, "-c", program, tmp_path]
    environment = os.environ | {"ACCENTOR_AUDIO_BACKEND": "null"}
    done = subprocess.run(command, env=environment, capture_output=True, timeout=120)
    assert (done.returncode, done.stderr, list(tmp_path.iterdir())) == (0, b"", [])
