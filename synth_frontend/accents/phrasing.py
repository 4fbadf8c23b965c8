"""Divides a sentence into phrases and gives each its tone, by running the rules in order."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from accentor.synth_frontend.accents.gaps import Gaps, is_pinned_shut
from accentor.synth_frontend.accents.overrulings import overruling
from accentor.synth_frontend.accents.phrase_drafts import PhraseDraft
from accentor.synth_frontend.accents.registry import rules_on
from accentor.synth_frontend.accents.rule_kinds import (
    BreakRule,
    JoinRule,
    PunctuationRule,
    ToneRule,
)
from accentor.synth_frontend.accents.settings import AccentSettings
from accentor.synth_frontend.accents.turns import Turn
from accentor.synth_frontend.accents.user_rules import user_breaks
from accentor.synth_frontend.accents.word_classes import is_function_word
from accentor.synth_frontend.context import Context
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.decisions import Overruling
from accentor.synth_frontend.facts import Boundary
from accentor.synth_frontend.model import Accent, Phrase, Sentence, Word

SHORT_QUOTATION = 5  # words


class Break(NamedTuple):
    rule: str
    boundary: Boundary
    probability: float | None = None


Breaks = dict[int, Break]
"""By the number of words before each."""


def divide_phrases(sentence: Sentence, context: Context) -> Sentence:
    settings = context.variant.accents
    words = _with_overruled_breaks(sentence.words, settings)
    own = {n: Break(rule.name, rule.boundary) for n, rule in user_breaks(sentence, context)}
    joined = joined_gaps(words, settings)
    bound = bound_junctures(sentence) | joined
    phrases: list[Phrase] = []
    start = 0
    for phrase in sentence.phrases:
        if not phrase.words:
            phrases.append(_ended(phrase, [_plain(Boundary.AUTHOR_BREAK)] if phrases else []))
            continue
        end = start + len(phrase.words)
        marked = punctuation_breaks(words, start, end, settings)
        breaks = {place: found for place, found in marked.items() if place not in joined}
        breaks = {place: found for place, found in own.items() if start < place < end} | breaks
        breaks |= _between_pinned_majors(words, start, end)
        for first, last in pairwise([start, *sorted(breaks), end]):
            breaks |= _unmarked_breaks(Gaps(words, range(first, last), bound, settings))
        for last in sorted(breaks):
            phrases.append(_ended(Phrase(tuple(words[start:last])), [breaks[last]]))
            start = last
        rest = replace(phrase, words=tuple(words[start:end]))
        phrases.append(_ended(rest, _standing_break(sentence, words, end, settings)))
        start = end
    return replace(sentence, phrases=_with_tones(phrases, sentence.unfinished, settings))


def punctuation_breaks(
    words: Sequence[Word], start: int, end: int, settings: AccentSettings
) -> Breaks:
    breaks = {}
    for place in range(start + 1, end):
        left, right = words[place - 1], words[place]
        marked = (left.after or right.before) and not is_pinned_shut(left, right)
        if marked and (found := _at_punctuation(left.after, right.before, settings)):
            breaks[place] = found
    return breaks


def joined_gaps(words: Sequence[Word], settings: AccentSettings) -> set[int]:
    """The gaps whose marks end no phrase."""
    is_marked = any(word.after == "," or word.before[:1] in ("[", "(") for word in words)
    rules = rules_on(JoinRule, settings) if is_marked else ()
    return {gap for rule in rules for gap in rule.apply(words)}


def bound_junctures(sentence: Sentence) -> set[int]:
    """The gaps inside a nominal, a token or a short quotation, and after a function word."""
    bound = {place for nominal in sentence.nominals for place in nominal.places[1:]}
    for place, (left, right) in enumerate(pairwise(sentence.words), 1):
        leans_on_next = is_function_word(left) and left.pos != "PRP"
        if left.after == "-" or left.span == right.span or leans_on_next:
            bound.add(place)
    return bound.union(_inside_short_quotations(sentence.words))


def _inside_short_quotations(words: Sequence[Word]) -> Iterator[int]:
    """A few quoted words in a clause are one name: *the words "God is dead" mean*."""
    for start in (n for n, word in enumerate(words) if n and word.before == '"'):
        quoted = words[start : start + SHORT_QUOTATION]
        last = next((n for n, word in enumerate(quoted, start) if '"' in word.after), start)
        yield from range(start + 1, last + 1)


def _with_overruled_breaks(words: list[Word], settings: AccentSettings) -> list[Word]:
    """Notes where the author has closed a gap that has punctuation."""
    for place, word in enumerate(words[:-1]):
        if word.pins.no_break and (found := _at_punctuation(word.after, "", settings)):
            words[place] = overruling(word, Overruling("break", found.rule))
    return words


def _plain(boundary: Boundary) -> Break:
    """A break that no rule makes."""
    return Break(boundary.value, boundary)


def _ended(phrase: Phrase, causes: Sequence[Break]) -> Phrase:
    return replace(
        phrase,
        why=tuple([cause.rule for cause in causes]),
        ended_by=tuple([cause.boundary for cause in causes]),
        break_probability=causes[0].probability if causes else None,
    )


def _between_pinned_majors(words: Sequence[Word], start: int, end: int) -> Breaks:
    """A phrase has one major accent, so two that the author fixed need a phrase each."""
    pinned = [n for n in range(start, end) if words[n].pins.exact]
    majors = [n for n in pinned if words[n].accent is Accent.MAJOR]
    return {n + 1: _plain(Boundary.AUTHOR_ACCENT) for n in majors[:-1]}


def _at_punctuation(after: str, before: str, settings: AccentSettings) -> Break | None:
    after = after.replace(".,", ",")  # the period is an abbreviation's
    if "(" in before or "[" in before:
        after += ")"
    for rule in rules_on(PunctuationRule, settings):
        if any(mark in after for mark in rule.marks):
            return Break(rule.name, rule.boundary)
    return None


def _standing_break(
    sentence: Sentence, words: Sequence[Word], end: int, settings: AccentSettings
) -> list[Break]:
    """The causes of a phrase end that was there already."""
    last = end == len(words)
    if last and not sentence.unfinished:
        ending = Boundary.PARAGRAPH_END if sentence.ends_paragraph else Boundary.SENTENCE_END
        block = [_plain(Boundary(f"{sentence.ends_block}-end"))] if sentence.ends_block else []
        return [_plain(ending), *block]
    cause = _plain(Boundary.GREATEST_LENGTH if last else Boundary.AUTHOR_BREAK)
    marked = _at_punctuation(words[end - 1].after, "", settings)
    return [cause, marked] if marked else [cause]


def _unmarked_breaks(gaps: Gaps) -> Breaks:
    """A gap belongs to the first rule that asks for it."""
    breaks = {}
    for rule in rules_on(BreakRule, gaps.settings) if gaps.open else ():
        if found := set(rule.apply(gaps)).intersection(gaps.open).difference(gaps.taken):
            gaps.taken = sorted([*gaps.taken, *found])
            for gap in found:
                is_fitted = rule.boundary is Boundary.FITTED_BREAK
                probability = round(gaps.scores[gap], 2) if is_fitted else None
                breaks[gaps.start + gap] = Break(rule.name, rule.boundary, probability)
    return breaks


def _with_tones(
    phrases: Sequence[Phrase], unfinished: bool, settings: AccentSettings
) -> tuple[Phrase, ...]:
    turn = Turn()
    drafts = [PhraseDraft.of(phrase, turn, unfinished) for phrase in phrases]
    spoken = [draft for draft in drafts if draft.words]
    for rule in rules_on(ToneRule, settings) if spoken else ():
        turn.rule = rule.name
        rule.apply(spoken)
    return tuple([draft.finished() for draft in drafts])
