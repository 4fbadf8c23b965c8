"""A study's folder: the manifest of what was made, and the settings that a researcher may edit."""

from __future__ import annotations

import hashlib
import json
import tomllib
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path
from typing import Annotated, Any, Literal, TypeVar

from accentor.lab.study.designs import Design, designs
from accentor.synth_frontend.decoding import read_text
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.typed_data import Between, build

FORMAT = 2
FORMATS = (1, FORMAT)  # format 2 only adds keys, whose defaults describe format 1
MANIFEST, SETTINGS, AUDIO, DATABASE = "manifest.json", "study.toml", "audio", "answers.sqlite"
CONSENT, INSTRUCTIONS = "consent.md", "instructions.md"

# A colon keeps these two apart from any name that a condition can have.
REFERENCE, ANCHOR = ":reference", ":flat"

PROLIFIC_REDIRECT = "https://app.prolific.com/submissions/complete?cc={code}"

T = TypeVar("T")
Pair = tuple[str, str]


@dataclass(frozen=True, slots=True)
class Condition:
    name: str
    kind: Literal["variant", "recordings"]
    source: str  # as it was given
    settings: str = ""  # a variant's every setting, as JSON

    @property
    def is_flat(self) -> bool:
        return (self.kind, self.source) == ("variant", "flat")


@dataclass(frozen=True, slots=True)
class Clip:
    sha256: str  # of its file, which is named after it
    gain_db: float
    seconds: float


@dataclass(frozen=True, slots=True)
class Cause:
    """A rule of one condition that made it say a sentence unlike another condition."""

    rule: str
    condition: str
    against: str


@dataclass(frozen=True, slots=True)
class RuleFile:
    """A researcher's own rules, as they were when the study was made."""

    name: str
    sha256: str


@dataclass(frozen=True, slots=True)
class Stimulus:
    """One sentence in each of its conditions."""

    line: int  # in the file of sentences; practice sentences count down from -1
    text: str
    clips: Mapping[str, Clip]
    items: tuple[tuple[str, ...], ...]  # what one trial plays: a pair that differs, one, or all
    causes: tuple[Cause, ...] = ()


@dataclass(frozen=True, slots=True)
class Manifest:
    format: int
    id: str
    created: str
    test: Literal["ab", "abx", "cmos", "mos", "mushra"]
    voice: str
    seed: int
    versions: Mapping[str, str]
    sample_rate: int
    loudness_lufs: float
    conditions: tuple[Condition, ...]
    level: Clip
    practice: tuple[Stimulus, ...]
    stimuli: tuple[Stimulus, ...]
    dropped: tuple[str, ...]  # sentences that every condition says alike
    hidden_reference: str = ""  # in MUSHRA, the condition that is also played openly
    rule_files: tuple[RuleFile, ...] = ()

    def anchors(self) -> set[str]:
        """The names under which the flat speech is played: it may be a condition too."""
        return {ANCHOR, *(c.name for c in self.conditions if c.is_flat)}

    def differing_lines(self) -> dict[Pair, set[int]]:
        """For each pair of conditions, the sentences on which it can be compared."""
        return {
            (a, b): {s.line for s in self.stimuli if s.clips[a].sha256 != s.clips[b].sha256}
            for a, b in combinations([condition.name for condition in self.conditions], 2)
        }


@dataclass(frozen=True, slots=True)
class Settings:
    format: int
    title: str
    completion_code: str
    trials: Annotated[int, Between(1, 1000)]
    anchor_trials: Annotated[int, Between(0, 100)]
    identical_trials: Annotated[int, Between(0, 100)]
    prolific_redirect: str = PROLIFIC_REDIRECT


class Study:
    def __init__(self, folder: Path) -> None:
        if not (folder / MANIFEST).is_file():
            raise InputError(f"{folder} is not a study: it has no {MANIFEST}")
        self.folder = folder
        self.manifest = _read(Manifest, folder / MANIFEST, json.loads)
        self.settings = self.read_settings()
        self.stimuli = {s.line: s for s in (*self.manifest.practice, *self.manifest.stimuli)}

    @property
    def design(self) -> Design:
        return designs()[self.manifest.test]

    def read_settings(self) -> Settings:
        return _read(Settings, self.folder / SETTINGS, tomllib.loads)

    def check_output(self, path: Path) -> None:
        """A slip of the keyboard must not put a report in the place of the answers."""
        own = (MANIFEST, SETTINGS, DATABASE, CONSENT, INSTRUCTIONS)
        if path.resolve() in [(self.folder / name).resolve() for name in own]:
            raise InputError(f"cannot write {path}: it is part of the study")

    def audio(self, clip: Clip) -> bytes:
        """A clip's WAV file, which must still be the one that the manifest records."""
        path = self.folder / AUDIO / f"{clip.sha256}.wav"
        content = path.read_bytes() if path.is_file() else b""
        if hashlib.sha256(content).hexdigest() != clip.sha256:
            raise InputError(f"{path} is missing, or has changed since the study was created")
        return content

    def check_audio(self) -> None:
        for clip in (
            self.manifest.level,
            *(c for s in self.stimuli.values() for c in s.clips.values()),
        ):
            self.audio(clip)


def _read(cls: type[T], path: Path, parse: Callable[[str], Any]) -> T:
    text = read_text(path)
    try:
        data = parse(text)
        stated = data.get("format", FORMAT) if isinstance(data, dict) else FORMAT
        if (version := build(int, stated, "format")) not in FORMATS:
            raise InputError(f"it has format {version}; this release reads up to {FORMAT}")
        return build(cls, data)
    except ValueError as error:
        raise InputError(f"{path}: {error}") from None
