import pytest


@pytest.mark.parametrize(
    "marked",
    [
        "It rained.| We left!| Did you?| Yes.",
        "Mr. Day met Prof. Lee at 5 p.m. on Elm St. in town.",
        "We met at 5 p.m.| Then we ate.",
        "We meet at 9 a.m.| Tom has the slides.",
        "We meet at 9 a.m. Eastern or 5 p.m. Tuesday.",
        "He works for Acme Inc.| Sales are up.",
        "He met Acme Inc. President Lee on Martin Luther King Jr. Day.",
        "The Acme Corp. Widget is sold out.",
        "She flew to Washington, D.C.| Officials met her.",
        "At 5 p.m. Mr. Day left.",
        "She moved to the U.K.| It suits her.",
        "The U.S. Senate met J. K. Rowling.",
        "Take vitamin C.| Oranges have it.",
        "The Rev. Dr. Day saw the Dr.| She was kind.",
        "So am I.| John is too.",
        "Bring pens, ink, etc.| Paper is here.",
        "It weighs 5 lbs.| Lift it.",
        "It is 5 ft. tall.",
        "It costs $5.| Pay at example.com.| Use v1.2.| Thanks.",
        "Try 2.0-beta.1 now.",
        "It was in May.| 12 people came.",
        '"Stop!" she said.| "Why?" Tom asked.| "Go."| He went.',
        "He left (it was late.) and slept.",
        "I thought... never mind.| Well...| That is all.",
        "i got home.| then i slept.| you there?| yes",
        "He joined Yahoo! in March.",
        "It ended.|Then it began.",
        "1. Wash it| 2. Dry it",
        "1. Set it to 2.| Then wait.",
        "• Red| • Green",
        "It is down 😢| Please try later.",
        "Thanks :)| See you soon.",
        "Visit 📍 Paris now.",
        "Acme™ Is great.",
    ],
)
def test_sentences_end_at_the_bars(stream, marked):
    text = marked.replace("|", "")
    expected = [sentence.strip() for sentence in marked.split("|")]
    assert [text[slice(*sentence.span)] for sentence in stream(text)] == expected
    assert [sentence.text for sentence in stream(text)] == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("“Well,” he said (twice)...", '"Well," he said (twice)…'),
        ("so -- no - yes—oh", "so— no— yes— oh"),
        ("well-known", "well- known"),
        ("What?!?! No!!!", "What?! | No!"),
        ("Dr. Lee of the U.S.", "Doctor Lee of the U S."),
        ('" spaced " quotes', '"spaced" quotes'),
        ("Moscow (Москва) is big", "Moscow is big"),
    ],
)
def test_punctuation(punctuated, text, expected):
    assert punctuated(text) == expected
