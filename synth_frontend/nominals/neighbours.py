"""Parts two noun phrases that stand side by side, where only the clause shows that they are two."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from accentor.synth_frontend.model import Word
from accentor.synth_frontend.nominals.coordination import is_conjunction
from accentor.synth_frontend.nominals.listed import is_known
from accentor.synth_frontend.nominals.member import Member
from accentor.synth_frontend.noun_class import NounClass
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.resources import read_word_lists
from accentor.synth_frontend.words.lexicon import Lexicon

_DETERMINERS = ("DT", "PRP$")
_BEFORE_OTHER_OBJECT = (*_DETERMINERS, "PRP")
_OPENINGS = (Relation.OBLIQUE, Relation.BARE_OBLIQUE)
_LISTS = read_word_lists(__file__, "two_objects.toml")


def second_object(members: Sequence[Member], words: Sequence[Word], lexicon: Lexicon) -> int | None:
    """Ours: a verb of giving takes a receiver and then a gift, as in *gave my sister | flowers*."""
    (verb, determiner), gift = _governor(members, words), members[-1]
    text = verb.text.lower() if verb and verb.pos.startswith("VB") else ""
    giving = text in _LISTS["giving"]
    if not (giving or text in _LISTS["fetching"]) or _other_object_follows(gift, words):
        return None
    if gift.has(NounClass.PERSON) or gift.is_name:
        return None
    for place in reversed(list(_joints(members, lexicon))):
        receiver = members[place - 1]
        if _is_animate(receiver) and receiver.tag == "NNS":  # a modifier is seldom plural
            return place
        named = receiver.is_proper and giving and not determiner
        likely = _is_animate(receiver) and (determiner == "PRP$" or (determiner and giving))
        if (named or likely) and _needs_no_article(gift):
            return place
    return None


def subject_after_opening(
    members: Sequence[Member], words: Sequence[Word], lexicon: Lexicon
) -> int | None:
    """Ours: the verb after an opening phrase needs a subject: *In the morning | people drink*."""
    if words[members[-1].places[-1]].relation is not Relation.SUBJECT:
        return None
    opener, _ = _governor(members, words)
    lacks_object = opener is words[0] and opener.relation is Relation.PREPOSITION
    lacks_object &= _needs_no_article(members[-1])
    for place in _joints(members, lexicon):
        last, this = members[place - 1], members[place]
        if words[last.places[-1]].relation in _OPENINGS and words[last.places[-1]].head > 0:
            return place
        time_ends = last.has(NounClass.TIME) and not this.has(NounClass.TIME)
        if lacks_object and (time_ends or (_is_animate(this) and not this.is_name)):
            return place
    return None


def relative_subject(
    members: Sequence[Member], words: Sequence[Word], lexicon: Lexicon
) -> int | None:
    """Ours: a relative clause needs a subject too: *the prices | people pay*."""
    subject = members[-1].places[-1]
    verb = subject + words[subject].head
    if (
        words[subject].relation is Relation.SUBJECT
        and words[verb].relation is Relation.RELATIVE_CLAUSE
    ):
        for place in _joints(members, lexicon):
            if members[place - 1].places[-1] == verb + words[verb].head:
                return place
    return None


def _governor(members: Sequence[Member], words: Sequence[Word]) -> tuple[Word | None, str]:
    """The word before the members and their determiner, and that determiner's tag if any."""
    place = members[0].places.start - 1
    determiner = words[place].pos if place >= 0 and words[place].pos in _DETERMINERS else ""
    place -= bool(determiner)
    return (words[place] if place >= 0 and not words[place].after else None), determiner


def _joints(members: Sequence[Member], lexicon: Lexicon) -> Iterator[int]:
    """The places of members that follow a noun and make no known nominal with it."""
    for place in range(1, len(members)):
        last, this = members[place - 1], members[place]
        bound = last.hyphenated or is_conjunction(this) or is_known(last, this, lexicon)
        if last.is_noun and not bound:
            yield place


def _other_object_follows(last: Member, words: Sequence[Word]) -> bool:
    """*Gave the student essays to me*, *gave the student essays a mark*."""
    after = last.places.stop
    if after == len(words) or words[after - 1].after:
        return False
    following = words[after]
    return following.pos in _BEFORE_OTHER_OBJECT or (
        following.pos == "IN" and following.text.lower() == "to"
    )


def _is_animate(noun: Member) -> bool:
    beast = noun.has(NounClass.ANIMAL) and not noun.has(NounClass.FOOD)
    return beast or noun.has(NounClass.PERSON)


def _needs_no_article(noun: Member) -> bool:
    stuff = noun.has(NounClass.FOOD, NounClass.COMMODITY, NounClass.SUBSTANCE)
    return stuff or noun.tag == "NNS" or noun.is_name or noun.text in _LISTS["mass"]
