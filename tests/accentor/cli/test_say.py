import io
import os
import signal
import subprocess
import sys
import time
import wave

import numpy as np
import pytest
import soundfile

import accentor
from accentor.cli.main import main


def test_without_a_device_it_names_the_output_flag(cli, no_device):
    status, _, err = cli("say", "Hello.")
    assert status == 1
    assert "no sound device" in err
    assert "-o" in err


def test_it_plays(cli, heard):
    assert cli("say", "Go.").status == 0
    assert len(heard[0]) == 2 * len(accentor.synthesize("Go.").samples)


def test_piped_wav_has_its_true_length():
    command = [sys.executable, "-m", "accentor", "say", "Hello there.", "-o", "-"]
    with wave.open(io.BytesIO(subprocess.run(command, capture_output=True).stdout)) as file:
        assert file.getnframes() == len(accentor.synthesize("Hello there.").samples)
        assert len(file.readframes(10**6)) == 2 * file.getnframes()


def test_lines_give_numbered_files_and_marks(cli, tmp_path):
    out = tmp_path / "out"
    arguments = ("--lines", "-f", "-", "-o", out, "--marks", out / "cues.srt")
    assert cli("say", *arguments, stdin=b"One.\r\n\r\nTwo.\r\n") == (0, "", "")
    names = sorted(path.name for path in out.iterdir())
    assert names == ["0001.wav", "0002.wav", "cues-0001.srt", "cues-0002.srt"]
    assert "Two." in (out / "cues-0002.srt").read_text()


def test_jobs_change_nothing_but_the_speed(cli, tmp_path):
    text = " ".join(f"I sold {number} red cups. Who has the blue cups?" for number in range(16))
    for jobs in (1, 2):
        assert cli("say", text, "--jobs", jobs, "-o", tmp_path / f"{jobs}.wav").status == 0
    assert (tmp_path / "1.wav").read_bytes() == (tmp_path / "2.wav").read_bytes()


def test_a_stored_plan_can_be_spoken(cli, tmp_path):
    plan = cli("analyze", "--json", "--rate", 2, "Hello there.").out.encode()
    assert (
        cli("say", "--input", "plan", "-f", "-", "-o", tmp_path / "a.wav", stdin=plan).status == 0
    )
    expected = accentor.synthesize("Hello there.", rate=2).samples
    assert np.allclose(soundfile.read(tmp_path / "a.wav")[0], expected, atol=1e-4)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["-f", "missing.txt"], "missing.txt"),
        (["-f", "empty.txt"], "empty"),
        (["-f", "binary.txt"], "binary"),
        (["-f", "."], "directory"),
        ([], "TEXT or -f"),
        (["Go.", "--voice", "espek"], "did you mean 'espeak'"),
        (["Go.", "--voice", "formant:robot"], "robot"),
        (["Go.", "--variant", "nope"], "unknown variant"),
        (["Go.", "--variant", "bad.toml"], "line 1"),
        (["Go.", "--lexicon", "missing.csv"], "missing.csv"),
        (["Go.", "--rate", "0"], "rate"),
        (["Go.", "--rate", "nan"], "rate"),
        (["Go.", "--rate", "fast"], "rate"),
        (["Go.", "--jobs", "0"], "--jobs"),
        (["Go.", "--lines", "-o", ""], "-o needs"),
        (["Go.", "--marks", "a.doc"], ".srt"),
        (["Go.", "--marks", "missing/a.srt"], "missing"),
        (["<speak>Go.</spoke>", "--marks", "a.srt"], "line 1"),
        (['<speak>Go. On. <break time="61s"/></speak>'], "60"),
    ],
)
def test_bad_input_gives_one_message_and_harms_no_file(
    cli, tmp_path, monkeypatch, arguments, cause
):
    monkeypatch.chdir(tmp_path)
    files = {
        "empty.txt": b"\n",
        "binary.txt": bytes(range(256)),
        "bad.toml": b"= 1",
        "a.wav": b"old",
    }
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
    output = () if "-o" in arguments else ("-o", "a.wav")
    status, out, err = cli("say", *output, *arguments)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == files


def test_a_bad_line_leaves_no_folder(cli, tmp_path):
    lines = b"One.\n<speak>Two.\n"
    status, _, err = cli("say", "--lines", "-f", "-", "-o", tmp_path / "out", stdin=lines)
    assert status == 2
    assert "line 2" in err
    assert list(tmp_path.iterdir()) == []


def test_ctrl_c_keeps_the_old_file(cli, tmp_path, monkeypatch):
    def interrupt(samples):
        raise KeyboardInterrupt

    monkeypatch.setattr("accentor.voices.encoding.wav.pcm16", interrupt)
    (tmp_path / "a.wav").write_bytes(b"old")
    assert cli("say", "Go.", "-o", tmp_path / "a.wav") == (130, "", "")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"old"]


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")
@pytest.mark.parametrize(("name", "jobs"), [("SIGTERM", 1), ("SIGHUP", 2), ("SIGKILL", 2)])
def test_a_signal_leaves_no_worker_and_if_it_can_be_caught_no_draft(tmp_path, name, jobs):
    number = getattr(signal, name)
    outputs = ["-o", tmp_path / "a.wav", "--marks", tmp_path / "a.srt", "--jobs", str(jobs)]
    with subprocess.Popen(
        [sys.executable, "-m", "accentor", "say", "On it goes. " * 10_000, *outputs],
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_DFL),
    ) as say:
        while not any(path.stat().st_size for path in tmp_path.iterdir()):
            assert say.poll() is None
            time.sleep(0.02)
        say.send_signal(number)
        _, err = say.communicate(timeout=120)  # a worker that lived on would hold the pipe open
    if name != "SIGKILL":
        assert (say.returncode, err, list(tmp_path.iterdir())) == (128 + number, b"", [])


def test_closed_standard_streams_do_no_harm(tmp_path, monkeypatch):
    for stream in ("stdin", "stdout", "stderr"):
        monkeypatch.setattr(sys, stream, None)
    assert main(["say", "Go.", "-o", str(tmp_path / "a.wav")]) == 0
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        stream.close()


@pytest.mark.parametrize(("quiet_seconds", "shown"), [(0, True), (3600, False)])
def test_only_long_work_shows_progress(cli, tmp_path, monkeypatch, quiet_seconds, shown):
    monkeypatch.setattr("accentor.cli.progress.QUIET_SECONDS", quiet_seconds)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    assert ("Speaking" in cli("say", "Go.", "-o", tmp_path / "a.wav").err) == shown
