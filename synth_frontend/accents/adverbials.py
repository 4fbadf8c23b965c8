"""Words that only point at the time or place of speaking are no news."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.sentence_drafts import SentenceDraft
from accentor.synth_frontend.accents.turns import Basis
from accentor.synth_frontend.accents.word_classes import (
    DAYS,
    DEICTIC_ADVERBIALS,
    LINK_POINTERS,
    PERIOD_POINTERS,
    PERIODS,
    SCHEDULED_WORDS,
    is_particle,
    key,
)
from accentor.synth_frontend.model import Accent, Sentence
from accentor.synth_frontend.relations import Relation

LONGEST_ADVERBIAL = 3  # words
_BEFORE_PLEA = ("UH", "TO", "MD", "CC")  # "yes PLEASE", "eager to PLEASE"
_LAST_WORDS = PERIODS | {adverbial.split("_")[-1] for adverbial in DEICTIC_ADVERBIALS}


def final_adverbials(sentence: SentenceDraft) -> None:
    phrases = [phrase for phrase in sentence.phrases if phrase[-1].key in _LAST_WORDS]
    if phrases and not time_or_place_is_at_issue(sentence.drafts, sentence.history):
        for phrase in phrases:
            final_adverbial(phrase)


def time_or_place_is_at_issue(drafts: Sequence[Draft], history: Sequence[Sentence]) -> bool:
    """The sentence answers *when?* or *where?*, or it sets one day or place against another."""
    if len(DAYS.intersection([draft.key for draft in drafts])) > 1:
        return True
    for place, draft in enumerate(drafts[2:-1], 2):  # "not here, but in the hall"
        is_other_place = draft.key == "but" and drafts[place + 1].word.pos == "IN"
        if is_other_place and drafts[place - 1].key in DEICTIC_ADVERBIALS:
            return True
    asked = history[-1].words if history else []
    return bool(asked) and "?" in asked[-1].after and key(asked[0]) in ("when", "where")


def final_adverbial(phrase: Sequence[Draft]) -> None:
    """A last *today*, *here* or *last year* follows the major accent: *I quit SMOKing last year*.

    It keeps the accent where it is the point: *it STARTS toMORrow*, *I'll see you toMORrow*.
    """
    end, kept = len(phrase), len(phrase)
    while (start := _adverbial_start(phrase, end)) and _is_background(phrase, start, end):
        end = start
        offers_help = any(draft.key == "help" for draft in phrase[max(start - 3, 0) : start])
        previous = phrase[start - 1].word
        is_stranded = previous.pos == "IN" and previous.head < 0
        is_aside = phrase[start].key in ("please", "though") and previous.pos not in _BEFORE_PLEA
        is_aside &= previous.relation is not Relation.SUBJECT  # "as you PLEASE"
        if offers_help or is_stranded or is_aside or _is_news(phrase[start - 1], phrase[start]):
            kept = start
    if any(draft.accent is Accent.MAJOR for draft in phrase[:kept]):
        for draft in phrase[kept:]:
            draft.remove()


def _adverbial_start(phrase: Sequence[Draft], end: int) -> int | None:
    if phrase[end - 1].key not in _LAST_WORDS:
        return None
    for start in range(max(end - LONGEST_ADVERBIAL, 0), end):
        keys = [draft.key for draft in phrase[start:end]]
        if "_".join(keys) in DEICTIC_ADVERBIALS:
            return start
        if len(keys) == 2 and keys[0] in PERIOD_POINTERS and keys[1] in PERIODS:
            return start
    return None


def _is_background(phrase: Sequence[Draft], start: int, end: int) -> bool:
    joined = phrase[start - 1].word.after == "-"
    is_set = any(d.contrastive or d.basis is Basis.OTHER for d in phrase[start:end])
    return not (joined or is_set or _ends_name(phrase[:end]))


def _ends_name(words: Sequence[Draft]) -> bool:
    """*He told USA TODAY*: it has a capital, in a phrase that is no title."""
    is_capitalized = words[-1].word.text.istitle() and words[-2].word.text[0].isupper()
    plain = (draft for draft in words if draft.is_content and not draft.word.written)
    return is_capitalized and any(draft.word.text.islower() for draft in plain)


def _is_news(previous: Draft, adverb: Draft) -> bool:
    """Can the word before the adverbial carry the phrase?"""
    tag = previous.word.pos
    if previous.given or not (previous.is_content or is_particle(previous.word)):
        return False
    if adverb.key == "here" and previous.key in LINK_POINTERS:
        return False
    if adverb.key == "again":  # "he lost his KEYS again", but "try aGAIN"
        return tag.startswith("NN") or is_particle(previous.word)
    return tag.startswith("NN") or (
        tag.startswith(("VB", "JJ", "RP", "CD")) and previous.key not in SCHEDULED_WORDS
    )
