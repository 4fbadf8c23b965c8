from pathlib import Path

import pytest

from accentor.synth_frontend.model import Kind

LINES = Path(__file__).with_name("readings.tsv").read_text(encoding="utf-8").splitlines()


@pytest.mark.parametrize(
    ("text", "expected"), [line.split("\t") for line in LINES if not line.startswith("# ")]
)
def test_reading(spoken, text, expected):
    assert spoken(text) == expected


def test_words_keep_their_source(words):
    assert [(w.text, w.span, w.written, w.kind) for w in words("Pay $3 in B2.")] == [
        ("Pay", (0, 3), "", Kind.WORD),
        ("three", (4, 6), "$3", Kind.NUMBER),
        ("dollars", (4, 6), "$3", Kind.WORD),
        ("in", (7, 9), "", Kind.WORD),
        ("B", (10, 11), "", Kind.LETTER),
        ("two", (11, 12), "2", Kind.NUMBER),
    ]


def test_each_field_of_a_date_has_its_own_span(words):
    text = "Oct. 3, 2010"
    assert [text[slice(*w.span)] for w in words(text)] == ["Oct.", "3", "2010", "2010"]


def test_telephone_groups_are_parted_by_commas(punctuated):
    assert punctuated("555-0132") == "five five five, zero one three two"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("it ends (i.e. can halt)", "it ends (that is, can halt)"),
        ("it ends, i.e., halts", "it ends, that is, halts"),
        ("it ends, i.e.: halts", "it ends, that is: halts"),
        ("one that is here", "one that is here"),
        ("2^(29) pages", "two to the power of twenty nine pages"),
        ("2^(n+1) pages", "two to the power of n plus one) pages"),
        ("2^9 (a lot)", "two to the power of nine (a lot)"),
    ],
)
def test_a_reading_has_only_the_marks_that_a_speaker_would_break_at(punctuated, text, expected):
    assert punctuated(text) == expected
