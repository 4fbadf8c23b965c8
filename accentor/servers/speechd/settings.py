"""Speech Dispatcher's settings, and what they mean to the planner."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from accentor.synth_frontend.context import PUNCTUATION_LEVELS
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Delivery
from accentor.voices.catalogue import is_female

SLOWEST, FASTEST = 0.5, 3.0  # about the stock eSpeak module's range
FARTHEST_SEMITONES = 12.0

_NUMBERS = ("rate", "pitch", "pitch_range", "volume")
_CHOICES = {
    "punctuation_mode": PUNCTUATION_LEVELS,
    "spelling_mode": ("off", "on"),
    "cap_let_recogn": ("none", "spell", "icon"),
}
_NAMES = ("voice", "synthesis_voice")


@dataclass(frozen=True, slots=True)
class Settings:
    """The fields have the protocol's names. Numbers run from -100 to 100."""

    rate: int = 0
    pitch: int = 0
    pitch_range: int = 0
    volume: int = 100
    punctuation_mode: str = "none"
    spelling_mode: str = "off"
    cap_let_recogn: str = "none"
    voice: str = "male1"  # a kind of voice
    synthesis_voice: str = "null"  # a voice's name

    def changed(self, name: str, value: str) -> Settings:
        value = value.lower()
        if name in _NUMBERS and value.removeprefix("-").isdecimal() and len(value) < 5:
            if abs(int(value)) <= 100:
                return replace(self, **{name: int(value)})  # type: ignore[arg-type]
        elif name in _NAMES or value in _CHOICES.get(name, ()):
            return replace(self, **{name: value})  # type: ignore[arg-type]
        elif name == "language":  # every voice is English, and silence would be worse
            return self
        raise InputError(f"cannot set {name[:40]} to {value[:40]}")

    @property
    def delivery(self) -> Delivery:
        return Delivery(
            rate=1 + self.rate / 100 * (FASTEST - 1 if self.rate > 0 else 1 - SLOWEST),
            pitch=self.pitch / 100 * FARTHEST_SEMITONES,
            range=1 + self.pitch_range / 100,
        )

    @property
    def gain(self) -> float:
        return (self.volume + 100) / 200

    def chosen_voice(self, offered: Sequence[str]) -> str:
        """A client may still hold the name of another module's voice, which is no error."""
        for name in offered:
            if name.lower() == self.synthesis_voice:
                return name
        return (
            next(filter(is_female, offered), offered[0]) if "female" in self.voice else offered[0]
        )
