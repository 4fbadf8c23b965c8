"""Leaves each phrase with one major accent, where the author or the rules want it."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby, takewhile

from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.turns import Basis
from accentor.synth_frontend.accents.word_classes import (
    CLAUSE_OPENERS,
    COPULAS,
    OPENING_CRIES,
    PRONOUNS,
    is_auxiliary,
)
from accentor.synth_frontend.model import Accent, Emphasis

# A stretch after an emphasis has no accent, unless it exceeds both of these.
MOST_MUTED_ACCENTS = 3
MOST_MUTED_WORDS = 7

_RANKS = {
    Emphasis.REDUCED: -2,
    Emphasis.NONE: -1,
    None: 0,
    Emphasis.MODERATE: 1,
    Emphasis.STRONG: 2,
}


def emphasis(phrase: Sequence[Draft]) -> None:
    """An emphasised stretch has at least one accent; a played-down one has none."""
    for level, run in groupby(phrase, lambda draft: draft.word.pins.emphasis):
        if level is None:
            continue
        drafts = list(run)
        if _RANKS[level] < 0:
            for draft in drafts:
                draft.remove(f"emphasis-{level}")
            continue
        for draft in [d for d in drafts if d.accent is Accent.MAJOR] or [_likeliest(drafts)]:
            draft.give(Accent.MAJOR)
            draft.insisted = True


def keep_last_major(phrase: Sequence[Draft]) -> None:
    """Reduces all major accents except the rightmost: Ladd and Monaghan (1987), clause 3.

    The author's emphasis overrides that, as they allow, and then no accent follows it nearby.
    """
    nucleus = _nucleus(phrase)
    passed, trailing = False, _trailing_accent(phrase, nucleus)
    for draft in phrase:
        if draft is nucleus:
            passed = True
            if not (draft.basis is Basis.EMPHASIS and draft.accent is Accent.MAJOR):
                draft.give(Accent.MAJOR)
        elif draft is trailing:
            draft.accent = Accent.MINOR
        elif passed and (draft.accent is Accent.MAJOR or not draft.may_trail):
            if draft.remove("after-major"):
                draft.basis = Basis.AFTER_NUCLEUS
        elif draft.accent is Accent.MAJOR:
            draft.accent = Accent.MINOR


def _trailing_accent(phrase: Sequence[Draft], nucleus: Draft | None) -> Draft | None:
    """After an early emphasis, a long stretch of news keeps its last accent, as a minor one."""
    if nucleus is None or nucleus.basis is not Basis.EMPHASIS:
        return None
    tail = list(takewhile(lambda draft: draft is not nucleus, reversed(phrase)))
    news = [draft for draft in tail if draft.accent is Accent.MAJOR and not draft.word.pins.exact]
    return news[0] if len(news) > MOST_MUTED_ACCENTS and len(tail) > MOST_MUTED_WORDS else None


def _nucleus(phrase: Sequence[Draft]) -> Draft | None:
    """None only if the author has fixed every word, and given none a major accent."""
    free = []
    for draft in reversed(phrase):
        if not draft.word.pins.exact:
            free.append(draft)
        elif draft.word.accent is Accent.MAJOR:
            return draft
    if not free:
        return None
    highest = max(_RANKS[draft.word.pins.emphasis] for draft in free)
    free = [draft for draft in free if _RANKS[draft.word.pins.emphasis] == highest]
    opener = phrase[0] if not highest and is_opened(phrase) else None
    majors = (draft for draft in free if draft.accent is Accent.MAJOR and draft is not opener)
    return next(majors, None) or _likeliest(free[::-1])


def is_opened(phrase: Sequence[Draft]) -> bool:
    """Its first word only opens it: *now what was that about?*, *oh, I don't know*."""
    is_opener = phrase[0].key in OPENING_CRIES | CLAUSE_OPENERS and phrase[0].word.pos in (
        "RB",
        "UH",
    )
    return is_opener and len(phrase) > (2 if phrase[0].word.after == "," else 3)


def _likeliest(drafts: Sequence[Draft]) -> Draft:
    """The word to accent among words that the rules left without: *Who ARE you?*, *It's ME*."""
    for draft in reversed(drafts[is_opened(drafts) :]):
        if draft.is_content and not draft.is_weak_member:
            return draft
    verb = max((n for n, draft in enumerate(drafts) if is_auxiliary(draft.word)), default=None)
    return drafts[-1] if verb is None or _has_complement(drafts, verb) else drafts[verb]


def _has_complement(drafts: Sequence[Draft], verb: int) -> bool:
    """Is the news after the verb, as in *it was YOU*, and not in it, as in *did you DO that*?"""
    rest = drafts[verb + 1 :]
    if drafts[verb].key not in COPULAS:
        rest = [draft for draft in rest if draft.key != "that"]
    elif rest and verb and drafts[verb - 1].key in PRONOUNS:
        return True
    if drafts[verb].key in COPULAS and rest and rest[-1].word.pos == "IN":  # "where are you FROM"
        return True
    return any(d.key not in PRONOUNS and d.word.pos not in ("EX", "IN", "TO") for d in rest)
