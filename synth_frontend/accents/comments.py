"""Finds the few words that only hedge or link what was said."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.accents.word_classes import (
    COMMENT_VERBS,
    COMMENTS,
    LINKING_COMMENTS,
    NEGATIONS,
    is_auxiliary,
    key,
)
from accentor.synth_frontend.model import Word
from accentor.synth_frontend.syntax.clauses import is_command, is_subordinate
from accentor.synth_frontend.syntax.shallow import NOUN_PHRASE_TAGS, is_finite
from accentor.synth_frontend.tagging.tagset import FINITE_VERBS

_CRIES = ("UH", "RB", "CC", "DT")


def is_comment(before: Sequence[Word], words: Sequence[Word], after: Sequence[Word]) -> bool:
    """*It is late, I think*; *it works, though*. But in *yes, I know* the words are the message."""
    if len(words) > 4 or not before or before[-1].after != "," or words[0].before:
        return False
    is_cry = before[0].pos in _CRIES and all(w.pos == "UH" or w.after == "," for w in before)
    if is_cry and not (after and after[0].pos in FINITE_VERBS):
        return False
    keys = [key(word) for word in words]
    if "_".join(keys) in LINKING_COMMENTS and words[-1].after == "," and _leads_on(before, after):
        return False
    if keys == ["thank", "you"] and before[0].pos == "IN":
        return False
    if "_".join(keys) in COMMENTS:
        return bool(words[-1].after)
    if keys[0] in ("i", "i'm", "i'd") and keys[-1] in COMMENT_VERBS and NEGATIONS.isdisjoint(keys):
        return all(word.pos in ("MD", "RB") or key(word) == "am" for word in words[1:-1])
    return False


def _leads_on(before: Sequence[Word], after: Sequence[Word]) -> bool:
    """A whole clause comes before, and a new subject or an example after."""
    if not after or not after[0].pos.startswith(("VBG", "EX", *NOUN_PHRASE_TAGS)):
        return False
    is_whole = not is_auxiliary(before[-1]) and before[-1].pos != "IN"
    return (
        is_whole
        and (any(map(is_finite, before)) or is_command(before))
        and not is_subordinate(before)
    )
