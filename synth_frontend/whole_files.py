"""Output files: all are written whole or none is, and none replaces an input or another output."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import IO

from accentor.synth_frontend.errors import AccentorError, InputError
from accentor.synth_frontend.files_in_use import Identity, identity, input_named


class Outputs:
    """Drafts, each beside the file that it will replace."""

    def __init__(self) -> None:
        self._drafts: dict[Path, tuple[Path, Path]] = {}  # by the name given: draft and target
        self._claims: dict[Identity | Path, str] = {}
        self._new_folders: list[Path] = []

    def reserve(self, path: Path) -> Path:
        """Makes the draft now, so that a bad path is refused before the work."""
        if os.path.isdir(path):
            raise InputError(f"cannot write {path}: it is a folder")
        if os.path.exists(path) and not os.path.isfile(path):
            self._drafts[path] = path, path  # a device or a pipe must not be replaced
            return path
        with naming_errors(path, InputError):
            target = Path(os.path.realpath(path))
            self._claim(identity(target) or target, str(path))
            _refuse_an_input(target, path)
            with suppress(FileNotFoundError):  # a read-only file, a loop of links, a long name
                os.close(os.open(target, os.O_WRONLY))
            draft = _draft_beside(target)
            draft.touch(exist_ok=False)
        self._drafts[path] = draft, target
        return draft

    def reserve_stream(self, descriptor: int, name: str) -> None:
        """Standard output may have been sent to a file."""
        if found := identity(descriptor):
            self._claim(found, name)

    def folder(self, path: Path) -> None:
        """Makes it if need be. It goes again if nothing is written."""
        with naming_errors(f"into {path}", InputError):
            for folder in (*reversed(path.parents), path):
                if not folder.is_dir():
                    if folder.exists():
                        raise InputError(f"cannot write into {folder}: it is a file, not a folder")
                    folder.mkdir()
                    self._new_folders.append(folder)

    def numbered(self, folder: Path, suffix: str, prefix: str = "") -> Iterator[Path]:
        """The paths `0001.wav`, `0002.wav` and so on, each reserved as it is taken."""

        def reserved(number: int) -> Path:
            self.reserve(path := folder / f"{prefix}{number:04}{suffix}")
            return path

        self.folder(folder)
        return map(reserved, count(1))

    @contextmanager
    def writing(self, path: Path) -> Iterator[Path]:
        """Its draft. An error in the block is told as one in writing `path`."""
        draft = self._drafts[path][0] if path in self._drafts else self.reserve(path)
        with naming_errors(path):
            yield draft

    @contextmanager
    def binary(self, path: Path) -> Iterator[IO[bytes]]:
        with self.writing(path) as draft, draft.open("wb" if draft == path else "w+b") as file:
            yield file

    @contextmanager
    def text(self, path: Path, encoding: str = "utf-8") -> Iterator[IO[str]]:
        with self.writing(path) as draft, draft.open("w", encoding=encoding, newline="") as file:
            yield file

    def commit(self) -> None:
        """Each old file is kept aside until every new one is in its place."""
        moves = {path: pair for path, pair in self._drafts.items() if pair[0] != pair[1]}
        for path, (_, target) in moves.items():
            _refuse_an_input(target, path)  # an input may have been opened since
        undo: list[tuple[Path, Path | None]] = []
        try:
            for path, (draft, target) in moves.items():
                with naming_errors(path):
                    if exists := target.exists():
                        draft.chmod(target.stat().st_mode)
                    if len(moves) > 1:
                        undo.append((target, _kept_aside(target) if exists else None))
                    draft.replace(target)
        except BaseException:
            for target, old in undo:
                with suppress(OSError):
                    old.replace(target) if old else target.unlink()
            raise
        finally:
            for target, old in undo:
                if old and target.exists():
                    old.unlink(missing_ok=True)

    def discard(self) -> None:
        for draft, target in self._drafts.values():
            if draft != target:
                draft.unlink(missing_ok=True)
        for folder in reversed(self._new_folders):
            with suppress(OSError):
                folder.rmdir()  # fails unless it is empty

    def _claim(self, file: Identity | Path, name: str) -> None:
        if (other := self._claims.get(file)) is not None:
            cause = "it is named as an output twice" if other == name else f"it is also {other}"
            raise InputError(f"cannot write {name}: {cause}")
        self._claims[file] = name


@contextmanager
def whole_files() -> Iterator[Outputs]:
    """The drafts take their places only if the block ends without an error."""
    outputs = Outputs()
    try:
        yield outputs
        outputs.commit()
    finally:
        outputs.discard()


@contextmanager
def whole_file(path: Path) -> Iterator[Path]:
    """The draft of a single file."""
    with whole_files() as outputs, outputs.writing(path) as draft:
        yield draft


@contextmanager
def naming_errors(name: object, kind: type[AccentorError] = AccentorError) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise kind(f"cannot write {name}: {error.strerror or error}") from None


def clear_abandoned_drafts(folder: Path) -> None:
    """Those of a process on this machine that was killed outright."""
    if os.name != "posix":
        return
    for draft in folder.glob(".accentor-*.part"):
        if owner := re.match(rf"\.accentor-{_machine()}-(\d{{1,9}})-", draft.name):
            with suppress(OSError):
                try:
                    os.kill(int(owner[1]), 0)
                except ProcessLookupError:
                    draft.unlink()


def _refuse_an_input(target: Path, path: Path) -> None:
    if (name := input_named(target)) is not None:
        which = "an input" if name == str(path) else f"an input ({name})"
        raise InputError(f"cannot write {path}: it is also {which}")


def _draft_beside(target: Path) -> Path:
    return target.with_name(f".accentor-{_machine()}-{os.getpid()}-{os.urandom(6).hex()}.part")


def _machine() -> str:
    from binascii import crc32

    return f"{crc32(os.uname().nodename.encode()):x}" if hasattr(os, "uname") else ""


def _kept_aside(target: Path) -> Path:
    old = _draft_beside(target).with_suffix(".old")
    try:
        os.link(target, old)
    except OSError:  # the file system has no links
        target.rename(old)
    return old
