"""A short tail joins the phrase before it, and only finishes its tune: *Are you COMing, Mary?*"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from accentor.synth_frontend.accents.comments import is_comment
from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.sentence_drafts import SentenceDraft
from accentor.synth_frontend.accents.vocatives import is_plain_vocative
from accentor.synth_frontend.accents.word_classes import is_function_word
from accentor.synth_frontend.model import Accent, Word
from accentor.synth_frontend.records import record
from accentor.synth_frontend.syntax.clauses import stretches

LONGEST_TAIL = 3  # words

Words = Sequence[Word]


@record
class JoinedTails:
    """The three steps for one kind of tail."""

    is_tail: Callable[[Words, Words, Words], bool]  # given the words before, its own, and the rest

    def gaps(self, words: Sequence[Word]) -> list[int]:
        """A tail belongs to the phrase before it, in spite of its comma."""
        return [tail.start for tail in self._places(words)]

    def set_apart(self, sentence: SentenceDraft) -> None:
        """The rules that place the major accent see each phrase only up to a tail that ends it."""
        if hidden := {id(draft) for draft in self._drafts(sentence)}:
            sentence.phrases = [
                [draft for draft in phrase if id(draft) not in hidden]
                for phrase in sentence.phrases
            ]

    def rejoin(self, sentence: SentenceDraft) -> None:
        """A tail that has joined its phrase has no accent."""
        for draft in self._drafts(sentence):
            if draft.is_content:
                draft.give(Accent.NONE)
            draft.settled = draft.stressed = True
        sentence.phrases = sentence.whole_phrases

    def _drafts(self, sentence: SentenceDraft) -> Iterator[Draft]:
        for places in self._places(sentence.words):
            tail = sentence.drafts[places.start : places.stop]
            openers = {id(phrase[0]) for phrase in sentence.whole_phrases}
            if openers.isdisjoint(map(id, tail)):  # the author's break may part them
                yield from tail

    def _places(self, words: Sequence[Word]) -> list[range]:
        tails: list[range] = []
        for places in stretches(words)[1:]:
            if len(places) <= LONGEST_TAIL and words[places.start - 1].after == ",":
                before, tail = words[: places.start], words[places.start : places.stop]
                follows_tail = bool(tails) and tails[-1].stop == places.start
                is_tail = not follows_tail and self.is_tail(before, tail, words[places.stop :])
                if is_tail and _can_carry(before[-1], tail):
                    tails.append(places)
        return tails


def _can_carry(last: Word, tail: Sequence[Word]) -> bool:
    """Not where a last *from* or *is* needs a phrase's end to stay strong."""
    pinned = any(word.pins.emphasis or word.pins.exact or word.before for word in tail)
    return not pinned and not (is_function_word(last) and last.pos != "PRP")


VOCATIVES = JoinedTails(is_plain_vocative)
COMMENTS = JoinedTails(is_comment)
