"""Installs the module for a new user, and drives it through the real daemon and its clients."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

from benchmarks.private_speechd import daemon, is_available, private_home, with_client

pytestmark = pytest.mark.skipif(not is_available(), reason="needs Debian's python3-speechd")

SENTENCE = "The dog catcher left the parking lot before noon, and he never came back"


def speechd(environment, step):
    command = [sys.executable, "-m", "accentor", "speechd", step]
    subprocess.run(command, env=environment, check=True, capture_output=True)


@pytest.fixture(scope="module")
def user():
    with private_home() as environment:
        speechd(environment, "install")
        with daemon(environment):
            yield environment


@pytest.fixture
def ask(user):
    """Runs the lines with our module chosen, and gives the value of the last."""

    def run(*lines):
        program = ["client.set_output_module('accentor')", *lines[:-1], f"print({lines[-1]})"]
        return ast.literal_eval(with_client(user, "\n".join(program)))

    return run


def test_our_voices_are_listed_and_the_other_module_stays_the_default(user, ask):
    assert ask("client.list_output_modules()") == ("espeak-ng", "accentor")
    assert ("formant:female", "en-US", "none") in ask("client.list_synthesis_voices()")
    assert with_client(user, "print(client.get_output_module())") == "espeak-ng\n"


def test_spd_say(user):
    command = ["spd-say", "-o", "accentor", "-w", "-r", "50", "-t", "female1", "1 < 2 & so on."]
    assert subprocess.run(command, env=user, timeout=60).returncode == 0


def test_orcas_marks_come_in_order(ask):
    ssml = '<speak><mark name="0:3"/>Dr. <mark name="4:9"/>Who\x1b <mark name="z"/>left.</speak>'
    heard = ask("client.set_data_mode('ssml')", f"client.speak({ssml!r})", "names_until('end')")
    assert heard == ["begin", "0:3", "4:9", "z", "end"]


def test_every_kind_of_message_begins_and_ends(ask):
    calls = [
        *("char('a')", "char(' ')", "char('.')", "char('é')", "key('control_alt_delete')"),
        *("sound_icon('new-mail')", "speak('.')", "speak('Привет')", "speak('<speak><b>cut')"),
    ]
    heard = ask(
        "client.set_data_mode('ssml'); client.set_cap_let_recogn('icon')",
        f"[(eval('client.' + call), names_until('end'))[1] for call in {calls}]",
    )
    assert heard == [["begin", "end"]] * len(calls)


def test_stop(ask):
    heard = ask(
        f"client.speak({SENTENCE + '. '!r} * 200); until('begin'); client.cancel()",
        "stopped = names_until('cancel'); client.key('a')",
        "stopped + names_until('end')",
    )
    assert heard == ["cancel", "begin", "end"]


@pytest.mark.parametrize("joint", [". ", ", "])
def test_pause_and_resume_with_or_without_a_full_stop_to_pause_at(ask, joint):
    heard = ask(
        f"client.speak({joint!r}.join([{SENTENCE!r}] * 15)); until('begin'); client.pause()",
        "paused = names_until('pause'); client.resume()",
        "paused + names_until('end')",
    )
    assert heard == ["pause", "resume", "end"]


def test_a_daemon_that_finds_its_own_modules_finds_ours():
    with private_home() as environment:
        settings = Path(environment["XDG_CONFIG_HOME"], "speech-dispatcher", "speechd.conf")
        settings.write_text('AudioOutputMethod "libao"\n')
        stock = Path(environment["HOME"], "modules")
        stock.mkdir()
        (stock / "sd_espeak-ng").symlink_to("/usr/lib/speech-dispatcher-modules/sd_espeak-ng")
        speechd(environment, "install")
        with daemon(environment, "--module-dir", str(stock)):
            listed = with_client(environment, "print(*client.list_output_modules())")
    assert listed == "espeak-ng accentor\n"
