"""Reads named files of a public repository at one commit, from a local clone or a download."""

from __future__ import annotations

import io
import os
import subprocess
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from evaluation.unavailable import Unavailable
from training.corpora import CACHE, ROOT

CLONES_VARIABLE = "ACCENTOR_CLONES"
_BATCH = 400  # files in memory at once
_WITHOUT_FILES = ("--quiet", "--no-tags", "--filter=blob:none")


@dataclass
class Repository:
    name: str  # owner/name on GitHub
    commit: str
    host: str = "https://github.com"

    def paths(self, folder: str) -> list[str]:
        return [path for path in self._blobs if path.startswith(f"{folder}/")]

    def text(self, path: str) -> str:
        return next(self.contents([path])).decode("utf-8")

    def texts(self, paths: Sequence[str]) -> Iterator[str]:
        return (content.decode("utf-8") for content in self.contents(paths))

    def contents(self, paths: Sequence[str]) -> Iterator[bytes]:
        """Only these files are read, and only these are downloaded."""
        for start in range(0, len(paths), _BATCH):
            batch = paths[start : start + _BATCH]
            names = "".join(f"{self._blobs[path]}\n" for path in batch).encode()
            if self._folder == self._download:
                self._git(self._folder, "fetch", *_WITHOUT_FILES, "--stdin", "origin", given=names)
            answers = io.BytesIO(self._git(self._folder, "cat-file", "--batch", given=names))
            for path in batch:
                size = answers.readline().split()[-1]
                if not size.isdigit():
                    raise Unavailable(f"the clone {self._folder} lacks {path}")
                yield answers.read(int(size))
                answers.readline()

    @cached_property
    def _blobs(self) -> dict[str, str]:
        listing = self._git(self._folder, "ls-tree", "-rz", "--full-tree", self.commit).decode()
        entries = (entry.split(maxsplit=3) for entry in listing.split("\0") if entry)
        return {path: blob for _, _, blob, path in entries}

    @property
    def _clone(self) -> Path:
        return Path(os.environ.get(CLONES_VARIABLE) or ROOT.parent) / self.name.partition("/")[2]

    @property
    def _download(self) -> Path:
        return CACHE / "downloads" / self.commit

    @cached_property
    def _folder(self) -> Path:
        if self._clone.is_dir():
            return self._clone
        self._download.mkdir(parents=True, exist_ok=True)
        self._git(self._download, "init", "--quiet", "--bare")
        self._git(self._download, "config", "remote.origin.url", f"{self.host}/{self.name}")
        self._git(self._download, "config", "fetch.negotiationAlgorithm", "noop")
        self._git(self._download, "fetch", *_WITHOUT_FILES, "--depth=1", "origin", self.commit)
        return self._download

    def _git(self, folder: Path, *arguments: str, given: bytes = b"") -> bytes:
        command, unasked = ["git", "-C", folder, *arguments], {"GIT_TERMINAL_PROMPT": "0"}
        try:
            done = subprocess.run(
                command, input=given, capture_output=True, env=os.environ | unasked
            )
        except FileNotFoundError:
            raise Unavailable("the corpora are read with git, which is not installed") from None
        if done.returncode:
            reason = done.stderr.decode(errors="replace").strip().rpartition("\n")[2]
            raise Unavailable(
                f"cannot read {self.name} at {self.commit[:10]} ({reason}); "
                f"put a clone that has that commit at {self._clone}, or set {CLONES_VARIABLE}"
            )
        return done.stdout
