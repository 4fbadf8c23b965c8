import pytest

from training.corpora import ROOT
from training.fit_records import MODELS, present_inputs, staleness, stored_record


@pytest.mark.parametrize("script", MODELS)
def test_no_model_is_stale(script):
    faults = staleness(stored_record(script), present_inputs(script))
    assert not faults, f"fit it again: python -m training.{script}"


def test_every_shipped_model_has_a_record():
    folders = [ROOT / name for name in ("synth_frontend", "durations", "voices")]
    shipped = {path for folder in folders for path in folder.rglob("*.npz")}
    recorded = {ROOT / name for script in MODELS for name in stored_record(script)["writes"]}
    assert shipped <= recorded


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        (lambda now: now["rules"].append("new-rule"), "its rules have changed: new-rule"),
        (lambda now: now["rules"].reverse(), "their order"),
        (lambda now: now["files"].update({"labels.tsv": "0"}), "labels.tsv has changed"),
        (lambda now: now.update(probe=now["probe"].replace("a", "b")), "words differently"),
    ],
)
def test_each_kind_of_change_is_noticed(change, fault):
    then, now = stored_record("accents"), stored_record("accents")
    change(now)
    (found,) = staleness(then, now)
    assert fault in found
