import random

import pytest

import accentor


def arcs(text):
    words = accentor.analyze(text).words
    return {
        word.text: f"{word.relation} {words[place + word.head].text}"
        for place, word in enumerate(words)
    }


@pytest.mark.parametrize(
    ("text", "word", "arc"),
    [
        ("The man who lives next door has a dog.", "man", "nsubj has"),
        ("The man who lives next door has a dog.", "lives", "acl:relcl man"),
        ("If it rains, we will stay at home.", "rains", "advcl stay"),
        ("We sold 21 cars.", "twenty", "flat one"),
        ("We sold 21 cars.", "one", "nummod cars"),
        ("There's a dog outside.", "There's", "root There's"),
        ("It's late.", "It's", "nsubj late"),
        ("Pass the salt, John.", "John", "vocative Pass"),
        ('"Come in," said the doctor.', "doctor", "nsubj said"),
    ],
)
def test_a_word_has_its_head_and_relation(text, word, arc):
    assert arcs(text)[word] == arc


def test_heads_lead_to_a_root_whatever_the_words():
    chance = random.Random(0)
    tokens = ["the", "of", "it's", "(dog)", "runs,", "and", '"go"', "12", "a-b", "can't", "men's"]
    for _ in range(60):
        text = " ".join(chance.choices(tokens, k=chance.randint(1, 25)))
        for sentence in accentor.analyze(text).sentences:
            words = sentence.words
            for place in range(len(words)):
                for _ in words:
                    place += words[place].head
                    assert 0 <= place < len(words)
                assert not words[place].head
