import json
import sys

import huggingface_hub
import numpy as np
import parselmouth
import pytest
from huggingface_hub.errors import EntryNotFoundError, LocalEntryNotFoundError

import accentor
from accentor.synth_frontend.errors import InputError, VoiceError
from accentor.voices.piper.engine import Piper
from accentor.voices.piper.network import Network
from accentor.voices.piper.tokens import read_description, spell
from accentor.voices.piper.voice import open_voice
from accentor.voices.reshaping.runs import Run
from accentor.voices.voice import pitch_points
from tests.voices import stand_in_piper

JOHN = "en/en_US/john/medium/en_US-john-medium.onnx"


@pytest.fixture
def model(tmp_path):
    return stand_in_piper.build(tmp_path)


@pytest.fixture
def hub(monkeypatch):
    """Stands in for Hugging Face: `hub(cached=..., download=...)` takes functions of a file."""

    monkeypatch.setattr(huggingface_hub, "get_hf_file_metadata", lambda url: None)

    def install(cached, download):
        monkeypatch.setattr(huggingface_hub, "try_to_load_from_cache", lambda _, f: cached(f))
        monkeypatch.setattr(huggingface_hub, "hf_hub_download", lambda _, f, **__: download(f))

    return install


def run_of(text):
    return Run(tuple(accentor.analyze(text).sentences[0].words))


@pytest.mark.parametrize(
    ("language", "expected"), [("en-us", "^ðə kˈoʊld kˈɑːɹ,$"), ("en", "^ðə kˈəʊld kˈɑːɹ,$")]
)
def test_phones_are_spelled_as_the_model_learnt_them(tmp_path, language, expected):
    path = stand_in_piper.build(tmp_path, language=language).with_suffix(".onnx.json")
    tokens = spell(run_of("The *cold* *car*"), read_description(path))
    symbols = "".join(stand_in_piper.SYMBOLS[number] for number in tokens.ids)
    assert symbols == "_".join(expected)
    assert [symbols[bound : bound + 2] for bound in tokens.bounds] == ["_ð", "_k", "_k", ",_"]


def test_the_graph_tells_its_durations_and_takes_ours(model):
    network = Network(model)
    assert network.own_frames([3, 4, 5]).tolist() == [1, 2, 3]
    assert len(network.speak([3, 4, 5], np.array([7.0, 1, 2]))) == 10 * 256


@pytest.mark.parametrize(("hertz", "rate"), [(95, 22050), (230, 16000)])
def test_a_model_keeps_its_own_pitch_and_rate(tmp_path, hertz, rate):
    path = stand_in_piper.build(tmp_path, hertz, rate)
    engine = Piper(path, path.with_suffix(".onnx.json"))
    assert engine.rate == rate
    assert 0.75 * hertz < engine.base_hertz < engine.usual_hertz < hertz


def test_a_model_is_downloaded_by_name_and_then_needs_no_network(model, hub):
    files = {JOHN: str(model), f"{JOHN}.json": f"{model}.json"}
    cache = {}
    hub(cache.get, lambda file: cache.setdefault(file, files[file]))
    open_voice("")
    assert cache == files
    hub(cache.get, pytest.fail)
    assert open_voice("en_US-john-medium").rate == 22050


@pytest.mark.parametrize(
    ("failure", "error", "message"),
    [
        (EntryNotFoundError("404"), InputError, "has no Piper model 'en_US-john-medium'"),
        (LocalEntryNotFoundError("offline"), VoiceError, r"not be downloaded .* \(offline\)"),
        (OSError("disk full"), VoiceError, "disk full"),
    ],
)
def test_a_failed_download_names_its_cause(hub, failure, error, message):
    def fail(_):
        raise failure

    hub(lambda _: None, fail)
    with pytest.raises(error, match=message):
        open_voice("")


def test_without_the_extra_the_message_gives_the_command(monkeypatch):
    monkeypatch.setitem(sys.modules, "onnxruntime", None)
    with pytest.raises(VoiceError, match=r'pip install "\.\[piper\]"'):
        open_voice("")


@pytest.mark.parametrize(
    ("name", "message"), [("john", "neither a file nor a name"), ("de_DE-a-low", "not for English")]
)
def test_a_bad_name_is_refused(name, message):
    with pytest.raises(InputError, match=message):
        open_voice(name)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"audio": None}, "does not describe a Piper model"),
        ({"audio": {"sample_rate": 0}}, "sample rate of 0"),
        ({"espeak": {"voice": "de"}}, "does not take English phonemes"),
        ({"phoneme_id_map": {}}, "no id for the symbol"),
    ],
)
def test_a_bad_description_is_refused(model, change, message):
    path = model.with_suffix(".onnx.json")
    path.write_text(json.dumps(json.loads(path.read_text()) | change))
    with pytest.raises(InputError, match=message):
        open_voice(str(model))


def test_damaged_or_missing_files_are_refused(model):
    model.write_bytes(model.read_bytes()[:300])
    with pytest.raises(InputError, match="not a Piper model"):
        open_voice(str(model))
    model.with_suffix(".onnx.json").unlink()
    with pytest.raises(InputError, match=r"cannot read .*\.onnx\.json"):
        open_voice(str(model))


def test_the_real_model_sounds_the_plans_pitch():
    for file in (JOHN, f"{JOHN}.json"):
        if not huggingface_hub.try_to_load_from_cache("rhasspy/piper-voices", file):
            pytest.skip("needs en_US-john-medium in the Hugging Face cache")
    voice = open_voice("")
    (sentence,) = accentor.analyze("We were all running down a narrow lane.").sentences
    samples = np.concatenate(list(voice.render(sentence))).astype(float)
    track = parselmouth.Sound(samples, voice.rate).to_pitch(0.005, 55, 450)
    hertz = track.selected_array["frequency"]
    planned = np.interp(1000 * track.xs()[hertz > 0], *pitch_points(sentence.phrases))
    assert len(planned) > len(hertz) / 2
    assert np.corrcoef(np.log(hertz[hertz > 0]), planned)[0, 1] > 0.95
