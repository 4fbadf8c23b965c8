"""What has just been said loses its accent, and what is set against it gains one."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import takewhile

from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.echoes import LONGEST_ECHO, Echoes
from accentor.synth_frontend.accents.sentence_drafts import SentenceDraft
from accentor.synth_frontend.accents.turns import Basis
from accentor.synth_frontend.accents.word_classes import (
    ARTICLES,
    CONTRAST_LINKS,
    EMPTY_NOUNS,
    SLIGHT_WORDS,
    is_content_word,
    key,
)
from accentor.synth_frontend.model import Accent, Nominal, Word
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.tagging.tagset import FINITE_VERBS

_MODIFIERS = frozenset({"NN", "JJ", "CD"})


def contrast(sentence: SentenceDraft) -> None:
    """A word that takes another's place beside a repeated one is contrasted with it.

    *A red car and a BLUE car*. A speaker who is about to deny one marks both: *a lion-TAMER, not a
    lion-HUNTER*.
    """
    drafts, echoes = sentence.drafts, sentence.echoes
    for place, said in echoes.earlier.items():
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
        if is_content_word(new) and is_content_word(old):
            modifies = step == 1 and {new.pos[:2], old.pos[:2]} <= _MODIFIERS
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


def given(sentence: SentenceDraft) -> None:
    """A repeated word loses its accent, if its phrase has something new to say.

    Before the major accent it may get a minor one back, unless that would blur a contrast.
    """
    echoes = sentence.echoes
    places = set(echoes.earlier) - _new_compounds(echoes, sentence.sentence.nominals)
    places -= _first_items(sentence.words) if places else places
    places |= _empty_nouns(places, sentence.drafts)
    repeated = {id(sentence.drafts[place]) for place in places}
    for phrase in sentence.phrases if repeated else ():
        old = [d for d in phrase if id(d) in repeated and not d.contrastive]
        new = [d for d in phrase if d.accent is Accent.MAJOR and not any(d is o for o in old)]
        has_news = bool(new) and (new[-1].key not in SLIGHT_WORDS or new[-1].contrastive)
        if has_news and not _would_mute_clause(phrase, old):
            contrasts = any(draft.contrastive for draft in phrase)
            for draft in old:
                if draft.accent is not Accent.NONE:
                    draft.remove()
                    draft.given, draft.settled = True, contrasts


def _would_mute_clause(phrase: Sequence[Draft], old: Sequence[Draft]) -> bool:
    """An accent before a silent verb and more sounds like a contrast: *UNITED said Thursday*."""
    if not old or any(draft.contrastive for draft in phrase):
        return False
    ids = set(map(id, old))
    tail = list(takewhile(lambda d: d.accent is not Accent.MAJOR or id(d) in ids, phrase[::-1]))
    has_verb = any(draft.word.pos in FINITE_VERBS for draft in tail)
    return has_verb and sum(id(draft) in ids for draft in tail) > 1


def _empty_nouns(places: set[int], drafts: Sequence[Draft]) -> set[int]:
    """*People* adds nothing to a given modifier, and so is given with it."""
    return {n + 1 for n in places if drafts[n].word.head == 1 and drafts[n + 1].key in EMPTY_NOUNS}


def _first_items(words: Sequence[Word]) -> set[int]:
    """A noun keeps its accent where a list or a relative clause follows it after a comma."""
    heads = {n + word.head for n, word in enumerate(words) if word.relation is Relation.CONJUNCT}
    heads |= {n + w.head for n, w in enumerate(words) if w.relation is Relation.RELATIVE_CLAUSE}
    return {n for n in heads if words[n].after == "," and words[n].pos.startswith("NN")}


def _new_compounds(echoes: Echoes, nominals: Sequence[Nominal]) -> set[int]:
    """A dog may be given and a *DOG catcher* still be news, with its stress where it belongs."""
    places = set()
    for nominal in nominals:
        for place in nominal.places[:-1]:
            tail = echoes.drafts[place + 1]
            is_weak = tail.basis is Basis.COMPOUND and tail.accent is Accent.NONE
            if is_weak and place + 1 not in echoes.earlier:
                places.add(place)
    return places
