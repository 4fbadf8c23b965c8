"""Asks a researcher's nominal rules about a pair."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Side, Vote
from accentor.synth_frontend.nominals.member import Member
from accentor.synth_frontend.records import record
from accentor.synth_frontend.user_rules import UserRule


@record
class Noun:
    """One of two sisters in a nominal. Its last word, which is its head, stands for it."""

    text: str  # in lower case
    lemma: str  # its singular
    pos: str
    classes: frozenset[str]
    capitalized: bool
    words: tuple[str, ...]  # all of the sister's


@record
class UserOpinions:
    ruling: tuple[Side, str] | None = None  # of the last rule that decides outright
    votes: tuple[Vote, ...] = ()


NO_OPINIONS = UserOpinions()


def user_opinions(
    left: Sequence[Member], right: Sequence[Member], sentence: str, context: Context
) -> UserOpinions:
    if not context.user_rules.rules:
        return NO_OPINIONS
    settings, pair = context.variant.nominals, (_noun(left), _noun(right))
    rulings = [
        (side, rule.name)
        for rule in context.user_rules.on("nominal", settings.rules)
        if (side := _side(rule, pair, sentence))
    ]
    votes = [
        Vote(rule.name, side, settings.votes[rule.name])
        for rule in context.user_rules.on("vote", settings.votes)
        if (side := _side(rule, pair, sentence))
    ]
    return UserOpinions(rulings[-1] if rulings else None, tuple(votes))


def _noun(sister: Sequence[Member]) -> Noun:
    head, words = sister[-1], tuple(member.text for member in sister)
    classes = frozenset(map(str, head.classes))
    return Noun(head.text, head.lemma, head.tag, classes, head.capitalized, words)


def _side(rule: UserRule, pair: tuple[Noun, Noun], sentence: str) -> Side | None:
    with rule.blamed(sentence):
        answer = rule.function(*pair)
        if answer not in (None, *Side):
            raise InputError(f"it must return 'left', 'right' or None, not {answer!r}")
    return Side(answer) if answer else None
