"""What users stored must open whole in every later release, so these samples are never remade.

The study's one listener is simulated, and its audio is left out.
The format 2 plan is what `accentor analyze --json` made of `plan-source.ssml`.
"""

import csv
import json
import shutil
from pathlib import Path

import pytest

import accentor

FORMAT_1 = Path(__file__).parent / "format-1"
FORMAT_2 = Path(__file__).parent / "format-2"


def stored_plan():
    return accentor.Plan.from_json((FORMAT_1 / "plan.json").read_bytes())


def assert_holds(opened, stored):
    """A later format may add keys, and may change none."""
    if isinstance(stored, dict):
        for key in stored:
            assert_holds(opened[key], stored[key])
    elif isinstance(stored, list):
        for pair in zip(opened, stored, strict=True):
            assert_holds(*pair)
    else:
        assert opened == stored


def test_a_plan_keeps_every_key_and_can_be_spoken():
    plan = stored_plan()
    stored = json.loads((FORMAT_1 / "plan.json").read_bytes())
    assert_holds(json.loads(plan.to_json())["sentences"], stored["sentences"])
    assert accentor.synthesize(plan).marks[0] == accentor.Mark("mark", "go", 200, 200)


def test_a_plan_gives_the_w3c_ssml_that_it_gave():
    assert accentor.to_ssml(stored_plan()).strip() == (FORMAT_1 / "plan.ssml").read_text().strip()


def test_a_plan_gains_the_facts_that_its_explanations_stood_for():
    plan = accentor.Plan.from_json((FORMAT_1 / "plan-with-rules.json").read_bytes())
    phrases = [phrase for sentence in plan.sentences for phrase in sentence.phrases]
    assert [(*p.ended_by, p.role, p.aside) for p in phrases] == [
        ("comma", "statement", None),
        ("sentence-end", "statement", "speech-tag"),
        ("alternative-question", "alternative-question", None),
        ("sentence-end", "alternative-question", None),
        ("sentence-end", "exclamation", None),
    ]
    facts = ("contrastive", "given", "insisted", "guessed")
    found = [[word.text for word in plan.words if getattr(word, fact)] for fact in facts]
    assert found == [["blue"], ["car"], ["Stop"], ["blorping"]]
    assert accentor.Plan.from_json(plan.to_json()) == plan


def test_a_vote_that_a_stored_plan_names_is_not_said_to_have_decided(cli):
    out = cli("analyze", "--input", "plan", "-f", FORMAT_1 / "plan.json").out
    assert "(agent-nominal), among other votes" in out


def test_a_format_2_plan_opens_unchanged():
    stored = (FORMAT_2 / "plan.json").read_text(encoding="utf-8")
    assert_holds(json.loads(accentor.Plan.from_json(stored).to_json()), json.loads(stored))


def test_w3c_ssml_gives_the_syllables_that_it_was_written_from():
    plan = accentor.analyze((FORMAT_1 / "plan.ssml").read_text(encoding="utf-8"))
    assert [w.syllables for w in plan.words] == [w.syllables for w in stored_plan().words]


def test_a_variant_with_every_key_and_its_lexicon_apply():
    plan = accentor.analyze("Siobhan's steel door.", FORMAT_1 / "variant.toml")
    assert plan.words[0].syllables[1].phones == ("V", "AO", "N", "Z")
    assert plan.words[1].accent == "major"


def test_a_study_keeps_its_answers(cli, tmp_path):
    study = shutil.copytree(FORMAT_1 / "study", tmp_path / "study")
    rows = list(csv.DictReader(cli("listen", "export", study).out.splitlines()))
    assert len(rows) == 9
    assert [row["chosen"] for row in rows if row["purpose"] == "test"] == ["default"] * 2
    assert "100.0%" in cli("listen", "report", study).out


def test_w3c_ssml_with_a_voice_is_written_again_as_it_was():
    stored = (FORMAT_2 / "voices.ssml").read_text(encoding="utf-8")
    plan = accentor.analyze(stored)
    assert [word.delivery.voice for word in plan.words][-3:] == ["", "formant", "formant"]
    assert accentor.to_ssml(plan) == stored.strip()


def test_a_plan_without_confidences_keeps_the_marks_of_its_guesses():
    plan = accentor.Plan.from_json((FORMAT_1 / "plan-with-rules.json").read_bytes())
    with pytest.warns(UserWarning, match="cannot carry"):
        assert ">blorping</phoneme>" in accentor.to_ssml(plan, "polly")
