import pytest

from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.nominals.evidence import EVIDENCE
from accentor.synth_frontend.nominals.listed import listed_nominals
from accentor.synth_frontend.nominals.patterns import PATTERNS
from accentor.synth_frontend.variants import load_variant

UNLISTED = "[nominals]\nlisted = false"


@pytest.mark.parametrize("parent", ["default", "sproat-liberman"])
@pytest.mark.parametrize(
    ("text", "side", "rule"),
    [
        ("pint jug", "right", "measure-phrase"),
        ("kitchen towel", "right", "location"),
        ("summer vacation", "right", "time"),
        ("pewter goblet", "right", "substance"),
        ("rice pudding", "right", "ingredient"),
        ("walrus counting", "left", "ing-nominal"),
        ("dog catcher", "left", "agent-nominal"),
        ("automobile demolition", "left", "derived-nominal"),
        ("child dancing", "right", "subject-nominal"),
        ("self promotion", "right", "self"),
        ("Surprise Lake", "right", "place-name"),
        ("Madison Street", "left", "street-name"),
        ("gallium arsenide", "right", "chemical-term"),
        ("Jean Valjean", "right", "proper-name"),
        ("Philadelphia lawyer", "right", "name-modifier"),
        ("Captain Hook", "right", "title"),
        ("vitamin C", "right", "label"),
        ("T-shirt", "left", "letter-compound"),
        ("big house", "right", "adjective"),
        ("rising prices", "right", "participle"),
        ("neighbor's ladder", "right", "possessive"),
        ("thirteen men", "right", "number"),
    ],
)
def test_patterns_win_without_the_lists(nominal, variant_with, parent, text, side, rule):
    root = nominal(text, variant=variant_with(f'extends = "{parent}"\n{UNLISTED}')).root
    assert root.strong == side
    assert (rule, side) in [(vote.rule, vote.side) for vote in root.votes]


@pytest.mark.parametrize(
    ("text", "side", "rule"),
    [
        ("5 gallon tank", "right", "counted-unit"),
        ("follow-up", "left", "hyphenated-particle"),
        ("up-to-date list", "right", "hyphenated-phrase"),
    ],
)
def test_structure_decides_without_a_vote(nominal, variant_with, text, side, rule):
    root = nominal(text, variant=variant_with(UNLISTED)).root
    assert (root.strong, root.rule, root.votes) == (side, rule, ())


@pytest.mark.parametrize(
    "text",
    ["high school", "user's manuals", "morning sickness", "mother-in-law"],
)
def test_a_listed_nominal_beats_the_votes(nominal, variant_with, text):
    root = nominal(text).root
    assert (root.strong, root.rule) == ("left", "listed-nominal")
    unlisted = variant_with(f'extends = "sproat-liberman"\n{UNLISTED}')
    assert nominal(text, variant=unlisted).root.strong == "right"


def test_an_entry_with_capitals_needs_them(nominal):
    assert nominal("White House").root.strong == "left"
    assert nominal("white house").root.strong == "right"


def test_no_nominal_is_listed_on_both_sides():
    assert not listed_nominals("left") & listed_nominals("right")


@pytest.mark.parametrize(
    ("text", "side"),
    [("guava pie", "right"), ("guava juice", "left")],
)
def test_other_compounds_give_evidence(nominal, text, side):
    root = nominal(text).root
    assert root.strong == side
    assert any(vote.rule in EVIDENCE and vote.side == side for vote in root.votes)


def test_an_adjective_written_apart_makes_a_phrase(nominal):
    assert [vote.rule for vote in nominal("black bird").root.votes] == ["adjective"]


def test_a_weight_of_zero_switches_a_vote_off(nominal, variant_with):
    variant = variant_with('extends = "sproat-liberman"\n[nominals.votes]\nchemical-term = 0')
    votes = nominal("gallium arsenide", variant=variant).root.votes
    assert [vote.rule for vote in votes] == ["noun-noun"]


def test_every_vote_has_a_weight_and_every_weight_a_vote():
    names = [*(pattern.name for pattern in PATTERNS), *EVIDENCE]
    assert sorted(load_variant("default").nominals.votes) == sorted(names)


@pytest.mark.parametrize("change", ["self = -1", "selfish = 1", 'self = "much"'])
def test_a_bad_weight_is_named(variant_with, change):
    with pytest.raises(InputError, match=r"nominals\.votes\.self"):
        load_variant(variant_with(f"[nominals.votes]\n{change}"))


@pytest.mark.parametrize(
    ("variant", "sides"),
    [("right-stress", "right right right"), ("noun-noun-left", "left left right")],
)
def test_the_papers_baselines(nominal, variant, sides):
    texts = ("dog catcher", "Madison Avenue", "high school")
    assert [nominal(text, variant=variant).root.strong for text in texts] == sides.split()


@pytest.mark.parametrize(
    ("text", "side"),
    [
        ("aviation sector", "left"),
        ("State Department", "left"),
        ("Terraform module", "left"),
        ("GitLab runner", "left"),
        ("Getty Center", "left"),
        ("Advisory Committee", "left"),
        ("Joint Committee", "right"),
        ("Palestinian Authority", "right"),
        ("Ohio senator", "right"),
        ("company logo", "right"),
    ],
)
def test_compounds_of_news_and_manuals(nominal, text, side):
    assert nominal(text).root.strong == side
