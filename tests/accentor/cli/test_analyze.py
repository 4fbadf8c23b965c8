import json
import re

import pytest

AMBIGUOUS = "The cpu signal interrupts transfer activity."


def words(line):
    return [w for s in json.loads(line)["sentences"] for p in s["phrases"] for w in p["words"]]


def test_the_json_has_the_contracts_keys(cli):
    plan = json.loads(cli("analyze", "--json", "The dog catcher.").out)
    (sentence,) = plan["sentences"]
    (phrase,) = sentence["phrases"]
    dog = phrase["words"][1]
    assert (plan["format"], sentence["span"], phrase["tone"]) == (2, [0, 16], "fall")
    assert sentence["nominals"][0]["tree"] == ["dog", "catcher"]
    assert (dog["text"], dog["span"], dog["pos"], dog["accent"]) == ("dog", [4, 7], "NN", "major")
    assert dog["why"]
    (syllable,) = dog["syllables"]
    assert (syllable["phones"], syllable["stress"], syllable["type"]) == (["D", "AO", "G"], 1, 1)
    assert syllable["start_ms"] == sum(phrase["words"][0]["syllables"][0]["phone_ms"])


def test_each_line_starts_afresh(cli):
    first, second = cli("analyze", "--json", "--lines", "A red car.\n\nA red car.").out.splitlines()
    assert first == second


def test_people_see_accents_types_votes_and_the_grid(cli):
    out = cli("analyze", "The dog annihilator.").out
    assert out.startswith("The **DOG annihilator ↘\n")
    assert re.search(r"dog +NN +major +H\* +\*\*D AO1 G +1 +\d+ .*votes", out)
    assert re.search(r"vote +agent-nominal +left .* agrees", out)
    assert re.search(r"x\n +x +x\n +dog +annihilator", out)


def test_against_shows_only_the_differences(cli):
    out = cli("analyze", "--against", "right-stress", "He is a dog catcher. She left.").out
    assert re.search(r"dog +accent +major", out)
    assert "She" not in out
    assert out.endswith("Sentences that differ: 1 of 2.\n")


def test_against_falls_back_on_durations(cli):
    assert re.search(
        r"there +ms", cli("analyze", "--against", "uniform-durations", "Go there.").out
    )


def test_both_readings_are_shown_and_the_user_can_choose(cli):
    assert cli("analyze", AMBIGUOUS).out.count("(spoken)") == 1
    tags = []
    for answer in (b"\n", b"nonsense\n2\n"):
        status, out, err = cli("analyze", "--json", "--ask", AMBIGUOUS, stdin=answer)
        assert status == 0
        assert "Which reading" in err
        tags.append([word["pos"] for word in words(out)])
    assert tags[0] == [word["pos"] for word in words(cli("analyze", "--json", AMBIGUOUS).out)]
    assert tags[0] != tags[1]


def test_the_plot_draws_the_words(cli, tmp_path):
    pytest.importorskip("matplotlib", reason="needs the extra 'lab'")
    assert cli("analyze", "--plot", tmp_path / "a.svg", "The dog catcher.").status == 0
    assert "DOG" in (tmp_path / "a.svg").read_text()


def test_malformed_input_prints_no_json(cli):
    assert cli("analyze", "--json", "<speak>Go.")[:2] == (2, "")


def test_variants_are_listed(cli):
    assert {line.split()[0] for line in cli("variants").out.splitlines()} == {
        *("default", "sproat-liberman", "ladd-monaghan", "right-stress", "noun-noun-left"),
        *("no-rhythm", "liberman-prince", "church", "stress-neutral", "uniform-durations", "flat"),
        *("arens", "rule-tune"),
    }


def test_two_variants_share_one_answer(cli):
    status, _, err = cli("analyze", "--ask", "--against", "flat", AMBIGUOUS, stdin=b"2\n1\n")
    assert (status, err.count("Which reading")) == (0, 1)
