"""Which rules listeners liked: each is judged on the sentences where it made a difference."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from accentor.lab.analysis.comparisons import adjusted, direction, inconclusive
from accentor.lab.analysis.inference import FEWEST_GROUPS, Estimate
from accentor.lab.analysis.judgements import Judged, effect_of, judgements_of
from accentor.lab.study.manifest import Cause, Pair, Study
from accentor.lab.study.store import Record

Lines = frozenset[int]


class RuleVerdict(NamedTuple):
    rules: tuple[str, ...]  # several, if they acted on just the same sentences
    pair: Pair  # the condition in which they acted comes first
    estimate: Estimate
    adjusted_p: float | None
    outcome: str
    judged: Sequence[Judged]


def rule_verdicts(study: Study, records: Sequence[Record]) -> list[RuleVerdict]:
    design = study.design
    groups: dict[tuple[Pair, Lines], list[str]] = defaultdict(list)
    for cause, lines in _sentences_by_cause(study).items():
        if len(lines) >= FEWEST_GROUPS:
            groups[(cause.condition, cause.against), lines].append(cause.rule)
    judged = {
        (pair, lines): [one for one in judgements_of(pair, records, design) if one.line in lines]
        for pair, lines in groups
    }
    estimates = {key: effect_of(key[0], judged[key], design) for key in groups}
    # Opposed rules on the same sentences are one test, seen from its two sides.
    tests = {(frozenset(pair), lines): estimates[pair, lines] for pair, lines in groups}
    p_values = dict(zip(tests, adjusted(tests.values()), strict=True))
    verdicts = []
    for (pair, lines), rules in groups.items():
        if estimate := estimates[pair, lines]:
            p = p_values[frozenset(pair), lines]
            words = {1: "heard" if design.has_x else "liked", -1: "disliked"}
            outcome = words.get(direction(estimate, p, design), inconclusive(estimate))
            own = judged[pair, lines]
            verdicts.append(RuleVerdict(tuple(sorted(rules)), pair, estimate, p, outcome, own))
    return sorted(verdicts, key=lambda v: (sorted(v.pair), v.pair, -v.estimate.effect))


def rare_rules(study: Study) -> list[str]:
    """Those that made a difference, but never on enough sentences for a verdict."""
    causes = _sentences_by_cause(study)
    common = {cause.rule for cause, lines in causes.items() if len(lines) >= FEWEST_GROUPS}
    return sorted({cause.rule for cause in causes} - common)


def _sentences_by_cause(study: Study) -> dict[Cause, Lines]:
    lines = defaultdict(set)
    for stimulus in study.manifest.stimuli:
        for cause in stimulus.causes:
            lines[cause].add(stimulus.line)
    return {cause: frozenset(own) for cause, own in lines.items()}
