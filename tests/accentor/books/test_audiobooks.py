import struct
import zlib

import av
import pytest
import soundfile

from accentor.books import kept_speech
from accentor.cli import speaker
from accentor.documents.chapters import plain_chapters

BOOK = (
    "---\ntitle: Tales\nauthor: A. Teller\n---\n\n# Up/Down\n\nZork ran.\n\n# Dusk\n\nWe slept.\n"
)


def png():
    def chunk(kind, data):
        return (
            struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
        )

    head = chunk(b"IHDR", struct.pack(">IIBBBBB", 1, 1, 8, 0, 0, 0, 0))
    return (
        b"\x89PNG\r\n\x1a\n" + head + chunk(b"IDAT", zlib.compress(b"\0\0")) + chunk(b"IEND", b"")
    )


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "book.md").write_text(BOOK)
    (tmp_path / "cover.png").write_bytes(png())
    return tmp_path


@pytest.fixture
def rendered(monkeypatch):
    """The text of each sentence that reaches the voice. None in it stands for Ctrl-C there."""
    texts, render = [], speaker.render

    def watched(sentences, voice, **options):
        for sentence in sentences:
            if texts[:1] == [None] and sentence.text == "Dusk":
                raise KeyboardInterrupt
            texts.append(sentence.text)
            yield from render([sentence], voice, **options)

    monkeypatch.setattr(speaker, "render", watched)
    return texts


def test_an_m4b_has_chapters_tags_and_cover(cli):
    options = ("--cover", "cover.png", "--sample-rate", 22050, "--marks", "a.srt")
    assert cli("say", "-f", "book.md", "-o", "a.m4b", *options) == (0, "", "")
    with av.open("a.m4b") as file, open("a.srt") as cues:
        assert (file.metadata["title"], file.metadata["artist"]) == ("Tales", "A. Teller")
        first, second = file.chapters()
        assert [c["metadata"]["title"] for c in (first, second)] == ["Up/Down", "Dusk"]
        seconds = float(second["start"] * second["time_base"])
        assert f"00:00:{seconds:06.3f}".replace(".", ",") in cues.read()
        assert file.streams.audio[0].rate == 22050
        assert bytes(next(file.demux(video=0))) == png()


def test_a_tagged_file_for_each_chapter(cli, folder):
    options = ("--bitrate", "96k", "--cover", "cover.png", "--marks", "out/cues.srt")
    assert cli("say", "-f", "book.md", "--chapters", "-o", "out", *options).status == 0
    names = sorted(path.name for path in (folder / "out").iterdir())
    assert names == ["01 Up Down.mp3", "02 Dusk.mp3", "cues-0001.srt", "cues-0002.srt"]
    assert "00:00:00,000" in (folder / "out/cues-0002.srt").read_text()
    with av.open("out/02 Dusk.mp3") as file:
        assert [file.metadata[key] for key in ("title", "album", "track")] == ["Dusk", "Tales", "2"]
        assert (file.streams.audio[0].bit_rate, len(file.streams.video)) == (96_000, 1)


def test_each_file_without_headings_is_a_chapter(cli, folder):
    (folder / "Dawn.txt").write_text("Up.")
    assert cli("say", "-f", "Dawn.txt", "-f", "book.md", "-o", "a.m4b").status == 0
    with av.open("a.m4b") as file:
        assert [c["metadata"]["title"] for c in file.chapters()] == ["Dawn", "Up/Down", "Dusk"]


def test_it_resumes_to_the_same_file(cli, folder, rendered):
    command = ("say", "-f", "book.md", "-o", "a.m4b")
    rendered.append(None)
    assert cli(*command).status == 130
    assert not (folder / "a.m4b").exists()
    rendered.clear()
    assert "reused 2 of 4" in cli(*command).err
    assert rendered == ["Dusk", "We slept."]
    resumed = (folder / "a.m4b").read_bytes()
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("ACCENTOR_CACHE", str(folder / "fresh"))
        assert cli(*command) == (0, "", "")
    assert (folder / "a.m4b").read_bytes() == resumed


def test_a_change_renders_again_only_what_it_touches(cli, folder, rendered):
    command = ("say", "-f", "book.md", "-o", "a.m4b")
    cli(*command)
    rendered.clear()
    (folder / "mine.csv").write_text("Zork,zoh-REE-kuh\n")
    cli(*command, "--lexicon", "mine.csv")
    assert rendered == ["Zork ran."]
    cli(*command, "--voice", "formant:female")
    assert len(rendered) == 5


def test_damaged_or_old_speech_is_not_used(cli, folder, own_cache, monkeypatch):
    command = ("say", "-f", "book.md", "-o", "a.wav", "--resume")
    cli(*command)
    samples = soundfile.read("a.wav")[0]
    for path in own_cache.rglob("*.flac"):
        path.write_bytes(path.read_bytes()[:500])
    monkeypatch.setattr(kept_speech, "KEPT_DAYS", -1)
    assert cli(*command) == (0, "", "")
    assert (soundfile.read("a.wav")[0] == samples).all()
    assert list(own_cache.rglob("*.flac")) == []


def test_a_cache_that_cannot_be_written_costs_only_a_warning(cli, monkeypatch):
    monkeypatch.setenv("ACCENTOR_CACHE", "book.md")
    status, _, err = cli("say", "-f", "book.md", "-o", "a.m4b")
    assert (status, err.count("cannot keep speech")) == (0, 1)


def test_plain_text_names_its_chapters_but_not_in_its_contents():
    body = "It was a long and very quiet day in the town.\n\n"
    text = f"CHAPTER I.\n\nCHAPTER II.\n\nCHAPTER I.\nDawn\n\n{body}CHAPTER II.\n\n{body}"
    assert [title for title, _ in plain_chapters(text)] == ["CHAPTER I. Dawn", "CHAPTER II."]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--chapters"], "--chapters needs -o"),
        (["--chapters", "-o", "a.m4b"], "takes a folder"),
        (["--bitrate", "64", "-o", "a.flac"], "lossless"),
        (["--title", "T", "-o", "a.aac"], "--title has no place"),
        (["--cover", "book.md", "-o", "a.m4b"], "not a whole JPEG or PNG"),
        (["--format", "mp3", "-o", "a.wav"], "does not agree"),
        (["--dialogue-voice", "Joanna", "-o", "a.wav"], "not one of ours"),
    ],
)
def test_no_option_is_ignored(cli, arguments, cause):
    status, _, err = cli("say", "Go.", *arguments)
    assert status == 2
    assert cause in err


def test_a_latin_1_argument_keeps_its_letters_in_the_tags(cli):
    assert (
        cli("say", "Go.", "--title", "Caf\udce9", "--author", "Zo\udceb", "-o", "a.m4b").status == 0
    )
    with av.open("a.m4b") as book:
        assert (book.metadata["title"], book.metadata["artist"]) == ("Café", "Zoë")


def test_a_misspelt_voice_is_named_after_a_vendor_s_too(cli):
    ssml = '<speak><voice name="Joanna">Go</voice> <voice name="formant:femal">on</voice></speak>'
    err = cli("analyze", ssml).err
    assert "'Joanna' is not" in err and "'formant:femal' is not" in err
