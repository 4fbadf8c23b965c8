"""A repeated unit is news with its number, unless one amount answers another."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise, takewhile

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


def repeated_halves_of_day(words: Sequence[Word], within: int) -> Iterator[tuple[int, int]]:
    """Where an AM or a PM starts, and where the one that it repeats does: *6 PM or SEVEN PM*."""
    starts = [
        place - 1
        for place, word in enumerate(words)
        if word.kind is Kind.LETTER and place > 1 and key(word) == "m"
        if key(words[place - 1]) in ("a", "p") and words[place - 2].pos == "CD"
    ]
    for said, place in pairwise(starts):
        is_same_half = key(words[said]) == key(words[place])
        if is_same_half and place - said <= within and _time(words, said) != _time(words, place):
            yield place, said


def _time(words: Sequence[Word], end: int) -> list[str]:
    return [key(word) for word in takewhile(lambda word: word.pos == "CD", words[end - 1 :: -1])]


def _compares(between: Sequence[Word]) -> bool:
    """Between two units stand only a link and a number: *25 percent, up from TEN percent*."""
    others = [word for word in between if word.pos != "CD" and word.kind is not Kind.NUMBER]
    is_bare = not any(word.pos.startswith(("NN", "VBD", "VBZ", "CC")) for word in others)
    return is_bare and any(key(word) in COMPARING_LINKS for word in others)
