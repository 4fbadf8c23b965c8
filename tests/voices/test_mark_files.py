import json
import re

import pytest

import accentor

SOURCE = '<speak><mark name="a &quot;b&quot;"/>Pay $3 to AT&amp;T, today.<mark name="end"/></speak>'


@pytest.fixture
def written(tmp_path):
    def write(name, source=SOURCE):
        accentor.save_marks(source, tmp_path / name)
        return (tmp_path / name).read_text(encoding="utf-8")

    return write


def test_json_has_words_and_marks_in_order(written):
    marks, words = json.loads(written("a.json"))["marks"], accentor.analyze(SOURCE).words
    assert [mark["text"] for mark in marks[:4]] == ['a "b"', "Pay", "three", "dollars"]
    assert SOURCE[slice(*marks[2]["span"])] == "$3"
    assert (marks[-1]["text"], marks[-1]["start_ms"]) == ("end", words[-1].end_ms)


def test_srt_shows_the_text_as_written(written):
    number, interval, text, *_ = written("a.srt").splitlines()
    assert (number, text) == ("1", "Pay $3 to AT&T,")
    assert interval.startswith("00:00:00,000 --> 00:00:0")


def test_webvtt_escapes_the_text_and_times_each_word(written):
    text, three = written("a.vtt"), accentor.analyze(SOURCE).words[1]
    assert text.startswith("WEBVTT\n\n")
    assert f"Pay <00:00:00.{three.start_ms:03}>$3 " in text
    assert "AT&amp;T," in re.sub(r"<[\d:.]+>", "", text)


def test_subtitles_keep_every_word_in_short_cues(written):
    source = "The well-known international telecommunications administration representatives " * 3
    cues = written("a.srt", source).splitlines()[2::4]
    assert " ".join(cues).split() == source.split()
    assert max(map(len, cues)) < 60


def test_praat_reads_the_textgrid(written, tmp_path):
    parselmouth = pytest.importorskip("parselmouth", reason="needs Praat")
    written("a.TextGrid")
    grid, call = parselmouth.read(str(tmp_path / "a.TextGrid")), parselmouth.praat.call
    pay = accentor.analyze(SOURCE).words[0].syllables[0]
    labels = [call(grid, "Get label of interval", tier, 1) for tier in (1, 2, 3)]
    assert labels == ["Pay", f"P EY ({pay.type})", "P"]
    assert call(grid, "Get end time of interval", 3, 1) == pay.phone_ms[0] / 1000
    assert call(grid, "Get label of point", 4, 1) == 'a "b"'


@pytest.mark.parametrize(
    "source",
    [
        "It is 5% and/or 10-12 km/h",
        "Rock&roll is #1 at 3:30pm",
        "“It’s Dr. Smith’s café” (or not)",
        "Wait - what... no",
    ],
)
def test_subtitles_keep_spacing_and_symbols(written, source):
    assert " ".join(written("a.srt", source).splitlines()[2::4]) == source


def test_subtitles_keep_a_verb_with_its_pronoun_and_a_noun_with_its_adjective(written):
    source = (
        "It was reported by those who encountered them in their Sunday walks. "
        "It was a look which spoke not only in these silent symbols of the after-dinner face."
    )
    lines = written("a.srt", source).splitlines()[2::4]
    assert not [line for line in lines if line.endswith(("encountered", "silent"))]


def test_subtitles_are_cut_at_phrases_and_stay_long_enough(written):
    source = (
        "No. Oh! Well, yes, I do. He left the small brown leather case in the back of the old car "
        "that his father had bought from a dealer in the north of the county. Why? Go."
    )
    cues = [cue.splitlines()[1:] for cue in written("a.srt", source).strip().split("\n\n")]
    lines = [line for _, *text in cues for line in text]
    assert " ".join(lines) == source
    assert max(map(len, lines)) <= 42
    assert not [line for line in lines if re.search(r"\b(in|the|of|a|from|his|that)$", line)]
    times = [[float(t[6:].replace(",", ".")) for t in cue[0].split(" --> ")] for cue in cues]
    assert min(end - start for start, end in times) >= 5 / 6
    assert sorted(flat := [time for pair in times for time in pair]) == flat
