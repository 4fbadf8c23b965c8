"""The kinds of rule that the registry holds."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY

from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.gaps import Gaps
from accentor.synth_frontend.accents.phrase_drafts import PhraseDraft
from accentor.synth_frontend.accents.sentence_drafts import SentenceDraft
from accentor.synth_frontend.accents.turns import Basis
from accentor.synth_frontend.facts import Boundary
from accentor.synth_frontend.model import Word
from accentor.synth_frontend.records import record


@record
class Rule:
    name: str  # its switch in a variant, and what it leaves in `why`
    _: KW_ONLY
    always: bool = False  # it has no switch
    needs: str = ""  # it runs only while this other rule is on
    unless: str = ""  # or off

    def is_on(self, switches: Mapping[str, bool]) -> bool:
        wanted = self.always or switches[self.name]
        return wanted and switches.get(self.needs, True) and not switches.get(self.unless, False)


@record
class PunctuationRule(Rule):
    """Ends a phrase at any of its marks."""

    marks: str
    boundary: Boundary


@record
class JoinRule(Rule):
    """Gives the gaps in a sentence at which a comma ends no phrase."""

    apply: Callable[[Sequence[Word]], Iterable[int]]


@record
class BreakRule(Rule):
    """Gives the gaps at which to break a stretch that has no punctuation."""

    apply: Callable[[Gaps], Iterable[int]]
    boundary: Boundary = Boundary.LIGHT_BREAK


@record
class ToneRule(Rule):
    """Gives a sentence's phrases their tones and roles."""

    apply: Callable[[Sequence[PhraseDraft]], None]


@record
class AccentRule(Rule):
    """Gives and removes the accents of a sentence's words."""

    apply: Callable[[SentenceDraft], None]
    basis: Basis = Basis.OTHER


@record
class RhythmRule(Rule):
    """Moves and deletes accents in a phrase, given its words' heights in the grid."""

    apply: Callable[[list[Word], Sequence[int | None]], None]


def each_phrase(rule: Callable[[Sequence[Draft]], None]) -> Callable[[SentenceDraft], None]:
    """An accent rule from a function that needs to see only one phrase."""

    def apply(sentence: SentenceDraft) -> None:
        for phrase in sentence.phrases:
            rule(phrase)

    return apply
