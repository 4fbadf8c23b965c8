"""Stages and writers act on typed facts, and never on an explanation."""

import dataclasses
import random

import pytest

import accentor
from accentor.pipeline import STAGES
from accentor.planner import make_planner
from accentor.ssml.dialects import DIALECTS

pytestmark = pytest.mark.filterwarnings("ignore::accentor.AccentorWarning")

TEXT = """If you don't want it, I do. It wasn't my fault; it was yours. A red car and a blue car!
"Come in," she said. We bought apples, pears and plums. Do you want tea or coffee, John?
The man who lives next door to the dog catcher has thirteen big bad wolves (or so I read).
*Turn* off the light. The phone rang yesterday. My sister-in-law is blorping, isn't she?
The well-known models of phonology are part of any adequate international theory of what we
do when the cpu signal interrupts transfer activity and nobody else has anything more to say."""

EXPLANATIONS = (
    "why",
    "rule",
    "source",
    "read_by",
    "bracketed_by",
    "agreeing",
    "outweighed",
)
NAMES = ["contrast", "aside", "emphasis", "given", "comma", "fitted-accent", "lexicon", "x"]


def rewritten(node, name):
    """With every explanation replaced, however deep."""
    if isinstance(node, tuple):
        return tuple(rewritten(each, name) for each in node)
    if not dataclasses.is_dataclass(node):
        return node
    changes = {}
    for key, value in vars(node).items():
        if key in EXPLANATIONS:
            changes[key] = (name(), name()) if isinstance(value, tuple) else name()
        elif key not in ("syllables", "pins", "delivery"):
            changes[key] = rewritten(value, name)
    return dataclasses.replace(node, **changes)


@pytest.mark.parametrize("variant", ["default", "ladd-monaghan"])
def test_scrambling_every_explanation_after_every_stage_changes_nothing(variant):
    rng = random.Random(0)

    def scramble(sentence, context):
        return rewritten(sentence, lambda: rng.choice(NAMES))

    def scrambling(stage):
        return lambda sentence, context: scramble(stage(sentence, context), context)

    planner = make_planner(variant)
    plan = planner.plan(TEXT)
    scrambled = dataclasses.replace(planner, stages=tuple(map(scrambling, STAGES))).plan(TEXT)
    assert scrambled != plan
    assert rewritten(scrambled.sentences, str) == rewritten(plan.sentences, str)
    for dialect in DIALECTS:
        assert accentor.to_ssml(scrambled, dialect=dialect) == accentor.to_ssml(
            plan, dialect=dialect
        )


@pytest.mark.parametrize(
    ("text", "contrasted"),
    [
        ("If you don't want it, I do.", ["you", "I"]),
        ("It wasn't my fault; it was yours.", ["my", "yours"]),
        ("A red car and a blue car.", ["blue"]),
    ],
)
def test_every_kind_of_contrast_is_marked_for_the_cloud(text, contrasted):
    assert [word.text for word in accentor.analyze(text).words if word.contrastive] == contrasted
    ssml = accentor.to_ssml(text, dialect="google")
    assert all(f">{word}</emphasis>" in ssml.replace(".<", "<") for word in contrasted)


def test_a_word_says_how_sure_its_pronunciation_is():
    they, read, catchers, blorping = accentor.analyze("They read catchers blorping.").words
    assert [word.guessed for word in (they, read, catchers, blorping)] == [False] * 3 + [True]
    assert they.heteronym_probability is None
    assert 0.5 <= read.heteronym_probability <= 1
