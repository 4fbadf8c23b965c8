"""What has just been said loses its accent, if another word can take it.

A listener forgives an accent on a given word, but hears a contrast in one that has moved to the
wrong place. So the major accent moves back only to a word that is fit to carry it.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import takewhile

from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.echoes import Echoes
from accentor.synth_frontend.accents.sentence_drafts import SentenceDraft
from accentor.synth_frontend.accents.turns import Basis
from accentor.synth_frontend.accents.word_classes import (
    COPULAS,
    DEFINITES,
    EMPTY_NOUNS,
    NEWS_VERBS,
    SELECTING_WORDS,
    SLIGHT_WORDS,
    is_particle,
)
from accentor.synth_frontend.model import Accent, Kind, Nominal, Word
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.tagging.tagset import FINITE_VERBS

LONGEST_TAIL = 3  # content words after the major accent
PARALLEL_WITHIN = 5  # words; a bare noun said so lately leaves its accent to a verb
FRESH_WITHIN = 12  # words; a noun said so lately leaves its accent to any modifier


def given(sentence: SentenceDraft) -> None:
    """A repeated word loses its accent, if its phrase has something new to say.

    Before the major accent it may get a minor one back, unless that would blur a contrast.
    """
    echoes = sentence.echoes
    if not echoes.earlier:
        return
    places = set(echoes.earlier) - _new_compounds(echoes, sentence.sentence.nominals)
    places -= _first_items(sentence.words)
    places |= _empty_nouns(places, sentence.drafts)
    distances = {id(sentence.drafts[place]): echoes.distance(place) for place in places}
    for phrase in sentence.phrases:
        old = [d for d in phrase if id(d) in distances and not d.contrastive]
        old = [draft for draft in old if draft.accent is not Accent.NONE]
        ids = set(map(id, old))
        new = [n for n, d in enumerate(phrase) if d.accent is Accent.MAJOR and id(d) not in ids]
        if not old or not new:
            continue
        host, *tail = phrase[new[-1] :]
        lost = [draft for draft in tail if id(draft) in ids]
        if lost and not _can_carry(host, tail, lost, distances[id(lost[-1])]):
            old.pop()
        elif lost and new[-1] - 1 in new and _ends_compound_modifier(*phrase[new[-1] - 1 :][:3]):
            host.remove()
        contrasts = any(draft.contrastive for draft in phrase)
        for draft in old:
            draft.remove()
            draft.given, draft.settled = True, contrasts


def _can_carry(host: Draft, tail: Sequence[Draft], lost: Sequence[Draft], distance: int) -> bool:
    """May the major accent move to `host`, from the given words `lost` in the `tail` after it?"""
    if _parts_a_name(host, tail) or sum(draft.is_content for draft in tail) > LONGEST_TAIL:
        return False
    if host.contrastive or is_particle(tail[-1].word):  # which will take it: "put the book DOWN"
        return True
    if host.key in SLIGHT_WORDS or _is_coordinated(tail) or _mutes_a_clause(host, tail, lost):
        return False
    tag = host.word.pos
    may_modify = host.word.head > 0 or tag in ("JJ", "VBN")
    if may_modify and tail[0].word.pos.startswith(("NN", "JJ", "CD")):
        selects = host.key in SELECTING_WORDS or tag in ("CD", "JJR", "JJS")
        return selects or (distance <= FRESH_WITHIN and not host.key.endswith("ing"))
    if tag.startswith("VB") and [draft.word.pos for draft in tail] == ["TO", "VB"]:
        return distance <= FRESH_WITHIN  # "I LOVE to read"
    if tag.startswith("VB") or tag == "RP":
        return _points_back(tail) or (distance <= PARALLEL_WITHIN and tail[0].is_content)
    return tag.startswith(("NN", "JJ", "CD"))


def _parts_a_name(host: Draft, tail: Sequence[Draft]) -> bool:
    """A name is given whole or not at all: *Robert C. WEAVER*, *producer Debra HILL*."""
    word = host.word
    following = next((d for d in tail if d.word.pos != "NN"), tail[0])
    is_part = word.pos.startswith("NN") and word.after in ("", "-", ".") and not word.possessive
    return (
        is_part and _is_name(following.word) and (word.kind is Kind.LETTER or not host.contrastive)
    )


def _is_name(word: Word) -> bool:
    return word.pos == "NNP" and word.text.istitle()


def _ends_compound_modifier(*drafts: Draft) -> bool:
    """Its first part takes the accent from a noun: *STATE-owned banks*, *a FOUR star hotel*."""
    first, last, noun = (draft.word for draft in drafts)
    if last.possessive or not noun.pos.startswith(("NN", "JJ")):
        return False
    if first.after != "-":
        is_counted = (first.pos, last.pos) == ("CD", "NN") and not last.text.endswith("ing")
        return is_counted and not first.after and noun.pos != "JJ"
    is_participle = last.pos in ("VBN", "VBD") or last.text.endswith("ed")
    if first.pos.startswith("NN"):
        return is_participle
    return first.pos.startswith(("JJ", "CD")) and (is_participle or last.pos == "NN")


def _is_coordinated(tail: Sequence[Draft]) -> bool:
    """A pair is one piece of news: *time and MEMORY*, *access time and MEMORY*."""
    return next((d.word.pos for d in tail if not d.is_weak_member), "") == "CC"


def _mutes_a_clause(host: Draft, tail: Sequence[Draft], lost: Sequence[Draft]) -> bool:
    """An accent before a silent verb and more sounds like a contrast: *UNITED said Thursday*."""
    link = tail[0].word
    is_predicate = tail[0].key in COPULAS and not _is_name(host.word)  # "LEE is the director"
    opens_clause = link.relation is Relation.SUBORDINATOR and link.pos != "TO"
    if (is_predicate or opens_clause) and lost[-1].word.pos.startswith(("NN", "JJ")):
        return True
    has_verb = any(draft.word.pos in FINITE_VERBS for draft in tail)
    is_long = sum(draft.is_content for draft in tail) > 1
    return has_verb and (is_long or lost[-1].key in NEWS_VERBS)


def _points_back(tail: Sequence[Draft]) -> bool:
    """The same thing is meant, and not just the same word: *WASH the car*, but *buy a CAR*."""
    opening = list(takewhile(lambda draft: not draft.is_content, tail))
    if any(draft.key in DEFINITES for draft in opening):
        return True
    noun = tail[len(opening)].word if len(opening) < len(tail) else tail[-1].word
    return _is_name(noun)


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
