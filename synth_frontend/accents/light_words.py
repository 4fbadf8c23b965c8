"""Words that mean too little for the major accent, and leave it to an earlier one."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.turns import Basis
from accentor.synth_frontend.accents.word_classes import (
    COPULAS,
    LIGHT_WORDS,
    NEGATIONS,
    QUESTION_WORDS,
    REFLEXIVES,
)
from accentor.synth_frontend.model import Accent, Kind
from accentor.synth_frontend.relations import Relation

_POINTERS = frozenset({"this", "that", "which", "another"})
_POSSIBLE = frozenset({"can", "could"})
_DOUBTING = NEGATIONS | QUESTION_WORDS | {"if", "whether", "before", "without", "than"}


def demonstrative(phrase: Sequence[Draft]) -> None:
    """The word that points takes the accent from a last *one*: *I'll take THIS one*.

    So does the *no* of *NO one*, wherever it stands.
    """
    for previous, draft in pairwise(phrase):
        if draft.key != "one":
            continue
        is_nobody = previous.key == "no" and draft.word.relation is not Relation.NUMBER
        if is_nobody or (draft is phrase[-1] and previous.key in _POINTERS):
            previous.give(Accent.MAJOR)
            draft.remove()


def empty_there(phrase: Sequence[Draft]) -> None:
    """The *there* of *there is* has no accent, even at the end: *how many ARE there?*"""
    if len(phrase) < 2 or phrase[-1].key != "there":
        return
    *earlier, verb, there = phrase
    is_be = verb.key in COPULAS or verb.key in ("isn't", "aren't", "wasn't", "weren't")
    asks_what = any(draft.key in ("many", "much", "what", "which") for draft in earlier)
    if is_be and (asks_what or not earlier):
        there.remove()
        if not any(draft.word.pos.startswith("NN") for draft in earlier):
            verb.give(Accent.MAJOR)


def light_word(phrase: Sequence[Draft]) -> None:
    """A word with little meaning leaves the major accent to the one before: *I SAW someone*."""
    is_order = len(phrase) <= 3 and phrase[0].word.pos == "VB"
    is_presenting = (
        is_order or len(phrase) < 2 or phrase[-2].key in ("like", "than", "is", "was", "at", "as")
    )
    for place in range(len(phrase) - 1, 0, -1):
        draft = phrase[place]
        if draft.accent is Accent.NONE:
            continue
        is_reciprocal = draft.key == "one" and phrase[-1].key == "another"
        is_light = is_reciprocal or _is_light(draft, phrase[place - 1], is_presenting)
        if draft.contrastive or not is_light or _is_free_choice(draft, phrase):
            return
        verb = phrase[place - 1]
        if verb.key in ("do", "have") and verb.word.pos == "VB":  # "not going to DO anything"
            verb.give(Accent.MAJOR)
        if any(earlier.accent is Accent.MAJOR for earlier in phrase[:place]):
            draft.remove()


def _is_light(draft: Draft, previous: Draft, is_presenting: bool) -> bool:
    tag = previous.word.pos
    if draft.key == "one":  # "the red one" and "I need one", but not "chapter one"
        is_object = tag.startswith(("JJ", "VB")) and previous.is_content
        is_object |= previous.key in ("in", "with", "without", "like") and _follows_verb(draft)
        return is_object and draft.word.kind is Kind.WORD
    if draft.key in REFLEXIVES:  # "he hurt himself", but not "he did it himself"
        return tag.startswith("VB")
    if draft.key in ("other", "another"):
        return previous.key in ("each", "one")
    if draft.key in ("this", "these", "those"):  # "others support this", but "look at THIS"
        is_pointed_at = previous.key != "do" and (is_presenting or draft.word.after == ":")
        return not is_pointed_at and draft.basis is Basis.CONTENT_WORD
    if draft.key in ("stuff", "things"):  # "music and stuff", "understand these things"
        return previous.key in ("and", "these", "those", "such") or tag.startswith(("VB", "IN"))
    if draft.key == "any":  # "I don't have any"
        return tag.startswith("VB") and draft.basis is Basis.CONTENT_WORD
    if draft.key == "ago":  # "two days ago", but "long ago"
        return tag.startswith("NN")
    return draft.key in LIGHT_WORDS and '"' not in draft.word.before


def _follows_verb(pronoun: Draft) -> bool:
    """*RIDE in one*, but *a hole in ONE*."""
    return pronoun.word.relation is Relation.OBLIQUE and pronoun.word.head == -2


def _is_free_choice(draft: Draft, phrase: Sequence[Draft]) -> bool:
    """*It could happen to ANYone*: with nothing denied, asked or supposed, *any* means *every*."""
    if not draft.key.startswith("any") or draft is not phrase[-1] or "?" in draft.word.after:
        return False
    keys = {each.key for each in phrase}
    return not keys.isdisjoint(_POSSIBLE) and keys.isdisjoint(_DOUBTING)
