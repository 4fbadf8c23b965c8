"""All that a report is made from, with and without the excluded listeners."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from accentor.lab.analysis.comparisons import Comparison, compare
from accentor.lab.analysis.inference import Estimate, mean_effect
from accentor.lab.analysis.judgements import Judged, ratings_of, scores
from accentor.lab.analysis.rule_verdicts import RuleVerdict, rule_verdicts
from accentor.lab.analysis.screening import Listener, screen
from accentor.lab.study.manifest import ANCHOR, Study
from accentor.lab.study.store import Record


class Rating(NamedTuple):
    """One condition's mean rating, over all the sentences."""

    label: str
    estimate: Estimate
    judged: Sequence[Judged]


@dataclass(frozen=True, slots=True)
class Results:
    study: Study
    records: Sequence[Record]  # of those who answered a trial after the practice
    listeners: Sequence[Listener]  # the same people
    left_early: Sequence[Listener]
    kept: Sequence[Comparison]
    everyone: Sequence[Comparison]
    ratings: Sequence[Rating]  # in MOS and MUSHRA
    rules: Sequence[RuleVerdict]  # these two are from everyone only if `kept` is empty

    @property
    def main(self) -> Sequence[Comparison]:
        return self.kept or self.everyone

    @property
    def excluded(self) -> list[Listener]:
        return [listener for listener in self.listeners if listener.exclusion]


def analyse(study: Study, records: Sequence[Record]) -> Results:
    screened = screen(records, study)
    began = [record for record in records if screened[record.listener].answered]
    kept = [record for record in began if not screened[record.listener].exclusion]
    comparisons = compare(study, kept)
    main = kept if comparisons else began
    return Results(
        study,
        began,
        listeners=[listener for listener in screened.values() if listener.answered],
        left_early=[listener for listener in screened.values() if not listener.answered],
        kept=comparisons,
        everyone=compare(study, began),
        ratings=_ratings(study, main),
        rules=rule_verdicts(study, main),
    )


def _ratings(study: Study, records: Sequence[Record]) -> list[Rating]:
    design, manifest = study.design, study.manifest
    if not design.rates_conditions:
        return []
    labels = {condition.name: condition.name for condition in manifest.conditions}
    labels[ANCHOR] = "flat (hidden anchor)"
    if name := manifest.hidden_reference:
        labels[name] = f"{name} (hidden reference)"
    low, high = design.rating_scale
    dissent = min(design.dissent, high - low)
    return [
        Rating(label, mean_effect(scores(judged), (low, high), dissent), judged)
        for name, label in labels.items()
        if (judged := ratings_of(name, records))
    ]
