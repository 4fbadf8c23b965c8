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
    NEWS_VERBS,
    is_content_word,
    key,
)

_MODIFIERS = frozenset({"NN", "JJ", "CD"})


def contrast(sentence: SentenceDraft) -> None:
    """A word that takes another's place beside a repeated one is contrasted with it.

    *A red car and a BLUE car*. A speaker who is about to deny one marks both: *a lion-TAMER, not a
    lion-HUNTER*.
    """
    drafts, echoes = sentence.drafts, sentence.echoes
    for place, said in echoes.earlier.items():
        if drafts[place].key in NEWS_VERBS:  # that two people said things is no contrast
            continue
        for target in (_contrast_before(echoes, place, said), _contrast_after(echoes, place, said)):
            if target is None or drafts[target].basis is Basis.CONTRAST:
                continue
            drafts[target].give_contrast()
            first = said - echoes.offset
            rival = first + target - place
            if min(first, rival) >= 0 and any(d.key == "not" for d in drafts[first:place]):
                drafts[rival].give_contrast()
                drafts[first].remove()


def _contrast_before(echoes: Echoes, place: int, said: int) -> int | None:
    for step in range(1, min(LONGEST_ECHO, place, said) + 1):
        now = echoes.offset + place - step
        new, old = echoes.words[now], echoes.words[said - step]
        if now <= said or new.after not in ("", "-") or old.after not in ("", "-"):
            return None
        if key(new) == key(old) or {key(new), key(old)} <= ARTICLES:
            continue
        if key(new) in ("another", "other"):
            return place - step
        if is_content_word(new) and is_content_word(old):
            modifies = {new.pos[:2], old.pos[:2]} <= _MODIFIERS
            modifies &= step == 1 or new.pos == old.pos == "CD"
            return place - step if modifies else None
        opposed = new.pos == old.pos and new.pos in ("PRP$", "IN", "DT")
        return place - step if opposed and _follows_link(echoes, now) else None
    return None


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


def paired_contrast(sentence: SentenceDraft) -> None:
    """Some frames set two words against each other, though nothing is repeated.

    *It helps SOME people and harms OTHERS*; *ITALIAN or VIETNAMESE food?*
    """
    drafts = sentence.drafts
    keys = [draft.key for draft in drafts]
    if "some" in keys and "others" in keys[(place := keys.index("some")) :]:
        _accent_modifier(drafts, place)
    openers = {id(phrase[0]) for phrase in sentence.phrases}
    for place, link in enumerate(keys[1:-2], 1):
        offers_choice = link == "or" and id(drafts[place]) in openers and _ends_question(drafts)
        if offers_choice or link == "versus":
            first, second = drafts[place - 1].word, drafts[place + 1].word
            if first.pos == second.pos == "JJ":
                _accent_modifier(drafts, place + 1)


def _ends_question(drafts: Sequence[Draft]) -> bool:
    return "?" in drafts[-1].word.after


def _accent_modifier(drafts: Sequence[Draft], place: int) -> None:
    """It takes the accent from the nouns after it, which both sides of the contrast share."""
    end = place + 1
    while end < len(drafts) and drafts[end].word.pos.startswith("NN"):
        if drafts[end - 1].word.after:
            break
        end += 1
    if end > place + 1:
        drafts[place].give_contrast()
        for draft in drafts[place + 1 : end]:
            draft.remove()
