"""What the tags show of a clause, without the heads, which are less often right."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from accentor.synth_frontend.model import Word
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.tagging.tagset import FINITE_VERBS

NOUN_PHRASE_TAGS = ("NN", "JJ", "DT", "PDT", "PRP", "CD")

_OBJECT_FORMS = frozenset({"me", "him", "her", "us", "them"})
_PRONOMINAL = frozenset({"this", "that", "these", "those", "all", "some", "both", "each"})


def subject_end(words: Sequence[Word], start: int) -> int:
    """The place of the verb, if a simple subject and its verb start here, or 0.

    The subject is one noun phrase, with any prepositional phrases: *the man in the van has*.
    """
    wants_noun = True
    for place in range(start, len(words)):
        word = words[place]
        if word.pos in FINITE_VERBS:
            return 0 if wants_noun else place
        if word.pos in ("PRP", "EX"):
            if not wants_noun or (place == start and word.text in _OBJECT_FORMS):
                break
            if is_contracted(word):
                return place + 1 if place == start else 0
            wants_noun = False
        elif word.pos.startswith(("NN", "CD")):
            wants_noun = word.possessive
        elif word.pos in ("DT", "PDT", "PRP$"):
            follows_pronoun = word.text in ("all", "both") and words[place - 1].pos == "PRP"
            if not (wants_noun or follows_pronoun or words[place - 1].pos in ("DT", "PDT")):
                break
            wants_noun = word.text.lower() not in _PRONOMINAL
        elif word.pos == "IN" and word.relation is Relation.PREPOSITION and not wants_noun:
            wants_noun = True
        elif not (word.pos.startswith(("JJ", "RB")) or word.relation is Relation.ADJECTIVE):
            break
    return 0


def is_finite(word: Word) -> bool:
    return word.pos in FINITE_VERBS or is_contracted(word)


def is_contracted(word: Word) -> bool:
    """It holds a verb: *it's*."""
    return word.pos in ("PRP", "EX", "DT", "WP") and "'" in word.text.replace("’", "'")


def noun_phrase_start(words: Sequence[Word], end: int) -> int:
    while end and words[end - 1].pos.startswith(NOUN_PHRASE_TAGS):
        end -= 1
    return end


def is_whole_clause(words: Sequence[Word]) -> bool:
    """It has a verb of its own, and one for each clause inside it: *the file YOU MADE is here*."""
    contacts = sum(a.pos.startswith("NN") and b.pos == "PRP" for a, b in pairwise(words))
    return sum(map(is_finite, words)) > contacts + sum(map(_opens_clause, words))


def _opens_clause(word: Word) -> bool:
    is_link = word.relation is Relation.SUBORDINATOR or word.text == "that"
    return word.pos.startswith("W") or (word.pos == "IN" and is_link)
