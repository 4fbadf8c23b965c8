"""Verbs that add so little to their noun that they leave it the major accent."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import takewhile

from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.turns import Basis
from accentor.synth_frontend.accents.word_classes import (
    CHORE_VERBS,
    CLEFT_OPENINGS,
    DEFINITES,
    EMPTY_NOUNS,
    EVENT_PREDICATES,
    EVENT_SUBJECT_OPENERS,
    NON_OBJECTS,
    POSSESSING_VERBS,
    SELECTING_WORDS,
    TOPIC_NOUNS,
    is_auxiliary,
)
from accentor.synth_frontend.model import Accent

LONGEST_OBJECT = 4  # words before the noun of "a few more letters to write"

# With these a clause says which one is meant: "it is the only book that HELPED me".
_SINGLING = SELECTING_WORDS | EMPTY_NOUNS | {"only", "same", "one"}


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
    """*It was BOBBIE who went*: the focus is the news, and a short clause after it is known."""
    links = (n for n, d in enumerate(phrase) if d.key == "who" or d.word.pos == "WDT")
    if len(phrase) < 4 or (place := next(links, 0)) < 2:
        return
    start = _focus_start(phrase, place)
    opening = [draft.key for draft in phrase[:start]]
    if CLEFT_OPENINGS.isdisjoint(("_".join(opening[-2:]), *opening[-1:])):
        return
    focus, clause = phrase[start:place], phrase[place:]
    if focus and _is_cleft(focus, clause):
        if not focus[-1].is_weak_member:
            focus[-1].give(Accent.MAJOR)
        if sum(draft.accent is Accent.MAJOR for draft in clause) == 1 and clause[-1].word.after:
            for draft in clause:
                draft.remove()


def _focus_start(phrase: Sequence[Draft], end: int) -> int:
    """Of the pronoun, name or definite noun phrase that stops at `end`."""
    if phrase[end - 1].word.pos == "PRP":
        return end - 1
    start = end
    while start and phrase[start - 1].word.pos.startswith(("NN", "JJ")):
        start -= 1
    return start - (0 < start < end and phrase[start - 1].key in DEFINITES)


def _is_cleft(focus: Sequence[Draft], clause: Sequence[Draft]) -> bool:
    """After a common noun the clause may only describe it, unless it ends in a pronoun."""
    head = focus[-1]
    if clause[0].key == "who" and head.word.pos.startswith(("NNP", "PRP")):
        return True
    is_definite = focus[0].key in DEFINITES and head.word.pos.startswith("NN")
    is_singled = any(d.word.pos == "JJS" or d.key in _SINGLING for d in focus)
    is_known = len(clause) == 3 and clause[-1].word.pos == "PRP"
    return is_definite and is_known and not is_singled


def noun_infinitive(phrase: Sequence[Draft]) -> None:
    """What one has to do is told by the noun: *I have a CALL to make*."""
    if len(phrase) < 4 or phrase[-2].key != "to" or phrase[-1].key not in CHORE_VERBS:
        return
    noun, before = phrase[-3], phrase[-4 - LONGEST_OBJECT : -3]
    possessed = any(draft.key in POSSESSING_VERBS for draft in before)
    is_news = noun.accent is Accent.MAJOR and noun.key not in NON_OBJECTS
    if possessed and is_news and noun.word.pos.startswith("NN"):
        phrase[-1].remove()
