"""Plays the daemon's part on a pipe, to see what the module would have it play."""

import os
import re
import threading
from types import SimpleNamespace

import numpy as np
import pytest

import accentor
from accentor.servers.speechd import commands, messages, module, output
from accentor.servers.speechd.commands import Commands
from accentor.servers.speechd.module import Module
from accentor.servers.speechd.settings import Settings
from accentor.servers.speechd.sounds import Sounds
from accentor.voices.catalogue import open_voice


class Daemon:
    def __init__(self, to_module, from_module):
        self.to_module, self.from_module = to_module, from_module

    def send(self, data):
        self.to_module.write(data if isinstance(data, bytes) else data.encode())
        self.to_module.flush()

    def lines(self, last):
        lines = [self.from_module.readline()]
        while not re.match(last, lines[-1]):
            lines.append(self.from_module.readline())
            assert lines[-1]
        return lines

    def hear(self, message, kind="SPEAK", **settings):
        """The samples, and where each mark falls among them."""
        pairs = "".join(f"{name}={value}\n" for name, value in settings.items())
        self.send(f"SET\n{pairs}.\n{kind}\n{message}\n.\n")
        pcm, marks = b"", {}
        for line in self.lines(rb"702 |3"):
            if line.startswith(b"705-AUDIO\0"):
                pcm += re.sub(rb"(?s)\x7d(.)", lambda m: bytes([m[1][0] ^ 32]), line[10:-1])
            elif line.startswith(b"700-"):
                marks[line[4:-1].decode()] = len(pcm) // 2
        return np.frombuffer(pcm, "<i2"), marks


@pytest.fixture
def daemon(service, monkeypatch):
    monkeypatch.setattr(module, "IDLE_SECONDS", 600)
    (their_input, our_output), (our_input, their_output) = os.pipe(), os.pipe()

    def run():
        with open(their_output, "wb") as replies:
            Module(service, Commands(their_input), replies).run()
        os.close(their_input)

    thread = threading.Thread(target=run, daemon=True)
    thread.start()
    with open(our_input, "rb") as from_module:
        with open(our_output, "wb") as to_module:
            yield Daemon(to_module, from_module)
        from_module.read()
    thread.join()


@pytest.mark.parametrize(
    ("settings", "options"),
    [
        ({"language": "de", "synthesis_voice": "English (America)"}, {}),
        ({"rate": 50, "pitch": -25}, {"rate": 2, "pitch": -3}),
        ({"rate": -100, "volume": -80}, {"rate": 0.5, "volume": -20}),
        ({"punctuation_mode": "all"}, {"punctuation": "all"}),
        ({"voice": "female2"}, {"voice": "formant:female"}),
        ({"voice": "female1", "synthesis_voice": "formant"}, {}),
    ],
)
def test_settings_give_the_librarys_speech_without_its_last_pause(daemon, settings, options):
    ssml = "<speak>The dog,\n.<mark name='here'/> left. So did I.</speak>"
    heard, marks = daemon.hear(ssml.replace("\n.", "\n.."), **settings)
    audio = accentor.synthesize(ssml, **options)
    assert np.allclose(heard / 32767, audio.samples[: len(heard)], atol=0.01)
    assert len(heard) < len(audio.samples) and not audio.samples[len(heard) :].any()
    (mark,) = [mark for mark in audio.marks if mark.kind == "mark"]
    assert marks == {"here": mark.start_ms * audio.rate // 1000}


@pytest.mark.parametrize(
    ("write", "message", "settings", "words"),
    [
        (messages.key_ssml, "control_alt_delete", {}, "control alt delete"),
        (messages.key_ssml, "shift_kp-7", {}, "shift keypad seven"),
        (messages.key_ssml, "control__", {}, "control underscore"),
        (messages.key_ssml, "f12", {}, "f twelve"),
        (messages.key_ssml, "prior", {}, "page up"),
        (messages.key_ssml, "shift_A", {"cap_let_recogn": "spell"}, "shift capital a"),
        (messages.character_ssml, "<", {}, "less than"),
        (messages.character_ssml, "space", {}, "space"),
        (messages.character_ssml, "\t", {}, "tab"),
        (messages.text_ssml, "<speak><mark name='0:1'/>?</speak>", {}, "question mark"),
        (messages.text_ssml, "<speak>ab</speak>", {"spelling_mode": "on"}, "a b"),
        (
            messages.text_ssml,
            "<speak>Tom &amp; NASA <sub alias='go'>Went</sub></speak>",
            {"cap_let_recogn": "spell"},
            "capital tom and all caps nasa go",
        ),
    ],
)
def test_what_is_said(write, message, settings, words):
    plan = accentor.analyze(write(message, Settings(**settings)))
    assert " ".join(word.text.lower() for word in plan.words) == words


def test_a_rehearsed_key_needs_no_synthesis_at_any_volume(service, monkeypatch):
    sounds = Sounds(service)
    for rehearse in sounds.rehearsals(Settings(rate=100)):
        rehearse()
    monkeypatch.delattr(type(service), "speak")
    assert list(sounds.of("CHAR", "q", Settings(rate=100, volume=0, punctuation_mode="all")))


@pytest.mark.parametrize("error", [accentor.VoiceError, accentor.InputError])
def test_a_voice_that_fails_does_not_leave_the_listener_in_silence(daemon, monkeypatch, error):
    def open_formant(name):
        if name != "formant":
            raise error("the model is missing")
        return open_voice(name)

    wanted, _ = daemon.hear("Go on.")
    monkeypatch.setattr("accentor.servers.service.open_voice", open_formant)
    assert np.array_equal(daemon.hear("Go on.", voice="female1")[0], wanted)


def test_a_tone_stands_for_a_capital(daemon):
    plain, _ = daemon.hear("B", "CHAR")
    toned, marks = daemon.hear("B", "CHAR", cap_let_recogn="icon")
    assert np.array_equal(toned[-len(plain) :], plain) and not marks
    assert toned[: -len(plain)].max() > 3000


def test_the_words_of_bad_markup_are_still_read(daemon):
    heard, marks = daemon.hear('<speak>Tom & <mark name="a"/>Ann</prosody>')
    wanted, wanted_marks = daemon.hear('<speak>Tom &amp; <mark name="a"/>Ann</speak>')
    assert np.array_equal(heard, wanted) and marks == wanted_marks


def test_stop_ends_the_message_and_its_synthesis(daemon, endless):
    daemon.send("SPEAK\nThis is too long to be made whole and kept.\n.\n")
    daemon.lines(rb"705 ")
    daemon.send("STOP\n")
    daemon.lines(rb"703 ")
    endless()
    daemon.send("STOP\nQUIT\n")
    assert daemon.from_module.read() == b"210 OK QUIT\n"


def test_a_stop_on_the_heels_of_another_gives_the_daemon_time_to_settle(
    daemon, endless, monkeypatch
):
    waits = []
    monkeypatch.setattr(output, "time", SimpleNamespace(monotonic=lambda: 0, sleep=waits.append))
    for _ in range(2):
        daemon.send("SPEAK\nThis is too long to be made whole and kept.\n.\nSTOP\n")
        daemon.lines(rb"703 ")
    assert waits == [output.SETTLING_SECONDS]


def test_resuming_from_the_start_does_not_read_the_daemons_stray_tag(daemon):
    daemon.send(f"SPEAK\n{'go on, ' * 100}\n.\nPAUSE\n")
    assert daemon.lines(rb"704 ")[-3] == b"700-__spd_-1\n"
    resumed, _ = daemon.hear("<speak>&lt;speak&gt;Go on</speak>")
    assert np.array_equal(resumed, daemon.hear("<speak>Go on</speak>")[0])


@pytest.mark.parametrize(
    ("sent", "code"),
    [
        (b"SING\n", b"300"),
        (b"\xff" * 3000 + b"\n", b"300"),
        (b"SPEAK\n.\n", b"301"),
        (b"SPEAK\n\xff\n.\n", b"301"),
        (b"SPEAK\n" + b"long " * 600 + b"\n.\n", b"301"),
        (b"SPEAK\n" + b"long\n" * 600 + b".\n", b"301"),
        (b"SET\nrate\n.\n", b"302"),
        (b"SET\nrate=101\n.\n", b"303"),
        (b"SET\nrate=fast\n.\n", b"303"),
        (b"SET\ncolour=red\n.\n", b"303"),
        (b"AUDIO\naudio_output_method=oss\n.\n", b"303"),
        (b"LIST VOICES fr\n", b"304"),
        (b"KEY\na\nb\n.\n", b"305"),
    ],
    ids=range(13),
)
def test_a_bad_command_gets_its_error_and_the_module_goes_on(daemon, monkeypatch, sent, code):
    monkeypatch.setattr(commands, "MOST_BYTES", 1000)
    daemon.send(sent)
    assert daemon.lines(rb"3")[-1].startswith(code)
    assert daemon.hear("a", "KEY")[0].any()


def test_a_message_that_is_cut_off_is_not_spoken(daemon):
    daemon.send("SPEAK\nGo")
    daemon.to_module.close()
    assert daemon.from_module.read() == b"202 OK RECEIVING MESSAGE\n301 ERROR CANT SPEAK\n"
