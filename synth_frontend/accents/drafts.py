"""A word while the accent rules work on it."""

from __future__ import annotations

from dataclasses import dataclass, field

from accentor.synth_frontend.accents.stress_places import accented, secondary_stress
from accentor.synth_frontend.accents.turns import Basis, Turn
from accentor.synth_frontend.accents.word_classes import is_content_word, key
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import Accent, Word
from accentor.synth_frontend.phones import main_stress


@dataclass(slots=True)
class Draft:
    """As in Ladd and Monaghan (1987), many words may have a major accent until the last is kept."""

    word: Word
    key: str
    is_content: bool
    turn: Turn
    accent: Accent = Accent.NONE
    basis: Basis = Basis.NONE
    stressed: bool = False  # it has had an accent
    settled: bool = False  # a rule has spoken, so the fitted model may not
    doubled: bool = False  # its secondary stress is accented too
    contrastive: bool = False
    given: bool = False
    insisted: bool = False  # the rhythm may not take its accent
    is_weak_member: bool = False  # it follows its compound's stress
    may_trail: bool = False  # its minor accent may follow the major one
    fitted_accent: bool = False  # only the network has given it an accent
    probability: float | None = None  # the network's, if the choice was left to it
    why: list[str] = field(default_factory=list)

    @classmethod
    def of(cls, word: Word, turn: Turn) -> Draft:
        return cls(word, key(word), is_content_word(word), turn)

    def give(self, accent: Accent, *, settle: bool = True, name: str = "") -> None:
        """`name` is for `why`, where it can say more than the running rule's own."""
        self.accent, self.basis = accent, self.turn.basis
        self.stressed, self.fitted_accent = True, False
        self.settled |= settle
        self.why.append(name or self.turn.rule)

    def give_contrast(self, accent: Accent = Accent.MAJOR) -> None:
        self.give(accent)
        self.contrastive = True

    def remove(self, name: str = "") -> bool:
        """Returns whether it had an accent to lose."""
        had_accent = self.accent is not Accent.NONE
        if had_accent:
            self.give(Accent.NONE, name=name)
        self.settled = True
        return had_accent

    def finished(self) -> Word:
        word = self.word
        if word.pins.exact:
            return replace(word, why=("author-accent",), stressed=_was_stressed(word))
        if not self.stressed and self.probability is None:
            return word
        syllables = word.syllables
        if self.accent is not Accent.NONE:
            accents = {main_stress(syllables): self.accent}
            if self.doubled and (early := secondary_stress(word)) is not None:
                accents[early] = Accent.MINOR
            syllables = accented(syllables, accents)
        return replace(
            word,
            syllables=syllables,
            why=(*word.why, *reversed(dict.fromkeys(reversed(self.why)))),
            stressed=self.stressed,
            contrastive=self.contrastive,
            given=self.given,
            insisted=self.insisted,
            fitted_accent=self.fitted_accent,
            accent_probability=self.probability,
        )


def _was_stressed(word: Word) -> bool:
    return any(s.type != 6 or s.accent is not Accent.NONE for s in word.syllables)
