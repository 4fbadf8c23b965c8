import io
import os
import sys
from pathlib import Path
from typing import NamedTuple

import pytest

from accentor.cli.main import main

SHARED = Path(__file__).parents[2] / "shared"


class Result(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def shared():
    """The folder of evaluation data beside the checkout."""
    if not SHARED.is_dir():
        pytest.skip("needs the evaluation data in ../shared")
    return SHARED


@pytest.fixture
def cli(capsys, monkeypatch):
    """Runs the command in this process: `cli("analyze", "Hello.")`."""

    def run(*arguments, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        status = main([str(argument) for argument in arguments])
        return Result(status, *capsys.readouterr())

    return run


@pytest.fixture
def heard(monkeypatch):
    """Plays through miniaudio's null device, and gives a list of what each utterance sent to it."""
    from accentor.voices import playback

    monkeypatch.setenv("ACCENTOR_AUDIO_BACKEND", "null")
    utterances = []
    take = playback._Feed._take
    feeds = []

    def recording(feed, frames):
        if not feeds or feeds[-1] is not feed:
            feeds.append(feed)
            utterances.append(bytearray())
        pcm = take(feed, frames)
        utterances[-1] += pcm
        return pcm

    monkeypatch.setattr(playback._Feed, "_take", recording)
    return utterances


@pytest.fixture
def no_device(monkeypatch):
    import miniaudio

    def refuse(**options):
        raise miniaudio.MiniaudioError("failed to init device", -401)

    monkeypatch.setattr(miniaudio, "PlaybackDevice", refuse)


@pytest.fixture(autouse=True)
def default_voice(monkeypatch):
    monkeypatch.delenv("ACCENTOR_VOICE", raising=False)


@pytest.fixture(autouse=True)
def own_cache(tmp_path_factory, monkeypatch):
    """Speech that is kept for resuming must not reach the user's cache, or another test."""
    folder = tmp_path_factory.getbasetemp() / "caches" / os.urandom(8).hex()
    monkeypatch.setenv("ACCENTOR_CACHE", str(folder))
    return folder
