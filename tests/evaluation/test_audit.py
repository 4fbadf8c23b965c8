import json

import pytest

import accentor
from evaluation.audit import sample, sheet, tally
from evaluation.audit.__main__ import main


def texts(document):
    return [sample.Item("", "", *found).text for found in sample.sentences(document)]


def entry(document, place=0):
    item = sample.Item("", "", *list(sample.sentences(document))[place])
    return sheet.entry("a-1", item, json.loads(accentor.analyze(item.passage).to_json()))


@pytest.fixture
def pool(tmp_path):
    for genre in ("news", "novels"):
        (tmp_path / "pool" / genre).mkdir(parents=True)
        lines = (f"The {genre} had {count} pages." for count in range(6))
        (tmp_path / "pool" / genre / "a.txt").write_text("\n\n".join(lines))
    return tmp_path / "pool"


@pytest.mark.parametrize(
    ("document", "expected"),
    [
        ("Mr. Lee went\nhome. “Go on!” she said.", ["Mr. Lee went home.", "“Go on!” she said."]),
        ("Do this:\n- **Mix** it\n2. Bake it", ["Do this:", "- **Mix** it", "2. Bake it"]),
        ("Run it:\n\n```\nmake all\n\nmake more\n```\n\nAll done.", ["Run it:", "All done."]),
        ("It fell 2.5. Oil rose.", ["It fell 2.5.", "Oil rose."]),
        ('<!-- not this -->\n\n<img src="a" alt="b">', []),
        ("[the manual]: https://example.org/manual", []),
        ("Yes.\n\n* * *\n", []),
    ],
)
def test_sentences_are_found_as_written(document, expected):
    assert texts(document) == expected


def test_a_seed_draws_the_same_sentences_from_each_genre(pool):
    drawn = sample.draw(pool, 3, seed=1)
    assert [item.genre for item in drawn] == ["news"] * 3 + ["novels"] * 3
    assert drawn == sample.draw(pool, 3, seed=1) != sample.draw(pool, 3, seed=2)


def test_earlier_rounds_are_left_out(pool):
    seen = {item.text for item in sample.draw(pool, 3, seed=1)}
    assert not seen & {item.text for item in sample.draw(pool, 3, seed=1, seen=seen)}
    with pytest.raises(ValueError, match="has 3 unseen sentences, not 4"):
        sample.draw(pool, 4, seed=1, seen=seen)


def test_a_sentence_is_planned_in_context_and_shown_alone():
    context, text, plan = entry("I like soup. You hate soup.", 1).splitlines()
    assert (context, text) == ("a-1 (I like soup.)", "  T: You hate soup.")
    assert "*HATE soup" in plan
    assert plan.endswith(" \\400")
    assert "like" not in plan


def test_phones_are_shown_only_where_the_spelling_may_mislead():
    plan = entry("Thirteen men made a record in Boston.").splitlines()[2]
    assert "^Thirteen['th.er2 t.iy.n1]" in plan
    assert "record[r.eh1 k.er.d0]" in plan
    assert "*BOSTON[" in plan
    assert plan.count("[") == 3


def test_the_interval_is_wilsons():
    assert tally.interval(81, 263) == pytest.approx((0.2553, 0.3662), abs=1e-4)
    assert tally.interval(0, 20) == pytest.approx((0, 0.1611), abs=1e-4)


@pytest.mark.parametrize(
    ("line", "error"),
    [("news-9 tune", "no sentence news-9"), ("news-1", "one or more"), ("news-1 x", "one or more")],
)
def test_a_bad_verdict_names_its_line(line, error):
    with pytest.raises(ValueError, match=f"line 2: .*{error}"):
        tally.read_verdicts(f"# a comment\n{line}", {"news-1"})


def test_a_round_from_drawing_to_the_tally(pool, tmp_path, capsys):
    drawn, verdicts = tmp_path / "sample.jsonl", tmp_path / "verdicts.txt"
    main(["draw", str(pool), "--size", "2"])
    drawn.write_text(capsys.readouterr().out)
    main(["sheet", str(drawn)])
    assert capsys.readouterr().out.count("\n  P: The ") == 4
    verdicts.write_text("news-2 words,breaks a note\nnews-2 breaks another\n")
    main(["tally", str(drawn), str(verdicts)])
    *_, novels, overall = capsys.readouterr().out.splitlines()
    assert novels.startswith("| novels | 0 of 2, 0.0% |")
    assert overall == "| all | 1 of 4, 25.0% | 5% to 70% | 1 | 0 | 0 | 1 | 0 |"


def test_a_file_that_is_no_sample_is_refused(pool):
    with pytest.raises(SystemExit, match="is not a sample"):
        main(["sheet", str(pool / "news" / "a.txt")])
