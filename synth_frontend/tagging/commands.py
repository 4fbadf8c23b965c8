"""Lets the encoder decide whether a clause opens with a command: *Import data.*

The perceptron has learnt mostly from prose, where a first word that may be a noun nearly always is.
"""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.layers import Matrix
from accentor.synth_frontend.tagging.tagset import FINITE_VERBS, MARK, NUMBERS, TAGS
from accentor.synth_frontend.tagging.vocabulary import Form, entry_of, pair_of

SURE = 2.5  # log odds at which the encoder is believed even against a later verb
LEAD = 60.0  # points by which the verb then leads
LEAD_PER_ODDS = 20.0
LABEL_POINTS = LEAD + LEAD_PER_ODDS * SURE  # for the noun, where a command is less likely

_VERB = NUMBERS["VB"]
_OPENERS = frozenset({":", ";", '"', "(", "--", "please", "Please"})


def favour_commands(tokens: Sequence[str], log_odds: Matrix, scores: Matrix) -> None:
    for place in range(len(tokens) - 1):
        opens = not place or tokens[place - 1] in _OPENERS
        if opens and log_odds[place].argmax() == _VERB and _may_command(tokens, place):
            runner_up, best = sorted(log_odds[place].tolist())[-2:]
            if best - runner_up >= SURE or not _has_verb(scores[place + 1 :]):
                scores[place, _VERB] = (
                    scores[place].max() + LEAD + LEAD_PER_ODDS * (best - runner_up)
                )


def _may_command(tokens: Sequence[str], place: int) -> bool:
    """Not the start of a known nominal, nor, in a heading, of a common pair: *Search results*."""
    first, second = tokens[place].lower(), tokens[place + 1].lower()
    pair, is_heading = pair_of(first, second), tokens[-1] not in (".", "!")
    is_nominal = pair.listed or pair.in_nominals > 1 or (is_heading and pair.frequency > 4)
    return bool(entry_of(first).forms & Form.VERB) and not is_nominal


def _has_verb(scores: Matrix) -> bool:
    """Is there a finite verb before the next mark?"""
    for number in scores.argmax(axis=1).tolist():
        if TAGS[number] in FINITE_VERBS or TAGS[number] == MARK:
            return TAGS[number] != MARK
    return False
