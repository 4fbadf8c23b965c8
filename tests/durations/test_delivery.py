import pytest

import accentor
from accentor.durations.fitting import LONGEST_PHONE_MS, contour_between, fitted
from accentor.synth_frontend.errors import AccentorWarning
from accentor.synth_frontend.phones import VOWELS

TEXT = "The cat sat down, and then it slept."


def plan(body, **options):
    return accentor.analyze(f"<speak>{body}</speak>", **options)


def pitches(words):
    return [st for word in words for syllable in word.syllables for _, st in syllable.pitch]


def times(words):
    return [ms for word in words for syllable in word.syllables for ms in syllable.phone_ms]


def test_rate_scales_phones_and_the_rules_pauses():
    assert plan(TEXT, rate=0.5).duration_ms == 2 * plan(TEXT).duration_ms


def test_the_option_and_the_markup_multiply():
    both = plan(f"<prosody rate='50%' volume='-2dB'>{TEXT}</prosody>", rate=2, volume=-1)
    assert both.duration_ms == plan(TEXT).duration_ms
    assert {word.delivery.volume for word in both.words} == {-3}


def test_a_break_lasts_as_written_at_any_rate():
    body = "<break time='1s'/>One<break time='500ms'/>two.<break time='2s'/>"
    (sentence,) = plan(f"<prosody rate='30%'>{body}</prosody>", rate=0.5).sentences
    assert [phrase.pause_ms for phrase in sentence.phrases] == [1000, 500, 2000]


def test_prosody_after_a_full_stop_holds():
    first, second = plan("Go. <prosody rate='50%'>Go.</prosody>").words
    assert (first.delivery.rate, second.delivery.rate) == (1, 0.5)


def test_range_scales_the_tune_and_pitch_moves_it():
    changed = plan(f"<prosody range='-50%' pitch='+2st'>{TEXT}</prosody>", pitch=1)
    assert pitches(changed.words) == pytest.approx([p / 2 + 3 for p in pitches(plan(TEXT).words)])


@pytest.mark.parametrize(
    "body",
    [
        TEXT,
        "One two. Three costs $4.50! Five.",
        "<s>One</s><p><s>two three</s></p>four",
        "One <break time='1s'/> two.<break time='700ms'/> Three",
        "One <prosody duration='1s'>two. Three</prosody> four. Five",
        "One <prosody rate='50%'>two</prosody> <sub alias='three four'>x</sub>",
    ],
)
@pytest.mark.parametrize("rate", [1, 2.5])
def test_a_duration_is_met_exactly(body, rate):
    words = plan(f"Before <prosody duration='5s'>{body}</prosody> after.", rate=rate).words
    assert words[-2].end_ms - words[1].start_ms == 5000


def test_an_inner_duration_holds_and_a_leading_break_counts():
    inner = "<break time='1s'/>One <prosody duration='400ms'>two</prosody> three"
    _, two, three = plan(f"<prosody duration='3s'>{inner}</prosody>").words
    assert (two.end_ms - two.start_ms, three.end_ms) == (400, 3000)


@pytest.mark.parametrize(("duration", "ms"), [("0s", 1), ("99999999s", LONGEST_PHONE_MS)])
def test_a_duration_that_cannot_be_met_is_bounded(duration, ms):
    with pytest.warns(AccentorWarning, match="too short or too long"):
        words = plan(f"<prosody duration='{duration}'>Hello there</prosody>").words
    assert set(times(words)) == {ms}


@pytest.mark.parametrize("body", [TEXT, "One two three. Four five. Six."])
def test_a_contour_replaces_the_tune(body):
    drawn = pitches(plan(f"<prosody contour='(0%,-2st) (100%,+8st)'>{body}</prosody>").words)
    assert (drawn[0], drawn[-1]) == (-2, 8)
    assert drawn == sorted(drawn)


def test_a_contour_leaves_the_words_around_it_alone():
    words = plan("One <prosody contour='(50%,+9st)'>two</prosody> three.").words
    assert set(pitches(words[1:2])) == {9}
    assert pitches(words[::2]) == pitches(plan("One two three.").words[::2])


def test_fitted_times_add_up_and_are_never_zero():
    assert fitted([100, 100, 100], 100) == [33, 34, 33]
    assert fitted([1, 1000, 1], 5) == [1, 3, 1]


def test_part_of_a_contour():
    peak = ((0.0, 0.0), (0.5, 4.0), (1.0, 0.0))
    assert contour_between(peak, 0.25, 0.75) == ((0.0, 2.0), (0.5, 4.0), (1.0, 2.0))


@pytest.mark.parametrize("rate", [1.5, 2.5, 4])
def test_fast_speech_takes_most_from_pauses_and_least_from_consonants(rate):
    def totals(planned):
        syllables = [syllable for word in planned.words for syllable in word.syllables]
        timed = [pair for s in syllables for pair in zip(s.phones, s.phone_ms, strict=True)]
        vowels = sum(ms for phone, ms in timed if phone in VOWELS)
        return (
            planned.duration_ms - sum(times(planned.words)),
            vowels,
            sum(times(planned.words)) - vowels,
        )

    fast, natural = plan(TEXT, rate=rate), plan(TEXT)
    pauses, vowels, consonants = (a / b for a, b in zip(totals(fast), totals(natural), strict=True))
    assert pauses < 0.95 * vowels < vowels < 0.95 * consonants
    assert fast.duration_ms == round(natural.duration_ms / rate)


def test_a_fast_stretch_leaves_its_neighbours_alone():
    words = plan("One <prosody rate='300%'>two three</prosody> four.").words
    natural = plan("One two three four.").words
    assert times(words[::3]) == times(natural[::3])
    assert sum(times(words[1:3])) == round(sum(times(natural[1:3])) / 3)
