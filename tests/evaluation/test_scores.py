import re
import subprocess
import sys
from types import SimpleNamespace

import pytest

from evaluation import table
from evaluation.figures import by_label, edit_distance
from evaluation.peers.plan_parts import plan_of, syllables_of, word_of
from evaluation.score import TASKS
from evaluation.tasks.melody import WordMelody, melody_figures
from evaluation.unavailable import Unavailable
from training.corpora import ROOT
from training.fit_records import MODELS


def score(task, rows, *plans):
    misses = []
    return TASKS[task](SimpleNamespace(analyze=lambda lines: plans), rows, misses.append), misses


def test_always_giving_one_answer_scores_fifty():
    figures = by_label({"left": [True] * 9, "right": [False]})
    assert (figures["balanced"], figures["accuracy"]) == (50, 90)


def test_edit_distance():
    assert edit_distance("kitten", "sitting") == 3


def test_the_end_of_a_sentence_is_no_break():
    a, b, c = (word_of(text, (2 * n, 2 * n + 1)) for n, text in enumerate("abc"))
    row = {"text": "a b c", "words": [[0, 1, 1, 2], [2, 3, 0, 2], [4, 5, 1, 2]]}
    figures, misses = score("prominence", [row], plan_of([[a | {"accent": "minor"}], [b, c]]))
    assert figures == pytest.approx({"accuracy": 200 / 3, "break_f1": 200 / 3})
    assert misses == ["c has prominence 1 in: a b c"]


def test_a_heteronym_that_is_as_near_to_both_readings_is_wrong():
    right, wrong = ({"phones": f"L {vowel} D", "stress": 1} for vowel in ("IY", "EH"))
    row = {"text": "lead", "span": [0, 4], "right": right, "wrong": [wrong]}
    said = (syllables_of((p, 1, 0) for p in ("L", vowel, "D")) for vowel in ("IY", "AE"))
    plans = (plan_of([[word_of("lead", (0, 4)) | {"syllables": each}]]) for each in said)
    assert score("heteronyms", [row, row], *plans)[0] == {"accuracy": 50}


def test_a_tune_is_the_same_in_another_key_and_a_lost_sentence_is_not_covered():
    row = {"text": "a b", "words": [[0, 1, 100, [1, 3]], [2, 3, 200, [0, -4]]]}
    higher = [WordMelody(100, [11, 13]), WordMelody(200, [10, 6])]
    figures = melody_figures([row, row], [higher, []], pytest.fail)
    assert [figures[name] for name in ("pitch_r", "step_r", "covered")] == pytest.approx([1, 1, 50])


def test_a_score_under_its_floor_fails(monkeypatch, capsys):
    row = table.Measure("user-cases", "accuracy", "faults", floor=100, variant="flat")
    monkeypatch.setattr(table, "measures", lambda name: [row] * (name == "plan"))
    monkeypatch.setattr(sys, "argv", ["table", "--peers"])
    with pytest.raises(SystemExit, match=r"user-cases \(flat\): .* under its floor of 100"):
        table.main()
    assert "| `user-cases` | 37 | faults |" in capsys.readouterr().out


def test_a_corpus_that_cannot_be_had_costs_only_its_own_rows(monkeypatch, capsys):
    def rows_of(task):
        if task == "sentences":
            raise Unavailable("no clone")
        return [{}]

    rows = [table.Measure(task, "accuracy", "", floor=0) for task in ("sentences", "brackets")]
    monkeypatch.setattr(table, "measures", lambda name: rows * (name == "plan"))
    monkeypatch.setattr(table, "measuring_rows", rows_of)
    monkeypatch.setattr(table, "_own_figures", lambda task, variant: {"accuracy": 50})
    monkeypatch.setattr(sys, "argv", ["table", "--peers"])
    table.main()
    out, err = capsys.readouterr()
    assert ("`sentences`" in out, "`brackets`" in out) == (False, True)
    assert err == "left out: the set sentences: no clone\n"


def test_the_manual_has_each_row_of_the_table_above_its_floor():
    page = (ROOT / "docs/measurements.md").read_text(encoding="utf-8")
    assert {row.task for row in table.measures("plan")} == set(TASKS)
    for row in table.measures("plan"):
        shown = re.search(rf"`{row.task}` \| \S+ \| {re.escape(row.measures)} \| (\S+)", page)
        assert float(shown[1]) >= row.floor


def test_make_models_runs_every_fit_in_the_manuals_order():
    makefile = (ROOT / "Makefile").read_text(encoding="utf-8").replace("\\\n", "")
    fits = re.search("FITS := (.*)", makefile)[1].split()
    page = (ROOT / "docs/training.md").read_text(encoding="utf-8").partition("## The scripts")[2]
    assert re.findall(r"(?m)^\| `([\w.]+)` \|", page.partition("\n## ")[0]) == fits
    assert set(MODELS) <= set(fits)


@pytest.mark.parametrize(("reason", "status"), [("needs mbrola-us2", 0), ("needs pandoc", 1)])
def test_ci_fails_on_a_skip_that_it_does_not_expect(tmp_path, reason, status):
    report = tmp_path / "tests.xml"
    report.write_text(f'<testsuite><testcase><skipped message="{reason}"/></testcase></testsuite>')
    command = [sys.executable, ROOT / ".ci/check-skips", report]
    assert subprocess.run(command, capture_output=True).returncode == status
