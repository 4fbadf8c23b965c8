"""`accentor speechd`."""

from __future__ import annotations

import argparse
import os
import shutil
import sys
from contextlib import suppress

from accentor.cli.options import add_rules
from accentor.cli.serving import add_voices, service_from
from accentor.planner import make_planner
from accentor.servers.service import Service, log_warning
from accentor.servers.speechd.install import install, uninstall
from accentor.servers.speechd.sounds import SURE_VOICE
from accentor.synth_frontend.errors import AccentorError
from accentor.voices.catalogue import DEFAULT_VARIABLE
from accentor.voices.kokoro.files import FOLDER_VARIABLE

PIPE_BYTES = 4096
THREAD_TURN_SECONDS = 0.0005  # Python's own 5 ms would be added to each stop
RESTART = "Speech Dispatcher sees this when it next starts, as after you log in again."


def add_arguments(parser: argparse.ArgumentParser) -> None:
    steps = parser.add_subparsers(metavar="STEP", required=True)
    for name, step in {"install": _install, "uninstall": _uninstall, "run": _run}.items():
        step_parser = steps.add_parser(name, help=step.__doc__, description=step.__doc__)
        step_parser.set_defaults(step=step)
        if step is not _uninstall:
            add_voices(step_parser)
            add_rules(step_parser)


def run(options: argparse.Namespace) -> None:
    if sys.platform == "win32":
        raise AccentorError("Speech Dispatcher does not run on Windows")
    options.step(options)


def _install(options: argparse.Namespace) -> None:
    """add the module for the current user, beside their others"""
    _service(options)  # a bad option is reported now, not in the daemon's log
    given = [("variant", options.variant), ("rules", options.rules)]
    given += [("lexicon", lexicon) for lexicon in options.lexicon or ()]
    given += [("voice", voice) for voice in options.voice]
    arguments = [f"--{name}={_anywhere(value)}" for name, value in given if value]
    for path in install(arguments, _variables()):
        print(f"Wrote {path}")
    print(RESTART, "Then try: spd-say -o accentor Hello", sep="\n")
    if not shutil.which("speech-dispatcher"):
        log_warning("Speech Dispatcher itself is not installed")


def _uninstall(options: argparse.Namespace) -> None:
    """undo what install did"""
    changed = uninstall()
    for path in changed:
        print(f"{'Restored' if path.exists() else 'Removed'} {path}")
    print(RESTART if changed else "The module is not installed for this user.")


def _run(options: argparse.Namespace) -> None:
    """be the module; Speech Dispatcher does this itself"""
    import fcntl

    from accentor.servers.speechd.commands import Commands
    from accentor.servers.speechd.module import Module

    with os.fdopen(os.dup(1), "wb") as replies:
        os.dup2(2, 1)  # a library that prints must not break the protocol
        # The daemon reads all that is in the pipe before it hears that we have stopped.
        with suppress(AttributeError, OSError):
            fcntl.fcntl(replies, fcntl.F_SETPIPE_SZ, PIPE_BYTES)
        sys.setswitchinterval(THREAD_TURN_SECONDS)
        Module(_sure_service(options), Commands(0), replies).run()


def _service(options: argparse.Namespace) -> Service:
    return service_from(
        options, [make_planner(options.variant, options.lexicon, rules=options.rules)]
    )


def _sure_service(options: argparse.Namespace) -> Service:
    """A file may have gone since `install`, and a listener who cannot see must still hear."""
    try:
        return _service(options)
    except AccentorError as error:
        log_warning(f"{error}; the default rules and the voice '{SURE_VOICE}' are used instead")
        return Service({"default": make_planner()}, [SURE_VOICE])


def _variables() -> dict[str, str]:
    """Those that choose and find voices. The daemon does not get this shell's."""
    variables = {
        name: os.path.abspath(os.path.expanduser(folder))
        for name in (FOLDER_VARIABLE, "HF_HOME")
        if (folder := os.environ.get(name))
    }
    if voice := os.environ.get(DEFAULT_VARIABLE):
        variables[DEFAULT_VARIABLE] = _anywhere(voice)
    return variables


def _anywhere(value: str) -> str:
    """The daemon starts the module in another folder, so a file needs its whole path."""
    if os.path.isfile(value):
        return os.path.abspath(value)
    engine, _, model = value.partition(":")
    return f"{engine}:{os.path.abspath(model)}" if os.path.exists(model) else value
