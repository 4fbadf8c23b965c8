import re
from dataclasses import replace
from html import unescape

import pytest

import accentor
from accentor.planner import make_planner
from accentor.synth_frontend.errors import AccentorWarning, InputError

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


@pytest.mark.parametrize("annotate", [False, True])
@pytest.mark.parametrize(
    ("text", "emphasized"),
    [
        ("Park in the parking *lot* now.", ["lot"]),
        ("Park in the *big* parking lot now.", ["big"]),
        ("U.S. stocks fell.", []),
    ],
)
def test_a_moved_accent_leaves_no_mark_behind(text, emphasized, annotate):
    assert re.findall(">([^<]*)</emphasis>", body(text, "polly", annotate=annotate)) == emphasized


def test_an_accent_covers_all_the_letters_of_its_token():
    assert '<emphasis level="moderate">F B I</emphasis>' in body("Ask the F.B.I. agent.", "polly")


def _doubting(plan):
    def doubted(sentence):
        words = [replace(word, heteronym_probability=0.6) for word in sentence.words]
        nominals = tuple(replace(n, root=replace(n.root, margin=0.1)) for n in sentence.nominals)
        return replace(sentence.with_words(words), nominals=nominals)

    return accentor.Plan(tuple(map(doubted, plan.sentences)))


def test_only_full_and_a_plan_without_confidences_mark_what_is_in_doubt():
    plan = _doubting(accentor.analyze("Call the dog catcher. They will record a blorptak."))
    assert "<" not in body(plan, "polly")
    older = accentor.Plan(tuple(replace(s, has_confidences=False) for s in plan.sentences))
    assert re.findall(r">(\w+)</", body(older, "polly")) == ["dog", "record", "blorptak"]
    assert body(plan, "polly", full=True).count("<phoneme") == len(plan.words)


@pytest.mark.parametrize("dialect", ["w3c", "espeak", "polly", "azure"])
@pytest.mark.parametrize("full", [False, True])
def test_placeholders_survive(dialect, full):
    placeholders = ["{name}'s", "{{ a.first_name | b }}", "${sum}", "%(n)d", "%s", "$user", "{0}"]
    placeholders += ["{{.Name}}", "{{#items}}", "{{ items[0] }}"]
    text = "Hello, " + " and ".join(placeholders) + "."
    for source in (text, f"<speak>{text}</speak>"):
        ssml = accentor.to_ssml(source, dialect, full=full)
        assert [each for each in placeholders if each not in ssml] == []


def test_a_placeholder_may_arrive_in_parts():
    planner = replace(make_planner(), keeps_placeholders=True)
    sentences = planner.sentences(iter("You owe {{ the sum }}, %s. That is 50% of it."))
    found = [word.pins.placeholder for each in sentences for word in each.words]
    assert list(filter(None, found)) == ["{{ the sum }}", "%s"]


@pytest.mark.parametrize(
    ("voice", "absent"),
    [("en-US-Studio-O", "<emphasis|pitch=|<mark"), ("en-US-Chirp3-HD-Kore", "<emphasis|<mark")],
)
def test_google_s_voices_get_only_what_they_take(voice, absent):
    text = "<speak>Call the <mark name='a'/>dog <emphasis>catcher</emphasis>.</speak>"
    ssml = body(text, "google", target_voice=voice, full=True, pitch=2)
    assert "<prosody" in ssml and not re.search(absent, ssml)


@pytest.mark.parametrize("voice", ["en-US-Journey-F", "en-US-Chirp-HD-F"])
def test_a_voice_that_takes_no_ssml_is_refused(voice):
    with pytest.raises(InputError, match="takes no SSML"):
        body("Hi.", "google", target_voice=voice)


@pytest.mark.parametrize(
    ("dialect", "ours", "other"),
    [
        ("azure", "en-US-AvaNeural", "en-GB-SoniaNeural"),
        ("google", "en-US-Neural2-A", "en-AU-Neural2-A"),
        ("polly", "Joanna", "Amy"),
    ],
)
def test_us_phones_go_only_to_us_voices(dialect, ours, other):
    assert "<phoneme" in body("They will record it.", dialect, target_voice=ours)
    with pytest.warns(AccentorWarning, match="outside en-US"):
        assert body("They will record it.", dialect, target_voice=other) == "They will record it."


@pytest.mark.parametrize("dialect", ["espeak", "polly"])
def test_a_lost_change_of_voice_is_pointed_out(dialect):
    with pytest.warns(AccentorWarning, match="changes of voice"):
        body('<speak>Hi <voice name="formant">there</voice>.</speak>', dialect)


def test_a_placeholder_silences_only_its_own_phrase():
    ssml = body("Hi {name}, we have a red car and a blue car. We called {other}.", "polly")
    assert ">blue</emphasis>" in ssml and ssml.endswith("We called {other}.")


@pytest.mark.filterwarnings("ignore::accentor.AccentorWarning")
@pytest.mark.parametrize(
    "placeholder",
    ["{% if vip %}", "[FIRST_NAME]", "{{__x__}}", "{_x_}", "{.name}", "{#count}", "<a_b>"],
)
def test_a_placeholder_that_looks_like_markdown_survives(placeholder):
    text = f"Send it to {placeholder} now."
    assert text in unescape(re.sub("<[^>]*>", "", accentor.to_ssml(text, "polly")))


def placeholders_in(source):
    sentences = replace(make_planner(), keeps_placeholders=True).sentences(source)
    return [w.pins.placeholder for each in sentences for w in each.words if w.pins.placeholder]


@pytest.mark.filterwarnings("ignore::accentor.AccentorWarning")
@pytest.mark.parametrize(
    "placeholder",
    [
        *("[Customer Name]", "[Widget]", "[phone number]", "[first-name]", "[% user.name %]"),
        *("<Customer Name>", "<name>", "<<Dear One>>", "«FirstName»", "((your name))"),
        *("%u", "%lld", "%02x", "%,d", "%<name>s", "%1", "%%NAME%%", "%first name%"),
        *("$x", "$t(key)", "$.Attributes.name", "*|FNAME|*", "@@who@@", "__NAME__"),
        "{n, plural, one {# item} other {# items}}",
    ],
)
def test_each_kind_of_placeholder_is_kept_whole_in_both_modes(placeholder):
    text = f"Send it to {placeholder} now."
    assert placeholders_in(text) == placeholders_in(iter(text)) == [placeholder]
    assert placeholder in unescape(accentor.to_ssml(text, "polly", annotate=True, full=True))


@pytest.mark.parametrize("annotate", [False, True])
def test_a_placeholder_that_must_be_escaped_is_a_warning(annotate):
    def warnings_of(text):
        with pytest.warns(accentor.AccentorWarning) as caught:
            accentor.to_ssml(text, "polly", annotate=annotate, target_voice="Joanna")
        return [str(each.message) for each in caught if "escape" in str(each.message)]

    assert "<%= name %>" in warnings_of("Hi, <%= name %>.")[0]
    assert warnings_of("<speak>Hi, &lt;%= name %&gt;.</speak>") == []
    assert warnings_of("{a} & {b} < 5") == []


@pytest.mark.parametrize(
    "text",
    [
        "He said [sic] that [the old man] left [1] and [laughs].",
        "Press <Enter> at <time>noon</time>, say «bonjour» and __STOP__.",
        "It is 5% of the time, or 6%, and $5 at a.org/x%20y%2fz%2cq.",
        "It is $x + y$ in all.",
    ],
)
def test_prose_with_the_same_marks_has_no_placeholder(text):
    assert placeholders_in(text) == []


@pytest.mark.filterwarnings("ignore::accentor.AccentorWarning")
def test_markdown_that_looks_like_a_placeholder_is_still_read():
    ssml = accentor.to_ssml("# Go {#top}\n\nSee [NASA](http://a.org) and [this]{.big}.", "polly")
    assert not set(ssml) & set("[]{}")
