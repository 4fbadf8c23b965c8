"""Finds the phrases that stand outside their sentence, and are said lower."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.accents.phrase_drafts import PhraseDraft
from accentor.synth_frontend.accents.sentence_drafts import SentenceDraft
from accentor.synth_frontend.accents.word_classes import (
    ADDRESSES,
    CALENDAR_NAMES,
    GREETINGS,
    REPORTING_VERBS,
    is_function_word,
    key,
)
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.facts import Aside, Boundary
from accentor.synth_frontend.model import Accent, Word

LONGEST_REPORT = 4  # words
LONGEST_NAME = 2

Phrases = Sequence[Sequence[Word]]


def parenthesis(phrases: Sequence[PhraseDraft]) -> None:
    """What stands between brackets, or between a sentence's two dashes."""
    dashes = [place for place, phrase in enumerate(phrases[:-1]) if "—" in phrase.after]
    depth = 0
    for place, phrase in enumerate(phrases if len(phrases) > 1 else ()):
        depth += sum(map(phrase.words[0].before.count, "(["))
        if depth or (len(dashes) == 2 and dashes[0] < place <= dashes[1]):
            phrase.aside = Aside.PARENTHESIS
        depth = max(depth - sum(map(phrase.after.count, ")]")), 0)


def speech_tag(phrases: Sequence[PhraseDraft]) -> None:
    words = [phrase.words for phrase in phrases]
    for place, phrase in enumerate(phrases):
        if not phrase.aside and is_report(words, place):
            phrase.aside = Aside.SPEECH_TAG


def vocative(phrases: Sequence[PhraseDraft]) -> None:
    """The comma before one is hardly a pause."""
    words = [phrase.words for phrase in phrases]
    for place in range(1, len(phrases)):
        if not phrases[place].aside and is_vocative(words, place):
            phrases[place].aside = Aside.VOCATIVE
            host = phrases[place - 1]
            if host.phrase.ended_by == (Boundary.COMMA,):
                host.phrase = replace(host.phrase, ended_by=(Boundary.VOCATIVE,), why=("vocative",))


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


def is_report(phrases: Phrases, place: int) -> bool:
    """A few words that say who spoke: *"Come in," she said*; *prices fell, officials said*."""
    if not 0 < place < len(phrases) or len(phrases[place]) > LONGEST_REPORT:
        return False
    words, before = phrases[place], phrases[place - 1][-1].after
    if before.endswith(('"', "'")):
        return any(key(word) in REPORTING_VERBS for word in words)
    has_subject = len(words) > 1 and words[0].pos.startswith(("NN", "PRP", "DT"))
    return (
        before == ","
        and has_subject
        and key(words[-1]) in ("said", "says")
        and words[-1].after == "."
    )


def is_vocative(phrases: Phrases, place: int) -> bool:
    """A name or a courtesy after a comma: *Hello, John*; *a pie, please*.

    After a noun, a name is more likely to say which one: *my friend, John*; *Paris, France*.
    """
    words, previous = phrases[place], phrases[place - 1][-1]
    if not place or previous.after != "," or len(words) > LONGEST_NAME:
        return False
    if all(key(word) in ADDRESSES for word in words):
        return True
    is_name = all(word.pos == "NNP" and key(word) not in CALENDAR_NAMES for word in words)
    return is_name and (key(previous) in GREETINGS or not previous.pos.startswith(("NN", "CD")))


def vocative_tails(words: Sequence[Word]) -> list[range]:
    """The vocatives that only finish the tune of the words before: *Are you COMing, Mary?*

    A tail has no accent at all, so a name is one only where someone is plainly being spoken to.
    """
    ends = [place for place, word in enumerate(words, 1) if word.after not in ("", "-")]
    tails: list[range] = []
    for first, start, end in zip([0, *ends], ends, [*ends[1:], len(words)], strict=False):
        host, tail = words[first:start], words[start:end]
        if not tail or not is_vocative([host, tail], 1) or not _can_carry(host, tail):
            continue
        is_last = tail[-1].after != ","
        follows_tail = bool(tails) and tails[-1].stop == start
        is_plain = key(host[-1]) in GREETINGS or (is_last and _is_addressed(host, tail))
        if is_plain and not follows_tail:
            tails.append(range(start, end))
    return tails


def _is_addressed(host: Sequence[Word], tail: Sequence[Word]) -> bool:
    """A courtesy, a question, an order, a greeting, or words about *you*."""
    return (
        key(tail[0]) in ADDRESSES
        or "?" in tail[-1].after
        or host[0].pos == "VB"
        or key(host[0]) in GREETINGS
        or any(key(word) in ("you", "your") for word in host)
    )


def _can_carry(host: Sequence[Word], tail: Sequence[Word]) -> bool:
    """Not in *oh, DEAR*, nor where a last *from* or *is* needs a phrase's end to stay strong."""
    pinned = any(word.pins.emphasis or word.pins.exact or word.before for word in tail)
    is_cry = len(host) == 1 and key(host[0]) not in GREETINGS
    is_stranded = is_function_word(host[-1]) and host[-1].pos != "PRP"
    return not (pinned or is_cry or is_stranded)
