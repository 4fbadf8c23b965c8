"""One way in which a word may be built."""

from __future__ import annotations

from typing import NamedTuple

from accentor.synth_frontend.words.arpabet import Phones

LISTED = "listed"
EXTRA = "extra-dictionary"
OWN = "lexicon"
SOUNDED_OUT = "letter-to-sound"


class Derivation(NamedTuple):
    spelling: str
    phones: Phones
    rule: str  # the last step, or LISTED, EXTRA, OWN or SOUNDED_OUT
    classes: str = ""  # the parts of speech that it may have, the usual one first
    affix: str = ""
    formula: str = ""  # the last step in Church's notation: "president - ent + ency"
    stress_rule: str = ""
    stems: tuple[Derivation, ...] = ()
    cost: int = 0  # as in MITalk, the cheaper of two analyses is the likelier
    probability: float | None = None  # of its number of syllables and its stress, if it was ranked


def formula_of(stem: Derivation) -> str:
    return f"[{stem.formula}]" if stem.formula else stem.spelling
