"""Decides which of two sisters in a nominal is the stronger."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import Side, Vote
from accentor.synth_frontend.nominals.constructions import (
    construction_of,
    counted_unit,
    is_phrasal_verb,
)
from accentor.synth_frontend.nominals.listed import listed_side
from accentor.synth_frontend.nominals.member import Member
from accentor.synth_frontend.nominals.nouns import StressTendencies
from accentor.synth_frontend.nominals.patterns import two_nouns
from accentor.synth_frontend.nominals.settings import NominalSettings
from accentor.synth_frontend.nominals.user_rules import UserOpinions
from accentor.synth_frontend.nominals.votes import (
    NUCLEAR_STRESS_RULE,
    deciding_vote,
    lead_of,
    votes_on,
    winner,
)


class Decision(NamedTuple):
    strong: Side
    rule: str
    votes: tuple[Vote, ...] = ()
    margin: float | None = None


def decide(
    left: Sequence[Member], right: Sequence[Member], settings: NominalSettings, own: UserOpinions
) -> Decision:
    """The user's rule comes first, then the list, then the nominal's structure, then the votes."""
    if own.ruling:
        return Decision(*own.ruling)
    if settings.stress == "right":
        return Decision(Side.RIGHT, "right-stress")
    if settings.stress == "noun-noun-left":
        return _noun_noun_left(left[-1], right[-1])
    if construction := construction_of(left, right, settings):
        regular = Decision(*construction)
    else:
        regular = _by_votes(votes_on(_modifier(left), right[-1], settings.votes) + own.votes)
    if settings.listed and (listed := _listed(left, right)):
        return Decision(listed, "listed-nominal", regular.votes)
    return regular


def _modifier(left: Sequence[Member]) -> Member:
    """Its last word stands for a left member, but *sign-in* is a noun like any other."""
    if is_phrasal_verb(left):
        return replace(left[1], tag="NN", classes=frozenset(), tendencies=StressTendencies())
    return left[-1]


def _noun_noun_left(left: Member, right: Member) -> Decision:
    """The second baseline of Sproat and Liberman (1987), section 4."""
    if two_nouns(left, right):
        return Decision(Side.LEFT, "noun-noun-left")
    return Decision(Side.RIGHT, NUCLEAR_STRESS_RULE)


def _by_votes(votes: tuple[Vote, ...]) -> Decision:
    margin = round(abs(lead_of(votes)), 2)
    return Decision(winner(votes), deciding_vote(votes), votes, margin)


def _listed(left: Sequence[Member], right: Sequence[Member]) -> Side | None:
    """A complex left member stands in by its head: *windshield wiper blade* as *wiper blade*."""
    whole = listed_side([*left, *right])
    if whole or len(left) == 1 or len(right) > 1 or counted_unit(left):
        return whole
    return listed_side([left[-1], right[0]])
