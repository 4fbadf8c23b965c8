import sys

import huggingface_hub
import numpy as np
import pytest
from huggingface_hub.errors import LocalEntryNotFoundError

from accentor.synth_frontend.errors import InputError, VoiceError
from accentor.voices.catalogue import installed_voices
from accentor.voices.kokoro.files import voice_files
from accentor.voices.kokoro.voice import open_voice
from tests.voices import stand_in_piper

STYLES = np.full((510, 256), 0.1, "<f4").tobytes()


@pytest.fixture(autouse=True)
def cache(monkeypatch, tmp_path):
    """Stands in for Hugging Face, and gives the files that were downloaded."""
    files = {}
    monkeypatch.delenv("ACCENTOR_KOKORO", raising=False)
    monkeypatch.setattr(huggingface_hub, "get_hf_file_metadata", lambda url: None)
    monkeypatch.setattr(huggingface_hub, "try_to_load_from_cache", lambda _, f: files.get(f))
    monkeypatch.setattr(
        huggingface_hub, "hf_hub_download", lambda _, f: files.setdefault(f, f"cache/{f}")
    )
    return files


def fill(folder, *files):
    for file in files:
        (folder / file).parent.mkdir(exist_ok=True)
        (folder / file).write_bytes(STYLES)
    return tuple(folder / file for file in files)


def test_files_are_downloaded_once(cache, monkeypatch):
    files = voice_files("")
    assert list(cache) == ["voices/af_heart.bin", "onnx/model.onnx"]
    monkeypatch.setattr(huggingface_hub, "hf_hub_download", pytest.fail)
    assert voice_files("af_heart") == files


@pytest.mark.parametrize(
    "layout", [("model.onnx", "af_heart.bin"), ("onnx/model.onnx", "voices/af_heart.bin")]
)
def test_a_folder_needs_no_download(tmp_path, cache, monkeypatch, layout):
    files = fill(tmp_path, *layout)
    assert voice_files(str(tmp_path)) == voice_files(str(files[1])) == files
    monkeypatch.setenv("ACCENTOR_KOKORO", str(tmp_path))
    assert voice_files("") == voice_files("af_heart") == files
    assert not cache


def test_a_speakers_file_needs_only_the_model_downloaded(tmp_path, cache):
    (speaker,) = fill(tmp_path, "mine.bin")
    assert voice_files(str(speaker))[1] == speaker
    assert list(cache) == ["onnx/model.onnx"]


def test_ready_speakers_of_english_are_offered(tmp_path, monkeypatch):
    fill(tmp_path, "model.onnx", "af_heart.bin", "am_adam.bin", "jf_alpha.bin", "mine.bin")
    monkeypatch.setenv("ACCENTOR_KOKORO", str(tmp_path))
    assert installed_voices()[-3:] == ["kokoro", "kokoro:am_adam", "kokoro:mine"]


@pytest.mark.parametrize(
    ("option", "message"),
    [
        ("af_hart", "unknown Kokoro speaker 'af_hart'; did you mean 'af_heart'"),
        ("nowhere/mine.bin", "speaker file nowhere/mine.bin does not exist"),
        ("nowhere/kokoro", "nowhere/kokoro is neither a Kokoro speaker's file nor a folder"),
    ],
)
def test_a_wrong_name_is_refused_before_any_download(cache, option, message):
    with pytest.raises(InputError, match=message):
        open_voice(option)
    assert not cache


def test_what_a_folder_lacks_is_named(tmp_path, monkeypatch):
    monkeypatch.setenv("ACCENTOR_KOKORO", str(tmp_path / "gone"))
    with pytest.raises(InputError, match=r"ACCENTOR_KOKORO is set to .*gone, which is not a"):
        open_voice("")
    with pytest.raises(InputError, match="has no Kokoro speaker 'af_heart'"):
        open_voice(str(tmp_path))
    fill(tmp_path, "af_heart.bin")
    with pytest.raises(InputError, match="has no Kokoro model"):
        open_voice(str(tmp_path))
    monkeypatch.setenv("ACCENTOR_KOKORO", str(tmp_path))
    with pytest.raises(InputError, match=r"it needs af_bella\.bin"):
        open_voice("af_bella")


def test_without_a_network_the_message_says_what_else_to_do(monkeypatch):
    def offline(*_):
        raise LocalEntryNotFoundError("offline")

    monkeypatch.setattr(huggingface_hub, "get_hf_file_metadata", offline)
    with pytest.raises(VoiceError, match=r"could not be downloaded .* set ACCENTOR_KOKORO"):
        open_voice("")


@pytest.mark.parametrize(
    "content",
    [b"", STYLES[:-4], bytes(len(STYLES)), b"\xff" * len(STYLES)],
    ids=["empty", "short", "zeros", "not numbers"],
)
def test_a_damaged_speaker_is_refused(tmp_path, content):
    (tmp_path / "mine.bin").write_bytes(content)
    with pytest.raises(InputError, match=r"mine\.bin is not a Kokoro speaker"):
        open_voice(str(tmp_path / "mine.bin"))


@pytest.mark.parametrize("length", [0, 300, None], ids=["empty", "cut short", "another model"])
def test_a_damaged_model_is_refused(tmp_path, length):
    fill(tmp_path, "af_heart.bin")
    (tmp_path / "model.onnx").write_bytes(stand_in_piper.build(tmp_path).read_bytes()[:length])
    with pytest.raises(InputError, match=r"model\.onnx is damaged"):
        open_voice(str(tmp_path))


def test_without_the_extra_the_message_gives_the_command(monkeypatch):
    monkeypatch.setitem(sys.modules, "onnxruntime", None)
    with pytest.raises(VoiceError, match=r'pip install "\.\[kokoro\]"'):
        open_voice("")
