"""A repeated unit is news with its number, unless one amount answers another."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.accents.word_classes import COMPARING_LINKS, UNITS, key
from accentor.synth_frontend.model import Kind, Word
from accentor.synth_frontend.nominals.nouns import classes_of, singular
from accentor.synth_frontend.noun_class import NounClass

LONGEST_COMPARISON = 10  # words from one amount's unit to the next's


def is_counted_unit(word: Word, previous: Word) -> bool:
    """*Five PERCENT*, *ten degrees CELSIUS*, or the unit of a written amount."""
    if key(previous) == "degrees":
        return True
    if word.written:
        return previous.pos == "CD" or previous.span == word.span
    if previous.pos != "CD":
        return False
    return key(word) in UNITS or NounClass.UNIT in classes_of(singular(key(word)))


def answers_amount(unit: Word, between: Sequence[Word], in_one_sentence: bool) -> bool:
    """*Not FOUR dollars*; *ONE year, TWO years*. `between` lies between the two units."""
    if any(key(word) in ("not", "or") for word in between):
        return True
    if not unit.written and all(word.pos in ("CD", "CC") for word in between):
        return True
    return in_one_sentence and len(between) < LONGEST_COMPARISON and _compares(between)


def _compares(between: Sequence[Word]) -> bool:
    """Between two units stand only a link and a number: *25 percent, up from TEN percent*."""
    others = [word for word in between if word.pos != "CD" and word.kind is not Kind.NUMBER]
    is_bare = not any(word.pos.startswith(("NN", "VBD", "VBZ", "CC")) for word in others)
    return is_bare and any(key(word) in COMPARING_LINKS for word in others)
