import hashlib
import json
import shutil
from pathlib import Path

import numpy as np
import pyloudnorm
import pytest
import soundfile
from fastapi.testclient import TestClient

import accentor
from accentor.explain.causes import rules_behind
from accentor.lab.study.manifest import Cause, RuleFile, Study
from accentor.lab.study.server import study_app

DEMO = Path(__file__).parents[3] / "demo"
TEXT = b"A parking lot.\n\nHello.\n"


def clip(study, line, condition):
    digest = study.stimuli[line].clips[condition].sha256
    return soundfile.read(study.folder / "audio" / f"{digest}.wav")


def create(cli, folder, variants, text=TEXT):
    return cli("listen", "create", folder, "-f", "-", "--variants", variants, stdin=text)


def test_it_drops_sentences_that_do_not_differ_and_says_so(cli, tmp_path):
    status, out, _ = create(cli, tmp_path / "s", "default,right-stress")
    assert status == 0
    assert "Dropped 1 (50%)" in out
    manifest = Study(tmp_path / "s").manifest
    assert manifest.dropped == ("Hello.",)
    assert manifest.versions["accentor"] == accentor.__version__
    assert json.loads(manifest.conditions[1].settings)["nominals"]["stress"] == "right"


def test_a_clip_is_the_voices_audio_times_one_gain(new_study):
    study = Study(new_study())
    for name in ("default", "right-stress"):
        samples, rate = clip(study, 3, name)
        gain = 10 ** (study.stimuli[3].clips[name].gain_db / 20)
        plain = accentor.synthesize(study.stimuli[3].text, variant=name).samples
        assert np.allclose(samples, gain * plain, atol=1e-4)
        loudness = pyloudnorm.Meter(rate).integrated_loudness(samples)
        assert loudness == pytest.approx(study.manifest.loudness_lufs, abs=0.1)


def test_conditions_may_be_toml_files_and_outside_recordings(cli, tmp_path):
    (tmp_path / "mine.toml").write_text('extends = "right-stress"')
    (tmp_path / "outside").mkdir()
    for name, seconds in (("take 2.wav", 0.2), ("take 10.WAV", 1.5)):
        tone = 0.01 * np.sin(np.arange(int(44100 * seconds)) / 20)
        soundfile.write(tmp_path / "outside" / name, np.stack([tone, tone], axis=1), 44100)
    assert create(cli, tmp_path / "s", f"{tmp_path}/mine.toml,{tmp_path}/outside").status == 0
    study = Study(tmp_path / "s")
    assert [len(clip(study, line, "outside")[0]) for line in (1, 3)] == [8820, 66150]
    assert clip(study, 1, "mine")[1] == 44100


def test_a_study_is_never_overwritten(cli, new_study):
    folder = new_study()
    before = (folder / "manifest.json").read_bytes()
    status, _, err = create(cli, folder, "default,flat")
    assert (status, "never overwritten" in err) == (2, True)
    assert (folder / "manifest.json").read_bytes() == before


@pytest.mark.parametrize(
    ("variants", "text", "cause"),
    [
        ("default", TEXT, "two conditions"),
        ("default,default", TEXT, "two conditions are called"),
        ("default,nope", TEXT, "unknown variant"),
        ("default,right-stress", b"Hello.", "nothing to test"),
        ("default,flat", b"Hello.\n<speak>Go.", "line 2"),
        ("default,flat", b"Hello.\n...", "no words"),
        ("default,.", TEXT, "0 WAV files for 2 sentences"),
    ],
)
def test_a_bad_request_leaves_nothing(cli, tmp_path, monkeypatch, variants, text, cause):
    monkeypatch.chdir(tmp_path)
    status, _, err = create(cli, "s", variants, text)
    assert (status, cause in err) == (2, True)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("variants", "options", "screen", "reference"),
    [
        ("default,right-stress", [], ("default", "right-stress", ":flat"), ""),
        ("default,flat", [], ("default", "flat"), ""),
        ("default,human", [], ("default", "human", ":flat"), "human"),
        ("default", ["--reference", "human/"], ("default", "human", ":flat"), "human"),
        ("default,human", ["--reference", "none"], ("default", "human", ":flat"), ""),
    ],
)
def test_a_mushra_screen_hides_one_anchor_and_any_reference(
    cli, tmp_path, monkeypatch, variants, options, screen, reference
):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "human").mkdir()
    soundfile.write("human/1.wav", 0.1 * np.sin(np.arange(8000) / 9), 16000)
    arguments = ["-f", "-", "--variants", variants, "--test", "mushra", *options]
    assert cli("listen", "create", "s", *arguments, stdin=b"A parking lot.").status == 0
    manifest = Study(tmp_path / "s").manifest
    assert (manifest.stimuli[0].items, manifest.hidden_reference) == ((screen,), reference)


def test_a_reference_is_only_for_mushra(cli, tmp_path):
    arguments = ["-f", "-", "--variants", "default,flat", "--reference", tmp_path]
    assert "only for" in cli("listen", "create", tmp_path / "s", *arguments, stdin=TEXT).err


@pytest.mark.parametrize(
    ("text", "other", "ours", "theirs"),
    [
        ("A parking lot.", "right-stress", {"listed-nominal"}, {"right-stress"}),
        ("Thirteen men.", "no-rhythm", {"stress-shift"}, set()),
        ("Good morning.", "uniform-durations", {"timing"}, {"timing"}),
    ],
)
def test_the_rules_behind_a_difference_are_named(text, other, ours, theirs):
    one, two = (accentor.analyze(text, name).sentences[0] for name in ("default", other))
    assert (rules_behind(one, two), rules_behind(two, one)) == (ours, theirs)


def test_changed_audio_is_refused(cli, new_study):
    folder = new_study()
    next((folder / "audio").iterdir()).write_bytes(b"other")
    status, _, err = cli("listen", "serve", folder)
    assert (status, "has changed" in err) == (2, True)


def test_it_warns_of_repeats_and_of_too_few_sentences(cli, tmp_path):
    err = create(cli, tmp_path / "s", "default,flat", b"Go on.\nHello.\nGo on. ").err
    assert "line 3 repeats line 1" in err
    assert "default and flat differ on 3 of the sentences" in err


def test_a_researchers_rules_act_and_their_file_is_recorded_but_never_run_again(cli, tmp_path):
    rules = Path(shutil.copy(DEMO / "own_rules.py", tmp_path))
    digest = hashlib.sha256(rules.read_bytes()).hexdigest()
    options = ["--variants", f"default,{DEMO}/variants/own-rules-off.toml", "--rules", rules]
    cli(
        "listen", "create", tmp_path / "s", "-f", "-", *options, stdin=b"Even John passed the test."
    )
    rules.unlink()
    study = Study(tmp_path / "s")
    assert study.manifest.rule_files == (RuleFile("own_rules.py", digest),)
    assert Cause("focus-particle", "default", "own-rules-off") in study.stimuli[1].causes
    assert TestClient(study_app(study)).get("/api/study").status_code == 200


def test_the_default_voice_is_the_environments(cli, tmp_path, monkeypatch):
    monkeypatch.setenv("ACCENTOR_VOICE", "formant:female")
    create(cli, tmp_path / "s", "default,right-stress")
    assert Study(tmp_path / "s").manifest.voice == "formant:female"


@pytest.mark.parametrize(("other", "is_mixed"), [("rule-tune", False), ("liberman-prince", True)])
def test_each_kind_of_tune_is_a_cause_even_beside_other_rules(cli, tmp_path, other, is_mixed):
    err = create(cli, tmp_path / "s", f"default,{other}", b"Thirteen.").err
    tunes = {cause for cause in Study(tmp_path / "s").stimuli[1].causes if "tune" in cause.rule}
    assert tunes == {Cause("fitted-tune", "default", other), Cause("rule-tune", other, "default")}
    assert ("default has the fitted tune" in err) == is_mixed


def test_a_rule_that_acts_on_both_sides_is_no_cause(cli, tmp_path):
    (tmp_path / "off.toml").write_text("[accents.rules]\ngiven = false\ncontrast = false")
    create(cli, tmp_path / "s", f"default,{tmp_path}/off.toml", b"A red car hit a blue car.")
    rules = {cause.rule for cause in Study(tmp_path / "s").stimuli[1].causes}
    assert ("given" in rules, "last-accent" in rules) == (True, False)
