import json
import random

import pytest

import accentor

TEXT = '<speak><break time="1s"/>The cpu signal interrupts transfer activity. Pay $3!</speak>'


def first_syllable(data):
    words = (w for s in data["sentences"] for p in s["phrases"] for w in p["words"])
    return next(words)["syllables"][0]


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda data: data.update(format=3), "format 3"),
        (lambda data: data.update(format="1"), "format must be a whole number, not '1'"),
        (lambda data: data.pop("sentences"), "'sentences' is missing"),
        (lambda data: first_syllable(data).update(phones=["DH", "QQ"]), "unknown phone 'QQ'"),
        (lambda data: first_syllable(data).update(phone_ms=[5]), "one duration for each phone"),
        (lambda data: first_syllable(data).update(start_ms=7), "starts at 7 ms"),
        (lambda data: first_syllable(data).update(phone_ms=[1, 10**12]), "longer than an hour"),
        (lambda data: data["sentences"][0].update(text="\ud800"), "surrogates"),
        (lambda data: first_syllable(data).update(accent="loud"), r"syllables\[0\].accent"),
    ],
)
def test_a_damaged_plan_names_its_fault(spoil, message):
    data = json.loads(accentor.analyze(TEXT).to_json())
    spoil(data)
    with pytest.raises(accentor.InputError, match=message):
        accentor.Plan.from_json(json.dumps(data))


@pytest.mark.parametrize("text", ["", "[]", "{}", "[" * 100_000, b"\xff\xfe\xfd"], ids=range(5))
def test_what_is_not_a_plan_is_refused(text):
    with pytest.raises(accentor.InputError, match="not a readable plan"):
        accentor.Plan.from_json(text)


def slots(node):
    for key in node if isinstance(node, dict) else range(len(node)):
        yield node, key
        if isinstance(node[key], dict | list):
            yield from slots(node[key])


@pytest.mark.filterwarnings("ignore::accentor.AccentorWarning")
def test_any_changed_value_gives_usable_ssml_or_a_clear_error():
    rng, stored = random.Random(1), accentor.analyze(TEXT).to_json()
    outcomes = set()
    for _ in range(300):
        data = json.loads(stored)
        node, key = rng.choice(list(slots(data)))
        node[key] = rng.choice([None, -1, 10**30, 0.5, "x", [], {}, True, [[]]])
        try:
            outcomes.add("<speak" in accentor.to_ssml(accentor.Plan.from_json(json.dumps(data))))
        except accentor.InputError:
            outcomes.add("refused")
    assert outcomes == {True, "refused"}
