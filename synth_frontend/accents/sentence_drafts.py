"""A sentence while the accent rules work on it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.echoes import Echoes
from accentor.synth_frontend.accents.turns import Turn
from accentor.synth_frontend.context import Context
from accentor.synth_frontend.model import Sentence


class SentenceDraft:
    def __init__(self, sentence: Sentence, context: Context) -> None:
        self.sentence = sentence
        self.words = sentence.words
        self.history = context.history
        self.settings = context.variant.accents
        self.turn = turn = Turn()
        self.whole_phrases = [
            [Draft.of(word, turn) for word in phrase.words]
            for phrase in sentence.phrases
            if phrase.words
        ]
        self.phrases = self.whole_phrases
        """What the rules work on: until the major accents are placed, it lacks unaccented tails."""
        self.drafts = [draft for phrase in self.phrases for draft in phrase]
        for nominal in sentence.nominals:
            _keep_from_network(self.drafts[nominal.start : nominal.places.stop])

    @cached_property
    def echoes(self) -> Echoes:
        return Echoes(self.drafts, self.history, self.settings.given_within)

    def finished(self) -> Sentence:
        return self.sentence.with_words([draft.finished() for draft in self.drafts])


def _keep_from_network(nominal: Sequence[Draft]) -> None:
    """But for a lone adjective, since *a little GIRL* may do with one accent."""
    has_lone_adjective = len(nominal) == 2 and nominal[0].word.pos.startswith("JJ")
    for draft in nominal[has_lone_adjective:]:
        draft.settled = True
