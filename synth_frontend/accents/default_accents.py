"""The accents that words get from their class and their place in the phrase."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import dropwhile, pairwise

from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.word_classes import (
    COPULAS,
    MAIN_AUXILIARIES,
    NEGATED_AUXILIARIES,
    OWNERS,
    PRONOUNS,
    QUANTIFIERS,
    QUESTION_WORDS,
    REFLEXIVES,
    SEMI_MODALS,
    TRAILING_ADVERBS,
    is_auxiliary,
    is_minor_word,
)
from accentor.synth_frontend.model import Accent

_WEAK_AFTER_VERB = PRONOUNS | TRAILING_ADVERBS | {"that", "any"}
_STAND_ALONE = QUANTIFIERS | REFLEXIVES | TRAILING_ADVERBS | {"not", "no"}


def content_word(phrase: Sequence[Draft]) -> None:
    """Nouns, verbs, adjectives, adverbs and numbers take an accent.

    Ladd and Monaghan (1987), clause 1. So does a last word that stands for one: *take BOTH*.
    """
    for draft in phrase:
        if draft.is_content or (draft is phrase[-1] and _stands_alone(phrase)):
            draft.give(Accent.MAJOR, settle=False)


def _stands_alone(phrase: Sequence[Draft]) -> bool:
    if phrase[-1].key in OWNERS:  # "the book is MINE", but "a FRIEND of mine"
        return len(phrase) > 1 and phrase[-2].key != "of"
    if phrase[-1].key in ("since", "it") and len(phrase) > 1:  # "that's IT"
        is_that = phrase[-2].key == "that's" or [d.key for d in phrase[-3:-1]] == ["that", "is"]
        return _ends(phrase[-1]) and (phrase[-1].key == "since" or is_that)
    if phrase[-1].key == "some" and len(phrase) > 1:  # "it is hard for SOME", but "I WANT some"
        return bool(phrase[-1].word.after) and phrase[-2].key in ("for", "to", "by", "and", "but")
    if phrase[-1].key in QUESTION_WORDS:  # "I wonder WHY"
        return len(phrase) > 1 and phrase[-2].word.pos[:2] in ("VB", "PR") and _ends(phrase[-1])
    return phrase[-1].key in _STAND_ALONE


def _ends(draft: Draft) -> bool:
    return any(mark in draft.word.after for mark in ".?!")


def minor_word(phrase: Sequence[Draft]) -> None:
    """Negatives, quantifiers and question words take a minor accent."""
    for draft in phrase:
        if draft.accent is Accent.NONE and is_minor_word(draft.word):
            draft.give(Accent.MINOR, settle=False)


def emphatic_do(phrase: Sequence[Draft]) -> None:
    """A *do* right before its verb is there only to insist: *I DID tell you*."""
    for place, (draft, verb) in enumerate(pairwise(phrase)):
        if draft.key in ("do", "does", "did") and verb.word.pos == "VB" and draft.word.head == 1:
            is_early = place <= 2 or phrase[place - 1].key in PRONOUNS
            is_short = is_early and not any(d.is_content for d in phrase[place + 2 :])
            draft.give(Accent.MAJOR)
            if is_short and place:
                verb.remove()


def stranded_verb(phrase: Sequence[Draft]) -> None:
    """An auxiliary that ends its clause after a pronoun is all the verb there is: *so it WAS*."""
    if len(phrase) == 4 and phrase[1].key == "course":  # "of COURSE I will"
        return
    _accent_light_verb(phrase)
    last = phrase[-1]
    if last.key in COPULAS and _has_fronted_complement(phrase):
        return
    earlier = [draft.key for draft in phrase[-3:-1] if draft.word.pos != "RB"]  # "he never DID"
    if earlier and (earlier[-1] in PRONOUNS or earlier[-1] == "to") and is_auxiliary(last.word):
        last.give(Accent.MAJOR)
    elif last.key in ("do", "have") and last.word.pos == "VB" and earlier:  # "they didn't DO"
        if earlier[-1] in NEGATED_AUXILIARIES:
            last.give(Accent.MAJOR)
    elif last.key == "to" and earlier[-1:] in (["have"], ["has"], ["had"]):  # "it'll HAVE to"
        phrase[-2].give(Accent.MAJOR)


def _accent_light_verb(phrase: Sequence[Draft]) -> None:
    """A last *do* or *have* has only an adverb or *going to* to yield to: *I'm going to DO it*."""
    for place in reversed(range(max(len(phrase) - 3, 1), len(phrase))):
        verb = phrase[place]
        if verb.key in MAIN_AUXILIARIES and verb.word.pos.startswith("VB"):
            host = next((d for d in reversed(phrase[:place]) if d.is_content), verb)
            leans = host.word.pos == "RB" and host.word.head > 0
            if leans or host.key in SEMI_MODALS:
                verb.give(Accent.MAJOR)
            return
        if verb.key not in _WEAK_AFTER_VERB:
            return


def _has_fronted_complement(phrase: Sequence[Draft]) -> bool:
    """*What a MESS it is*, *I wonder what TIME it is*."""
    opening = phrase[-7:-2]
    if len(opening) < 2 or not opening[-1].word.pos.startswith(("NN", "JJ")):
        return False
    rest = list(dropwhile(lambda draft: draft.word.pos[:2] in ("NN", "JJ", "DT"), opening[::-1]))
    return bool(rest) and rest[0].key in ("what", "how", "which", "whose")
