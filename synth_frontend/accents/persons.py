"""Pronouns are accented when one person is set against another."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

from accentor.synth_frontend.accents.break_words import BRIDGE_WORDS
from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.sentence_drafts import SentenceDraft
from accentor.synth_frontend.accents.word_classes import (
    CONTRAST_LINKS,
    NEGATED_AUXILIARIES,
    OWNERS,
    PERSONS,
    PRONOUNS,
    is_auxiliary,
)
from accentor.synth_frontend.model import Accent
from accentor.synth_frontend.relations import Relation

_SUBJECTS = frozenset({"i", "you", "he", "she", "we", "they"})
_PERSONAL = _SUBJECTS | {"me", "him", "her", "us", "them"}


def pronoun_focus(phrase: Sequence[Draft]) -> None:
    """A pronoun that is singled out, or joined or compared with another person, is accented.

    *Even HE*, *you and I*, *not ME*, *so do I*, *better than YOU do*.
    """
    for place, draft in enumerate(phrase):
        if draft.key in _PERSONAL and place:
            _single_out(phrase, place)
    last, before = phrase[-1], phrase[-3:-1]
    if len(before) == 2 and is_auxiliary(last.word) and _is_compared(phrase[:-3], *before):
        before[1].give(Accent.MAJOR)
        last.remove()
    if last.key not in PRONOUNS or not before:
        return
    agrees = before[0].key in ("so", "neither", "nor") and is_auxiliary(before[-1].word)
    is_equated = before[-1].key == "as" and before[0].word.pos in ("JJ", "RB")
    is_equated |= _is_example(before[0], before[-1], last)
    if is_equated or before[-1].key in CONTRAST_LINKS or (agrees and "?" not in last.word.after):
        last.give(Accent.MAJOR)


def _is_compared(earlier: Sequence[Draft], link: Draft, subject: Draft) -> bool:
    """*Than YOU do*; *she doesn't know him as I do*, but *she ran as fast as she COULD*."""
    if subject.key not in _SUBJECTS or link.key not in ("than", "as", "like"):
        return False
    persons = {_person(draft) for draft in earlier if draft.word.relation is Relation.SUBJECT}
    return link.key == "than" or bool(persons and persons.isdisjoint((_person(subject), None)))


def _person(draft: Draft) -> str | None:
    """Of a pronoun, even one with a contracted verb."""
    return PERSONS.get(draft.key.partition("'")[0])


def _is_example(noun: Draft, link: Draft, pronoun: Draft) -> bool:
    """*People like US*, but *there is no PLACE like it*."""
    is_likened = link.key == "like" and link.word.pos == "IN" and noun.word.pos.startswith("NN")
    return is_likened and pronoun.key in ("me", "you", "us")


def _single_out(phrase: Sequence[Draft], place: int) -> None:
    """*Even HE*, *only for YOU*, *you and I*; but not *even if he*, nor *only he never came*."""
    pronoun, previous = phrase[place], phrase[place - 1]
    earlier = phrase[place - 2] if place > 1 else previous
    focuser = earlier if previous.word.pos in ("IN", "TO") else previous
    is_condition = earlier.key == "if" or previous.key in ("if", "as", "when", "after", "before")
    is_conjunction = focuser.key == "only" and pronoun.key in _SUBJECTS and pronoun.word.head > 0
    if focuser.key in ("even", "only") and not is_condition and not is_conjunction:
        pronoun.give(Accent.MAJOR)
    elif pronoun.word.relation is Relation.CONJUNCT and previous.word.pos == "CC":
        pronoun.give(Accent.MAJOR)
        if earlier.key in _PERSONAL and pronoun.word.head == -2:
            earlier.give(Accent.MAJOR)


def owner_contrast(sentence: SentenceDraft) -> None:
    """One owner is denied and another named: *it wasn't MY fault; it was YOURS*."""
    for first, second in pairwise(sentence.phrases):
        owner = second[-1]
        if owner.key not in OWNERS or _is_negative(first) == _is_negative(second):
            continue
        place = max((n for n, d in enumerate(first) if d.word.pos == "PRP$"), default=len(first))
        owned = first[place + 1 :]
        is_noun = owned and all(draft.word.pos.startswith(("NN", "JJ")) for draft in owned)
        stands_alone = all(not draft.is_content for draft in second[:-1])
        if is_noun and stands_alone and PERSONS.get(first[place].key) != PERSONS[owner.key]:
            for draft in first[place], owner:
                draft.give_contrast()
            for draft in owned:
                draft.remove()


def subject_contrast(sentence: SentenceDraft) -> None:
    """Two clauses set one person against another."""
    if sum(draft.word.pos == "PRP" for draft in sentence.drafts) > 1:
        _denied_of_one(sentence.phrases)
        _said_of_both(sentence.drafts)


def _said_of_both(drafts: Sequence[Draft]) -> None:
    """The verb is the same: *YOU take the left and I'll take the right*; *if I can, YOU can*."""
    for (first, verb), (second, echo) in pairwise(_clauses_of_persons(drafts)):
        rival, subject, link = drafts[first], drafts[second], drafts[second - 1]
        is_linked = link.word.after in (",", ";") or link.key in ("and", "but", "so", "while")
        is_alike = drafts[verb].key == drafts[echo].key and drafts[verb].key not in BRIDGE_WORDS
        if is_linked and is_alike and _person(rival) != _person(subject):
            rest = _to_next_mark(drafts, second)[1:]
            said = {draft.key for draft in drafts[first:second]}
            is_all_old = all(draft.key in said for draft in rest)
            rival.give_contrast(Accent.MINOR)
            subject.give_contrast(Accent.MAJOR if is_all_old else Accent.MINOR)
            for draft in rest if is_all_old else ():
                draft.remove()


def _clauses_of_persons(drafts: Sequence[Draft]) -> Iterator[tuple[int, int]]:
    """The places of each pronoun that is a subject, and of its verb."""
    for place, draft in enumerate(drafts):
        word = draft.word
        is_subject = word.relation is Relation.SUBJECT and 0 < word.head < len(drafts) - place
        if is_subject and _person(draft) and drafts[place + word.head].word.pos.startswith("VB"):
            yield place, place + word.head


def _to_next_mark(drafts: Sequence[Draft], start: int) -> Sequence[Draft]:
    ends = (n for n, draft in enumerate(drafts[start:], start + 1) if draft.word.after)
    return drafts[start : next(ends, None)]


def _denied_of_one(phrases: Sequence[Sequence[Draft]]) -> None:
    """What is denied of one person is said of another: *if YOU don't want it, I do*."""
    for first, second in pairwise(phrases):
        if not 2 <= len(second) <= 3 or _is_negative(first) == _is_negative(second):
            continue
        subject, verb = second[-2:]
        rival = next((draft for draft in first[:2] if draft.key in _SUBJECTS), None)
        if rival and subject.key in _SUBJECTS and is_auxiliary(verb.word):
            if _may_be_mentioned(subject, first) or {rival.key, subject.key} == {"i", "we"}:
                continue
            rival.give_contrast(Accent.MINOR)
            subject.give_contrast()
            if verb.key not in NEGATED_AUXILIARIES:
                verb.remove()


def _is_negative(phrase: Sequence[Draft]) -> bool:
    return any(d.key in NEGATED_AUXILIARIES or d.key in ("not", "never") for d in phrase)


def _may_be_mentioned(pronoun: Draft, phrase: Sequence[Draft]) -> bool:
    """Then it is no new person: *I asked John to come, but he DIDn't*."""
    if any(PERSONS.get(draft.key) == PERSONS[pronoun.key] for draft in phrase):
        return True
    nouns = ("NNS",) if pronoun.key == "they" else ("NN", "NNP")
    return pronoun.key in ("he", "she", "they") and any(d.word.pos in nouns for d in phrase)
