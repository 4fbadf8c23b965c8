"""A researcher's own rules."""

import hashlib
import pickle
import shutil
from pathlib import Path

import numpy as np
import pytest

import accentor
from accentor.planner import make_planner
from accentor.rules import accent_rule, break_rule, nominal_rule
from accentor.synth_frontend.variants import load_variant

DEMO = Path(__file__).parents[2] / "demo"
RULES, OFF = DEMO / "own_rules.py", DEMO / "variants/own-rules-off.toml"
TEXT = (DEMO / "own_rules.txt").read_text(encoding="utf-8")


@pytest.mark.parametrize("variant", ["default", "sproat-liberman"])
def test_each_kind_of_rule_acts_and_is_named(variant):
    focus, but, bridge = accentor.analyze(TEXT, variant, rules=RULES).sentences
    assert [word.accent for word in focus.words[1:]] == ["major", "none", "none", "none"]
    assert "focus-particle" in focus.words[1].why
    assert (but.phrases[0].why[0], but.phrases[0].pause_ms > 0) == ("before-but", True)
    assert (bridge.nominals[0].root.strong, bridge.nominals[0].root.rule) == (
        "left",
        "left-material",
    )


def test_a_variant_switches_them_off_and_alone_runs_no_code():
    assert accentor.analyze(TEXT, OFF, rules=RULES) == accentor.analyze(TEXT)
    with pytest.raises(accentor.InputError, match=r"focus-particle.*needs its file, with --rules"):
        accentor.analyze(TEXT, OFF)
    with pytest.raises(accentor.InputError, match="unknown key 'rules'"):
        accentor.analyze(TEXT, {"rules": str(RULES)})


@pytest.mark.parametrize("rival", ["default", OFF])
def test_against_shows_what_they_change(cli, rival):
    out = cli("analyze", "--rules", RULES, "--against", rival, TEXT).out
    assert out.endswith("Sentences that differ: 3 of 3.\n")
    assert "by the rule before-but" in out


def test_the_author_still_wins():
    words = accentor.analyze("Even John passed the *test*.", rules=RULES).words
    assert words[-1].accent == "major"
    closed = '<speak>It was small<break strength="none"/> but it worked.</speak>'
    assert len(accentor.analyze(closed, rules=RULES).sentences[0].phrases) == 1


def test_a_worker_runs_the_text_that_was_read(tmp_path):
    path = shutil.copy(RULES, tmp_path)
    planner = make_planner(rules=path)
    assert planner.rules.sha256 == hashlib.sha256(RULES.read_bytes()).hexdigest()
    Path(path).unlink()
    assert pickle.loads(pickle.dumps(planner)).plan(TEXT) == planner.plan(TEXT)


def test_a_weighted_rule_is_a_vote_that_waits_to_be_switched_on():
    @nominal_rule("pets", weight=20, on=False)
    def pets(left, right):
        return "right" if left.lemma == "dog" else None

    def rule(variant):
        return (
            accentor.analyze("A dog annihilator.", variant, rules=[pets])
            .sentences[0]
            .nominals[0]
            .root.rule
        )

    assert (rule({}), rule({"nominals.votes.pets": 20})) == ("votes", "pets")


@pytest.mark.parametrize(
    ("declare", "function", "fault"),
    [
        (accent_rule, lambda phrase: 1 / 0, r"ZeroDivisionError: .*test_rules.py, line \d+"),
        (accent_rule, lambda phrase: phrase[0].give("loud"), "not 'loud'"),
        (accent_rule, lambda phrase: "major", "must call give or remove"),
        (accent_rule, lambda: None, "TypeError"),
        (break_rule, lambda words: [99], "from 0 to 3, not 99"),
        (break_rule, lambda words: True, "a list of places"),
        (break_rule, lambda words: (word.nope for word in words), "AttributeError"),
        (nominal_rule, lambda left, right: True, "'left', 'right' or None"),
    ],
)
def test_an_error_names_the_rule_and_the_sentence(declare, function, fault):
    with pytest.raises(
        accentor.InputError, match=f"'mine' failed on \"A dog catcher.\": .*{fault}"
    ):
        accentor.analyze("A dog catcher.", rules=declare("mine")(function))


@pytest.mark.parametrize(
    ("source", "fault"),
    [
        ("def f(:", "SyntaxError.*line 1"),
        ("import no_such_module", "ModuleNotFoundError.*line 1"),
        ("x = 1", "declares no rule"),
        ("@accent_rule\ndef f(phrase): pass", "needs a name"),
        ("@accent_rule('emphasis')\ndef f(phrase): pass", "a built-in rule is called 'emphasis'"),
        ("@accent_rule('given')\ndef f(phrase): pass", "a built-in rule is called 'given'"),
        ("f = nominal_rule('votes')(lambda a, b: None)", "a built-in rule is called 'votes'"),
        ("f = accent_rule('a')(lambda p: None)\ng = break_rule('a')(lambda w: [])", "two rules"),
        ("@break_rule('a', pause='coma')\ndef f(words): pass", "did you mean 'comma'"),
    ],
)
def test_a_faulty_file_is_named(tmp_path, source, fault):
    path = tmp_path / "mine.py"
    path.write_text(
        f"{source}\n" if "_rule" not in source else f"from accentor.rules import *\n{source}\n"
    )
    with pytest.raises(accentor.InputError, match=fault):
        make_planner(rules=path)


def test_a_break_rule_may_give_an_array():
    rule = break_rule("each")(lambda words: np.arange(1, len(words)))
    assert len(accentor.analyze("Dogs chase cats.", rules=rule).sentences[0].phrases) == 3


def test_rules_declared_in_a_loop_are_all_found(tmp_path):
    loop = "for name in 'ab':\n    @accent_rule(name)\n    def rule(phrase): pass\n"
    (tmp_path / "loop.py").write_text(f"from accentor.rules import accent_rule\n{loop}")
    assert make_planner(rules=tmp_path / "loop.py").rules.names == ["a", "b"]


def test_a_variant_may_be_a_dict_of_tables_or_dotted_keys():
    nested = {"extends": "flat", "name": "slow", "durations": {"type_1": 1.5, "type_2": 2}}
    dotted = {
        "extends": "flat",
        "name": "slow",
        "durations.type_1": np.float32(1.5),
        "durations.type_2": 2,
    }
    assert load_variant(nested) == load_variant(dotted)
    assert load_variant(nested).durations.type_factors[:3] == (1.5, 2, 1)
    assert "extends" in nested
    with pytest.raises(accentor.InputError, match="did you mean 'type_1'"):
        accentor.analyze("Hi.", {"durations": {"type1": 1}})
