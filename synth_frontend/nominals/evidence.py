"""Votes from statistics, which Sproat and Liberman (1987) only planned.

Each gives a strength: positive for the left member, negative for the right.
"""

from __future__ import annotations

from collections.abc import Callable

from accentor.synth_frontend.nominals.member import Member
from accentor.synth_frontend.nominals.patterns import label, noun_like_adjective, noun_noun
from accentor.synth_frontend.tagging.vocabulary import Form, entry_of, pair_of


def same_first_word(left: Member, right: Member) -> float:
    """Compounds that share a first word tend to share their stress."""
    return left.tendencies.family_first if first_tells(left, right) else 0.0


def same_last_word(left: Member, right: Member) -> float:
    """So do those that share a last word: every *pie* is stressed, and no *juice*."""
    return right.tendencies.family_last if last_tells(left, right) else 0.0


def similar_first_word(left: Member, right: Member) -> float:
    """A first word goes the way of those like it in meaning and form: *pewter* follows *brass*."""
    return left.tendencies.similar_first if first_tells(left, right) else 0.0


def similar_last_word(left: Member, right: Member) -> float:
    """So does a last word: *boulevard* follows *avenue*."""
    return right.tendencies.similar_last if last_tells(left, right) else 0.0


def written_solid(left: Member, right: Member) -> float:
    """A pair that is also written as one word is stressed as one: *data base*.

    Not so after an adjective, where the space is what tells a *black bird* from a *blackbird*.
    """
    solid = entry_of(left.text + right.lemma).forms & Form.NOUN
    return float(bool(solid) and first_tells(left, right))


def established(left: Member, right: Member) -> float:
    """Two nouns that WordNet has as one entry lean to the left."""
    return float(first_tells(left, right) and pair_of(left.text, right.text).listed)


def last_tells(left: Member, right: Member) -> bool:
    """Only compounds follow their last word; phrases and names are right-stressed anyway."""
    return (noun_noun(left, right) or noun_like_adjective(left, right)) and not label(left, right)


def first_tells(left: Member, right: Member) -> bool:
    """A first word in -ing tells too: *sleeping* is often a purpose, and *rising* never."""
    return last_tells(left, right) or left.tag == "VBG"


EVIDENCE: dict[str, Callable[[Member, Member], float]] = {
    "same-first-word": same_first_word,
    "same-last-word": same_last_word,
    "similar-first-word": similar_first_word,
    "similar-last-word": similar_last_word,
    "written-solid": written_solid,
    "established": established,
}
