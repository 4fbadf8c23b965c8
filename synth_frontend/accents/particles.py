"""The accents of a verb's particle, and of a preposition that means as much as one."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.word_classes import (
    ADVERB_PARTICLES,
    COPULAS,
    LIGHT_VERBS,
    PATH_PREPOSITIONS,
    PRONOUNS,
    SPATIAL_PREPOSITIONS,
    TIME_NOUNS,
    is_particle,
)
from accentor.synth_frontend.model import Accent
from accentor.synth_frontend.relations import Relation


def spatial_preposition(phrase: Sequence[Draft]) -> None:
    """Before a last pronoun, a preposition with a meaning of its own is accented: *beHIND her*."""
    for previous, draft in pairwise(phrase[-2:]):
        follows_noun = len(phrase) > 2 and phrase[-3].word.pos.startswith("NN")
        follows_light_verb = len(phrase) > 2 and phrase[-3].key in LIGHT_VERBS
        is_path = follows_light_verb and previous.key in PATH_PREPOSITIONS
        is_spatial = previous.key in SPATIAL_PREPOSITIONS and not follows_noun
        if (draft.key in PRONOUNS or draft.key == "that") and (is_path or is_spatial):
            previous.give(Accent.MAJOR)


def particle(phrase: Sequence[Draft]) -> None:
    """A verb's particle takes an accent, unless a noun comes between them.

    *Pick it UP*, but *turn the LIGHT off*. As a predicate, it is the news: *sound ON*.
    """
    if phrase[-1].key in ("on", "off", "in") and _is_predicate(phrase):
        phrase[-1].give(Accent.MAJOR)
        return
    for previous, draft in pairwise(phrase):
        follows_noun = previous.word.pos.startswith("NN")
        if is_particle(draft.word) and not follows_noun and not _is_stranded(draft, phrase):
            draft.give(Accent.MAJOR, settle=False)


def _is_predicate(phrase: Sequence[Draft]) -> bool:
    """Of the last word: *sound ON*, *the lights are ON*; but not *the SHELF it is on*."""
    *earlier, last = phrase
    if all(draft.word.pos[:2] in ("NN", "JJ") for draft in earlier):
        return last.key != "in"
    is_fronted = any(draft.word.pos.startswith(("WD", "WP")) for draft in earlier)
    has_copula = any(
        draft.word.relation is Relation.COPULA and draft.word.head == len(earlier) - place
        for place, draft in enumerate(earlier)
    )
    return has_copula and not is_fronted and last.word.relation is not Relation.RELATIVE_CLAUSE


def _is_stranded(draft: Draft, phrase: Sequence[Draft]) -> bool:
    """Its object came earlier, so it is a preposition: *which city do you LIVE in?*"""
    if draft is not phrase[-1] or draft.key not in ("in", "on", "by"):
        return False
    if len(phrase) > 2 and phrase[-2].word.pos == "RP":  # "the house I grew UP in"
        return phrase[-3].word.relation is Relation.RELATIVE_CLAUSE
    is_predicate = phrase[-2].word.pos != "VBG" and any(d.key in COPULAS for d in phrase[-4:])
    return any(
        asker.key in ("which", "what")
        and noun.word.pos[:2] == "NN"
        and (noun.key not in TIME_NOUNS or (_takes_on(noun, draft) and not is_predicate))
        for asker, noun in pairwise(phrase)
    )


def _takes_on(noun: Draft, preposition: Draft) -> bool:
    """*What day do you LEAVE on?*, but *what day do you check IN?*"""
    return preposition.key == "on" and noun.key != "time"


def particle_before_object(phrase: Sequence[Draft]) -> None:
    """Between its verb and an accented object, a particle is passed over: *TURN off the LIGHT*."""
    for place in range(1, len(phrase) - 1):
        if phrase[place].word.pos != "RP" or len(phrase[place].word.syllables) > 1:
            continue
        verb, draft, following = phrase[place - 1 : place + 2]
        has_object = following.word.pos.startswith(("DT", "PRP$", "NN", "JJ", "CD", "VBG"))
        clashes = verb.accent is draft.accent is Accent.MINOR and verb.word.pos.startswith("VB")
        is_modifier = verb.word.after == "-"  # "built-in themes"
        if has_object and clashes and not is_modifier and not draft.insisted:
            draft.remove()


def particle_after_object(phrase: Sequence[Draft]) -> None:
    """A last particle yields to a new object, and not to a given one.

    *Give the MONey back*; but once money has been mentioned, *give the money BACK*.
    """
    for noun, draft in pairwise(phrase[-2:]):
        is_adverb = draft.key in ADVERB_PARTICLES and draft.word.head < -1
        if noun.word.relation is Relation.OBJECT and (is_adverb or is_particle(draft.word)):
            if noun.given:
                draft.give(Accent.MAJOR)
            elif noun.word.pos.startswith("NN") and not draft.contrastive:
                draft.remove()
