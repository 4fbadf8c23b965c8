"""Fixed phrases whose main accent is not on their last word."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.word_classes import SET_PHRASES
from accentor.synth_frontend.model import Accent
from accentor.synth_frontend.resources import read_lines

LONGEST_SET_PHRASE = 6  # words


class _Slot(NamedTuple):
    """One word of a closing phrase."""

    words: frozenset[str]
    tags: tuple[str, ...]
    is_accented: bool

    @classmethod
    def of(cls, written: str) -> _Slot:
        choices = written.removeprefix("*").split("|")
        return cls(frozenset(choices), tuple(filter(str.isupper, choices)), written[0] == "*")

    def fits(self, draft: Draft) -> bool:
        tag = draft.word.pos
        is_plain = draft.is_content or not tag.startswith("VB")  # a verb's tag means no auxiliary
        return draft.key in self.words or (tag.startswith(self.tags) and is_plain)


def set_phrase(phrase: Sequence[Draft]) -> None:
    """A listed phrase has its own accent: *on the OTHER hand*, *when we GET there*."""
    if 2 <= len(phrase) <= LONGEST_SET_PHRASE and "," in phrase[-1].word.after:
        link = phrase[1:] if phrase[0].word.pos == "CC" else phrase
        place = SET_PHRASES.get("_".join([draft.key for draft in link]))
        if place is not None:
            _accent(link[place], link[place + 1 :])
            return
    for slots in _closing_phrases().get(phrase[-1].key, ()):
        end = phrase[-len(slots) :]
        if len(end) == len(slots) and all(map(_Slot.fits, slots, end)):
            if not any(draft.contrastive for draft in end):
                _close(phrase, slots)
            return


def _close(phrase: Sequence[Draft], slots: Sequence[_Slot]) -> None:
    start = len(phrase) - len(slots)
    for place, slot in enumerate(slots, start):
        if slot.is_accented:
            if not (slot.tags and phrase[place].given):
                _accent(phrase[place], phrase[place + 1 :])
            return
    start += bool(slots[0].tags)
    if any(draft.accent is Accent.MAJOR for draft in phrase[:start]):
        for draft in phrase[start:]:
            draft.remove()


def _accent(strong: Draft, weak: Sequence[Draft]) -> None:
    if not strong.is_weak_member:
        strong.give(Accent.MAJOR)
    for draft in weak:
        draft.remove()


@cache
def _closing_phrases() -> dict[str, list[list[_Slot]]]:
    """By their last word."""
    phrases: dict[str, list[list[_Slot]]] = {}
    for line in read_lines(__file__, "closing_phrases.txt"):
        slots = [_Slot.of(written) for written in line.split()]
        for word in slots[-1].words:
            phrases.setdefault(word, []).append(slots)
    return phrases
