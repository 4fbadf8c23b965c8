"""The accents that words get from their class and their place in the phrase."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.turns import Basis
from accentor.synth_frontend.accents.word_classes import (
    COPULAS,
    LIGHT_VERBS,
    LIGHT_WORDS,
    OWNERS,
    PATH_PREPOSITIONS,
    PRONOUNS,
    QUANTIFIERS,
    REFLEXIVES,
    SPATIAL_PREPOSITIONS,
    TIME_NOUNS,
    TRAILING_ADVERBS,
    is_auxiliary,
    is_minor_word,
    is_particle,
)
from accentor.synth_frontend.model import Accent, Kind

_STAND_ALONE = QUANTIFIERS | REFLEXIVES | TRAILING_ADVERBS | {"not"}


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
    return phrase[-1].key in _STAND_ALONE


def demonstrative(phrase: Sequence[Draft]) -> None:
    """The word that points takes the accent from a last *one*: *I'll take THIS one*."""
    for previous, draft in pairwise(phrase[-2:]):
        if draft.key == "one" and previous.key in ("this", "that", "which", "another"):
            previous.give(Accent.MAJOR)
            draft.remove()


def spatial_preposition(phrase: Sequence[Draft]) -> None:
    """Before a last pronoun, a preposition with a meaning of its own is accented: *beHIND her*."""
    for previous, draft in pairwise(phrase[-2:]):
        follows_noun = len(phrase) > 2 and phrase[-3].word.pos.startswith("NN")
        follows_light_verb = len(phrase) > 2 and phrase[-3].key in LIGHT_VERBS
        is_path = follows_light_verb and previous.key in PATH_PREPOSITIONS
        is_spatial = previous.key in SPATIAL_PREPOSITIONS and not follows_noun
        if (draft.key in PRONOUNS or draft.key == "that") and (is_path or is_spatial):
            previous.give(Accent.MAJOR)


def minor_word(phrase: Sequence[Draft]) -> None:
    """Negatives, quantifiers and question words take a minor accent."""
    for draft in phrase:
        if draft.accent is Accent.NONE and is_minor_word(draft.word):
            draft.give(Accent.MINOR, settle=False)


def particle(phrase: Sequence[Draft]) -> None:
    """A verb's particle takes an accent, unless a noun comes between them.

    *Pick it UP*, but *turn the LIGHT off*.
    """
    for previous, draft in pairwise(phrase):
        follows_noun = previous.word.pos.startswith("NN")
        if is_particle(draft.word) and not follows_noun and not _is_stranded(draft, phrase):
            draft.give(Accent.MAJOR, settle=False)


def _is_stranded(draft: Draft, phrase: Sequence[Draft]) -> bool:
    """Its object opens the phrase, so it is a preposition: *which city do you LIVE in?*"""
    if draft is not phrase[-1] or draft.key not in ("in", "on", "by"):
        return False
    return any(
        asker.key in ("which", "what") and noun.word.pos[:2] == "NN" and noun.key not in TIME_NOUNS
        for asker, noun in pairwise(phrase)
    )


def particle_before_object(phrase: Sequence[Draft]) -> None:
    """Between its verb and an accented object, a particle is passed over: *TURN off the LIGHT*."""
    for place in range(1, len(phrase) - 1):
        if phrase[place].word.pos != "RP" or len(phrase[place].word.syllables) > 1:
            continue
        verb, draft, following = phrase[place - 1 : place + 2]
        has_object = following.word.pos.startswith(("DT", "PRP$", "NN", "JJ", "CD", "VBG"))
        clashes = verb.accent is draft.accent is Accent.MINOR and verb.word.pos.startswith("VB")
        if has_object and clashes and not draft.insisted:
            draft.remove()


def stranded_verb(phrase: Sequence[Draft]) -> None:
    """An auxiliary that ends its clause after a pronoun is all the verb there is: *so it WAS*."""
    last = phrase[-1]
    earlier = [draft.key for draft in phrase[-3:-1] if draft.word.pos != "RB"]  # "he never DID"
    if earlier and (earlier[-1] in PRONOUNS or earlier[-1] == "to") and is_auxiliary(last.word):
        last.give(Accent.MAJOR)
    elif last.key == "to" and earlier[-1:] in (["have"], ["has"], ["had"]):  # "it'll HAVE to"
        phrase[-2].give(Accent.MAJOR)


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
    is_presenting = len(phrase) <= 3 or phrase[-2].key in ("like", "than", "is", "was", "at")
    for place in range(len(phrase) - 1, 0, -1):
        draft = phrase[place]
        if draft.accent is Accent.NONE:
            continue
        if draft.contrastive or not _is_light(draft, phrase[place - 1], is_presenting):
            return
        if any(earlier.accent is Accent.MAJOR for earlier in phrase[:place]):
            draft.remove()


def _is_light(draft: Draft, previous: Draft, is_presenting: bool) -> bool:
    tag = previous.word.pos
    if draft.key == "one":  # "the red one" and "I need one", but not "chapter one"
        return tag.startswith(("JJ", "VB")) and previous.is_content and draft.word.kind is Kind.WORD
    if draft.key in REFLEXIVES:  # "he hurt himself", but not "he did it himself"
        return tag.startswith("VB")
    if draft.key in ("other", "another"):
        return previous.key in ("each", "one")
    if draft.key in ("this", "these", "those"):  # "others support this", but "look at THIS"
        return draft.word.after != ":" and not is_presenting and draft.basis is Basis.CONTENT_WORD
    if draft.key in ("stuff", "things"):  # "music and stuff"
        return previous.key == "and"
    return draft.key in LIGHT_WORDS
