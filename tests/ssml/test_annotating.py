import random
import re
from html import escape
from itertools import pairwise

import pytest
from lxml import etree

import accentor
from accentor.ssml.writer import DIALECTS
from accentor.synth_frontend.errors import AccentorWarning, InputError

pytestmark = pytest.mark.filterwarnings("ignore::accentor.synth_frontend.errors.AccentorWarning")

DOG = '<emphasis level="moderate">dog</emphasis>'
RECORD = '<phoneme alphabet="ipa" ph="ɹɪ.ˈkɔɹd">record</phoneme>'
PLAIN = "Call the dog catcher. They will record it."
AZURE = '<speak xmlns:mstts="m" xml:lang="en-US"><voice name="{}">{}</voice></speak>'

# The generated documents quote with ', so whatever is quoted with " is ours.
OURS = re.compile(
    r'<break time="\d+ms"/>|<(emphasis|prosody|phoneme)(?: \w+="[^"]*")+>([^<]*)</\1>'
)
PHRASES = [
    "call the dog catcher",
    "they will record it",
    "I read the record yesterday",
    "thirteen men",
    "Stop",
    "the red car, not the blue car",
    "in the parking *lot*",
    "U.S. stocks",
    "the FBI agent",
    "$19.99",
    "{name}",
    "{{ the dog catcher }}",
    "${record}",
    "%s",
    "live music",
    "a read-only file",
    "café 😀",
    "it’s close",
    "www.record.com/live",
    "AT&T",
    "1 < 2 > 0",
    "# A heading",
    "\n- a coffee cup",
    ",",
    ",",
    ".",
    ".",
    ".",
    "?",
    "—",
    "(the wind)",
]
SPACES = (" ", " ", " ", " ", " ", "", "\n", "\r\n    ", "\n\n", "\t", "\u00a0")
MARKUP = [
    "<break time='1s' />",
    "<break/>",
    "<mark name='a>b'/>",
    "<!-- record the dog catcher <s> -->",
    "&#100;og",
    "<![CDATA[ record the <dog> catcher ]]>",
    "<?keep it?>",
    "&#x20;",
    "&own;",
    "<mstts:silence value='x'/>",
]
ELEMENTS = [
    "p",
    "s",
    "emphasis",
    "prosody rate='{rate}'",
    "prosody duration='2s'",
    "say-as interpret-as='x'",
    "sub alias='a'",
    "phoneme ph='☃'",
    "audio src='a.mp3'",
    "lang xml:lang='fr-FR'",
    "voice name='en-GB-RyanNeural'",
    "voice\n name = 'en-US-AvaNeural'",
    "mstts:express-as style='sad'",
    "amazon:effect name='x'",
    "own",
]
PROLOG = "<?xml version='1.0'?>\r\n<!DOCTYPE speak [<!-- ]> --><!ENTITY own 'record >'>]>\n"


def annotated(text, dialect="polly", **options):
    return accentor.to_ssml(text, dialect, annotate=True, **options)


def without_ours(ssml):
    count = 1
    while count:
        ssml, count = OURS.subn(lambda found: found[2] or "", ssml)
    return ssml


def generated_text(chance, count):
    return "".join(chance.choice(PHRASES) + chance.choice(SPACES) for _ in range(count))


def generated_content(chance, count, depth):
    parts = []
    for _ in range(count):
        if (kind := chance.random()) < 0.25 and depth:
            tag, inside = chance.choice(ELEMENTS), generated_content(chance, 3, depth - 1)
            parts.append(f"<{tag}>{inside}</{tag.split()[0]} >")
        elif kind > 0.8:
            parts.append(chance.choice(MARKUP))
        else:
            parts.append(escape(generated_text(chance, 2), quote=False))
    return "".join(parts)


def generated_ssml(chance, count):
    content = generated_content(chance, count, 3)
    return f"{PROLOG}<speak><voice name='en-US-GuyNeural'>{content}</voice></speak>\n<!-- end -->"


@pytest.mark.parametrize("seed", range(36))
def test_only_inserts_into_ssml_and_adds_nothing_twice(seed):
    source = generated_ssml(random.Random(seed), 5)
    options = {"dialect": DIALECTS[seed % 6], "full": seed % 5 == 0 and seed % 6 in (0, 1, 5)}
    once = annotated(source, **options)
    assert without_ours(once) == source
    assert annotated(once, **options) == once


@pytest.mark.parametrize("seed", range(36))
def test_only_escapes_and_wraps_text_and_adds_nothing_twice(seed):
    source = generated_text(random.Random(seed), 14)
    options = {"dialect": DIALECTS[seed % 6], "full": seed % 5 == 0}
    once = annotated(source, **options)
    etree.fromstring(once.encode())
    assert re.sub("</?(speak|voice)[^>]*>", "", without_ours(once)) == escape(source, quote=False)
    assert annotated(once, **options) == once
    assert not re.search(r"\{[^{}]*<", once)


@pytest.mark.parametrize("seed", range(3))
def test_parts_hold_all_the_text_and_gain_nothing_the_second_time(seed):
    source = generated_ssml(random.Random(seed), 90)
    parts = accentor.to_ssml_parts(source, "google", annotate=True)
    assert len(parts) > 1 and all(len(part.encode()) <= 5000 for part in parts)

    def text(document):
        root = etree.fromstring(document.encode(), etree.XMLParser(recover=True))
        return "".join(root.itertext())

    assert "".join(map(text, parts)) == text(source)
    assert [annotated(part, "google") for part in parts] == parts


def test_marks_a_compound_and_a_heteronym_and_leaves_the_rest():
    text = "Hello, {name}. You owe {{amount}} & $19.99 to Blorptak. "
    expected = f"Call the {DOG} catcher. They will {RECORD} it."
    assert annotated(text + PLAIN) == f"<speak>{escape(text)}{expected}</speak>"


@pytest.mark.parametrize(
    "content",
    [
        f"<emphasis>{PLAIN}</emphasis>",
        f"<sub alias='x'>{PLAIN}</sub>",
        f"<audio src='x'>{PLAIN}</audio>",
        f"<prosody duration='5s'>{PLAIN}</prosody>",
        f"<lang xml:lang='de-DE'>{PLAIN}</lang>",
        f"<![CDATA[{PLAIN}]]>",
        f"{{{{ {PLAIN} }}}}",
        "Call the <prosody rate='slow'>dog catcher</prosody>.",
        "Park in the parking <emphasis>lot</emphasis>.",
        "Call the d<!-- -->og catcher.",
        "See www.record.com or the read-only copy.",
        "It has {count} records.",
        "<lexicon uri='x'/>They will record it.",
    ],
)
def test_adds_nothing_to_what_is_marked_or_not_a_word(content):
    assert annotated(f"<speak>{content}</speak>") == f"<speak>{content}</speak>"


@pytest.mark.parametrize(
    ("voice", "frame", "dog", "record"),
    [
        ("en-US-GuyNeural", "{}", DOG, RECORD),
        ("en-US-GuyNeural", "<mstts:express-as style='sad'>{}</mstts:express-as>", DOG, RECORD),
        ("en-US-GuyNeural", "<p>{}</p>", '<prosody rate="-15%">dog</prosody>', RECORD),
        ("en-US-GuyNeural", "<prosody rate='0%'>{}</prosody>", "<prosody rate=", RECORD),
        ("en-US-GuyNeural", "<lang xml:lang='en-GB'>{}</lang>", DOG, "will record it"),
        ("en-US-AvaNeural", "{}", '<prosody rate="-15%">dog</prosody>', RECORD),
        ("en-GB-RyanNeural", "{}", '<prosody rate="-15%">dog</prosody>', "will record it"),
        ("de-DE-KatjaNeural", "{}", "the dog catcher", "will record it"),
        ("en-US-Ava:DragonHDLatestNeural", "{}", "the dog catcher", RECORD),
        ("en-US-Ava:DragonHDOmniLatestNeural", "{}", "the dog catcher", "will record it"),
    ],
)
def test_keeps_to_the_voice_and_nesting_in_force(voice, frame, dog, record):
    ssml = annotated(AZURE.format(voice, frame.format(PLAIN)), "azure")
    assert dog in ssml and record in ssml


def test_each_voice_of_a_document_has_its_own_rules():
    names = ("en-US-Studio-O", "en-US-Journey-F", "en-US-Neural2-A")
    voices = "".join(f'<voice name="{name}">{PLAIN}</voice>' for name in names)
    with pytest.warns(AccentorWarning, match="Journey-F, which takes no SSML"):
        root = etree.fromstring(annotated(f"<speak>{voices}</speak>", "google"))
    tags = [[child.tag for child in voice] for voice in root]
    assert tags == [["prosody", "phoneme"], [], ["emphasis", "phoneme"]]


def test_our_tags_take_the_document_s_prefix():
    source = (
        '<x:speak xmlns:x="http://www.w3.org/2001/10/synthesis">Call the dog catcher.</x:speak>'
    )
    assert '<x:emphasis level="moderate">dog</x:emphasis>' in annotated(source)


def test_a_heading_keeps_its_pause():
    assert re.fullmatch(
        r'<speak>Cats<break time="\d+ms"/>\n\nThey nap.</speak>', annotated("Cats\n\nThey nap.")
    )


def test_the_lexicon_gives_phonemes_and_aliases(tmp_path):
    (path := tmp_path / "own.csv").write_text(
        "word,pronunciation,alias\nZorp,Z AO1 R P,\nW3C,,the web\n"
    )
    assert annotated("Ask Zorp or W3C.", lexicon=path) == (
        '<speak>Ask <phoneme alphabet="ipa" ph="ˈzɔɹp">Zorp</phoneme> or '
        '<sub alias="the web">W3C</sub>.</speak>'
    )


def test_a_part_ends_a_sentence_and_the_next_opens_the_same_tags():
    opening = '<speak a="1"><voice name="Joanna"><lexicon uri="x"/><prosody rate="90%">'
    closing = "</prosody></voice></speak>"
    source = opening + "Dr. Smith sat on the {old mat}. " * 200 + closing
    parts = accentor.to_ssml_parts(source, "polly", annotate=True)
    assert len(parts) == 3
    for part, following in pairwise(parts):
        assert part.endswith("mat}. " + closing) and following.startswith(opening + "Dr. Smith")
    with pytest.raises(InputError, match="too long for one polly document"):
        annotated(source)


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("<html><p>Hi.</p></html>", {}, "HTML cannot be given back byte for byte"),
        (accentor.Plan(()), {}, "a plan cannot"),
        ("One.\nTwo.\f", {}, r"line 2 has U\+000C"),
        ("Hi.", {"rate": 2}, "leave out rate"),
        ("<speak>Fish & chips</speak>", {}, "line 1, column 14"),
        (f"<speak><sub alias='a'>{'b' * 4000}</sub></speak>", {}, "cannot be cut"),
    ],
)
def test_refuses_what_it_cannot_give_back(text, options, cause):
    with pytest.raises(InputError, match=cause):
        accentor.to_ssml_parts(text, "polly", annotate=True, **options)


@pytest.mark.parametrize(("opening", "end"), [("{% if a %}", "{% endif %}"), ("{{#a}}", "{{/a}}")])
def test_a_template_s_block_stays_in_one_part(opening, end):
    filler = f"<!--{' ' * 1500}--> Go on. "
    text = f"<speak>{filler * 2}{opening} {filler * 2}{end} Stop.</speak>"
    _, second = accentor.to_ssml_parts(text, "google", annotate=True)
    assert opening in second and end in second
