"""Writers with no italics stress a word by putting it in capitals."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.word_classes import STRESSED_IN_CAPITALS

MOST_MUTED = 2  # content words that lose their accents after a word in capitals


def capitals(phrase: Sequence[Draft]) -> None:
    """A word in capitals is stressed by its writer, unless it may be an acronym: *do NOT go*."""
    for place, draft in enumerate(phrase):
        is_marked = draft.key in STRESSED_IN_CAPITALS and draft.word.text.isupper()
        if is_marked and _stands_out(phrase, place):
            draft.give_contrast()
            rest = phrase[place + 1 :]
            is_requirement = draft.word.pos == "MD"  # as specifications write MUST and SHOULD
            if sum(later.is_content for later in rest) <= MOST_MUTED - is_requirement:
                for later in rest:
                    later.remove()


def _stands_out(phrase: Sequence[Draft], place: int) -> bool:
    """Beside other capitals it is part of a title or of code: *NOT NULL*."""
    beside = [*phrase[:place][-1:], *phrase[place + 1 : place + 2]]
    if any(len(draft.key) > 1 and draft.word.text.isupper() for draft in beside):
        return False
    return any(draft.word.text.islower() for draft in phrase)
