import pytest

import accentor
from accentor.synth_frontend.nominals.extent import MOST_MEMBERS


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        ("water supply control", "[[WATER supply] control]"),
        ("plastic water bottle", "[plastic [WATER bottle]]"),
        ("January aircraft repairs", "[january [AIRCRAFT repairs]]"),
        (
            "Boston University Psychology Department",
            "[[boston university] [PSYCHOLOGY department]]",
        ),
        ("Tom Paine Avenue Blues", "[[[tom paine] avenue] BLUES]"),
        ("windshield wiper blade replacement", "[[[WINDSHIELD wiper] blade] replacement]"),
        ("boron epoxy rocket motor chambers", "[[boron epoxy] [[ROCKET motor] chambers]]"),
        ("big bad wolf", "[big [bad WOLF]]"),
        ("old man's hat", "[[old man's] HAT]"),
        ("three new user's manuals", "[three [new [USER'S manuals]]]"),
        ("five gallon tank", "[[five gallon] TANK]"),
        ("two hundred horses", "[[two hundred] HORSES]"),
        ("salt and pepper shakers", "[[salt [and PEPPER]] shakers]"),
        ("peanut butter and jelly sandwich", "[[[peanut butter] [and jelly]] SANDWICH]"),
        ("long and narrow road", "[[long [and narrow]] ROAD]"),
        ("high school teacher", "[[HIGH school] teacher]"),
    ],
)
def test_brackets_and_main_stress(drawn, text, tree):
    assert drawn(f"They talked about the {text}.") == [tree]


@pytest.mark.parametrize(
    ("text", "nominals"),
    [
        ("She gave the dog fresh water.", ["[fresh WATER]"]),
        ("We saw the tennis match yesterday.", ["[TENNIS match]"]),
        ("She is buying fresh bread.", ["[fresh BREAD]"]),
        ("We like cats, dog food (mostly) and tea.", ["[DOG food]"]),
        ("We train machine learning models.", ["[[machine LEARNING] models]"]),
        ("She has problem solving skills.", ["[[PROBLEM solving] skills]"]),
        ("I am fed-up.", ["[fed UP]"]),
        ("She is a grown-up.", ["[GROWN up]"]),
        ("I want the big ones.", []),
        ("He is a well-known author.", ["[[well known] AUTHOR]"]),
        ("Meet me in room 5.", ["[room FIVE]"]),
        ('<speak>The dog <break time="1s"/> catcher left.</speak>', []),
    ],
)
def test_where_nominals_start_and_end(drawn, text, nominals):
    assert drawn(text) == nominals


def test_an_absurdly_long_nominal_is_cut():
    sentences = accentor.analyze("The " + "steel tank " * 20 + "broke.").sentences
    lengths = [len(found.grid) for sentence in sentences for found in sentence.nominals]
    assert max(lengths) == MOST_MEMBERS
    assert sum(lengths) >= 38


def test_the_rhythm_rule_moves_a_clashing_stress_back(nominal, variant_with):
    """Sproat and Liberman's (6) and (7)."""
    without = variant_with("[nominals]\nrhythm_rule = false")
    assert nominal("City Hall parking lot", variant=without).grid == (1, 2, 3, 1)
    assert nominal("City Hall parking lot").grid == (2, 1, 3, 1)


def test_sisters_start_at_tick_parity(nominal):
    assert nominal("dog catcher").grid == (2, 1)
    assert nominal("dog catcher training program").grid == (2, 1, 3, 1)


def test_without_the_compound_rule_the_votes_decide(nominal, variant_with):
    assert nominal("dog catcher training program").root.rule == "compound-rule"
    without = variant_with("[nominals]\ncompound_rule = false")
    assert nominal("dog catcher training program", variant=without).root.strong == "left"


@pytest.mark.parametrize(
    ("row", "text", "tree"),
    [
        ("dog *catcher*,", "dog catchers", "[dog CATCHERS]"),
        ("water [*supply* control],", "water supply control", "[water [SUPPLY control]]"),
        ("*plastic* water,", "plastic water bottle", "[[PLASTIC water] bottle]"),
        ("*route* 66,", "Route 66", "[ROUTE [sixty six]]"),
        ("widget,time", "widget parade", "[widget PARADE]"),
    ],
)
def test_the_users_lexicon_overrides(drawn, tmp_path, row, text, tree):
    (tmp_path / "mine.csv").write_text(f"word,class\n{row}\n")
    sentence = f"They talked about the {text}."
    assert drawn(sentence) != [tree]
    assert drawn(sentence, lexicon=tmp_path / "mine.csv") == [tree]
