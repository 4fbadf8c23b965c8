import json
from pathlib import Path

import pytest
from fastapi.testclient import TestClient

import accentor
from accentor.lab.playground import playground_app
from accentor.planner import make_planner
from accentor.voices.audio_files import wav_bytes

DEMO = Path(__file__).parents[3] / "demo"
TEXT = "The dog catcher."


@pytest.fixture
def client():
    return TestClient(playground_app({"default": make_planner()}, ["formant"]))


def test_focus_moves_the_major_accent(client):
    answer = client.post("/api/plan", json={"text": TEXT, "focus": [[8, "catcher"]]}).json()
    (phrase,) = answer["plan"]["sentences"][0]["phrases"]
    assert [word["text"] for word in phrase["words"] if word["accent"] == "major"] == ["catcher"]
    assert answer["ipa"][1] == ["ˈdɔɡ"]


def test_ssml_is_that_of_the_api(client):
    answer = client.post("/api/ssml", json={"text": TEXT}).json()
    assert answer["parts"] == accentor.to_ssml_parts(TEXT)


@pytest.mark.parametrize(
    ("route", "body", "status", "cause"),
    [
        ("plan", {"text": "x" * 1001}, 422, "1000"),
        ("plan", {"text": "x" * 20_000}, 413, "bytes"),
        ("plan", {"text": "<break/>" * 1300}, 422, "10000"),
        ("plan", {}, 422, "text is missing"),
        ("plan", [], 422, "the body must be a JSON object"),
        ("plan", {"text": TEXT, "focus": [[4]]}, 422, "focus is incomplete"),
        ("plan", {"text": ""}, 422, "nothing to say"),
        ("speak", {"text": TEXT, "rate": 0}, 400, "rate must be a number from 0.1 to 10"),
        ("speak", {"text": TEXT, "pitch": True}, 422, "pitch should be a valid number"),
        ("plan", {"text": "<speak>"}, 400, "line 1"),
        ("plan", {"text": TEXT, "variant": "pyproject.toml"}, 400, "unknown variant"),
        ("speak", {"text": TEXT, "voice": "piper:some/file"}, 400, "unknown voice"),
        ("speak", {"text": "<speak>" + 'a<break time="60s"/>' * 3 + "</speak>"}, 400, "120 s"),
        ("ssml", {"text": TEXT, "dialect": "nope"}, 400, "nope"),
    ],
)
def test_a_bad_request_is_refused_with_its_cause(client, route, body, status, cause):
    response = client.post(f"/api/{route}", json=body)
    assert (response.status_code, cause in response.json()["detail"]) == (status, True)


@pytest.mark.parametrize(
    ("kind", "body", "cause"),
    [("application/json", "{", "not valid JSON"), ("text/plain", "{}", "Content-Type")],
)
def test_a_body_that_is_not_json_is_explained(client, kind, body, cause):
    answer = client.post("/api/plan", content=body, headers={"Content-Type": kind})
    assert cause in answer.json()["detail"]


def test_a_body_of_unknown_length_is_refused(client):
    assert client.post("/api/plan", content=iter([b"{}"])).status_code == 411


@pytest.mark.parametrize(("wanted", "chosen"), [(1, 1), (99, 0)])
def test_a_reading_can_be_chosen(client, wanted, chosen):
    text = "The cpu signal interrupts transfer activity."
    (sentence,) = accentor.analyze(text).sentences
    readings = {sentence.words[sentence.ambiguities[0].start].span[0]: wanted}
    plan = client.post("/api/plan", json={"text": text, "readings": readings}).json()["plan"]
    assert plan["sentences"][0]["ambiguities"][0].get("chosen", 0) == chosen


def words_of(answer):
    sentences = answer["plan"]["sentences"]
    return [word for s in sentences for phrase in s["phrases"] for word in phrase["words"]]


def test_a_click_leaves_the_emphasis_of_other_phrases_alone(client):
    body = {"text": "If *you* go, I want the *red* cup.", "focus": [[15, "want"]]}
    words = words_of(client.post("/api/plan", json=body).json())
    assert [word["text"] for word in words if word["accent"] == "major"] == ["you", "want"]


@pytest.mark.parametrize(
    "options", [{"rate": 1.5}, {"pitch": -3}, {"volume": -6}, {"punctuation": "all"}]
)
def test_every_route_takes_the_delivery(client, options):
    plan, sound, ssml = (
        client.post(f"/api/{route}", json={"text": TEXT, **options})
        for route in ("plan", "speak", "ssml")
    )
    audio = accentor.synthesize(TEXT, **options)
    assert plan.json()["plan"] == json.loads(accentor.analyze(TEXT, **options).to_json())
    assert sound.content == wav_bytes(audio.samples, audio.rate)
    assert ssml.json()["parts"] == accentor.to_ssml_parts(TEXT, **options)


def test_every_route_warns_of_a_field_that_it_does_not_know(client):
    body = {"text": TEXT, "rat": 2}
    warning = "the field 'rat' is unknown, and is ignored; did you mean 'rate'?"
    for route in ("plan", "ssml"):
        assert client.post(f"/api/{route}", json=body).json()["warnings"] == [warning]
    assert client.post("/api/speak", json=body).headers["x-accentor-warning"] == warning


def test_every_route_warns_of_a_focus_on_no_word(client):
    body = {"text": TEXT, "focus": [[5, "dog"]]}
    warning = 'The accent cannot move to "dog": no such word starts at 5.'
    for route in ("plan", "ssml"):
        assert client.post(f"/api/{route}", json=body).json()["warnings"] == [warning]
    assert client.post("/api/speak", json=body).headers["x-accentor-warning"] == warning


@pytest.mark.parametrize(
    ("other", "subject", "ours", "theirs"),
    [
        ("uniform-durations", "The timing", "type_1 = ", "type_1 = 1.0,"),
        ("rule-tune", "The tune", "(fitted-tune)", "(rule-tune)"),
        ("liberman-prince", "The tune", "(fitted-tune)", "(rule-tune)"),
        ({"accents": {"fitted_pitch": {"range": 2}}}, "The tune", "range = ", "range = 2"),
    ],
)
def test_timing_and_tune_are_explained_once_by_each_side(other, subject, ours, theirs):
    client = TestClient(playground_app({"a": make_planner(), "b": make_planner(other)}, []))
    reasons = []
    for variant, against in ("ab", "ba"):
        body = {"text": "Thirteen left. Fifteen came.", "variant": variant, "against": against}
        differences = client.post("/api/plan", json=body).json()["differences"]
        reasons += [one["reason"] for one in differences if one["subject"] == subject]
    one, two = reasons
    assert (ours in one, theirs in two, one != two) == (True, True, True)


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("Thirteen men.", "a number makes a phrase (number)"),
        ("A dog annihilator.", "the votes fav"),
    ],
)
def test_a_nominal_leads_with_its_chief_reason(client, text, start):
    (reasons,) = client.post("/api/plan", json={"text": text}).json()["reasons"]
    assert reasons["nominals"][0][0]["stress"].startswith(start)


def test_a_researchers_rule_is_named_as_the_reason_for_a_difference():
    planners = {
        "default": make_planner(rules=DEMO / "own_rules.py"),
        "off": make_planner(DEMO / "variants/own-rules-off.toml", rules=DEMO / "own_rules.py"),
    }
    client = TestClient(playground_app(planners, ["formant"]))
    body = {"text": "Even John passed the test.", "against": "off"}
    first = client.post("/api/plan", json=body).json()["differences"][0]
    assert (first["words"], "focus-particle" in first["reason"]) == ([1], True)


def test_annotating_keeps_the_markup_and_follows_a_click(client):
    text = "<speak>\n  <audio src='a.mp3'/> Park in the parking {}.</speak>"
    body = {"text": text.format("lot"), "dialect": "polly", "annotate": True}
    answer = client.post("/api/ssml", json={**body, "focus": [[text.index("{"), "lot"]]}).json()
    assert answer["parts"] == [text.format('<emphasis level="strong">lot</emphasis>')]
