"""Shifts and deletes accents so that they do not crowd each other."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.accents.stress_places import secondary_stress, with_accents
from accentor.synth_frontend.model import Accent, Kind, Word
from accentor.synth_frontend.phones import main_stress

WIDEST_CLASH = 2  # syllables between two accents


def stress_shift(words: list[Word], grid: Sequence[int | None]) -> None:
    """An accent too near the next one moves back to its word's secondary stress: *THIRteen MEN*.

    Ladd and Monaghan (1987) get this from clauses 2 and 5; here it holds only inside a noun phrase.
    """
    for place in reversed(range(len(words) - 1)):
        word = words[place]
        if len(word.syllables) < 2 or not _modifies_next(words, grid, place):
            continue
        early = secondary_stress(word)
        if early is not None and _can_yield(word):
            main = main_stress(word.syllables)
            gap = _syllables_to_accent(words[place + 1])
            if gap is not None and len(word.syllables) - 1 - main + gap <= WIDEST_CLASH:
                moved = {early: Accent.MINOR, main: Accent.NONE}
                words[place] = with_accents(word, moved, "stress-shift")


def between_accents(words: list[Word], grid: Sequence[int | None]) -> None:
    """Inside a nominal, a word between two accented words loses its accent: *BIG bad WOLF*.

    The lowest in Sproat and Liberman's (1987) grid goes first, and among equals the rightmost, as
    in Ladd and Monaghan's clause 5. A compound keeps its stress, since no accent follows that.
    A longer word is spared, unless it is a name or a number: its weak syllables part the accents.
    """
    inner = [
        place
        for place in range(1, len(words) - 1)
        if grid[place] is not None and _modifies_next(words, grid, place - 1)
    ]
    for place in _weakest_first(inner, grid):
        word = words[place]
        has_room = len(word.syllables) > 1 and word.kind is Kind.WORD and word.pos != "NNP"
        has_shifted = word.syllables[main_stress(word.syllables)].accent is Accent.NONE
        spared = has_room or word.kind is Kind.LETTER or has_shifted or _is_in_number(words, place)
        if not spared and _is_crowded(words, place):
            words[place] = _without_accent(word, "between-accents")


def number_rhythm(words: list[Word], grid: Sequence[int | None]) -> None:
    """The words of one written number or time alternate: *NINEteen eighty-SEVen*."""
    after_numbers = [n for n, word in enumerate(words[:-2], 1) if word.kind is Kind.NUMBER]
    inner = [place for place in after_numbers if _is_in_number(words, place)]
    for place in _weakest_first(inner, grid):
        if _is_crowded(words, place):
            words[place] = _without_accent(words[place], "number-rhythm")


def _weakest_first(places: Sequence[int], grid: Sequence[int | None]) -> list[int]:
    return sorted(places, key=lambda place: (grid[place] or 0, -place))


def _is_crowded(words: Sequence[Word], place: int) -> bool:
    previous, word, following = words[place - 1 : place + 2]
    return _can_yield(word) and Accent.NONE not in (previous.accent, following.accent)


def _is_in_number(words: Sequence[Word], place: int) -> bool:
    return words[place - 1].kind is Kind.NUMBER and words[place - 1].span == words[place + 1].span


def _without_accent(word: Word, rule: str) -> Word:
    accented = [
        n for n, syllable in enumerate(word.syllables) if syllable.accent is not Accent.NONE
    ]
    return with_accents(word, dict.fromkeys(accented, Accent.NONE), rule)


def _modifies_next(words: Sequence[Word], grid: Sequence[int | None], place: int) -> bool:
    if grid[place] is not None:
        return True
    following = words[place + 1].pos
    return words[place].pos in ("CD", "JJ") and following.startswith(("NN", "JJ", "CD"))


def _can_yield(word: Word) -> bool:
    insisted = word.pins.exact or word.insisted or word.contrastive
    return word.accent is Accent.MINOR and not insisted


def _syllables_to_accent(word: Word) -> int | None:
    return next((n for n, s in enumerate(word.syllables) if s.accent is not Accent.NONE), None)
