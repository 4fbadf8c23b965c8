"""What phoneticians exchange, read back by their own programs."""

import os
import shutil
import subprocess

import pytest
import soundfile

import accentor
from accentor.synth_frontend.phones import PHONES

MBROLA_VOICE = os.environ.get("MBROLA_VOICE", "/usr/share/mbrola/us2/us2")


@pytest.fixture
def praat():
    return pytest.importorskip("parselmouth", reason="needs Praat")


def points(praat, grid, tier):
    call = praat.praat.call
    numbers = range(1, call(grid, "Get number of points", tier) + 1)
    return [
        (
            round(1000 * call(grid, "Get time of point", tier, n)),
            call(grid, "Get label of point", tier, n),
        )
        for n in numbers
    ]


def test_the_textgrid_has_tones_and_break_indices(praat, tmp_path):
    plan = accentor.analyze("The dog catcher left, didn't he?")
    accentor.save_marks(plan, tmp_path / "a.TextGrid")
    grid = praat.read(str(tmp_path / "a.TextGrid"))
    assert [praat.praat.call(grid, "Get tier name", n) for n in (4, 5)] == ["tones", "breaks"]
    tones = points(praat, grid, 4)
    assert [label for _, label in tones][-4:] == ["H*", "L-L%", "L*", "H-H%"]
    assert plan.words[1].start_ms < tones[0][0] < plan.words[1].end_ms
    assert points(praat, grid, 5) == list(
        zip([w.end_ms for w in plan.words], "111414", strict=True)
    )


@pytest.mark.parametrize("voice", ["formant", "formant:female"])
def test_the_pitch_tier_is_the_pitch_that_praat_hears(praat, cli, tmp_path, voice):
    wav, marks = tmp_path / "a.wav", tmp_path / "a.PitchTier"
    assert (
        cli("say", "--voice", voice, "-o", wav, "--marks", marks, "We were a year away.").status
        == 0
    )
    tier, heard = praat.read(str(marks)), praat.Sound(str(wav)).to_pitch()
    for seconds in (0.2, 0.4, 0.6):
        planned = praat.praat.call(tier, "Get value at time", seconds)
        assert heard.get_value_at_time(seconds) == pytest.approx(planned, rel=0.05)


def test_a_pho_file_has_the_plans_phones_times_and_pitch(tmp_path):
    plan = accentor.analyze('<speak><break time="5s"/>The judge.</speak>')
    accentor.save_marks(plan, tmp_path / "a.pho")
    rows = [line.split() for line in (tmp_path / "a.pho").read_text().splitlines()[1:]]
    assert " ".join(row[0] for row in rows) == "_ _ _ D @ dZ V dZ _"
    assert sum(int(row[1]) for row in rows) == plan.duration_ms
    semitones = [st for word in plan.words for s in word.syllables for _, st in s.pitch]
    hertz = [float(value) for row in rows for value in row[3::2]]
    assert hertz == pytest.approx([100 * 2 ** (st / 12) for st in semitones], abs=0.06)
    assert all(0 <= int(percent) <= 100 for row in rows for percent in row[2::2])


@pytest.mark.skipif(
    not (shutil.which("mbrola") and os.path.exists(MBROLA_VOICE)), reason="needs mbrola-us2"
)
def test_mbrola_speaks_every_phone_in_the_planned_time(tmp_path):
    plan = accentor.analyze(
        "The beige hue on the waters of the loch impressed all, including the French queen, before "
        "she heard that symphony again, just as young Arthur wanted. Good boy, how old is my toy?"
    )
    assert {p for word in plan.words for s in word.syllables for p in s.phones} == PHONES
    accentor.save_marks(plan, tmp_path / "a.pho")
    subprocess.run(["mbrola", MBROLA_VOICE, tmp_path / "a.pho", tmp_path / "a.wav"], check=True)
    assert soundfile.info(tmp_path / "a.wav").duration == pytest.approx(
        plan.duration_ms / 1000, abs=0.05
    )
