"""Frames that set two words against each other, though the sentence repeats nothing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import chain, pairwise

from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.sentence_drafts import SentenceDraft
from accentor.synth_frontend.accents.word_classes import EMPTY_NOUNS, TURNS_OF_TOPIC, key
from accentor.synth_frontend.nominals.nouns import singular
from accentor.synth_frontend.relations import Relation

_FRAME_WORDS = frozenset({"some", "other", "non", "or", "versus"})  # most sentences have none
_LIKENING = frozenset({"like", "unlike", "than"})


def paired_contrast(sentence: SentenceDraft) -> None:
    """A modifier that picks one side takes the accent from its noun, which both sides share."""
    drafts = sentence.drafts
    keys = [draft.key for draft in drafts]
    places = list(_topic(sentence))
    if not _FRAME_WORDS.isdisjoint(keys):
        places[:0] = chain(
            _some(drafts, keys), _other(drafts, keys), _negated(keys), _option(sentence, keys)
        )
    for place in places:
        _accent_modifier(drafts, place)


def _some(drafts: Sequence[Draft], keys: Sequence[str]) -> Iterator[int]:
    """*It helps SOME people, and annoys others*. A subject implies the others: *SOME people do*."""
    if "some" not in keys[:-1]:
        return
    place = keys.index("some")
    noun = drafts[place + 1]
    is_empty_subject = noun.key in EMPTY_NOUNS and noun.word.relation is Relation.SUBJECT
    if "others" in keys[place:] or (is_empty_subject and "there" not in keys[:place]):
        yield place


def _other(drafts: Sequence[Draft], keys: Sequence[str]) -> Iterator[int]:
    """*In any OTHER country*, *for some OTHER reason*, but *if you have any other QUESTIONS*."""
    if "other" not in keys[1:-1]:
        return
    place = keys.index("other", 1)
    determiner, link = keys[place - 1], drafts[max(place - 2, 0)]
    if determiner in ("any", "every"):
        if link.word.pos in ("IN", "CC"):
            yield place
    elif (determiner == "some" and drafts[place + 1].word.pos == "NN") or not _LIKENING.isdisjoint(
        (determiner, link.key)
    ):
        yield place


def _negated(keys: Sequence[str]) -> Iterator[int]:
    """*Alcoholic and NON-alcoholic drinks*."""
    if "non" in keys[:-1]:
        place = keys.index("non")
        if keys[place + 1] in keys[:place]:
            yield place


def _option(sentence: SentenceDraft, keys: Sequence[str]) -> Iterator[int]:
    """*Italian or VIETNAMESE food?*, *single versus DOUBLE panes*."""
    drafts = sentence.drafts
    for place, link in enumerate(keys[1:-2], 1):
        offers_choice = link == "or" and _is_question(drafts)
        offers_choice = offers_choice and any(p[0] is drafts[place] for p in sentence.phrases)
        is_link = offers_choice or link == "versus"
        if is_link and drafts[place - 1].word.pos == drafts[place + 1].word.pos == "JJ":
            yield place + 1


def _topic(sentence: SentenceDraft) -> Iterator[int]:
    """*REUSABLE bottles, on the other hand*, if there was talk of bottles."""
    for topic, turn in pairwise(sentence.phrases[:2]):
        is_turn = len(turn) <= 4 and "_".join(draft.key for draft in turn) in TURNS_OF_TOPIC
        if is_turn and len(topic) > 1 and topic[-2].word.pos[:2] in ("JJ", "NN"):
            said = {singular(key(word)) for each in sentence.history for word in each.words}
            if singular(topic[-1].key) in said:
                yield len(topic) - 2


def _is_question(drafts: Sequence[Draft]) -> bool:
    return "?" in drafts[-1].word.after


def _accent_modifier(drafts: Sequence[Draft], place: int) -> None:
    end = place + 1 + (drafts[place].word.after == "-" and place + 1 < len(drafts))
    while end < len(drafts) and drafts[end].word.pos.startswith("NN"):
        if drafts[end - 1].word.after:
            break
        end += 1
    if end > place + 1:
        drafts[place].give_contrast()
        for draft in drafts[place + 1 : end]:
            draft.remove()
