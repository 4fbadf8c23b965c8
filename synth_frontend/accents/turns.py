"""Whose turn it is. A draft notes the running rule itself, so no rule can misname its work."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum


class Basis(StrEnum):
    """The kind of reason for a word's present accent, as later rules and the network see it.

    The network's weights are stored under the values.
    """

    NONE = ""
    CONTENT_WORD = "content-word"
    MINOR_WORD = "minor-word"
    PARTICLE = "particle"
    COMPOUND = "compound-stress"
    CONTRAST = "contrast"
    GIVEN = "given"
    ADVERBIAL = "final-adverbial"
    DEMONSTRATIVE = "demonstrative"
    LIGHT_WORD = "light-word"
    EVENT = "event-sentence"
    EMPHASIS = "emphasis"
    NUCLEUS = "last-accent"
    AFTER_NUCLEUS = "after-major"
    TAIL = "vocative-tail"
    NETWORK = "fitted-accent"
    OTHER = "other"


@dataclass(slots=True)
class Turn:
    """Shared by all the drafts of a sentence."""

    rule: str = ""
    basis: Basis = Basis.OTHER
