import pytest

import accentor

TEXT = 'Say "a_b/cup" (*now*), Dr. Lee!'


def said(text, **options):
    return " ".join(word.text for word in accentor.analyze(text, **options).words)


@pytest.mark.parametrize(
    ("level", "expected"),
    [
        ("none", "Say a b cup now Doctor Lee"),
        ("some", "Say a underscore b slash cup now Doctor Lee"),
        (
            "most",
            "Say quote a underscore b slash cup quote "
            "left parenthesis star now star right parenthesis Doctor Lee",
        ),
        (
            "all",
            "Say quote a underscore b slash cup quote left parenthesis star now star "
            "right parenthesis comma Doctor dot Lee exclamation mark",
        ),
    ],
)
def test_each_level_names_more(level, expected):
    assert said(TEXT, punctuation=level) == expected


def test_names_leave_sentences_and_accents_as_they_were():
    first, second = accentor.analyze('"Hello, world." Go.', punctuation="all").sentences
    assert [word.text for word in first.words][-2:] == ["dot", "quote"]
    assert [word.text for word in first.words if word.accent == "major"] == ["Hello", "world"]
    assert not first.nominals and second.text == "Go."


def test_a_sign_alone_is_accented_and_a_long_row_is_counted():
    assert accentor.analyze(",", punctuation="all").words[0].accent == "major"
    assert said("x *****", punctuation="all") == "x five star"


@pytest.mark.parametrize(
    ("character", "name"),
    [(" ", "space"), ("\t", "tab"), ("\n", "new line"), ("?", "question mark"), ("a", "a"),
     ("é", "E with acute"), ("я", "cyrillic ya")],
)  # fmt: skip
def test_a_lone_character_is_named(character, name):
    ssml = f'<speak><say-as interpret-as="characters">{character}</say-as></speak>'
    assert said(character, input="characters") == said(ssml) == name


def test_the_command_line(cli):
    assert "comma" in cli("analyze", "--punctuation", "all", "Yes, sir").out
    assert "SPACE" in cli("analyze", "--input", "characters", " ").out
    assert "TAB" in cli("analyze", "--input", "characters", "-f", "-", stdin=b"\t").out


def test_a_level_is_checked_and_cannot_change_a_plan():
    with pytest.raises(accentor.InputError, match="none, some, most, all"):
        accentor.analyze("Hi", punctuation="lots")
    with pytest.raises(accentor.InputError, match="already made"):
        accentor.to_ssml(accentor.analyze("Hi"), punctuation="all")
