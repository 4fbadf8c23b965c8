"""Finds the phrases that stand outside their sentence, and are said lower."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

from accentor.synth_frontend.accents.comments import is_comment
from accentor.synth_frontend.accents.phrase_drafts import PhraseDraft, words_of
from accentor.synth_frontend.accents.reports import (
    QUOTES,
    describes_speaker,
    is_described_speaker,
    speech_verb,
    tells_manner,
)
from accentor.synth_frontend.accents.unquoted_reports import introduces_speech
from accentor.synth_frontend.accents.vocatives import is_vocative
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.facts import Aside, Boundary, Role
from accentor.synth_frontend.model import Tone, Word
from accentor.synth_frontend.syntax.clauses import has_verb
from accentor.synth_frontend.syntax.shallow import is_finite


def parenthesis(phrases: Sequence[PhraseDraft]) -> None:
    """What stands between brackets, or between a sentence's two dashes."""
    dashes = [place for place, phrase in enumerate(phrases[:-1]) if "—" in phrase.after]
    depth = 0
    for place, phrase in enumerate(phrases if len(phrases) > 1 else ()):
        is_inline = any("]" in word.after for word in phrase.words[:-1])
        depth += sum(map(phrase.words[0].before.count, "(" if is_inline else "(["))
        if depth or (len(dashes) == 2 and dashes[0] < place <= dashes[1]):
            phrase.aside = Aside.PARENTHESIS
        depth = max(depth - sum(map(phrase.after.count, ")]")), 0)
    _end_before_afterthought(phrases)


def _end_before_afterthought(phrases: Sequence[PhraseDraft]) -> None:
    """A sentence is complete before the brackets that close it: *it is FREE (for now)*."""
    host, last = next((p for p in reversed(phrases) if not p.aside), None), phrases[-1]
    if (
        host
        and last.aside
        and ")" in last.after
        and not host.after
        and last.tone is not Tone.CONTINUE
    ):
        is_own_question = last.after.startswith("?")
        if not is_own_question and last.role is not Role.ALTERNATIVE_QUESTION:
            host.give(last.tone, last.role)


def speech_tag(phrases: Sequence[PhraseDraft]) -> None:
    """The words that say who spoke, with any tail: *said the man with a yawn*."""
    for place, before in _after_punctuation(phrases):
        end = place + 1
        while end < len(phrases) and not phrases[end - 1].after:
            end += 1
        if introduces_speech(before, phrases[end - 1].words, words_of(phrases[end : end + 1])):
            continue
        told = _through_verb(phrases[place:]) if '"' in before[-1].after else ()
        if told and is_described_speaker(before, words_of(told)):
            for phrase in told:
                phrase.aside = Aside.SPEECH_TAG
        elif speech_verb(before, words_of(phrases[place:end])) is not None:
            verbs = 0
            for phrase in phrases[place:end]:
                verbs += has_verb(phrase.words)
                if verbs <= 1:
                    phrase.aside = Aside.SPEECH_TAG
            for phrase in _rest_of_tag(before, phrases[place:end], phrases[end:]):
                phrase.aside = Aside.SPEECH_TAG


def _rest_of_tag(
    before: Sequence[Word], tag: Sequence[PhraseDraft], later: Sequence[PhraseDraft]
) -> Sequence[PhraseDraft]:
    """After a comma, a tag may go on to say who spoke, or how."""
    if describes_speaker(words_of(tag), words_of(later)):
        return later
    is_open = tag[-1].aside and tag[-1].after == "," and not QUOTES.isdisjoint(before[-1].after)
    return [phrase for phrase in later[:1] if is_open and tells_manner(phrase.words)]


def _through_verb(phrases: Sequence[PhraseDraft]) -> Sequence[PhraseDraft]:
    """As far as the first mark after a verb."""
    found = False
    for end, phrase in enumerate(phrases, 1):
        found = found or any(map(is_finite, phrase.words))
        if found and phrase.after:
            return phrases[:end]
    return phrases


def comment(phrases: Sequence[PhraseDraft]) -> None:
    """A few words that only hedge or link what was said: *it is late, I think*."""
    for place, before in _after_punctuation(phrases):
        if is_comment(before, phrases[place].words, words_of(phrases[place + 1 :])):
            phrases[place].aside = Aside.COMMENT
            _lighten(phrases[place - 1], Boundary.LIGHT_BREAK, "comment-clause")


def vocative(phrases: Sequence[PhraseDraft]) -> None:
    """The comma before a vocative is hardly a pause."""
    for end, (host, phrase) in enumerate(pairwise(phrases), 2):
        is_whole = (
            host.after == "," and (phrase.after or phrase is phrases[-1]) and not phrase.aside
        )
        if is_whole and is_vocative(host.words, phrase.words, words_of(phrases[end:])):
            phrase.aside = Aside.VOCATIVE
            _lighten(host, Boundary.VOCATIVE, "vocative")


def _lighten(host: PhraseDraft, boundary: Boundary, rule: str) -> None:
    if host.phrase.ended_by == (Boundary.COMMA,):
        host.phrase = replace(host.phrase, ended_by=(boundary,), why=(rule,))


def _after_punctuation(phrases: Sequence[PhraseDraft]) -> Iterator[tuple[int, list[Word]]]:
    """The place of each phrase that follows a mark and is no aside yet, and the words before it."""
    before: list[Word] = []
    for place, phrase in enumerate(phrases):
        if before and before[-1].after and not phrase.aside:
            yield place, before
        before += phrase.words
