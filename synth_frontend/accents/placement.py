"""Gives words their accents and fits them to the rhythm, by running the rules in order."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import takewhile

from accentor.synth_frontend.accents.compounds import weak_places
from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.overrulings import with_overruled_accents
from accentor.synth_frontend.accents.registry import rules_on
from accentor.synth_frontend.accents.rule_kinds import AccentRule, RhythmRule
from accentor.synth_frontend.accents.sentence_drafts import SentenceDraft
from accentor.synth_frontend.accents.turns import Basis
from accentor.synth_frontend.accents.user_rules import with_user_rules
from accentor.synth_frontend.context import Context
from accentor.synth_frontend.model import Nominal, Sentence, Word


def place_accents(sentence: Sentence, context: Context) -> Sentence:
    settings = context.variant.accents
    if not settings.accents:
        return sentence
    rules = with_user_rules(rules_on(AccentRule, settings), context)
    return with_overruled_accents(sentence, lambda each: _drafted(each, context, rules).finished())


def accents_by_rule(sentence: Sentence, context: Context) -> list[list[Draft]]:
    """The phrases that have words, as the network sees them."""
    rules = rules_on(AccentRule, context.variant.accents)
    earlier = takewhile(lambda rule: rule.basis is not Basis.NETWORK, rules)
    return _drafted(sentence, context, earlier).phrases


def _drafted(sentence: Sentence, context: Context, rules: Iterable[AccentRule]) -> SentenceDraft:
    draft = SentenceDraft(sentence, context)
    turn = draft.turn
    for rule in rules if draft.drafts else ():
        turn.rule, turn.basis = rule.name, rule.basis
        rule.apply(draft)
    return draft


def adjust_rhythm(sentence: Sentence, context: Context) -> Sentence:
    rules = rules_on(RhythmRule, context.variant.accents)
    heights = _grid_heights(sentence.nominals)
    adjusted: list[Word] = []
    for phrase in sentence.phrases:
        words, start = list(phrase.words), len(adjusted)
        grid = [heights.get(start + place) for place in range(len(words))]
        for rule in rules:
            rule.apply(words, grid)
        adjusted += words
    return sentence.with_words(adjusted)


def _grid_heights(nominals: Sequence[Nominal]) -> dict[int, int]:
    """By place in the sentence, for each word that another follows in its nominal.

    A compound's weak words are left out, since its stress decides them and not the rhythm.
    """
    heights: dict[int, int] = {}
    for nominal in nominals:
        heights.update(zip(nominal.places[:-1], nominal.grid, strict=False))
        for branch in nominal.root.branches() if len(nominal.grid) > 2 else ():
            for place in weak_places(branch):
                heights.pop(place, None)
    return heights
