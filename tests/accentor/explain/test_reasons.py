import json
import re

import pytest

import accentor
from accentor.explain.reasons import plain_words
from accentor.synth_frontend.accents.registry import RULES
from accentor.synth_frontend.facts import Boundary
from accentor.synth_frontend.variants import load_variant


def test_every_rule_vote_and_cue_has_plain_words():
    tables, nominals = plain_words(), load_variant("default").nominals
    named = {*tables["accents"], *tables["breaks"], *tables["tones"]}
    assert {*(rule.name for rule in RULES), *Boundary} - named <= {Boundary.LIGHT_BREAK}
    assert set(nominals.votes) <= set(tables["votes"])
    assert set(nominals.brackets) <= set(tables["brackets"])


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("A dog catcher.", r"in the list of known nominals .*; agreeing: agent-nominal"),
        ("She sold old maps.", r"the accent network finds an accent \d+% likely"),
        ("I read it.", r"the heteronym model chose among its readings, (over )?\d+% likely"),
        ("Two zorbulaks.", r"a ranker finds its stress (over )?\d+% likely"),
        ("It cost $3.", r'"\$3" is read as an amount of money \(money\)'),
        ('<speak><sub alias="water">H2O</sub></speak>', r"is read as the author's alias says"),
        ("A well-known author.", r"grouped so because a hyphenated word stays together"),
        ("The cpu signal failed.", r'goes on through "signal": the tagger .*number-agreement'),
        ("It is *my* car.", r"! +the author overruled the rules, which would give it no accent"),
        ("It is *my* car.", r"! +the author overruled last-accent, which would give it a major"),
        (
            '<speak>If so,<break strength="none"/> go.</speak>',
            r"overruled comma, which would break",
        ),
    ],
)
def test_analyze_says_it_in_plain_words(cli, text, shown):
    assert re.search(shown, cli("analyze", text).out)


def test_no_model_is_said_to_be_certain(cli):
    out = cli("analyze", "They will record it.").out
    assert "over 99% likely" in out and not re.search(r"\b(100|0)%", out)


def test_a_word_that_leads_two_branches_is_called_the_stronger_once(cli):
    assert re.search(
        r"nominal \(listed-nominal, [\w-]+\)", cli("analyze", "A tall dog catcher.").out
    )


def test_emphasis_that_changes_no_accent_overrules_nothing():
    assert not any(word.overruled for word in accentor.analyze("It is my *car*.").words)


def test_a_lexicon_is_marked_only_where_it_overrules(cli, tmp_path):
    (tmp_path / "words.csv").write_text("word,stress\ndog catcher,right\nbus stop,left\n")
    out = cli("analyze", "--lexicon", tmp_path / "words.csv", "A dog catcher at a bus stop.").out
    assert out.count("the author's lexicon says so") == 2
    assert re.findall("overruled .*", out) == [
        "overruled listed-nominal, which would stress the left"
    ]


def test_against_gives_each_sides_reason(cli):
    out = cli("analyze", "--against", "right-stress", "A dog catcher.").out
    assert re.search(r"dog +accent +major \(listed-nominal\)", out)
    assert re.search(r"default +\[dog catcher\] has left stress: it is in the list", out)
    assert re.search(r"right-stress +\[dog catcher\] has right stress: this baseline", out)


@pytest.mark.parametrize(
    ("text", "labels"),
    [
        ("Coffee.", "H* L-L%"),
        ("Coffee?", "L* H-H%"),
        ("Tea or coffee?", "L* H-H% H* L-L%"),
        ("If it rains, stop.", "H* L-H% H* L-L%"),
        ("It is *mine*.", "L+H* L-L%"),
    ],
)
def test_the_json_has_tobi_labels(text, labels):
    found = []
    for phrase in json.loads(accentor.analyze(text).to_json())["sentences"][0]["phrases"]:
        syllables = [syllable for word in phrase["words"] for syllable in word["syllables"]]
        assert all(("tobi" in s) == (s["accent"] != "none") for s in syllables)
        found += [*(s["tobi"] for s in syllables if s["accent"] == "major"), phrase["tobi"]]
    assert " ".join(found) == labels
