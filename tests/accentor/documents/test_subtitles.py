import pytest

import accentor
from accentor.documents.cue_timing import MOST_QUICKENING

LONG = "This sentence is far too long to be said in so short a time."


def srt(*cues):
    return "".join(
        f"{number}\n00:00:{start:06.3f} --> 00:00:{end:06.3f}\n".replace(".", ",") + f"{text}\n\n"
        for number, (start, end, text) in enumerate(cues, 1)
    )


def test_each_cue_starts_at_its_time_in_a_plan_that_can_be_stored():
    plan = accentor.analyze(srt((45, 47, "Late."), (1, 3, "I was born in"), (3.5, 6, "1984")))
    starts = {word.text: word.start_ms for word in plan.words}
    assert (starts["I"], starts["nineteen"], starts["Late"]) == (1000, 3500, 45_000)
    assert plan.duration_ms == 47_000
    assert accentor.Plan.from_json(plan.to_json()) == plan


def test_a_cue_is_quickened_to_fit():
    room = round(accentor.analyze(LONG).words[-1].end_ms / 1.3)
    assert accentor.analyze(srt((0, room / 1000, LONG))).words[-1].end_ms == room


def test_a_cue_that_cannot_fit_is_named_and_later_ones_catch_up():
    with pytest.warns(accentor.AccentorWarning, match="cue 1, at 0:00:00, cannot fit"):
        *words, following, last = accentor.analyze(
            srt((0, 0.5, LONG), (1, 5, "Next."), (9, 10, "Last."))
        ).words
    natural = accentor.analyze(LONG).words[-1].end_ms
    assert words[-1].end_ms == pytest.approx(natural / MOST_QUICKENING, rel=0.03)
    assert (following.start_ms, last.start_ms) == (words[-1].end_ms, 9000)


def test_markup_and_dashes_are_silent(said):
    cue = '{\\an8}- Is it <i>really</i> <font color="red">you</font>\n- Tom &amp; me'
    assert said(srt((0, 9, cue))) == ["Is it *really* you", "Tom and me"]


def test_sounds_are_skipped_with_a_warning(said):
    with pytest.warns(accentor.AccentorWarning, match="in brackets"):
        assert said(srt((0, 2, "[music]"), (2, 5, "[sighs] Go.")))[-1] == "Go"


def test_songs_sounds_and_voices_in_captions_for_the_deaf(said):
    cue = "♪ Row your boat ♪\n(DOOR SLAMS)\n<v Al>Run. (laughs) The (FBI) came (at last)."
    with pytest.warns(accentor.AccentorWarning, match="in brackets"):
        assert said(srt((0, 9, cue))) == ["Row your boat", "Run", "The FBI came at last"]


def test_a_speaker_s_name_is_skipped_with_a_warning(said):
    cues = ["- OLD MAN: Who is it?\n- ANN (V.O.):\nIt is me.", "Note: it is 5:30.", "STOP: NO WAY."]
    with pytest.warns(accentor.AccentorWarning, match="speaker's name"):
        words = said(srt(*((5 * n, 5 * n + 4, cue) for n, cue in enumerate(cues))))
    assert words == ["Who is it", "It is me", "Note it is five thirty", "STOP NO WAY"]


def test_an_aside_after_a_word_s_time_is_spoken(said):
    text = "WEBVTT\n\n00:00.000 --> 00:04.000\nHe came <00:01.000>(alas) <00:02.000>late.\n"
    assert said(text) == ["He came alas late"]


def test_an_aside_that_starts_a_line_and_ends_a_clause_is_spoken(said):
    assert said(srt((0, 5, "Did he come\n(on foot)?"))) == ["Did he come on foot"]


def test_webvtt_has_much_that_is_not_speech(said):
    text = (
        "WEBVTT Title\nKind: captions\n\nSTYLE\n::cue { color: red }\n\nintro\n"
        "00:00.000 --> 00:02.000 align:start\n<v Ann>Go <00:00.200><c.a>on</c> <00:00.400>now.\n\n"
        "NOTE a comment\non two lines\n\nsecond cue\n00:00:02.000 --> 00:00:04.000\nStop.\n"
    )
    assert said(text) == ["Go on now", "Stop"]


def test_captions_that_roll_up_are_said_once(said):
    text = (
        "WEBVTT\n\n00:00.000 --> 00:02.000\n \ngo<00:00.500><c> on</c>\n\n"
        "00:02.000 --> 00:02.010\ngo on\n \n\n00:02.010 --> 00:04.000\ngo on\nand<c> stop</c>\n"
    )
    assert said(text) == ["go on and stop"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (srt((0, 1, "Go.")) + "2\n00:00:0x,000 --> 00:00:03,000\nOn.\n", "line 6"),
        (srt((2, 1, "Go.")), "line 2: the cue ends before it starts"),
        ("1\n999:00:00,000 --> 999:00:01,000\nGo.", "past the limit"),
        (srt((0, 1, "Go.")) + "2\nOn.\n", "line 5: cue 2 has no times"),
        ("Only text.", "no cues"),
    ],
)
def test_a_bad_time_is_refused(text, cause):
    with pytest.raises(accentor.InputError, match=cause):
        accentor.analyze(text, input="srt")
