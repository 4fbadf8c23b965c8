"""A word that is set against another gains an accent."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.echoes import LONGEST_ECHO, Echoes
from accentor.synth_frontend.accents.sentence_drafts import SentenceDraft
from accentor.synth_frontend.accents.turns import Basis
from accentor.synth_frontend.accents.word_classes import (
    ARTICLES,
    CONTRAST_LINKS,
    COURTESY_TITLES,
    IDLE_MODIFIERS,
    NEWS_VERBS,
    OPPOSITES,
    QUESTION_WORDS,
    is_content_word,
    key,
)
from accentor.synth_frontend.model import Word
from accentor.synth_frontend.nominals.nouns import classes_of, singular
from accentor.synth_frontend.noun_class import NounClass

LONGEST_PARALLEL = 12  # words between a noun and its repetition

_MODIFIERS = frozenset({"NN", "JJ", "CD"})
_OPPOSING_LINKS = frozenset({"but", "while", "whereas", "versus", "than"})
_REJECTING_LINKS = frozenset({"not", "rather than", "instead of", "versus"})


def contrast(sentence: SentenceDraft) -> None:
    """A word that takes another's place beside a repeated one is contrasted with it.

    *A red car and a BLUE car*. A speaker who is about to deny or oppose one marks both: *a
    lion-TAMER, not a lion-HUNTER*.
    """
    drafts, echoes = sentence.drafts, sentence.echoes
    for place, said in echoes.earlier.items():
        if drafts[place].key in NEWS_VERBS:  # that two people said things is no contrast
            continue
        if _is_lengthened(echoes, place, said):
            drafts[place + 1].give_contrast()
        for target in (_contrast_before(echoes, place, said), _contrast_after(echoes, place, said)):
            if target is None or drafts[target].basis is Basis.CONTRAST:
                continue
            drafts[target].give_contrast()
            first = said - echoes.offset
            rival = first + target - place
            if min(first, rival) >= 0 and _is_foreseen(
                drafts[rival], drafts[target], drafts[first:place]
            ):
                drafts[rival].give_contrast()
                drafts[first].remove()


def _is_lengthened(echoes: Echoes, place: int, said: int) -> bool:
    """A noun is set against a compound that starts with it: *a dog, not a dog CATCHER*."""
    following = echoes.drafts[place + 1 : place + 2]
    if said < echoes.offset or not following or not following[0].is_weak_member:
        return False
    between = map(key, echoes.words[said + 1 : echoes.offset + place])
    return " ".join(word for word in between if word not in ARTICLES) in _REJECTING_LINKS


def _is_foreseen(rival: Draft, target: Draft, between: Sequence[Draft]) -> bool:
    """The speaker has the contrast in mind from its first half."""
    links = {draft.key for draft in between}
    tags = {rival.word.pos, target.word.pos}
    are_adjectives = tags in ({"JJ"}, {"JJ", "VBG"}) and rival.key not in IDLE_MODIFIERS
    is_opposed = not links.isdisjoint(_OPPOSING_LINKS) or {rival.key, target.key} in OPPOSITES
    return "not" in links or (are_adjectives and is_opposed and len(between) <= LONGEST_PARALLEL)


def _contrast_before(echoes: Echoes, place: int, said: int) -> int | None:
    for step in range(1, min(LONGEST_ECHO, place, said) + 1):
        now = echoes.offset + place - step
        new, old = echoes.words[now], echoes.words[said - step]
        if now <= said or new.after not in ("", "-") or old.after not in ("", "-"):
            return None
        if singular(key(new)) == singular(key(old)) or {key(new), key(old)} <= ARTICLES:
            continue
        if key(new) in ("another", "other"):
            return place - step
        if is_content_word(new) and is_content_word(old):
            modifies = {new.pos[:2], old.pos[:2]} <= _MODIFIERS
            modifies |= {key(new), key(old)} in OPPOSITES  # whatever the tag of "existing"
            modifies &= step == 1 or new.pos == old.pos == "CD"
            modifies &= not _only_introduces(new, echoes.words[now + step])
            return place - step if modifies and key(new) not in IDLE_MODIFIERS else None
        if {key(new), key(old)} <= QUESTION_WORDS:  # "not what you say, but HOW you say it"
            is_denied = any(key(word) == "not" for word in echoes.words[: said - step][-1:])
            return place - step if is_denied else None
        opposed = new.pos == old.pos and new.pos in ("PRP$", "IN", "DT")
        return place - step if opposed and _follows_link(echoes, now) else None
    return None


def _only_introduces(word: Word, name: Word) -> bool:
    """A title or a description picks out no other bearer of the name: *Professor BREWER*."""
    if name.pos != "NNP" or not name.text.istitle():
        return False
    return (word.pos == "NN" and word.text.islower()) or (
        NounClass.TITLE in classes_of(key(word)) and key(word) not in COURTESY_TITLES
    )


def _follows_link(echoes: Echoes, place: int) -> bool:
    previous = echoes.words[place - 1]
    return key(previous) in CONTRAST_LINKS or previous.after == ","


def _contrast_after(echoes: Echoes, place: int, said: int) -> int | None:
    now = echoes.offset + place + 1
    if now == len(echoes.words) or place + 1 in echoes.earlier:
        return None
    if said < echoes.offset and echoes.words[now].relation is not echoes.words[said + 1].relation:
        return None  # in another sentence, the two must at least play the same part
    is_linked = any(key(word) in CONTRAST_LINKS for word in echoes.words[max(now - 4, 0) : now])
    if said >= echoes.offset and not is_linked and echoes.words[now].pos != "CD":
        return None  # "the drug trade and its dangers, such as DRUG lords"
    new, old, shared = echoes.words[now], echoes.words[said + 1], echoes.words[now - 1]
    joined = shared.after in ("", "-") and echoes.words[said].after in ("", "-")
    heads = new.pos[:2] == old.pos[:2] and new.pos[:2] in ("NN", "CD") and key(new) != key(old)
    return place + 1 if joined and heads and shared.pos[:2] in _MODIFIERS else None
