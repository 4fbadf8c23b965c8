from pathlib import Path

from accentor.synth_frontend.text import window

READINGS = Path(__file__).parent / "kinds" / "readings.tsv"


def test_seeing_only_as_far_as_a_fence_changes_no_reading(punctuated, monkeypatch):
    lines = READINGS.read_text(encoding="utf-8").splitlines()
    texts = [line.split("\t")[0] + ". Cups of 2.5 Million fell." for line in lines[::2]]
    fenced = [punctuated(text) for text in texts]
    monkeypatch.setattr(window, "next_fence", lambda *_: None)
    assert fenced == [punctuated(text) for text in texts]
