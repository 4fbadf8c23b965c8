import random
import statistics
import tomllib

import pytest

import accentor
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Accent
from accentor.synth_frontend.variants import load_variant, variant_source

ADJECTIVES = ["old", "quiet", "yellow", "enormous", "brave", "curious", "thin", "Italian"]
NOUNS = ["farmer", "cat", "professor", "girl", "engineer", "crow", "neighbor", "king"]
VERBS = ["sell", "borrow", "find", "remember", "paint", "deliver", "break", "steal"]
THINGS = ["boat", "umbrella", "clock", "piano", "basket", "coat", "telescope", "kettle"]


def clauses(count):
    chance = random.Random(0)
    for _ in range(count):
        adjective, other = chance.sample(ADJECTIVES, 2)
        noun, verb, thing = (chance.choice(words) for words in (NOUNS, VERBS, THINGS))
        yield ["the", adjective, noun, "will", verb, "a", other, thing]


def words(text, variant="default"):
    return [w for sentence in accentor.analyze(text, variant).sentences for w in sentence.words]


def levels(*words):
    return [st for word in words for syllable in word.syllables for _, st in syllable.pitch]


def height(word):
    """The mean pitch in the stressed vowel."""
    syllable = max(word.syllables, key=lambda s: s.stress == 1)
    return statistics.fmean(st for _, st in syllable.pitch[:2])


@pytest.fixture
def variant(tmp_path):
    def write(toml):
        path = tmp_path / "mine.toml"
        path.write_text(toml, encoding="utf-8")
        return load_variant(path)

    return write


@pytest.mark.parametrize("level", ["strong", "moderate"])
def test_an_emphasised_word_is_three_semitones_higher(level):
    chance = random.Random(1)

    def emphasising(clause, place):
        marked = [*clause]
        marked[place] = f'<emphasis level="{level}">{clause[place]}</emphasis>'
        return words(f"<speak>{' '.join(marked)}.</speak>")

    for clause in clauses(60):
        here, elsewhere = chance.sample([1, 2, 4, 6, 7], 2)
        rise = height(emphasising(clause, here)[here]) - height(
            emphasising(clause, elsewhere)[here]
        )
        assert rise >= 3, (clause, here, elsewhere)


def test_a_yes_no_question_ends_two_semitones_above_its_statement():
    for clause in clauses(60):
        question = " ".join(["Will", *clause[:3], *clause[4:]]) + "?"
        assert levels(*words(question))[-1] >= levels(*words(" ".join(clause) + "."))[-1] + 2


@pytest.mark.parametrize(("frame", "first"), [("They sold the {}.", 3), ("The {} was lost.", 1)])
def test_moving_the_accent_of_a_compound_moves_its_pitch(frame, first):
    for left, right in zip(THINGS, ["house", "stand", "tower", "lesson", "cover"], strict=False):
        steps = []
        for name in ("noun-noun-left", "right-stress"):
            found = words(frame.format(f"{left} {right}"), name)
            steps.append(height(found[first + 1]) - height(found[first]))
        assert steps[1] - steps[0] >= 2


def test_a_statement_declines_and_ends_low():
    for clause in clauses(20):
        found = words(" ".join(clause) + ".")
        assert height(found[1]) > height(found[6]) > levels(*found)[-1] == -4


def test_a_paragraph_starts_higher_and_ends_lower():
    paragraph = " ".join(["Yes, it is."] * 3)
    sentences = accentor.analyze(f"{paragraph}\n\n{paragraph}").sentences
    tunes = [levels(*sentence.words) for sentence in sentences]
    for first, middle, last in (tunes[:3], tunes[3:]):
        assert first[0] >= middle[0] + 0.9
        assert last[-1] <= middle[-1] - 0.9


def test_list_items_rise_until_the_last():
    phrases = accentor.analyze("We bought tea, butter, jam and eggs.").sentences[0].phrases
    assert [levels(*phrase.words)[-1] for phrase in phrases] == [4.5, 4.5, -4]


def test_a_comma_ends_above_a_full_stop():
    first, second = accentor.analyze("When the rain stopped, we left.").sentences[0].phrases
    assert levels(*first.words)[-1] >= levels(*second.words)[-1] + 4


def test_an_exclamation_is_higher():
    assert height(words("It is a lovely day!")[-1]) >= height(words("It is a lovely day.")[-1]) + 2


def test_contrast_is_raised():
    found = words("I wanted the red car, not the blue car.")
    assert max(levels(found[7])) >= 7 > max(levels(found[8])) + 5


@pytest.mark.parametrize("text", ["The plan (a total mess) failed.", '"Go home," said the man.'])
def test_an_aside_is_low(text):
    host, aside, *_ = accentor.analyze(text).sentences[0].phrases
    assert statistics.fmean(levels(*aside.words)) + 1.5 <= statistics.fmean(levels(*host.words))


def test_points_stay_in_order_whatever_the_syllable():
    for text in ("Shh.", "Strengths?", "A.", "Psst, hmm, oh!", "Sixths, glimpsed; I."):
        for word in words(text):
            for syllable in word.syllables:
                places = [at for at, _ in syllable.pitch]
                assert places == sorted(set(places)) and 0 <= places[0] <= places[-1] <= 1


def test_with_no_accents_a_question_still_rises(variant):
    found = words("Is it there?", variant("[accents]\naccents = false"))
    assert {word.accent for word in found} == {Accent.NONE}
    assert levels(*found)[-1] == 8


@pytest.mark.parametrize("name", ["church", "ladd-monaghan", "liberman-prince", "sproat-liberman"])
def test_the_papers_keep_the_rule_tune(name):
    assert not load_variant(name).accents.fitted_tune


SAMPLER = (
    "The dog catchers often chase rabbits, and the cats (such lazy things) watch them. "
    "Do they? What a *life*! It is the red one, not the blue one."
)
DEFAULTS = tomllib.loads(variant_source("default"))["accents"]


@pytest.mark.parametrize(
    ("table", "key"),
    [(table, key) for table in ("pitch", "fitted_pitch") for key in DEFAULTS[table]],
)
def test_every_pitch_key_acts(variant, table, key):
    low, high = (
        levels(*words(SAMPLER, variant(f"[accents.{table}]\n{key} = {DEFAULTS[table][key] * by}")))
        for by in (1, 1.5)
    )
    assert low != high


def test_a_key_of_the_rule_tune_brings_that_tune(variant):
    found = words("Dogs chase rabbits.", variant("[accents.pitch]\nfirst_peak = 11"))
    assert max(levels(found[0])) == 11


def test_a_key_of_both_tunes_changes_nothing_else(variant):
    text = "Dogs chase rabbits."
    changed = levels(*words(text, variant("[accents.pitch]\nfall_end = -9")))
    assert changed[-1] == -9
    assert changed[:-3] == levels(*words(text))[:-3]


@pytest.mark.parametrize(
    "toml",
    [
        "[accents]\nfitted_tune = true\n[accents.pitch]\ndownstep = 0.9",
        "[accents.fitted_pitch]\nrange = 2\n[accents.pitch]\ndownstep = 0.9",
    ],
)
def test_a_key_that_could_not_act_is_refused(variant, toml):
    with pytest.raises(InputError, match="does not act in the"):
        variant(toml)
