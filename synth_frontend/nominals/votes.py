"""Collects and tallies the votes on a pair's stress (Sproat and Liberman 1987, section 2)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from accentor.synth_frontend.model import Side, Vote
from accentor.synth_frontend.nominals.evidence import EVIDENCE
from accentor.synth_frontend.nominals.member import Member
from accentor.synth_frontend.nominals.patterns import PATTERNS

NUCLEAR_STRESS_RULE = "nuclear-stress-rule"
GENERAL_VOTES = frozenset({"noun-noun", *EVIDENCE})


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


def tally(votes: Sequence[Vote]) -> tuple[Side, str]:
    """The winning side, and its heaviest pattern of meaning or else its heaviest vote."""
    side = Side.LEFT if lead_of(votes) > 0 else Side.RIGHT
    winners = [vote for vote in votes if vote.side is side]
    if not winners:
        return side, NUCLEAR_STRESS_RULE
    return side, max(winners, key=lambda vote: (vote.rule not in GENERAL_VOTES, vote.weight)).rule
