import pytest

import accentor
from accentor.synth_frontend.accents.registry import RULES
from accentor.synth_frontend.facts import Boundary
from accentor.synth_frontend.variants import load_variant


def test_the_default_variant_has_a_switch_for_each_rule_and_a_pause_for_each_boundary():
    default = load_variant("default")
    assert set(default.accents.rules) == {rule.name for rule in RULES if not rule.always}
    assert set(default.durations.pause_ms) == set(Boundary) - {Boundary.AUTHOR_ACCENT}


def test_only_the_named_rules_are_on_and_switches_still_act(variant):
    toml = (
        '[accents]\nonly_rules = ["content-word", "comma"]\nrules = {comma = false, given = true}'
    )
    rules = load_variant(variant(toml)).accents.rules
    assert {name for name in rules if rules[name]} == {"content-word", "given"}


def test_a_variant_can_add_a_rule_to_a_papers(words, variant):
    text = "I bought a car, and then I sold the car."
    assert not words(text, "ladd-monaghan")["car"].given
    assert words(text, variant('extends = "ladd-monaghan"\naccents.rules.given = true'))[
        "car"
    ].given


@pytest.mark.parametrize(
    ("names", "message"), [('["givn"]', "did you mean 'given'"), ('"given"', "must be a list")]
)
def test_a_fault_in_only_rules_is_named(variant, names, message):
    with pytest.raises(accentor.InputError, match=message):
        load_variant(variant(f"accents.only_rules = {names}"))
