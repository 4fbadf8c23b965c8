import re
from pathlib import Path

import pytest

from tests.synth_frontend.words.word_helpers import planned_words

LINES = Path(__file__).with_name("reading_cases.tsv").read_text(encoding="utf-8").splitlines()
ROWS = [line.split("\t") for line in LINES if not line.startswith("# ")]


@pytest.mark.parametrize(("text", "expected"), [row for row in ROWS if len(row) == 2])
def test_words(text, expected):
    assert re.fullmatch(expected, " ".join(word.text.lower() for word in planned_words(text)))


@pytest.mark.parametrize(("text", "expected", "written"), [row for row in ROWS if len(row) == 3])
def test_phones(text, expected, written):
    start = text.rindex(written)
    words = [
        w for w in planned_words(text) if start < w.span[1] and w.span[0] < start + len(written)
    ]
    phones = [phone for word in words for syllable in word.syllables for phone in syllable.phones]
    assert re.fullmatch(expected, " ".join(phones))
