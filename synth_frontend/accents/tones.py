"""Chooses how each phrase ends: with a fall, a rise or a continuation."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate

from accentor.synth_frontend.accents.alternatives import offers_alternative
from accentor.synth_frontend.accents.phrase_drafts import PhraseDraft, words_of
from accentor.synth_frontend.accents.questions import (
    asks_wh_question,
    expects_agreement,
    is_check,
    is_tag,
    is_unmarked_question,
    opens_question,
)
from accentor.synth_frontend.accents.word_classes import ARTICLES, QUESTION_WORDS, key
from accentor.synth_frontend.facts import Role
from accentor.synth_frontend.model import Tone
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.syntax.clauses import has_subject, has_verb, is_subordinate
from accentor.synth_frontend.syntax.constituents import Constituents
from accentor.synth_frontend.syntax.shallow import subject_end

Drafts = Sequence[PhraseDraft]

_STOPS = frozenset(".?!")
_CLAUSE_ENDS = frozenset(";:")
_ASKING = frozenset({Role.WH_QUESTION, Role.TAG_QUESTION, Role.ALTERNATIVE_QUESTION})


def continuation(phrases: Drafts) -> None:
    """Unless a later rule knows better, a phrase promises more."""
    for phrase in phrases:
        phrase.give(Tone.CONTINUE, Role.CONTINUATION)


def statement(phrases: Drafts) -> None:
    """The voice falls at a stop, and at the end of a sentence that is not cut off: *and—*"""
    for phrase in phrases:
        is_end = phrase is phrases[-1] and not phrase.in_unfinished and not _is_cut_off(phrase)
        if is_end or not _STOPS.isdisjoint(phrase.after):
            phrase.give(Tone.FALL, Role.STATEMENT)


def _is_cut_off(phrase: PhraseDraft) -> bool:
    return phrase.after in ('—"', "—'")


def clause_end(phrases: Drafts) -> None:
    """It falls at a semicolon or a colon too: *I came; I saw*."""
    for phrase in phrases:
        if _STOPS.isdisjoint(phrase.after) and not _CLAUSE_ENDS.isdisjoint(phrase.after):
            phrase.give(Tone.FALL, Role.STATEMENT)
    for *earlier, last in _open_questions(phrases):
        _end_statement_before_question([*earlier, last])


def _end_statement_before_question(phrases: Drafts) -> None:
    """A comma may stand for a full stop: *it may snow, do you want a taxi?*"""
    for place in range(1, len(phrases)):
        if opens_question(phrases[place].words):
            before = words_of(phrases[:place])
            is_statement = subject_end(before, 0) and before[0].pos != "IN"
            is_statement = is_statement and not any(
                is_subordinate(p.words) for p in phrases[:place]
            )
            is_quoting = phrases[place].words[0].before or any('"' in w.after for w in before)
            if is_statement and not is_quoting and phrases[place - 1].after in (",", ""):
                phrases[place - 1].give(Tone.FALL, Role.STATEMENT)
            return


def exclamation(phrases: Drafts) -> None:
    for phrase in phrases:
        if "!" in phrase.after:
            phrase.give(Tone.FALL, Role.EXCLAMATION)


def list_item(phrases: Drafts) -> None:
    for place in list_items(phrases):
        phrases[place].give(Tone.CONTINUE, Role.LIST_ITEM)


def wh_question(phrases: Drafts) -> None:
    for question in _open_questions(phrases):
        ends_in_tag = len(question) > 1 and is_tag(question[-1].words)  # "what a mess, isn't it?"
        if asks_wh_question(words_of(question)) and not ends_in_tag:
            question[-1].give(Tone.FALL, Role.WH_QUESTION)
            if len(question) == 2 and _is_guess(question[0], question[1]):
                question[0].give(Tone.FALL, Role.WH_QUESTION)
                question[1].give(Tone.RISE, Role.YES_NO_QUESTION)


def _is_guess(asked: PhraseDraft, offered: PhraseDraft) -> bool:
    """An answer is offered, to be confirmed: *what is it, a bird?*"""
    words = offered.words
    is_noun_phrase = key(words[0]) in ARTICLES and len(words) <= 4 and not has_verb(words)
    is_whole = key(asked.words[0]) in QUESTION_WORDS and asked.words[-1].pos in ("PRP", "DT", "CD")
    return is_noun_phrase and is_whole and asked.after == ","


def tag_question(phrases: Drafts) -> None:
    """The statement falls, and its tag rises: *it's nice, isn't it?*"""
    for *earlier, last in _open_questions(phrases):
        if earlier and (is_tag(last.words) or is_check(earlier[-1].words, last.words)):
            earlier[-1].give(Tone.FALL, Role.STATEMENT)
            last.give(Tone.RISE, Role.TAG_QUESTION)
        elif len(earlier) == 2 and is_tag(earlier[1].words) and subject_end(earlier[0].words, 0):
            earlier[0].give(Tone.FALL, Role.STATEMENT)  # "it's hard, isn't it, to say no?"
            last.give(Tone.FALL, Role.TAG_QUESTION)


def agreeing_tag(phrases: Drafts) -> None:
    """A tag that only invites agreement falls: *it's a lovely day, isn't it?*"""
    for place, tag in enumerate(phrases):
        is_bare = place and tag.tone is Tone.FALL and "?" not in tag.after and is_tag(tag.words)
        if is_bare and "," in phrases[place - 1].after:  # written without a question mark
            phrases[place - 1].give(Tone.FALL, Role.STATEMENT)
        elif tag.role is Role.TAG_QUESTION and expects_agreement(
            words_of(phrases[:place]), tag.words
        ):
            tag.give(Tone.FALL, Role.TAG_QUESTION)


def alternative_question(phrases: Drafts) -> None:
    """Each option rises, but the last falls: *tea or coffee?*"""
    for question in _open_questions(phrases):
        options = [n for n in range(1, len(question)) if key(question[n].words[0]) == "or"]
        if options and offers_alternative(words_of(question)):
            for phrase in question[options[-1] - len(options) : options[-1]]:
                phrase.give(Tone.RISE, Role.ALTERNATIVE_QUESTION)
            for phrase in question[options[-1] : -1]:
                phrase.give(Tone.CONTINUE, Role.CONTINUATION)
            question[-1].give(Tone.FALL, Role.ALTERNATIVE_QUESTION)


def yes_no_question(phrases: Drafts) -> None:
    """Any other question rises, even one that was typed with no mark at its end."""
    for question in _open_questions(phrases):
        question[-1].give(Tone.RISE, Role.YES_NO_QUESTION)
    last = phrases[-1]
    if not last.after and last.tone is Tone.FALL and is_unmarked_question(words_of(phrases)):
        last.give(Tone.RISE, Role.YES_NO_QUESTION)


def _open_questions(phrases: Drafts) -> Iterator[Drafts]:
    """The phrases of each question whose kind no rule has yet told."""
    start = 0
    for end, phrase in enumerate(phrases, 1):
        if "?" in phrase.after and phrase.role not in _ASKING:
            yield phrases[start:end]
        if not (_STOPS.isdisjoint(phrase.after) and _CLAUSE_ENDS.isdisjoint(phrase.after)):
            start = end


def list_items(phrases: Drafts) -> list[int]:
    """The phrases that end at a comma in a series of three or more: *apples, pears and plums*."""
    if not any("," in phrase.after for phrase in phrases):
        return []
    words = words_of(phrases)
    series = Counter(n + w.head for n, w in enumerate(words) if w.relation is Relation.CONJUNCT)
    if max(series.values(), default=0) < 2:
        return []
    tree = Constituents(words)
    starts = {
        tree.places(place).start
        for place, word in enumerate(words)
        if word.relation is Relation.CONJUNCT
        and series[place + word.head] > 1
        and not has_subject(words, place)
    }
    ends = accumulate(len(phrase.words) for phrase in phrases)
    return [n for n, end in enumerate(ends) if end in starts and "," in phrases[n].after]
