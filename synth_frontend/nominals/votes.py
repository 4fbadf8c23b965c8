"""Collects and tallies the votes on a pair's stress (Sproat and Liberman 1987, section 2)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from accentor.synth_frontend.model import Side, Vote
from accentor.synth_frontend.nominals.evidence import EVIDENCE
from accentor.synth_frontend.nominals.member import Member
from accentor.synth_frontend.nominals.patterns import PATTERNS

NUCLEAR_STRESS_RULE = "nuclear-stress-rule"


def votes_on(left: Member, right: Member, weights: Mapping[str, float]) -> tuple[Vote, ...]:
    votes = [
        Vote(name, side, weights[name])
        for name, side, fits in PATTERNS
        if weights[name] and fits(left, right)
    ]
    for name, strength in EVIDENCE.items():
        if weights[name] and (weight := round(weights[name] * strength(left, right), 2)):
            votes.append(Vote(name, Side.LEFT if weight > 0 else Side.RIGHT, abs(weight)))
    return tuple(votes)


def lead_of(votes: Sequence[Vote]) -> float:
    """How far the left side is ahead."""
    return sum(vote.weight if vote.side is Side.LEFT else -vote.weight for vote in votes)


def winner(votes: Sequence[Vote]) -> Side:
    return Side.LEFT if lead_of(votes) > 0 else Side.RIGHT


def deciding_vote(votes: Sequence[Vote]) -> str:
    """The heaviest vote without which the side would turn, or "votes" if no single one decides."""
    side = winner(votes)
    backers = sorted((vote for vote in votes if vote.side is side), key=lambda vote: -vote.weight)
    for vote in backers:
        if winner([other for other in votes if other is not vote]) is not side:
            return vote.rule
    return "votes" if backers else NUCLEAR_STRESS_RULE
