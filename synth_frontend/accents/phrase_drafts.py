"""A phrase while the tone rules work on it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from accentor.synth_frontend.accents.turns import Turn
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.decisions import Overruling
from accentor.synth_frontend.facts import Aside, Role
from accentor.synth_frontend.model import Phrase, Tone, Word


@dataclass(slots=True)
class PhraseDraft:
    phrase: Phrase
    turn: Turn
    words: tuple[Word, ...]
    after: str  # the punctuation that closes it
    in_unfinished: bool  # its sentence was cut at the greatest length
    tone: Tone
    role: Role = Role.STATEMENT
    aside: Aside | None = None
    is_tail: bool = False
    tone_rule: str = ""

    @classmethod
    def of(cls, phrase: Phrase, turn: Turn, in_unfinished: bool) -> PhraseDraft:
        after = phrase.words[-1].after.replace(".,", ",") if phrase.words else ""
        return cls(phrase, turn, phrase.words, after, in_unfinished, phrase.tone)

    def give(self, tone: Tone, role: Role) -> None:
        self.tone, self.role, self.tone_rule = tone, role, self.turn.rule

    def finished(self) -> Phrase:
        phrase = self.phrase
        tone = phrase.pinned_tone or self.tone
        if not self.words:
            return replace(phrase, tone=tone)
        why = [*phrase.why, self.tone_rule, *(["aside"] if self.aside else [])]
        if tone is not self.tone:
            why.append("author-tone")
            phrase = replace(phrase, overruled=(Overruling("tone", self.tone_rule, self.tone),))
        return replace(
            phrase,
            tone=tone,
            role=self.role,
            aside=self.aside,
            is_tail=self.is_tail,
            why=tuple(dict.fromkeys(why)),
        )


def words_of(phrases: Iterable[PhraseDraft]) -> list[Word]:
    return [word for phrase in phrases for word in phrase.words]
