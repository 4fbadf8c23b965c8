"""What the scanner hands to the sentence builder, beside words and the reader's own pieces."""

from __future__ import annotations

from typing import NamedTuple

from accentor.synth_frontend.model import Span
from accentor.synth_frontend.text.pending_words import PendingWord
from accentor.synth_frontend.text.window import Boundary, Event


class Sign(NamedTuple):
    """Written and not spoken: punctuation, or with no `mark`, anything else."""

    span: Span
    shown: str
    mark: str = ""
    opens: bool = False


class Stop:
    """The sentence is complete, but for closing quotes, brackets and breaks."""


class Release:
    """Nothing more will join a sentence that is complete, so it need not wait for the next word."""


Token = PendingWord | list[PendingWord] | Sign | Stop | Release | Event | Boundary
