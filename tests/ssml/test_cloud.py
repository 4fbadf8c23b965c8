import re

import pytest

import accentor

pytestmark = pytest.mark.filterwarnings("ignore::accentor.synth_frontend.errors.AccentorWarning")


def body(text, dialect, **options):
    ssml = accentor.to_ssml(text, dialect, **options)
    return re.sub(r"</?(speak|voice|p|s)\b[^>]*>", "", ssml).strip()


@pytest.mark.parametrize("dialect", ["polly", "polly-neural", "google", "azure"])
def test_marks_nothing_that_a_service_gets_right(dialect):
    assert body("The cat sat on the mat.", dialect) == "The cat sat on the mat."


@pytest.mark.parametrize(
    ("dialect", "voice", "dog"),
    [
        ("polly", None, '<emphasis level="moderate">dog</emphasis>'),
        ("polly-neural", None, '<prosody rate="90%" volume="+3dB">dog</prosody>'),
        ("google", None, '<emphasis level="moderate">dog</emphasis>'),
        ("azure", None, '<emphasis level="moderate">dog</emphasis>'),
        (
            "azure",
            "en-US-AvaNeural",
            '<prosody rate="-15%">dog</prosody>',
        ),
        ("azure", "en-US-Ava:DragonHDLatestNeural", "dog"),
    ],
)
def test_carries_compound_stress(dialect, voice, dog):
    for text in ("Call the dog catcher.", "The dog catcher found a cat."):
        assert body(text, dialect, target_voice=voice) == text.replace("dog", dog)


@pytest.mark.parametrize(
    ("dialect", "ph"), [("polly", "ˈt͡ʃɝ.ˌɡi"), ("google", "ˈʧɚ.ˌɡiː"), ("azure", "ˈtʃɝ.ˌgi")]
)
def test_uses_each_service_s_own_symbols(dialect, ph):
    assert f'ph="{ph}">x<' in body('<speak><phoneme ph="ˈʧɜːˌgiː">x</phoneme></speak>', dialect)


@pytest.mark.parametrize(
    ("text", "marked"),
    [
        ("They will record it.", ["record"]),
        ("We met thirteen men.", ["thirteen"]),
        ("We met a blorptak.", []),
        ("<speak><say-as interpret-as='characters'>cab</say-as></speak>", ["A"]),
    ],
)
def test_transcribes_only_what_spelling_would_not_give(text, marked):
    assert re.findall(r">(\w+)</phoneme>", body(text, "polly")) == marked


def test_a_shifted_accent_becomes_the_primary_stress():
    assert 'ph="ˈθɝ.ˌtin"' in body("We met thirteen men.", "azure")


def test_full_marks_every_word_and_pause():
    ssml = body("The cat sat, and slept.", "polly", full=True)
    assert (ssml.count("<phoneme"), ssml.count("<break")) == (5, 2)


@pytest.mark.parametrize(
    ("dialect", "attributes"),
    [
        ("polly", 'rate="150%" pitch="+12%" volume="-6dB"'),
        ("polly-neural", 'rate="150%" volume="-6dB"'),
        ("google", 'rate="150%" pitch="+2st" volume="-6dB"'),
        ("azure", 'rate="+50%" pitch="+12%" volume="-50%"'),
    ],
)
def test_writes_options_in_each_service_s_units(dialect, attributes):
    ssml = body("Cats sleep.", dialect, rate=1.5, pitch=2, volume=-6)
    assert ssml == f"<prosody {attributes}>Cats sleep.</prosody>"


def test_a_break_stands_outside_the_rate_and_in_lengths_that_the_service_takes():
    ssml = body("<speak>One<break time='12s'/>two.</speak>", "polly", rate=0.5)
    assert '</prosody><break time="10000ms"/><break time="2000ms"/> <prosody' in ssml


@pytest.mark.parametrize(
    ("dialect", "voice", "mark"),
    [
        ("polly", None, '<mark name="a&amp;b"/>'),
        ("azure", None, '<bookmark mark="a&amp;b"/>'),
        ("google", "en-US-Studio-O", ""),
    ],
)
def test_marks(dialect, voice, mark):
    text = "<speak>Cats <mark name='a&amp;b'/>sleep.</speak>"
    assert body(text, dialect, target_voice=voice) == f"Cats {mark}sleep."


def test_azure_parts_sentences_and_paragraphs_without_their_elements():
    text = "<speak><p><s>Cats sleep</s><s>Dogs bark</s></p>Yes</speak>"
    assert re.fullmatch(r'Cats sleep.\nDogs bark.<break time="\d+ms"/>\nYes.', body(text, "azure"))
