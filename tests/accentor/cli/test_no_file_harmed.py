import os
import subprocess
import sys
from pathlib import Path

import pytest

import accentor
from accentor.synth_frontend.errors import AccentorError
from accentor.synth_frontend.whole_files import clear_abandoned_drafts, whole_files

needs_devices = pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    """Gives a function that tells whether every file is as it was."""
    monkeypatch.chdir(tmp_path)
    Path("d").mkdir()
    for name, text in {
        "p.json": accentor.analyze("Go.").to_json(),
        "d/0001.ssml": "<speak>Go.</speak>",
        "words.csv": "gif,JIF\n",
        "base.toml": 'lexicon = "words.csv"\n',
        "mine.toml": 'extends = "base.toml"\n',
        "a.txt": "One.",
        "b.txt": "Two.",
        "old.wav": "old",
    }.items():
        Path(name).write_text(text)
    Path("words.srt").symlink_to("words.csv")
    Path("base.png").symlink_to("base.toml")
    Path("old.vtt").symlink_to("old.wav")
    Path("a.wav").hardlink_to("a.txt")

    def contents():
        return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}

    before = contents()
    return lambda: contents() == before


@pytest.mark.parametrize(
    "command",
    [
        "say --input plan -f p.json -o x.wav --marks p.json",
        "ssml -f d/0001.ssml -o d",
        "say -f a.txt -o a.wav",
        "say Go. --lexicon words.csv -o x.wav --marks words.srt",
        "say Go. --variant mine.toml -o x.wav --marks words.srt",
        "analyze Go. --variant mine.toml --plot base.png",
        "check Go. --lexicon words.csv -o words.csv",
        "say Go. -o old.wav --marks old.vtt",
        "say Go. -o x.wav --marks x.srt --marks d/../x.srt",
    ],
)
def test_an_output_may_be_no_input_and_no_other_output(cli, files, command):
    status, _, err = cli(*command.split())
    assert (status, err.count("\n"), files()) == (2, 1, True)
    assert "cannot write" in err and "it is also" in err


@needs_devices
@pytest.mark.parametrize(("audio", "marks"), [("old.wav", "full.srt"), ("full.mp3", "x.srt")])
def test_all_are_written_or_none(cli, files, audio, marks):
    full = marks if audio == "old.wav" else audio
    Path(full).symlink_to("/dev/full")
    status, _, err = cli("say", "Go.", "-o", audio, "--marks", marks)
    assert (status, err) == (1, f"accentor: cannot write {full}: No space left on device\n")
    assert files()


def test_a_failure_in_the_last_move_undoes_the_others(files):
    with pytest.raises(AccentorError, match=r"cannot write b\.txt"), whole_files() as outputs:
        outputs.reserve(Path("old.wav"))
        outputs.reserve(Path("new.wav"))
        outputs.reserve(Path("b.txt")).unlink()
    assert files()


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX processes")
def test_only_a_dead_process_loses_its_drafts(files):
    killed = (
        "import os, pathlib; from accentor.synth_frontend.whole_files import Outputs;"
        "Outputs().reserve(pathlib.Path('x.wav')); os._exit(0)"
    )
    subprocess.run([sys.executable, "-c", killed], check=True)
    with whole_files() as outputs:
        ours = outputs.reserve(Path("y.wav"))
        assert len(list(Path().glob(".*.part"))) == 2
        clear_abandoned_drafts(Path())
        assert [path.name for path in Path().glob(".*.part")] == [ours.name]


def test_every_file_and_every_marks_file_is_taken(cli):
    inputs = ("-f", "a.txt", "-f", "b.txt")
    assert cli("say", *inputs, "-o", "x.wav", "--marks", "x.srt", "--marks", "x.vtt").status == 0
    outputs = [Path("x.srt").read_text(), Path("x.vtt").read_text()]
    for text in (*outputs, cli("ssml", *inputs).out, cli("analyze", *inputs).out):
        assert text.index("One") < text.index("Two")


def test_every_lexicon_is_taken(cli):
    Path("more.csv").write_text("Zork,ZIRK\n")
    out = cli(
        "analyze", "--json", "gif Zork", "--lexicon", "words.csv", "--lexicon", "more.csv"
    ).out
    assert [word.origin for word in accentor.Plan.from_json(out).words] == ["lexicon"] * 2


@needs_devices
def test_input_without_end_is_refused(cli, monkeypatch):
    assert "binary" in cli("analyze", "-f", "/dev/zero").err
    monkeypatch.setattr("accentor.documents.reading.MOST_TEXT_MB", 2)
    assert "limit of 2 MB" in cli("analyze", "-f", "/dev/urandom").err


def test_a_plan_is_known_without_being_named(cli):
    assert cli("analyze", "--json", "-f", "p.json").out.strip() == Path("p.json").read_text()


def test_a_latin_1_argument_keeps_its_letters(cli):
    assert "café" in cli("analyze", "caf\udce9").out


@pytest.mark.parametrize("header", ["token,pronunciation", "IPA,tag", "thing,sounds like"])
def test_a_header_without_the_word_is_no_entry(cli, header):
    Path("bad.csv").write_text(f"{header}\ngif,JIF\n")
    assert "line 1: the header has no column" in cli("analyze", "Go.", "--lexicon", "bad.csv").err


def test_an_entry_that_looks_like_a_heading_is_one(cli):
    Path("good.csv").write_text("trie,tree\n")
    assert cli("analyze", "Go.", "--lexicon", "good.csv").status == 0


def test_a_format_in_quotes_is_told_so(cli):
    Path("v.toml").write_text('format = "1"\n')
    err = cli("analyze", "Go.", "--variant", "v.toml").err
    assert "number" in err and "this release reads" not in err


def test_a_repeated_option_says_which_value_is_lost(cli, tmp_path):
    first, second = tmp_path / "first.wav", tmp_path / "second.wav"
    status, _, err = cli("say", "Go.", "-o", first, "-o", second)
    assert (status, first.exists(), second.exists()) == (0, False, True)
    assert f"{second} replaces {first}" in err


def test_a_file_is_no_folder_and_its_name_is_hardly_the_text(cli, tmp_path):
    (path := tmp_path / "book.txt").write_text("Go.")
    assert "it is a file, not a folder" in cli("ssml", "Go.", "-o", path).err
    assert "put -f before it" in cli("ssml", path).err
