"""Input as the vendors' guides write it."""

import pytest

import accentor
from accentor.planner import make_planner
from accentor.synth_frontend.errors import AccentorWarning, InputError
from accentor.synth_frontend.phones import to_arpabet

AZURE = '<speak><voice name="en-US-AvaNeural">{}</voice></speak>'
ignoring_warnings = pytest.mark.filterwarnings(
    "ignore::accentor.synth_frontend.errors.AccentorWarning"
)


def said(text):
    return " ".join(word.text for word in accentor.analyze(text).words)


def syllables(text):
    (word,) = accentor.analyze(text).words
    return " - ".join(" ".join(to_arpabet([syllable])) for syllable in word.syllables)


@pytest.mark.parametrize(
    ("ph", "expected"),
    [
        ("b er 1 r - g ax r", "B ER1 - G ER0"),
        ("w er 1 r k - f ao 2 r s", "W ER1 K - F AO2 R S"),
        ("ax - r ey 1", "AH0 - R EY1"),
        ("n ay 1 t - r ey 2 t", "N AY1 T - R EY2 T"),
        ("s ah p 1 - ax r", "S AH1 P - ER0"),
    ],
)
def test_sapi_has_one_r_and_keeps_its_syllables(ph, expected):
    assert syllables(f'<speak><phoneme alphabet="sapi" ph="{ph}">x</phoneme></speak>') == expected


@ignoring_warnings
@pytest.mark.parametrize(
    ("frame", "ph"),
    [(AZURE, "təmeɪˈtoʊ"), (AZURE, "tə.ˈmeɪ.toʊ"), ("<speak>{}</speak>", "təˈmeɪtoʊ")],
)
def test_azure_s_mark_follows_its_syllable_where_there_are_no_dots(frame, ph):
    text = frame.format(f'<phoneme alphabet="ipa" ph="{ph}">tomato</phoneme>')
    assert syllables(text).startswith("T AH0 - M EY1 - T OW")


@pytest.mark.parametrize(
    ("attributes", "expected"),
    [
        ('startmark="a"', "two three"),
        ('endmark="b"', "one two"),
        ('startmark="a" endmark="b"', "two"),
    ],
)
def test_only_what_is_between_the_marks_is_spoken(attributes, expected):
    body = '<s>one <mark name="a"/>two</s> <mark name="b"/><sub alias="three">3</sub>'
    assert said(f"<speak {attributes}>{body}</speak>") == expected


def test_a_missing_start_or_end_mark_is_named():
    with pytest.raises(InputError, match="startmark 'a'"):
        said('<speak startmark="a">one</speak>')
    with pytest.warns(AccentorWarning, match="endmark 'b'"):
        assert said('<speak endmark="b">one</speak>') == "one"


@pytest.mark.parametrize(
    ("attributes", "text", "expected"),
    [
        ('"cardinal" format="," detail="."', "1.002,5", "one thousand two point five"),
        ('"cardinal" detail="."', "2.000", "two thousand"),
        ('"cardinal" detail=" "', "2 000", "two thousand"),
        ('"cardinal" format="."', "2.5", "two point five"),
        ('"unit"', "10 foot", "ten feet"),
        ('"unit"', "1 foot", "one foot"),
        ('"unit"', "2 square mile", "two square miles"),
        ('"unit"', "5 in", "five inches"),
    ],
)
def test_say_as(attributes, text, expected):
    assert said(f"<speak><say-as interpret-as={attributes}>{text}</say-as></speak>") == expected


def test_an_unknown_format_of_a_number_is_pointed_out():
    with pytest.warns(AccentorWarning, match='format="hex"'):
        said('<speak><say-as interpret-as="cardinal" format="hex">10</say-as></speak>')


def test_an_inline_lexicon_gives_a_warning_and_what_follows_is_still_checked():
    lexicon = "<lexicon><lexeme><grapheme>a</grapheme><phoneme>eɪ</phoneme></lexeme></lexicon>"
    with pytest.warns(AccentorWarning, match="<lexicon>"):
        assert said(f"<speak>{lexicon}Go</speak>") == "Go"
    with pytest.raises(InputError, match="needs the attribute 'ph'"):
        said(f"<speak>{lexicon}<s><s><phoneme>Go</phoneme></s></s></speak>")


@ignoring_warnings
@pytest.mark.parametrize("content", ["\u200b", "\u00ad \ufeff", "\u0301", "a \u200b"])
@pytest.mark.parametrize(
    "element",
    [
        '<phoneme ph="ɡoʊ">{}</phoneme>',
        '<phoneme ph="ɡoʊ ɡoʊ">{}</phoneme>',
        '<w><phoneme ph="ɡoʊ">{}</phoneme></w>',
        '<sub alias="go">{}</sub>',
    ],
)
def test_invisible_content_keeps_its_reading(element, content):
    word = accentor.analyze(f"<speak>{element.format(content)}</speak>").words[0]
    assert word.syllables[0].phones == ("G", "OW")


@pytest.mark.parametrize(
    "text",
    ['Go <mark name="a"/>now.', '<p>Go <mark name="a"/>now.</p>', ["Go <ma", 'rk name="a"/>now.']],
)
def test_tags_without_speak_are_pointed_out(text):
    with pytest.warns(AccentorWarning, match="does not start with <speak>"):
        list(make_planner().sentences(text))


def test_a_lexicon_loses_only_the_entry_that_cannot_be_read(tmp_path):
    entries = {"zorp": "ˈzɔɹ‖pi", "blick": "ˈɠlɪk", "dax": "ˈdɑks"}
    lexemes = "".join(
        f"\n<lexeme><grapheme>{word}</grapheme><phoneme>{ipa}</phoneme></lexeme>"
        for word, ipa in entries.items()
    )
    (path := tmp_path / "own.pls").write_text(f"<lexicon>{lexemes}</lexicon>", encoding="utf-8")
    with pytest.warns(AccentorWarning, match=r"own.pls, line 3: unknown IPA symbol 'ɠ'.*skipped"):
        words = accentor.analyze("zorp blick dax", lexicon=path).words
    assert [word.origin == "lexicon" for word in words] == [True, False, True]
