"""Verbs that add so little to their noun that they leave it the major accent."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import takewhile

from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.turns import Basis
from accentor.synth_frontend.accents.word_classes import (
    CHORE_VERBS,
    CLEFT_OPENINGS,
    EVENT_PREDICATES,
    EVENT_SUBJECT_OPENERS,
    NON_OBJECTS,
    POSSESSING_VERBS,
    TOPIC_NOUNS,
    is_auxiliary,
)
from accentor.synth_frontend.model import Accent

LONGEST_OBJECT = 4  # words before the noun of "a few more letters to write"


def event_sentence(phrase: Sequence[Draft]) -> None:
    """A bare report that something appeared, sounded or failed accents its subject.

    *The PHONE rang*, *your TAXi is here*; but a subject that is given is not the news.
    """
    if phrase[0].key not in EVENT_SUBJECT_OPENERS:
        return
    subject = list(takewhile(lambda d: d.word.pos.startswith(("NN", "JJ")), phrase[1:]))
    if not subject or not subject[-1].word.pos.startswith("NN") or subject[-1].key in TOPIC_NOUNS:
        return
    rest = phrase[1 + len(subject) :]
    predicate = [d for d in rest if d.basis is not Basis.ADVERBIAL]
    spelling = "_".join(d.key for d in predicate if d.stressed or not is_auxiliary(d.word))
    is_new = any(d.accent is Accent.MAJOR for d in subject) and not any(d.given for d in subject)
    if spelling in EVENT_PREDICATES and is_new and not any(d.contrastive for d in rest):
        for draft in predicate:
            draft.remove()


def cleft(phrase: Sequence[Draft]) -> None:
    """*It was BOBBIE who went*: the person is the news, and a short clause after *who* is known."""
    if len(phrase) < 4 or "who" not in (keys := [draft.key for draft in phrase]):
        return
    place = keys.index("who")
    opening = [d.key for d in phrase[:place] if not d.word.pos.startswith("NNP")]
    person, clause = phrase[place - 1], phrase[place:]
    if person.word.pos == "PRP":
        opening = opening[:-1]
    elif not person.word.pos.startswith("NNP"):
        return
    if not CLEFT_OPENINGS.isdisjoint(("_".join(opening[-2:]), *opening[-1:])):
        if not person.is_weak_member:
            person.give(Accent.MAJOR)
        if sum(draft.accent is Accent.MAJOR for draft in clause) == 1 and clause[-1].word.after:
            for draft in clause:
                draft.remove()


def noun_infinitive(phrase: Sequence[Draft]) -> None:
    """What one has to do is told by the noun: *I have a CALL to make*."""
    if len(phrase) < 4 or phrase[-2].key != "to" or phrase[-1].key not in CHORE_VERBS:
        return
    noun, before = phrase[-3], phrase[-4 - LONGEST_OBJECT : -3]
    possessed = any(draft.key in POSSESSING_VERBS for draft in before)
    is_news = noun.accent is Accent.MAJOR and noun.key not in NON_OBJECTS
    if possessed and is_news and noun.word.pos.startswith("NN"):
        phrase[-1].remove()
