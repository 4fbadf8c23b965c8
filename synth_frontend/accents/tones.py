"""Chooses how each phrase ends: with a fall, a rise or a continuation."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from accentor.synth_frontend.accents.phrase_drafts import PhraseDraft, words_of
from accentor.synth_frontend.accents.questions import (
    asks_wh_question,
    expects_agreement,
    is_check,
    is_tag,
    offers_alternative,
)
from accentor.synth_frontend.accents.word_classes import TRAILING_ADVERBS, key
from accentor.synth_frontend.facts import Role
from accentor.synth_frontend.model import Tone, Word

LONGEST_ITEM = 4  # words in a list's item

Drafts = Sequence[PhraseDraft]

_STOPS = frozenset(".?!")
_CLAUSE_ENDS = frozenset(";:")
_ASKING = frozenset({Role.WH_QUESTION, Role.TAG_QUESTION, Role.ALTERNATIVE_QUESTION})


def continuation(phrases: Drafts) -> None:
    """Unless a later rule knows better, a phrase promises more."""
    for phrase in phrases:
        phrase.give(Tone.CONTINUE, Role.CONTINUATION)


def statement(phrases: Drafts) -> None:
    """The voice falls at a stop, and at the end of a sentence that was not cut for its length."""
    for phrase in phrases:
        is_end = phrase is phrases[-1] and not phrase.in_unfinished
        if is_end or not _STOPS.isdisjoint(phrase.after):
            phrase.give(Tone.FALL, Role.STATEMENT)


def clause_end(phrases: Drafts) -> None:
    """It falls at a semicolon or a colon too: *I came; I saw*."""
    for phrase in phrases:
        if _STOPS.isdisjoint(phrase.after) and not _CLAUSE_ENDS.isdisjoint(phrase.after):
            phrase.give(Tone.FALL, Role.STATEMENT)


def exclamation(phrases: Drafts) -> None:
    for phrase in phrases:
        if "!" in phrase.after:
            phrase.give(Tone.FALL, Role.EXCLAMATION)


def list_item(phrases: Drafts) -> None:
    for place in list_items([phrase.words for phrase in phrases]):
        phrases[place].give(Tone.CONTINUE, Role.LIST_ITEM)


def wh_question(phrases: Drafts) -> None:
    for question in _open_questions(phrases):
        if asks_wh_question(words_of(question)):
            question[-1].give(Tone.FALL, Role.WH_QUESTION)


def tag_question(phrases: Drafts) -> None:
    """The statement falls, and its tag rises: *it's nice, isn't it?*"""
    for *earlier, last in _open_questions(phrases):
        if earlier and (is_tag(last.words) or is_check(earlier[-1].words, last.words)):
            earlier[-1].give(Tone.FALL, Role.STATEMENT)
            last.give(Tone.RISE, Role.TAG_QUESTION)


def agreeing_tag(phrases: Drafts) -> None:
    """A tag that only invites agreement falls: *it's a lovely day, isn't it?*"""
    for place, tag in enumerate(phrases):
        is_bare = (
            place and tag.tone is Tone.FALL and is_tag(tag.words) and "n't" in key(tag.words[0])
        )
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
    """Any other question rises."""
    for question in _open_questions(phrases):
        question[-1].give(Tone.RISE, Role.YES_NO_QUESTION)


def _open_questions(phrases: Drafts) -> Iterator[Drafts]:
    """The phrases of each question whose kind no rule has yet told."""
    start = 0
    for end, phrase in enumerate(phrases, 1):
        if "?" in phrase.after and phrase.role not in _ASKING:
            yield phrases[start:end]
        if not (_STOPS.isdisjoint(phrase.after) and _CLAUSE_ENDS.isdisjoint(phrase.after)):
            start = end


def list_items(phrases: Sequence[Sequence[Word]]) -> list[int]:
    """The phrases of a series, but for its last: *we bought apples, pears and plums*."""
    items: list[int] = []
    for last in range(1, len(phrases)):
        closers = [
            key(word) in ("and", "or") and not word.written for word in phrases[last][:LONGEST_ITEM]
        ]
        if True not in closers:
            continue
        joint = closers.index(True)
        series = _series_before(phrases, last, phrases[last][joint - 1] if joint else None)
        if len(series) >= (1 if joint else 2):
            items += series
    return items


def _series_before(phrases: Sequence[Sequence[Word]], end: int, like: Word | None) -> list[int]:
    """Phrases that end with a comma after the same kind of word; only the first may be long."""
    series, kind = [], (like or phrases[end - 1][-1]).pos[:2]
    for place in reversed(range(end)):
        last = phrases[place][-1]
        if "," not in last.after or last.pos[:2] != kind or key(last) in TRAILING_ADVERBS:
            break
        series.append(place)
        if len(phrases[place]) > LONGEST_ITEM:
            break
    return series
