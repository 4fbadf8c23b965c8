import csv
import io
import re
from base64 import b64decode
from datetime import UTC, datetime

import lxml.html
import pytest

from accentor.lab.analysis.results import analyse
from accentor.lab.study.manifest import Study
from accentor.lab.study.store import Answer, Store

LIKING = {":reference": 4, "default": 4, "right-stress": 2, ":flat": 1, "human": 5}


def attentive(clips):
    if len(clips) == 1:
        return LIKING[clips[0]]
    if len(clips) == 3:
        return 1 if clips[1] == clips[2] else -1
    return (LIKING[clips[1]] > LIKING[clips[0]]) - (LIKING[clips[1]] < LIKING[clips[0]])


def simulate(study, respond, pid=None, trials=None):
    store = Store(study)
    for record in store.records(store.join(pid, "study", "=session"))[:trials]:
        clips = record.trial.clips
        if study.design.has_sliders:
            answer = Answer(0, [1] * len(clips), 1000, [20 * LIKING[name] for name in clips])
        else:
            answer = Answer(respond(clips), [1] * len(clips), 1000)
        store.answer(record.listener, record.position, answer)


def results(study):
    return analyse(study, Store(study).records())


@pytest.mark.parametrize(
    ("test", "effect", "outcome"),
    [
        ("ab", 1, "default preferred"),
        ("abx", 1, "told apart"),
        ("cmos", 1, "default preferred"),
        ("mos", 2, "default preferred"),
        ("mushra", 40, "default preferred"),
    ],
)
def test_a_clear_effect_is_found_and_reported(cli, new_study, test, effect, outcome):
    study = Study(new_study(test))
    for _ in range(6):
        simulate(study, attentive)
    (comparison,) = results(study).kept
    assert (comparison.estimate.effect, comparison.outcome) == (effect, outcome)
    assert cli("listen", "report", study.folder).out.count(outcome) == 2


def report(cli, study):
    out = cli("listen", "report", study.folder).out
    return out, lxml.html.parse(study.folder / "report.html").getroot()


def test_every_figure_is_the_winners_and_names_it_in_one_unit(cli, new_study):
    study = Study(new_study(variants="right-stress,default"))
    for _ in range(5):
        simulate(study, attentive)
    out, page = report(cli, study)
    assert out.startswith("Listeners preferred default to right-stress (100.0% for default).")
    figures = [cell.text for cell in page.xpath("//td") if "%" in cell.text]
    assert len(figures) > 10
    assert all(figure.endswith(("% for default", "% for right-stress")) for figure in figures)
    effects, answers = (b64decode(src.split(",")[1]).decode() for src in page.xpath("//@src"))
    assert "preference for default over right-stress (%)" in effects
    assert "<!-- 100 -->" in effects
    assert all(f"<!--  {name} -->" in answers for name in ("default", "right-stress"))


def test_methods_say_what_was_stored_and_not_what_is_set_today(cli, new_study):
    study = Study(new_study(trials=4, anchor_trials=6))
    for trials in (None, None, 5, 2, 0):
        simulate(study, attentive, trials=trials)
    settings = study.folder / "study.toml"
    settings.write_text(settings.read_text().replace("anchor_trials = 6", "anchor_trials = 88"))
    methods = report(cli, study)[1].get_element_by_id("methods").text
    assert "88" not in methods
    assert "3 listeners began" in methods
    assert "2 for practice, 4 that compared the conditions, 6 catch trials with speech" in methods
    assert "We excluded 1 who did not finish," in methods


def test_only_the_researcher_sees_the_ids_of_the_excluded_and_the_page_is_dated(cli, new_study):
    study = Study(new_study())
    simulate(study, attentive, pid="careful-id")
    simulate(study, lambda clips: 1, pid="lazy-id\x1b[2J")
    days = {f"{datetime.now(UTC):%Y-%m-%d}"}
    out, page = report(cli, study)
    assert ("lazy-id" in out, "careful-id" in out, "\x1b" in out) == (True, False, False)
    assert "lazy-id" not in page.text_content()
    assert page.xpath("//time")[0].text[:10] in days | {f"{datetime.now(UTC):%Y-%m-%d}"}


def test_each_rule_with_enough_sentences_gets_its_own_verdict(cli, tmp_path):
    compounds = ["parking lot", "credit card", "coffee cup", "phone bill", "fire station"]
    shifts = ["Thirteen men.", "Fifteen boys.", "Sixteen girls.", "Nineteen years."]
    (tmp_path / "both.toml").write_text('extends = "no-rhythm"\n[nominals]\nstress = "right"')
    text = "\n".join([*(f"A {compound}." for compound in compounds), *shifts]).encode()
    variants = ["--variants", f"default,{tmp_path}/both.toml"]
    cli("listen", "create", tmp_path / "s", "-f", "-", *variants, stdin=text)
    study, store = Study(tmp_path / "s"), Store(Study(tmp_path / "s"))
    for _ in range(8):
        for record in store.records(store.join(None)):
            liking = LIKING | {"both": 2 if record.trial.line <= len(compounds) else 5}
            a, b = (liking[name] for name in record.trial.clips)
            store.answer(record.listener, record.position, Answer((b > a) - (b < a), [1, 1], 1))
    out, page = report(cli, study)
    assert out.startswith("No verdict")
    assert re.search(r"listed-nominal +liked +default vs both +100.0% for default", out)
    assert re.search(r"stress-shift +disliked +default vs both +0.0% for default", out)
    assert "stress-shift" in page.text_content()


def test_mushra_reports_and_exports_the_hidden_clips_too(cli, new_study):
    study = Study(new_study("mushra", "default,right-stress,human"))
    for _ in range(4):
        simulate(study, None)
    out, page = report(cli, study)
    assert re.search(r"human \(hidden reference\) +100.0.*\n +flat \(hidden anchor\) +20.0", out)
    assert "find the hidden reference on 5 of 7 screens" in page.text_content()
    rows = list(csv.DictReader(io.StringIO(cli("listen", "export", study.folder).out)))
    tests = [row for row in rows if row["purpose"] == "test"]
    assert len(tests) == 4 * 7 * 4
    assert {(row["condition_a"], row["response"], row["catch_passed"]) for row in tests} == {
        *(("default", "80", ""), ("right-stress", "40", "")),
        *(("human", "100", "1"), (":flat", "20", "1")),
    }


def test_ties_are_inconclusive(new_study):
    study = Study(new_study())
    for _ in range(5):
        simulate(study, lambda clips: attentive(clips) if ":flat" in clips else 0)
    (comparison,) = results(study).kept
    assert (comparison.estimate.effect, comparison.outcome) == (0.5, "inconclusive")


def test_careless_and_unfinished_listeners_are_shown_apart(new_study):
    study = Study(new_study())
    simulate(study, attentive)
    for button in (-1, 0, 1):
        simulate(study, lambda clips, button=button: button)
    simulate(study, attentive, trials=8)
    found = results(study)
    reasons = [listener.exclusion for listener in found.listeners]
    assert reasons == ["", *["kept giving the same answer"] * 3, "did not finish"]
    assert (found.kept[0].listeners, found.everyone[0].listeners) == (1, 5)
    assert "too few" in found.kept[0].outcome


def test_the_report_stands_alone_and_keeps_text_as_text(cli, new_study):
    study = Study(new_study())
    simulate(study, attentive)
    assert cli("listen", "report", study.folder).status == 0
    page = lxml.html.parse(study.folder / "report.html").getroot()
    assert page.xpath("//script | //link") == []
    assert [source[:5] for source in page.xpath("//@src")] == ["data:"] * 2
    assert "<script>alert(1)</script> dog catcher" in page.text_content()
    assert "Of 7 sentences we dropped 1" in page.text_content()


def test_the_csv_has_a_row_for_each_judgement_and_no_formula(cli, new_study):
    study = Study(new_study())
    simulate(study, attentive, pid="@SUM(A1)")
    rows = list(csv.DictReader(io.StringIO(cli("listen", "export", study.folder).out)))
    assert len(rows) == 2 + 6 + 10
    assert {row["prolific_pid"] for row in rows} == {"'@SUM(A1)"}
    assert {(row["study_id"], row["session_id"]) for row in rows} == {("study", "'=session")}
    assert "'=1+1 in a parking lot." in {row["sentence"] for row in rows}
    tests = [row for row in rows if row["purpose"] == "test"]
    assert {(row["chosen"], row["response"]) for row in tests} == {
        ("default", "-1"),
        ("default", "1"),
    }


def test_no_answers_is_a_clear_error(cli, new_study):
    folder = new_study()
    status, _, err = cli("listen", "report", folder)
    assert (status, "no answers" in err) == (2, True)
    assert not (folder / "answers.sqlite").exists()


def test_mos_compares_a_pair_only_where_it_differs_and_gives_each_mean(cli, new_study):
    study = Study(new_study("mos", "default,right-stress,flat"))
    for _ in range(4):
        simulate(study, lambda clips: LIKING.get(clips[0], 1))
    assert [len(comparison.sentences) for comparison in results(study).kept] == [6, 7, 7]
    out = cli("listen", "report", study.folder).out
    assert re.search(r"\n  right-stress +2\.00 +1\.\d\d to 2\.\d\d +28\n", out)


def test_holm_counts_the_comparisons_that_have_no_answers_yet(new_study):
    study = Study(new_study(variants="default,right-stress,flat"))
    for _ in range(4):
        simulate(study, lambda clips: 1 if clips[1] == "default" else -1)
    records = [r for r in Store(study).records() if "flat" not in r.trial.clips]
    (comparison,) = analyse(study, records).everyone
    assert comparison.adjusted_p == pytest.approx(3 * comparison.estimate.p)


@pytest.mark.parametrize("step", ["report", "export"])
def test_no_output_replaces_the_answers(cli, new_study, step):
    study = Study(new_study())
    simulate(study, attentive)
    status, _, err = cli("listen", step, study.folder, "-o", study.folder / "answers.sqlite")
    assert (status, "part of the study" in err) == (2, True)
    assert results(study).everyone


def test_a_verdict_that_rests_on_excluded_listeners_says_so(cli, new_study):
    study = Study(new_study())
    simulate(study, attentive, trials=12)
    out, page = report(cli, study)
    assert all("No listener passed the screening" in text for text in (out, page.text_content()))
