"""The files that a command has read, so that it writes over none of them, under any name."""

from __future__ import annotations

import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Identity = tuple[int, int]  # a device and an inode, which links share

_inputs: ContextVar[dict[Identity, str]] = ContextVar("inputs")


@contextmanager
def guarding_inputs() -> Iterator[None]:
    token = _inputs.set({})
    try:
        yield
    finally:
        _inputs.reset(token)


def note_input(file: int | os.PathLike[str], name: str) -> None:
    if found := identity(file):
        _inputs.get({}).setdefault(found, name)


def input_named(file: int | os.PathLike[str]) -> str | None:
    """The name under which this file was read, if it was."""
    found = identity(file)
    return _inputs.get({}).get(found) if found else None


def identity(file: int | os.PathLike[str]) -> Identity | None:
    """None unless it is a regular file: nothing else can be replaced."""
    try:
        status = os.stat(file)
    except (OSError, ValueError):
        return None
    return (status.st_dev, status.st_ino) if stat.S_ISREG(status.st_mode) else None
