"""Chooses the verb, and turns errors into one message and an exit status."""

from __future__ import annotations

import argparse
import atexit
import errno
import gc
import io
import os
import signal
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from functools import partial
from importlib import import_module
from typing import Any, NoReturn

from accentor.synth_frontend.errors import AccentorError, InputError
from accentor.synth_frontend.files_in_use import guarding_inputs
from accentor.version import VERSION

VERBS = {
    "say": "speak text aloud, or into an audio file",
    "ssml": "write SSML for another synthesizer",
    "analyze": "show and explain the plan",
    "check": "list the guessed words, close heteronyms and skipped text",
    "word": "show how single words are built, pronounced and stressed",
    "variants": "list the rule variants",
    "voices": "list the voices",
    "listen": "create, serve and report listening tests",
    "serve": "serve the playground, and OpenAI's speech API",
    "wyoming": "serve speech to Home Assistant",
    "speechd": "be a voice for Speech Dispatcher, and so for Orca and Firefox",
}

PLANNING_VERBS = ("say", "ssml", "analyze", "check")

BAD_INPUT, FAILURE = 2, 1
ALLOCATIONS_BETWEEN_COLLECTIONS = 30_000  # Python's own 700 costs a long text a tenth of its time
SIGNALLED = 128  # plus the signal's number, as in a shell

USER_CODE_LOADER = "accentor.synth_frontend.user_rule_files"

_NO_ROOM = (errno.ENOSPC, errno.EFBIG, errno.EDQUOT)


class _Terminated(KeyboardInterrupt):
    """Unwinds as Ctrl-C does, so that drafts are cleared away and workers end."""


class _StoreOne(argparse.Action):
    """The last value counts, as wrapper scripts expect, but no earlier one is lost in silence."""

    is_given = False

    def __call__(self, parser: object, options: object, value: object, flag: object = None) -> None:
        if self.is_given and (earlier := getattr(options, self.dest)) != value:
            loss = f"{flag} takes one value, so {value} replaces {earlier}"
            print(f"accentor: warning: {loss}", file=sys.stderr)
        self.is_given = True
        setattr(options, self.dest, value)


class _Parser(argparse.ArgumentParser):
    def __init__(self, **settings: Any) -> None:
        super().__init__(formatter_class=partial(argparse.HelpFormatter, width=80), **settings)
        self.register("action", None, _StoreOne)

    def format_help(self) -> str:
        """Only now is the terminal asked for its width, which takes some slow imports."""
        self.formatter_class = argparse.HelpFormatter
        return super().format_help()

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see '{self.prog} --help')")


def _parser(arguments: Sequence[str]) -> argparse.ArgumentParser:
    parser = _Parser(prog="accentor", description="Plan, explain and speak English prosody.")
    parser.add_argument("--version", action="version", version=f"accentor {VERSION}")
    verbs = parser.add_subparsers(dest="verb", metavar="VERB", required=True)
    in_use = VERBS.keys() & arguments[:1]
    for verb in in_use or VERBS:
        verb_parser = verbs.add_parser(verb, help=VERBS[verb], description=VERBS[verb])
        if in_use:  # no other verb is imported
            if verb in PLANNING_VERBS:
                import_module("numpy")  # deep among our imports, it would thrash Python's stack
            module = import_module(f"accentor.cli.{verb}")
            module.add_arguments(verb_parser)
            verb_parser.set_defaults(run=module.run)
    return parser


@contextmanager
def _unwinding_on_termination() -> Iterator[None]:
    def terminate(number: int, frame: object) -> NoReturn:
        raise _Terminated(number)

    in_main_thread = threading.current_thread() is threading.main_thread()
    numbers = [
        number
        for number in signal.Signals
        if in_main_thread
        and number.name in ("SIGTERM", "SIGHUP")
        and signal.getsignal(number) is signal.SIG_DFL  # under nohup, SIGHUP stays ignored
    ]
    for number in numbers:
        signal.signal(number, terminate)
    try:
        yield
    finally:
        for number in numbers:
            signal.signal(number, signal.SIG_DFL)


@contextmanager
def _quick_start() -> Iterator[None]:
    """For the imports of a process that is ours alone."""
    # Our matrices are too small to share out, and idle threads take time to start and then spin.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.disable()  # modules make no garbage, so looking for it among them is wasted, now and later
    atexit.register(gc.freeze)
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


def _prepare_streams() -> None:
    """A service may be started with its standard streams closed."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            setattr(sys, name, os.fdopen(os.open(os.devnull, os.O_RDWR), mode))
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace")


def _abandon_stdout() -> None:
    """Python would try to write the rest, and complain again, while it exits."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def main(argv: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if argv is None else list(argv)
    _prepare_streams()
    gc.set_threshold(ALLOCATIONS_BETWEEN_COLLECTIONS)
    try:
        with _unwinding_on_termination(), guarding_inputs():
            with _quick_start() if argv is None else nullcontext():
                options = _parser(arguments).parse_args(arguments)
            options.run(options)
            sys.stdout.flush()
    except AccentorError as error:
        print(f"accentor: {error}", file=sys.stderr)
        return BAD_INPUT if isinstance(error, InputError) else FAILURE
    except BrokenPipeError:
        _abandon_stdout()  # the reader has gone, as with `| head`
        return FAILURE
    except OSError as error:
        where = f"{error.filename}: " if error.filename else ""
        if not where and error.errno in _NO_ROOM:  # every other output names itself
            where = "cannot write standard output: "
            _abandon_stdout()
        print(f"accentor: {where}{error.strerror or error}", file=sys.stderr)
        return FAILURE
    except _Terminated as signalled:
        return SIGNALLED + int(signalled.args[0])
    except KeyboardInterrupt:
        return SIGNALLED + signal.SIGINT
    return 0


def command() -> NoReturn:
    """`main`, in a process that then ends without taking its modules and tables apart.

    That would be a tenth of the time for one sentence. Threads are still joined and exit handlers
    run. A user's rules may have left files open, so with those Python ends as usual.
    """
    status = None

    @atexit.register  # the first to be registered is the last to run
    def leave() -> None:
        if status == 0 and USER_CODE_LOADER not in sys.modules:
            sys.stdout.flush()
            sys.stderr.flush()
            os._exit(0)

    sys.exit(status := main())
