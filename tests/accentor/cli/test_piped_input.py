"""Standard input that stays open."""

import json
import os
import subprocess
import sys
from itertools import repeat

import pytest

from accentor.cli.piped_input import exact_lines, lines_of
from accentor.synth_frontend.errors import InputError

pytestmark = pytest.mark.skipif(os.name == "nt", reason="it waits on pipes")


def answer_while_open(arguments, text, enough, rest=b"\xa9 is blue.", status=0):
    """What is written before the input ends, and then the rest."""
    from select import select

    command = [sys.executable, "-m", "accentor", *arguments, "-f", "-"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as run:
        run.stdin.write(text)
        early = b""
        while not enough(early) and select([run.stdout], [], [], 30)[0]:
            early += run.stdout.read(1 << 16) or pytest.fail("it ended early")
        late, _ = run.communicate(rest)
    assert enough(early) and run.returncode == status
    return early + late


def test_say_speaks_before_its_input_ends():
    wav = answer_while_open(["say", "-o", "-"], b"A red car.", lambda out: len(out) > 20_000)
    assert wav.startswith(b"RIFF")


def test_analyze_joins_a_character_that_was_cut():
    text = b"It is red. The caf\xc3"
    plan = answer_while_open(["analyze", "--json"], text, lambda out: b"red" in out)
    assert [s["text"] for s in json.loads(plan)["sentences"]] == ["It is red.", "The café is blue."]


@pytest.mark.parametrize("dialect", ["w3c", "polly"])
@pytest.mark.parametrize("options", [[], ["--lines"]])
def test_ssml_is_written_as_its_text_comes(dialect, options):
    arguments = ["ssml", "--dialect", dialect, *options]
    out = answer_while_open(arguments, b"It is red.\n", lambda out: b"</s>" in out)
    assert out.count(b"</speak>") == 1 + len(options)


def test_arriving_ssml_is_closed_at_the_limit_and_then_refused():
    arguments, rest = ["ssml", "--dialect", "google"], b"It is blue. " * 500
    out = answer_while_open(arguments, b"It is red.\n", lambda out: b"</s>" in out, rest, 2)
    assert 4900 < len(out) <= 5000 and out.endswith(b"</s></p>\n</speak>\n")


@pytest.mark.parametrize(("rest", "status"), [("Café".encode(), 0), (b"Caf\xe9", 2)])
def test_lines_are_annotated_as_they_come(rest, status):
    arguments = ["ssml", "--annotate", "--lines", "--dialect", "polly"]
    out = answer_while_open(arguments, b"Go.\r\n", lambda out: b"\n" in out, rest, status)
    assert out == b"<speak>Go.</speak>\r\n" + b"<speak>%s</speak>" % rest * (not status)


def test_lines_may_be_cut_anywhere():
    assert list(lines_of([b"a", b"b\r", b"\nc\n\nd"])) == ["ab", "c", "", "d"]
    assert list(exact_lines([b"a", b"b\r", b"\nc\n\nd"])) == [b"ab\r\n", b"c\n", b"\n", b"d"]


@pytest.mark.parametrize("lines", [lines_of, exact_lines])
def test_a_line_without_end_is_refused(lines, monkeypatch):
    monkeypatch.setattr("accentor.cli.piped_input.MOST_TEXT_MB", 1)
    with pytest.raises(InputError, match="a line past the limit"):
        next(lines(repeat(b"y" * 10_000)))
