"""Records that only explain. Like `why`, they are written by stages and read by none."""

from __future__ import annotations

from typing import Literal

from accentor.synth_frontend.records import record


@record
class Overruling:
    """What a rule would have done, had the author not fixed it otherwise."""

    aspect: Literal["accent", "stress", "bracketing", "break", "tone"]
    rule: str  # none where every rule passed the word over
    wanted: str = ""  # the accent, the strong side or the tone


@record
class SequenceEnd:
    """Whether a noun sequence ends before a word that might have carried it on."""

    place: int  # that word's
    ends: bool
    rule: str  # what decided: a rule, "tagger" or "author"
    agreeing: str = ""  # a rule that says the same, and was not needed
    outweighed: str = ""  # a rule that says otherwise
