"""What a plan names as having decided really did: switch it off, and the decision turns."""

from collections import Counter
from functools import cache

import pytest

import accentor
from accentor.planner import make_planner
from accentor.synth_frontend.tobi import pitch_accent
from accentor.synth_frontend.variants import load_variant
from training.corpora import ROOT, measuring_path, read_set

LEAST_SHARE = 0.95
DEFAULT = load_variant("default")
PROBE = (ROOT / "training/data/probe.txt").read_text(encoding="utf-8").splitlines()


@cache
def planner(*changes):
    return make_planner(dict(changes))


def root(text, *changes):
    (sentence,) = planner(*changes).plan(f"They talked about the {text}.").sentences
    return sentence.nominals[0].root if len(sentence.nominals) == 1 else None


def gold(name):
    return [row["text"] for row in read_set(measuring_path(name))]


def labelled(name, step):
    lines = (ROOT / "training/data" / name).read_text(encoding="utf-8").splitlines()
    return [line.split("\t")[0] for line in lines if not line.startswith("#")][::step]


def assert_most_turn(turned, at_least):
    assert len(turned) >= at_least
    assert sum(turns for _, turns in turned) >= LEAST_SHARE * len(turned), Counter(turned)


def votes_turned(texts, *changes):
    return [
        (b.rule, root(text, *changes, (f"nominals.votes.{b.rule}", 0)).strong != b.strong)
        for text in texts
        if (b := root(text, *changes)) and b.rule in DEFAULT.nominals.votes
    ]


def test_without_its_named_vote_a_gold_compound_turns():
    assert_most_turn(votes_turned(gold("compounds")), at_least=5)


def test_without_its_named_vote_an_unlisted_compound_turns():
    texts = labelled("nominals.tsv", 50)
    assert_most_turn(votes_turned(texts, ("nominals.listed", False)), at_least=30)


def test_where_no_vote_is_named_none_turns_the_side():
    branch = root("dog annihilator")
    assert branch.rule == "votes"
    for vote in branch.votes:
        assert root("dog annihilator", (f"nominals.votes.{vote.rule}", 0)).strong == branch.strong


def test_a_list_is_named_even_where_a_pattern_agrees():
    branch = root("dog catcher")
    assert (branch.rule, branch.margin) == ("listed-nominal", None)


def test_without_its_named_cue_a_bracketing_turns():
    def branches_left(branch):
        return isinstance(branch.right, int)

    turned = [
        (cue, branches_left(root(text, (f"nominals.brackets.{cue}", 0))) != branches_left(b))
        for text in labelled("triples.tsv", 2)
        if (b := root(text)) and (cue := b.bracketed_by) in DEFAULT.nominals.brackets
    ]
    assert_most_turn(turned, at_least=30)


def accents(text, *changes):
    """Each word, with the ToBI label and the strength of each of its syllables' accents."""
    phrases = [p for sentence in planner(*changes).plan(text).sentences for p in sentence.phrases]
    return [
        (word, [(s.accent, pitch_accent(s, word, phrase)) for s in word.syllables])
        for phrase in phrases
        for word in phrase.words
    ]


def accents_turned(texts, *changes):
    return [
        (rule, accents(text, *changes, (f"accents.rules.{rule}", False))[place][1] != labels)
        for text in texts
        for place, (word, labels) in enumerate(accents(text, *changes))
        for rule in word.why[-1:]
        if rule in DEFAULT.accents.rules and rule not in ("fitted-accent", "content-word")
        if rule not in DEFAULT.nominals.votes
    ]


@pytest.mark.parametrize("network", [True, False])
def test_without_its_last_named_rule_an_accent_turns(network):
    assert_most_turn(accents_turned(PROBE, ("accents.rules.fitted-accent", network)), at_least=20)


@pytest.mark.parametrize(
    "text",
    [
        "They sold one hundred eighty five thousand copies in 1987.",
        "It cost $26 million, or 2.65 times as much.",
        "She joined the Shelby crime family reunion.",
        "Try the built-in themes.",
        "This hands-on approach works.",
        "Don't be absurd, Tommy.",
        "It will be late, I fear.",
    ],
)
def test_where_two_rules_might_act_the_one_named_is_needed(text):
    turned = accents_turned([text])
    assert all(turns for _, turns in turned), turned


def test_the_network_is_named_with_the_probability_that_decided():
    checked = 0
    for text in PROBE[:8]:
        for place, (word, labels) in enumerate(accents(text)):
            assert ("fitted-accent" in word.why) == (word.accent_probability is not None)
            if word.why[-1:] == ("fitted-accent",) and 0.01 < word.accent_probability < 0.99:
                past = word.accent_probability + (-0.01 if word.accent == "none" else 0.01)
                other, _ = accents(text, ("accents.accent_threshold", past))[place]
                checked += 1
                assert "fitted-accent" in other.why
                assert other.accent != word.accent or other.why[-1] != "fitted-accent", labels
    assert checked > 20


@pytest.mark.parametrize(
    ("text", "variant", "word", "ends", "rule"),
    [
        ("The cpu transfers data.", "arens", "transfers", False, "noun-ahead"),
        ("Let the mechanic check the oil.", "arens", "check", False, "number-agreement"),
        ("Let the mechanic check the oil.", "default", "check", True, "tagger"),
        ("I gave my sister flowers.", "default", "flowers", True, "second-object"),
        ('<speak>The cpu <w role="VBZ">signals</w>.</speak>', "default", "signals", True, "author"),
    ],
)
def test_the_end_of_a_noun_sequence_names_what_decided(text, variant, word, ends, rule):
    (sentence,) = accentor.analyze(text, variant).sentences
    (end,) = [end for end in sentence.sequences if sentence.words[end.place].text == word]
    assert (end.ends, end.rule) == (ends, rule)
