"""Runs a researcher's accent and break rules among our own."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from numbers import Integral

from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.gaps import is_pinned_shut
from accentor.synth_frontend.accents.registry import RULES
from accentor.synth_frontend.accents.rule_kinds import AccentRule
from accentor.synth_frontend.accents.sentence_drafts import SentenceDraft
from accentor.synth_frontend.accents.turns import Basis
from accentor.synth_frontend.context import Context
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.facts import Boundary
from accentor.synth_frontend.model import Accent, Sentence, Word
from accentor.synth_frontend.user_rules import Declaration, UserRule, UserRules

_STRESS_RULES = ("lexicon", "listed-nominal", "votes", "nuclear-stress-rule", "compound-rule")


class AccentedWord:
    """A word as an accent rule sees it. Several may be major, since the last is kept later."""

    __slots__ = ("_draft", "_later")

    def __init__(self, draft: Draft, later: Sequence[Draft]) -> None:
        self._draft, self._later = draft, later

    def __repr__(self) -> str:
        return f"<{self.text} {self.pos} {self.accent}>"

    @property
    def word(self) -> Word:
        """The plan's word so far, with its syllables and punctuation."""
        return self._draft.word

    @property
    def text(self) -> str:
        return self._draft.word.text

    @property
    def pos(self) -> str:
        return self._draft.word.pos

    @property
    def accent(self) -> Accent:
        return self._draft.accent

    @property
    def is_content(self) -> bool:
        return self._draft.is_content

    @property
    def given(self) -> bool:
        return self._draft.given

    @property
    def contrastive(self) -> bool:
        return self._draft.contrastive

    def give(self, accent: str, *, contrastive: bool = False) -> None:
        """A "major" accent is the phrase's last, so the words after it lose theirs."""
        if accent not in list(Accent):
            raise InputError(f"an accent is 'major', 'minor' or 'none', not {accent!r}")
        if accent == Accent.NONE:
            return self.remove()
        self._draft.give(Accent(accent))
        self._draft.insisted = True
        self._draft.contrastive |= contrastive
        for later in self._later if accent == Accent.MAJOR else ():
            later.remove()

    def remove(self) -> None:
        self._draft.remove()


def check_names(rules: UserRules) -> None:
    """In `why`, a name must mean one thing, and some of ours have no switch to clash with."""
    if taken := {*(rule.name for rule in RULES), *Boundary, *_STRESS_RULES}.intersection(
        rules.names
    ):
        raise InputError(f"a built-in rule is called '{min(taken)}'; give yours another name")


def with_user_rules(rules: Sequence[AccentRule], context: Context) -> Sequence[AccentRule]:
    """They come after our rules of meaning, and before the author's emphasis, which wins."""
    own = context.user_rules.on("accent", context.variant.accents.rules)
    if not own:
        return rules
    place = next(n for n, rule in enumerate(rules) if rule.basis is Basis.EMPHASIS)
    wrapped = [AccentRule(rule.name, partial(_on_each_phrase, rule)) for rule in own]
    return [*rules[:place], *wrapped, *rules[place:]]


def _on_each_phrase(rule: UserRule, sentence: SentenceDraft) -> None:
    with rule.blamed(sentence.sentence.text):
        for phrase in sentence.phrases:
            words = [AccentedWord(draft, phrase[n:]) for n, draft in enumerate(phrase, 1)]
            if (answer := rule.function(words)) is not None:
                raise InputError(f"it must call give or remove, and return nothing: not {answer!r}")


def user_breaks(sentence: Sentence, context: Context) -> Iterator[tuple[int, Declaration]]:
    """Each break with its rule, but for those in a gap that the author has closed."""
    for rule in context.user_rules.on("break", context.variant.accents.rules):
        words = sentence.words
        with rule.blamed(sentence.text):
            places = _checked(rule.function(list(words)) if words else None, len(words))
        for place in places:
            if 0 < place < len(words) and not is_pinned_shut(words[place - 1], words[place]):
                yield place, rule.declared


def _checked(answer: object, count: int) -> list[int]:
    if answer is not None and not isinstance(answer, Iterable):
        raise InputError(f"it must give a list of places, not {answer!r}")
    places = [] if answer is None else list(answer)
    for place in places:
        if isinstance(place, bool) or not (
            isinstance(place, Integral) and 0 <= int(place) <= count
        ):
            raise InputError(f"a place is a whole number from 0 to {count}, not {place!r}")
    return list(map(int, places))
