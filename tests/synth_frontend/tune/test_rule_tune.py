import pytest

import accentor


def phrases(text):
    return accentor.analyze(text, "rule-tune").sentences[0].phrases


def words(text):
    return {word.text.lower(): word for phrase in phrases(text) for word in phrase.words}


def levels(*words):
    return [st for word in words for syllable in word.syllables for _, st in syllable.pitch]


def test_accents_step_down_and_the_nucleus_falls_low():
    found = words("Dogs often chase the frightened rabbits.")
    peaks = [max(levels(found[text])) for text in ("dogs", "often", "chase", "frightened")]
    assert peaks == sorted(set(peaks), reverse=True)
    assert max(levels(found["rabbits"])) > peaks[-1]
    assert levels(found["rabbits"])[-1] == -4


def test_the_weak_end_of_a_compound_is_low():
    found = words("They met the dog catcher.")
    assert min(levels(found["dog"])) - max(levels(found["catcher"])) > 4


@pytest.mark.parametrize(
    ("text", "end"),
    [
        ("Tea?", 8),
        ("Coffee?", 8),
        ("Tea.", -4),
        ("Tea, and then bed.", 2.5),
        ("Tea, jam and eggs.", 4.5),
    ],
)
def test_where_each_tone_ends(text, end):
    assert levels(*phrases(text)[0].words)[-1] == end


def test_a_fall_is_over_before_a_voiceless_coda():
    assert words("Stop.")["stop"].syllables[0].pitch[-1][0] < 0.85
    assert words("Go.")["go"].syllables[0].pitch[-1][0] == 1


def test_each_level_of_emphasis_is_higher_and_longer_than_the_last():
    found = [
        words(f'<speak>I sold the <emphasis level="{level}">red</emphasis> cup.</speak>')["red"]
        for level in ("reduced", "none", "moderate", "strong")
    ]
    lengths = [word.end_ms - word.start_ms for word in found]
    assert lengths == sorted(set(lengths))
    assert max(levels(found[1])) + 2 < max(levels(found[2])) <= max(levels(found[3])) - 2


def test_an_aside_is_lower():
    found = words("The plan (a mess) failed.")
    assert max(levels(found["mess"])) + 2 < max(levels(found["failed"]))
