import pytest


@pytest.mark.parametrize(
    ("text", "nominals"),
    [
        ("She gave the kids cookies.", []),
        ("I gave my sister flowers.", []),
        ("He sent his mother money.", []),
        ("He gave John books.", []),
        ("They gave the police officer directions.", ["[POLICE officer]"]),
        ("She sent the children birthday cards.", ["[BIRTHDAY cards]"]),
        ("In the morning people drink coffee.", []),
        ("On Monday Mary called.", []),
        ("In the end Julius lowered his eyes.", []),
        ("The prices people pay are high.", []),
    ],
)
def test_two_phrases_in_a_row_are_parted(drawn, variant_with, text, nominals):
    assert drawn(text) == nominals
    assert drawn(text, variant=variant_with("[nominals]\nneighbours = false")) != nominals


@pytest.mark.parametrize(
    "text",
    [
        "He sent the customer list.",
        "We bought the baby clothes.",
        "They offer student discounts.",
        "He told the police chief.",
        "She gave the customer invoices to me.",
        "On the kitchen shelves were jars.",
        "The prices that coffee drinkers pay are high.",
    ],
)
def test_one_nominal_in_the_same_place_stays_whole(drawn, text):
    assert len(drawn(text)) == 1
