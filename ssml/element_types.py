"""What an SSML element can ask for."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, auto

from accentor.ssml.values import Setting
from accentor.synth_frontend.model import Accent, Emphasis, PitchPoints, Syllable, Tone
from accentor.synth_frontend.text.pieces import SayAs


class Structure(Enum):
    INLINE = auto()  # its text reads on from the text around it
    APART = auto()  # its text never joins a word outside
    UNSPOKEN = auto()
    PARAGRAPH = auto()
    SENTENCE = auto()


@dataclass(frozen=True, slots=True)
class Pause:
    ms: int | None  # None forbids a break
    tone: Tone | None = None


@dataclass(frozen=True, slots=True)
class Bookmark:
    name: str


@dataclass(frozen=True, slots=True)
class Trim:
    """The marks between which `<speak>` asks to be spoken."""

    start: str | None = None
    end: str | None = None


@dataclass(frozen=True, slots=True)
class VoiceNames:
    names: tuple[str, ...]  # in order of preference


@dataclass(frozen=True, slots=True)
class WordRole:
    role: str


@dataclass(frozen=True, slots=True)
class Alias:
    text: str


@dataclass(frozen=True, slots=True)
class Phoneme:
    syllables: tuple[Syllable, ...]
    words: tuple[tuple[Syllable, ...], ...]  # the same, read apart at its spaces
    marked_stress: int  # of its first syllable, with none guessed
    phones: tuple[str, ...]  # `acc:phones`, for a syllable whose IPA is ambiguous


@dataclass(frozen=True, slots=True)
class Prosody:
    settings: Mapping[str, Setting] = field(default_factory=dict)
    duration_ms: int | None = None
    contour: PitchPoints = ()


@dataclass(frozen=True, slots=True)
class ExactSyllable:
    """A `<prosody>` of the `w3c` dialect."""

    accent: Accent
    type: int
    phone_ms: tuple[int, ...]
    prosody: Prosody


Content = WordRole | Alias | SayAs | Phoneme
Event = Pause | Bookmark
Meaning = Structure | Trim | Event | VoiceNames | Emphasis | Prosody | ExactSyllable | Content


@dataclass(frozen=True, slots=True)
class Element:
    meaning: Meaning
    warning: str = ""
