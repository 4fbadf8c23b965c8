import numpy as np
import pytest

import accentor
from accentor.synth_frontend.context import Context
from accentor.synth_frontend.errors import AccentorError
from accentor.synth_frontend.model import Kind, Phrase, Sentence, Word
from accentor.synth_frontend.tagging.tables import read_arrays
from accentor.synth_frontend.tagging.tagger import tag_words
from accentor.synth_frontend.tagging.tokens import tokens_of
from accentor.synth_frontend.variants import load_variant


def words_of(text):
    return [word for sentence in accentor.analyze(text).sentences for word in sentence.words]


@pytest.mark.parametrize(
    ("text", "tags"),
    [
        ("Record the record.", "VB DT NN"),
        ("Please water the plants and book a table.", "UH VB DT NNS CC VB DT NN"),
        ("Don't present it to them.", "VB VB PRP IN PRP"),
        ("It's what he wants to do.", "PRP WP PRP VBZ TO VB"),
        ("The birch canoe slid on the smooth planks.", "DT NN NN VBD IN DT JJ NNS"),
        ("She left because the price rises daily.", "PRP VBD IN DT NN VBZ RB"),
        ("We sold 21 cars on the 21st day.", "PRP VBD CD CD NNS IN DT JJ JJ NN"),
        ("THE DOG CATCHER LEFT THE LOT.", "DT NN NN VBD DT NN"),
        ("The blorfs glimbed frobnically.", "DT NNS VBD RB"),
        ("perineum", "NN"),
    ],
)
def test_tags(text, tags):
    assert [word.pos for word in words_of(text)] == tags.split()


@pytest.mark.parametrize(
    ("text", "possessives"),
    [
        ("The dog's bowl is empty.", ["dog's"]),
        ("The dog’s bowl is empty.", ["dog’s"]),
        ("The dog's not here.", []),
        ("It's the boys' room.", ["boys'"]),
        ("He called them 'dogs' again.", []),
    ],
)
def test_a_possessive_is_told_from_is_and_from_a_quote(text, possessives):
    found = [word.text.replace("’", "'") for word in words_of(text) if word.possessive]
    assert found == [text.replace("’", "'") for text in possessives]


@pytest.mark.parametrize("role", ["VB", "NNP", "SYM"])
def test_a_pinned_role_is_kept(role):
    assert words_of(f'<speak>I like the <w role="{role}">record</w>.</speak>')[-1].pos == role


def test_a_number_and_a_run_of_letters_are_one_token_each():
    words = [
        *(Word(text, (0, 2), kind=Kind.NUMBER) for text in ("twenty", "one")),
        *(Word(text, (3, 6), kind=Kind.LETTER) for text in ("c", "p", "u's")),
        Word("won't", (7, 12), before="(", after=")…"),
    ]
    tokens = [token.text for token in tokens_of(words)]
    assert tokens == ["0", "CPU", "'s", "(", "wo", "n't", ")", "..."]


@pytest.mark.parametrize("texts", [[], ["'s"], ["\ud800"], ["x" * 5000], ["n't", "'", "日本"]])
def test_odd_words_get_tags(texts):
    sentence = Sentence("", (0, 0), (Phrase(tuple(Word(text, (0, 0)) for text in texts)),))
    tagged = tag_words(sentence, Context(load_variant("default"))).words
    assert [bool(word.pos) for word in tagged] == [True] * len(texts)


def test_a_table_of_another_format_is_refused(tmp_path):
    np.savez(tmp_path / "table.npz", format=2)
    with pytest.raises(AccentorError, match="format 2"):
        read_arrays(tmp_path / "table.npz")


@pytest.mark.parametrize(
    ("text", "is_command"),
    [
        ("Import data.", True),
        ("Export contacts.", True),
        ("Close Firefox and try again.", True),
        ("Use USB, not Bluetooth.", True),
        ("Close friends came by.", False),
        ("Import duties rose.", False),
        ("Record labels are struggling.", False),
        ("Export failed.", False),
        ("Record player.", False),
        ("Search results", False),
        ("## Project setup\n\nHi.", False),
        ("## Import data\n\nHi.", True),
    ],
)
def test_a_first_word_that_may_be_a_noun_may_be_a_command(text, is_command):
    assert (words_of(text)[0].pos == "VB") == is_command
