import numpy as np
import pytest

import accentor

FEMALE = "formant:female"


def cast(text, **options):
    return " ".join(w.text for w in accentor.analyze(text, **options).words if w.delivery.voice)


def test_a_voice_speaks_its_words_and_no_others():
    plan = accentor.analyze(
        f'<speak>We saw <voice name="Joanna {FEMALE}">Mary</voice> run.</speak>'
    )
    mixed, plain = (accentor.synthesize(p) for p in (plan, "<speak>We saw Mary run.</speak>"))
    female = accentor.synthesize("<speak>We saw Mary run.</speak>", FEMALE)
    for word, alone in zip(plan.words, (plain, plain, female, plain), strict=True):
        inside = slice(*(ms * mixed.rate // 1000 for ms in (word.start_ms + 5, word.end_ms - 5)))
        assert np.allclose(mixed.samples[inside], alone.samples[inside], atol=1e-5)


def test_a_voice_with_another_sample_rate_keeps_the_plans_time():
    plan = accentor.analyze('<speak>Go, <voice name="espeak">now</voice>.</speak>')
    audio = accentor.synthesize(plan)
    assert len(audio.samples) == plan.duration_ms * audio.rate // 1000
    assert audio.samples[plan.words[1].start_ms * audio.rate // 1000 :].std() > 0.01


@pytest.mark.parametrize("name", ["Joanna", "formant:robot", "piper:./model.onnx", "kokoro:nobody"])
def test_another_name_or_a_file_is_ignored_with_a_warning(name):
    with pytest.warns(accentor.AccentorWarning, match="<voice> is ignored"):
        assert cast(f'<speak><voice name="{name}">Go.</voice></speak>') == ""


def test_a_plan_cannot_name_a_file():
    stored = accentor.analyze('"Go."', dialogue_voice=FEMALE).to_json()
    with pytest.raises(accentor.InputError, match="not one of ours"):
        accentor.synthesize(accentor.Plan.from_json(stored.replace(FEMALE, "piper:/a.onnx")))


def test_w3c_ssml_keeps_the_voice():
    assert cast(accentor.to_ssml('"Go," she said.', dialogue_voice=FEMALE)) == "Go"


@pytest.mark.parametrize(
    ("text", "dialogue"),
    [
        ("“Go. Run home,” she said, “now.” He ran.", "Go Run home now"),
        ("\"He said 'no' to me,\" she said.", "He said no to me"),
        ("‘It’s the boys’ room,’ she said.", "It's the boys' room"),
        ("“One day.\n\n“Two days.” He left.", "One day Two days"),
        ("“Never closed.\n\nHe left.", "Never closed"),
        ("He got 'em all. The dogs' bowls are 6\" wide.", ""),
    ],
)
def test_dialogue_is_what_is_in_quotation_marks(text, dialogue):
    assert cast(text, dialogue_voice=FEMALE).replace("'", "") == dialogue.replace("'", "")
