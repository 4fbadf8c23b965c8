import re
from itertools import pairwise

import pytest

import accentor

LONG = (
    "The committee that was appointed by the president last year has finally published its long "
    "report on the causes of the accident and the ways in which another might be prevented."
)


def texts(phrases):
    return " / ".join(" ".join(word.text.lower() for word in p.words) for p in phrases)


def size(phrase):
    return sum(len(word.syllables) for word in phrase.words)


@pytest.mark.parametrize(
    ("text", "expected", "rule"),
    [
        ("If so, go.", "if so / go", "comma"),
        ("One thing: go.", "one thing / go", "colon"),
        ("Wait — go.", "wait / go", "dash"),
        ("I thought... never mind.", "i thought / never mind", "ellipsis"),
        ("Ask Jane (the author) today.", "ask jane / the author / today", "bracket"),
    ],
)
def test_punctuation_ends_a_phrase_unless_its_rule_is_off(phrases, variant, text, expected, rule):
    assert texts(phrases(text)) == expected
    assert phrases(text)[0].why[0] == rule
    assert len(phrases(text, variant(f"accents.rules.{rule} = false"))) == 1


def test_a_short_sentence_is_one_phrase(phrases):
    assert len(phrases("The birch canoe slid on the smooth planks.")) == 1


@pytest.mark.parametrize(
    ("name", "rule"), [("default", "fitted-break"), ("ladd-monaghan", "function-word-break")]
)
def test_a_long_sentence_breaks_before_its_conjunction(phrases, name, rule):
    found = phrases(LONG, name)
    before = next(p for p in found if p.words[-1].text == "accident")
    assert before.why[0] == rule
    assert all(p.words[-1].text not in ("the", "of", "by", "and", "its") for p in found)


@pytest.mark.parametrize("text", ["the " * 100, "buffalo " * 100, "one-" * 90 + "one", LONG])
def test_no_phrase_passes_the_greatest_length(phrases, variant, text):
    assert max(map(size, phrases(text))) <= 38
    assert max(map(size, phrases(text, variant("accents.longest_phrase = 8")))) <= 8


def test_the_author_can_forbid_a_break(phrases):
    assert len(phrases('<speak>If so,<break strength="none"/> go.</speak>')) == 1


def test_the_authors_break_and_marks_stay_on_the_last_part(phrases):
    first, second, _ = phrases('<speak>Yes, I do<mark name="m"/><break time="1s"/> now.</speak>')
    assert (first.marks, first.pinned_pause_ms) == ((), None)
    assert (second.marks, second.pause_ms, second.tone) == (("m",), 1000, "continue")


def test_two_major_accents_that_the_author_fixed_get_a_phrase_each(marked):
    without_breaks = re.sub("<break[^>]*>", "", accentor.to_ssml("Yes, go."))
    assert marked(without_breaks) == "YES / GO"


@pytest.mark.parametrize(
    ("text", "last"),
    [
        ("The old man who lives next door has a dog that barks all night.", "door"),
        ("A spokesman for the company declined to comment.", "company"),
        ("The man in the van has a dog that barks.", None),
        ("Yesterday in the afternoon we went to the market.", None),
    ],
)
def test_a_long_subject_has_a_phrase_of_its_own(phrases, variant, text, last):
    def ends(*args):
        return [p.words[-1].text for p in phrases(text, *args) if "long-subject" in p.why]

    assert ends() == ([last] if last else [])
    assert not ends(variant("accents.rules.long-subject = false"))


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("It was a hot, dry summer.", 1),
        ("She is a tall, thin, elegant woman.", 1),
        ("It is a fast, easy-to-use library.", 1),
        ("Small, round stones lay there.", 1),
        ("It is very, very good.", 1),
        ("Oh, I see.", 1),
        ("It checks C++, and nothing else.", 2),
        ("I came, too.", 1),
        ("I came, too tired to talk.", 2),
        ("It has sharp, piercing eyes.", 1),
        ("She asked where [he] was.", 1),
        ("It is so [laughs] odd.", 3),
        ("The sleek, glowing parts add charm.", 1),
        ("A Reno, Nevada-based firm.", 1),
        ("He is a sound, healthy man.", 1),
        ("Half the soldiers were previously Paras while the others were Marines.", 2),
        ("When the meeting had ended we all went home for dinner.", 2),
        ("Drop a (short) file here.", 1),
        ("On Saturday, Berners-Lee wrote.", 2),
        ("It is recent and, so far, successful.", 3),
        ("It encourages careful, structured logging.", 1),
        ("When they feel cold, old people stay in.", 2),
        ("If the party is really worried then it should act at once.", 2),
        ("After the market close, Fast Retailing spoke.", 2),
        ("But, of course, he left.", 2),
        ("When it is cold, old people stay in.", 2),
        ("The room was cold, dark and damp.", 2),
    ],
)
def test_a_comma_between_adjectives_or_after_a_link_ends_no_phrase(phrases, text, count):
    assert len(phrases(text)) == count


@pytest.mark.parametrize(
    ("text", "together"),
    [
        ("The high is 31.5 °C and visibility is 12 miles.", "visibility is"),
        ("He will assess the state of talks with both Ford and privately held Fiat.", "ford and"),
        ("Sadly austerity without a plan for big changes will cap growth.", "austerity without"),
        (
            "The bank will grow its team in Asia by 15 percent to 20 percent next year.",
            "percent to",
        ),
        ("It can also be turned on and off dynamically with the button.", "on and"),
        ("A study was made by the Organization for Economic Development.", "organization for"),
        ("The firm hopes to sell its online travel booking subsidiary.", "booking subsidiary"),
        (
            "The rising cost has led many employers to replace their pension schemes.",
            "employers to",
        ),
        (
            "It may transform medicine by improving the quality and efficiency of care.",
            "quality and",
        ),
        ("The organisation urged drivers to continue to shop around for petrol.", "urged drivers"),
        ("It is a more sustainable and responsible choice for the environment.", "sustainable and"),
        ("He could be fit for Saturday's big championship opener against England.", "'s big"),
        ("This long document discusses using various kinds of authentication.", "discusses using"),
        (
            "However, investor outflows from emerging markets due to worries about deteriorating "
            "growth could become more of a concern for Japanese companies and policymakers.",
            "more of a concern",
        ),
        ("Tighter border controls between North Korea and China were key factors.", "korea and"),
        ("The central bank kept monetary policy steady earlier this month.", "policy steady"),
        ("They said the nominee has probably or definitely lied to them.", "probably or"),
        ("It has been under attack for more than a year and a half since his arrest.", "year and"),
        ("A simple way to avoid such a scenario is to omit the lock file.", "avoid such"),
        ("The technique could be used to make crops more resistant to pests.", "resistant to"),
        ("The number of requests your application can handle stays the same.", "application can"),
    ],
)
def test_no_break_parts_words_that_belong_together(phrases, text, together):
    assert together in texts(phrases(text))


def test_a_clause_with_its_own_subject_starts_a_phrase(phrases):
    found = phrases("Which city do you want to leave from and where are you going?")
    assert texts(found) == "which city do you want to leave from / and where are you going"
    assert found[0].why[0] == "new-clause"


@pytest.mark.parametrize(
    ("text", "pair"),
    [
        (
            "The firm has recently come under criticism for its unwillingness to moderate and "
            "remove offensive information posted by politicians.",
            ("unwillingness", "to"),
        ),
        (
            "We had a very thorough and in-depth discussion in the time we had and appreciate the "
            "chance to speak with the minister and look forward to the coming year.",
            ("thorough", "and"),
        ),
        (
            "The town has seen a sudden fall in visitors in part because many papers have claimed "
            "that crime has risen.",
            ("part", "because"),
        ),
        ("It is (usually) fine.", ("is", "usually")),
        ("The correct answer is (B).", ("is", "B")),
        ("The dot moves from (0, 4) to (3, 1).", ("to", "three")),
        ("Divide the sum by (n - 1).", ("by", "n")),
        ("We get 2 × (x + 1) here.", ("times", "x")),
        ("Get the app for {platform} today.", ("for", "platform")),
        ("To say which branch you want to look at, you can give its name.", ("branch", "you")),
        ("Look for areas where the vegetation is unusually green and lush.", ("areas", "where")),
        (
            "Taking a walk while focusing on your surroundings and the present moment can help.",
            ("surroundings", "and"),
        ),
        ("It is limited by cities, towns and local laws, but there is no ban.", ("there", "is")),
    ],
)
def test_words_that_need_each_other_share_a_phrase(phrases, text, pair):
    assert any(pair in pairwise(w.text for w in phrase.words) for phrase in phrases(text))


def test_a_link_of_several_words_opens_a_clause(phrases):
    text = "By the time I reached the station I was too tired to notice that it had left."
    assert [phrase.words[-1].text for phrase in phrases(text)] == ["station", "left"]


@pytest.mark.parametrize(
    "text",
    [
        "That is what I came for (the cake).",
        "It grew 5% (up from 3%) last year.",
        "Use our servers instead of (or in addition to) yours.",
        "Name the file to read from (default: none).",
    ],
)
def test_brackets_that_nothing_governs_stay_an_aside(phrases, text):
    assert next(p for p in phrases(text) if p.words[0].before == "(").aside
