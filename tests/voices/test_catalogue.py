import sys

import huggingface_hub
import numpy as np
import pytest

import accentor
from accentor.voices.catalogue import describe, installed_voices, is_female


@pytest.fixture(autouse=True)
def nothing_downloaded(monkeypatch):
    monkeypatch.delenv("ACCENTOR_KOKORO", raising=False)
    monkeypatch.setattr(huggingface_hub, "try_to_load_from_cache", lambda *_: None)


def states(listing):
    rows = listing.partition("\n\n")[0].splitlines()
    return {row.split()[0]: "not ready" not in row for row in rows}


def test_voices_says_which_are_ready_and_how_to_get_the_others(cli, monkeypatch):
    listing = cli("voices").out
    assert states(listing) == {
        **dict.fromkeys(["formant", "formant:female", "espeak"], True),
        **dict.fromkeys(["piper", "kokoro"], False),
    }
    assert "kokoro downloads 326 MB" in listing
    monkeypatch.setattr(huggingface_hub, "try_to_load_from_cache", lambda _, file: file)
    assert all(states(cli("voices").out).values())
    monkeypatch.setitem(sys.modules, "onnx", None)
    assert 'pip install ".[kokoro]"' in cli("voices").out
    assert installed_voices() == ["formant", "formant:female", "espeak"]


def test_the_environment_sets_the_default_voice(cli, monkeypatch, tmp_path):
    def sound(*options):
        assert cli("say", "-o", tmp_path / "go.wav", *options, "Go.").status == 0
        return (tmp_path / "go.wav").read_bytes()

    male, female = sound(), sound("--voice", "formant:female")
    monkeypatch.setenv("ACCENTOR_VOICE", "formant:female")
    assert sound() == female != male == sound("--voice", "formant")
    assert installed_voices()[0] == "formant:female"
    assert np.array_equal(
        accentor.synthesize("Go.").samples, accentor.synthesize("Go.", "formant:female").samples
    )


def test_a_wrong_default_is_blamed_only_when_it_is_needed(cli, monkeypatch, tmp_path):
    monkeypatch.setenv("ACCENTOR_VOICE", "kokor")
    status, _, err = cli("say", "-o", tmp_path / "go.wav", "Go.")
    assert status == 2 and "ACCENTOR_VOICE names the unknown voice 'kokor'; did you mean" in err
    assert cli("say", "--voice", "formant", "-o", tmp_path / "go.wav", "Go.").status == 0


def test_a_speaker_is_described_by_its_name():
    assert describe("kokoro:am_adam") == "the Kokoro neural voice, am_adam"
    names = ["kokoro", "kokoro:a/bf_emma.bin", "kokoro:am_adam", "piper"]
    assert list(map(is_female, names)) == [True, True, False, False]


@pytest.mark.parametrize("meant", ["kokoro:af_heart", "piper:en_US-john-medium"])
def test_a_speaker_without_its_engine_is_given_its_whole_name(cli, meant):
    assert f"did you mean '{meant}'?" in cli("say", "--voice", meant.partition(":")[2], "Hi").err
