import json
import re

import pytest
from lxml import etree

LONG = "Uncharacteristically so. " * 200


def test_writes_w3c_that_analyze_reads_back(cli):
    written = cli("ssml", "--rate", 1.2, "The dog catcher left.")
    assert (written.status, written.err) == (0, "")

    def syllables(result):
        (sentence,) = json.loads(result.out)["sentences"]
        return [word["syllables"] for phrase in sentence["phrases"] for word in phrase["words"]]

    read_back = cli("analyze", "--json", "-f", "-", stdin=written.out.encode())
    direct = cli("analyze", "--json", "--rate", 1.2, "The dog catcher left.")
    assert syllables(read_back) == syllables(direct)


def test_lines_gives_one_document_a_line_and_one_warning(cli):
    result = cli("ssml", "--lines", "--dialect", "azure", "One. Two.\n\nThree.")
    texts = ["".join(etree.fromstring(line).itertext()).split() for line in result.out.splitlines()]
    assert texts == [["One.", "Two."], ["Three."]]
    assert result.err.count("\n") == 1 and "azure dialect cannot carry" in result.err


def test_a_bad_line_leaves_no_output(cli):
    result = cli("ssml", "--lines", "Fine.\n<speak>Broken")
    assert (result.status, result.out) == (2, "")
    assert "line 2" in result.err


def test_a_line_past_the_limit_is_named(cli):
    result = cli("ssml", "--lines", "--dialect", "polly", "Fine.\n" + "Uncharacteristically " * 150)
    assert (result.status, result.out) == (2, "")
    assert "line 2: the text is too long" in result.err


def test_text_past_the_limit_needs_a_folder(cli, tmp_path):
    refused = cli("ssml", "--dialect", "google", LONG)
    assert (refused.status, refused.out) == (2, "")
    assert "5,000 bytes" in refused.err and "-o DIR" in refused.err
    assert cli("ssml", "--dialect", "google", "-o", tmp_path / "out", LONG).status == 0
    sizes = {path.name: path.stat().st_size for path in (tmp_path / "out").iterdir()}
    assert sorted(sizes)[:2] == ["0001.ssml", "0002.ssml"] and max(sizes.values()) <= 5000


def test_an_error_leaves_the_folder_as_it_was(cli, tmp_path):
    (tmp_path / "0001.ssml").write_text("old")
    assert cli("ssml", "--lines", "-o", tmp_path, "Fine.\n<speak>Broken").status == 2
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("0001.ssml", "old")]


def test_target_voice(cli):
    azure = cli("ssml", "--dialect", "azure", "--target-voice", 'A"<B', "Hi.")
    assert etree.fromstring(azure.out)[0].get("name") == 'A"<B'
    polly = cli("ssml", "--dialect", "polly", "--target-voice", "Joanna", "Hi.")
    assert "Joanna" not in polly.out and "takes its voice from the request" in polly.err


def test_parts_left_from_a_longer_text_are_pointed_out(cli, tmp_path):
    assert cli("ssml", "--lines", "-o", tmp_path, "One.\nTwo.").err == ""
    assert "0002.ssml and any later files" in cli("ssml", "-o", tmp_path, "One.").err


def test_an_empty_folder_name_is_refused(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert cli("ssml", "-o", "", "One.").status == 2
    assert not list(tmp_path.iterdir())


DOG = '<emphasis level="moderate">dog</emphasis>'


@pytest.mark.parametrize(
    ("start", "encoding"),
    [
        ("", "utf-8"),
        ("\ufeff", "utf-8"),
        ("\ufeff", "utf-16-be"),
        ('<?xml version="1.0" encoding="ISO-8859-15"?>', "iso-8859-15"),
    ],
)
def test_annotating_keeps_a_file_s_bytes(cli, tmp_path, start, encoding):
    text = start + "<speak>\r\n  Café, €5. Call the {} catcher.\r\n</speak>"
    (source := tmp_path / "in.ssml").write_bytes(text.format("dog").encode(encoding))
    result = cli("ssml", "--annotate", "--dialect", "polly", "-f", source, "-o", tmp_path / "out")
    assert (result.status, result.err) == (0, "")
    assert (tmp_path / "out/0001.ssml").read_bytes() == text.format(DOG).encode(encoding)


def test_annotating_lines_keeps_their_ends(cli):
    stdin = b"<speak>Hi.</speak>\r\n\r\nCall the dog catcher."
    result = cli(
        "ssml", "--annotate", "--lines", "--explain", "--dialect=polly", "-f-", stdin=stdin
    )
    assert result.out == f"<speak>Hi.</speak>\r\n\r\n<speak>Call the {DOG} catcher.</speak>"
    assert result.err.startswith(
        'line 3: <emphasis level="moderate"> on "dog": it has its compound'
    )


@pytest.mark.parametrize(
    ("stdin", "cause"),
    [(b"%PDF-1.4", "PDF cannot be given back"), (b"Caf\xe9", "save it as UTF-8")],
)
def test_annotating_refuses_what_would_not_come_back(cli, stdin, cause):
    result = cli("ssml", "--annotate", "-f", "-", stdin=stdin)
    assert (result.status, result.out, cause in result.err) == (2, "", True)


@pytest.mark.parametrize("mode", [[], ["--annotate"]])
def test_explain_lists_each_mark_once(cli, tmp_path, mode):
    text = "Call the dog catcher, and they will record it.\n" * 60
    result = cli("ssml", "--explain", "--dialect", "google", "-o", tmp_path, *mode, text)
    written = "".join(path.read_text("utf-8") for path in sorted(tmp_path.iterdir()))
    tags = r"<(?:emphasis|phoneme|prosody|break)[^>]*>"
    assert sorted(re.findall(tags, result.err)) == sorted(re.findall(tags, written))
    assert "the heteronym model" in result.err and ("line 60: " in result.err) == bool(mode)


@pytest.mark.parametrize("dialect", ["w3c", "azure"])
def test_jobs_change_nothing_but_the_speed(cli, dialect):
    text = "Dear {name}, I saw a red car. You saw a blue car. The dog catcher left. " * 12
    alone, spread = (cli("ssml", "--dialect", dialect, "--jobs", jobs, text) for jobs in (1, 2))
    assert (spread.status, spread.out, spread.err) == (0, alone.out, alone.err)
    assert "{name}" in spread.out


@pytest.mark.parametrize("options", [["2", "--annotate"], ["2", "--lines"], ["2", "--ask"], ["0"]])
def test_jobs_that_cannot_be_used_are_refused(cli, options):
    result = cli("ssml", "Go.", "--jobs", *options)
    assert (result.status, result.out) == (2, "") and "--jobs" in result.err
