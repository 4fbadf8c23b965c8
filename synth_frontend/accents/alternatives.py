"""Tells an *or* that asks for a choice from one that leaves a yes-no question."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.accents.questions import asks_wh_question, clause_starts
from accentor.synth_frontend.accents.word_classes import (
    CLAUSE_OPENERS,
    LIGHT_WORDS,
    NEGATIONS,
    OPEN_CHOICE,
    OPEN_PAIRS,
    OPPOSITES,
    PERIODS,
    VAGUE_ALTERNATIVES,
    YES_NO_OPENINGS,
    is_auxiliary,
    key,
)
from accentor.synth_frontend.model import Word
from accentor.synth_frontend.relations import Relation


def offers_alternative(words: Sequence[Word]) -> bool:
    """*Tea or coffee?* asks for a choice; *any tea or coffee?* and *a day or two?* do not."""
    if "?" not in words[-1].after:
        return False
    keys = [key(word) for word in words]
    if "or" not in keys[:-1] or asks_wh_question(words):
        return False
    place = keys.index("or")
    if any(
        n > place + 1 and is_auxiliary(words[n]) and keys[n - 1] != "or"
        for n in clause_starts(words)
    ):
        return False  # "if it is five or ten, do you care?"
    option = words[place + 1]
    if is_auxiliary(option) or keys[place + 1 :] == ["not"]:  # "or did you walk?"
        return True
    if {keys[place - 1], keys[place + 1]} in OPPOSITES and OPEN_CHOICE.isdisjoint(keys):
        return True
    if keys[place + 1] in LIGHT_WORDS or not OPEN_CHOICE.isdisjoint(keys):
        return False
    if _are_alike(keys, place) or keys[-2:] == ["at", "all"]:
        return False
    if keys[place + 1] in VAGUE_ALTERNATIVES and (place + 2 == len(keys) or option.pos != "CD"):
        return False
    if place == 0 or "," in words[place - 1].after:
        return True
    return not (_asks_whether_any(keys) or _is_in_passing(words, place))


def _are_alike(keys: Sequence[str], place: int) -> bool:
    """Both options answer one need: *eat or drink*, *a question or a problem*."""
    second = next((k for k in keys[place + 1 :] if k not in ("a", "an", "the", "to")), "")
    first, second = keys[place - 1].removesuffix("s"), second.removesuffix("s")
    return first != second and any(first in kind and second in kind for kind in OPEN_PAIRS)


def _asks_whether_any(keys: Sequence[str]) -> bool:
    """*Is there a bank or a post office?* *Have you seen Tom or Ann?* *Can you call or write?*"""
    start = 1 if keys[0] in CLAUSE_OPENERS else 0
    openings = ("_".join(keys[start : start + length]) for length in (1, 2, 3))
    is_negative = keys[start] in NEGATIONS or "without" in keys
    return (is_negative or not YES_NO_OPENINGS.isdisjoint(openings)) and "rather" not in keys


def _is_in_passing(words: Sequence[Word], place: int) -> bool:
    """A rough number, or a subject: *two or three days*; *does heat or cold hurt it?*"""
    left, right = words[place - 1], words[place + 1]
    if left.pos == right.pos == "CD":
        return key(words[-1]).removesuffix("s") in PERIODS | {"day", "hour", "minute", "time"}
    second = place + words[place].head
    first = second + words[second].head if 0 <= second < len(words) else -1
    return 0 <= first < place and words[first].relation is Relation.SUBJECT
