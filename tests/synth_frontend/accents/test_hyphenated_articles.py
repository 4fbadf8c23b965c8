import pytest


@pytest.mark.parametrize(
    "text",
    [
        "It was a once-in-a-lifetime trip.",
        "The vase is one-of-a-kind.",
        "She ran for three-and-a-half years.",
        "We sell software-as-a-service.",
    ],
)
def test_an_article_between_hyphens_is_weak(words, text):
    article = words(text)["a"]
    assert (article.accent, article.syllables[0].phones) == ("none", ("AH",))


def test_a_capital_a_before_a_hyphen_is_the_letter(words):
    assert words("She is on the A-list.")["a"].accent == "major"
