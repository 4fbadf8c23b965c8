"""Finds the names and courtesies with which someone is addressed."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from accentor.synth_frontend.accents.sentence_drafts import SentenceDraft
from accentor.synth_frontend.accents.word_classes import (
    ADDRESSES,
    CALENDAR_NAMES,
    COURTESIES,
    GREETINGS,
    TITLES,
    is_function_word,
    key,
)
from accentor.synth_frontend.model import Accent, Word
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.syntax.clauses import is_command, stretches

LONGEST_NAME = 3  # words

_HEARER = frozenset({"you", "your", "you're", "you'll", "you've", "you'd"})


def is_vocative(host: Sequence[Word], words: Sequence[Word]) -> bool:
    """A name or a courtesy after a comma: *Hello, John*; *a pie, please*.

    After a noun, a name may rather say which one: *my friend, John*; *Paris, France*.
    """
    previous, last = host[-1], words[-1]
    if previous.after != "," or len(words) > LONGEST_NAME:
        return False
    is_plain = all(key(word) in ("my", "old", "dear", "little", "young") for word in words[:-1])
    if is_plain and key(last) in ADDRESSES:
        return True
    is_parsed_so = any(word.relation is Relation.VOCATIVE for word in words)
    if is_plain and key(last) in TITLES:
        return is_parsed_so or (last.after != "," and is_addressed(host, words))
    if not all(map(_is_name, words)):
        return False
    if key(previous) in GREETINGS or not previous.pos.startswith(("NN", "CD")):
        return is_parsed_so or all(word.relation is not Relation.CONJUNCT for word in words)
    may_be_named = previous.pos == "NNP" or key(previous) in TITLES
    return is_parsed_so and not may_be_named and is_addressed(host, words)


def _is_name(word: Word) -> bool:
    is_capitalized = (word.written or word.text)[0].isupper()
    return word.pos == "NNP" and is_capitalized and key(word) not in CALENDAR_NAMES


def is_addressed(host: Sequence[Word], words: Sequence[Word]) -> bool:
    """A courtesy, a question, an order, a greeting, a quotation, or words about *you*."""
    return (
        key(words[-1]) in ADDRESSES
        or "?" in words[-1].after
        or '"' in words[-1].after + host[0].before
        or is_command(host)
        or key(host[0]) in GREETINGS
        or any(key(word) in _HEARER for word in host)
    )


def is_cry(host: Sequence[Word], words: Sequence[Word]) -> bool:
    """Then the second word is no less than the first: *oh, DEAR*; *yes, PLEASE*."""
    return len(host) == 1 and (key(host[0]) in ("oh", "ah") or key(words[-1]) in COURTESIES)


def vocative_tails(words: Sequence[Word]) -> list[range]:
    """The vocatives that only finish the tune of the words before: *Are you COMing, Mary?*

    They have no accent at all, so a name is one only where someone is plainly being spoken to.
    """
    tails: list[range] = []
    for earlier, places in pairwise(stretches(words)):
        host, tail = words[earlier.start : earlier.stop], words[places.start : places.stop]
        if is_vocative(host, tail) and _can_carry(host, tail) and earlier not in tails:
            is_last = tail[-1].after != ","
            if key(host[-1]) in GREETINGS or (is_last and is_addressed(host, tail)):
                tails.append(places)
    return tails


def _can_carry(host: Sequence[Word], tail: Sequence[Word]) -> bool:
    """Not where a last *from* or *is* needs a phrase's end to stay strong."""
    pinned = any(word.pins.emphasis or word.pins.exact or word.before for word in tail)
    is_stranded = is_function_word(host[-1]) and host[-1].pos != "PRP"
    return not (pinned or is_stranded or is_cry(host, tail))


def before_tail(words: Sequence[Word]) -> list[int]:
    """A last vocative belongs to the phrase before it, in spite of its comma."""
    return [tail.start for tail in vocative_tails(words)]


def set_tails_apart(sentence: SentenceDraft) -> None:
    """The rules that place the major accent see each phrase only up to a vocative that ends it."""
    lengths = {tail.stop: len(tail) for tail in vocative_tails(sentence.sentence.words)}
    bodies, end = [], 0
    for phrase in sentence.phrases:
        end += len(phrase)
        kept = len(phrase) - lengths.get(end, 0)
        bodies.append(phrase[:kept] if kept > 0 else phrase)  # the author's break may part them
    sentence.phrases = bodies


def rejoin_tails(sentence: SentenceDraft) -> None:
    for body, phrase in zip(sentence.phrases, sentence.whole_phrases, strict=True):
        for draft in phrase[len(body) :]:
            draft.give(Accent.NONE)
    sentence.phrases = sentence.whole_phrases
