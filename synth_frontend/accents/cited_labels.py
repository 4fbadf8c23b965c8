"""A cited word makes a compound with the noun that it labels, whatever its tag."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.word_classes import LABELLED_THINGS, VERBAL_LABELS
from accentor.synth_frontend.model import Accent
from accentor.synth_frontend.nominals.extent import is_separator


def stress_cited_labels(phrase: Sequence[Draft]) -> None:
    """*The "TOOLS" tab*, *the CLOSE event*, *the --FORCE flag*."""
    for place, head in enumerate(phrase):
        if head.key in LABELLED_THINGS and _follows_label(phrase, place):
            if not phrase[place - 1].is_weak_member:
                phrase[place - 1].give(Accent.MAJOR)
            head.is_weak_member |= head.remove()


def _follows_label(phrase: Sequence[Draft], place: int) -> bool:
    """The word before is quoted, is a verb after *the*, or ends an identifier."""
    head = phrase[place].word
    if place < 2 or not head.pos.startswith("NN") or head.before or head.after == "-":
        return False
    opener, label = phrase[place - 2 : place]
    if label.word.after:
        return label.word.after in ('"', "'") and not label.word.possessive
    if opener.key == "the":
        return label.word.pos in ("VB", "VBP") or label.key in VERBAL_LABELS
    return label.is_content and (is_separator(opener.word) or _is_in_option(phrase, place - 1))


def _is_in_option(phrase: Sequence[Draft], place: int) -> bool:
    """It ends a word such as *--dry-run*."""
    while place and phrase[place - 1].word.after == "-":
        place -= 1
    return place > 0 and phrase[place - 1].key == "dash" and is_separator(phrase[place - 1].word)
