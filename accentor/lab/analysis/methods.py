"""The methods paragraph. Its counts come from the stored trials, never from `study.toml`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator

from accentor.lab.analysis import screening
from accentor.lab.analysis.inference import ALPHA
from accentor.lab.analysis.results import Results
from accentor.lab.study.schedule import Purpose

_KINDS = {
    Purpose.PRACTICE: "for practice",
    Purpose.TEST: "that compared the conditions",
    Purpose.ANCHOR: "catch trials with speech that has no accents or tune",
    Purpose.IDENTICAL: "catch trials with a repeated clip",
}


def methods(results: Results) -> str:
    parts = (_stimuli, _procedure, _exclusions, _statistics)
    return " ".join(sentence for part in parts for sentence in part(results))


def _range(counts: Collection[int]) -> str:
    return str(min(counts)) if min(counts) == max(counts) else f"{min(counts)} to {max(counts)}"


def _listed(items: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(items[:-1]), items[-1]]))


def _stimuli(results: Results) -> Iterator[str]:
    manifest = results.study.manifest
    names = ", ".join(
        c.name + (" (outside recordings)" if c.kind == "recordings" else "")
        for c in manifest.conditions
    )
    kept, dropped = len(manifest.stimuli), len(manifest.dropped)
    judged = {r.trial.line for r in results.records if r.answer and r.trial.purpose is Purpose.TEST}
    yield f"We compared {len(manifest.conditions)} conditions ({names})."
    yield (
        f"Synthetic stimuli were made with Accentor {manifest.versions['accentor']} and its "
        f"{manifest.voice} voice."
    )
    for file in manifest.rule_files:
        yield f"Further rules came from {file.name} (SHA-256 {file.sha256})."
    yield (
        f"Of {kept + dropped} sentences we dropped {dropped} that every condition said alike, and "
        f"{len(judged)} were judged. "
        "Each pair of conditions was compared only on the sentences where it differs."
    )
    yield (
        f"Each clip was brought to {manifest.loudness_lufs:g} LUFS (ITU-R BS.1770) by a single "
        f"gain, at {manifest.sample_rate} Hz, with no change in timing."
    )


def _procedure(results: Results) -> Iterator[str]:
    design, manifest, count = results.study.design, results.study.manifest, len(results.listeners)
    yield (
        f"After consent, a level check and practice, {count} listener{'s' * (count != 1)} began a "
        f"blind {design.title} in a browser, with the sentence shown and the question "
        f'"{design.question}"'
    )
    if design.has_sliders:
        yield "Every screen held a hidden anchor with no accents or tune."
    if manifest.hidden_reference:
        yield f"The reference, {manifest.hidden_reference}, was offered both openly and hidden."
    given = Counter((record.listener, record.trial.purpose) for record in results.records)
    counts = {p: [given[one.number, p] for one in results.listeners] for p in _KINDS}
    trials = [f"{_range(counts[p])} {kind}" for p, kind in _KINDS.items() if any(counts[p])]
    yield f"Each listener was given these trials: {_listed(trials)}."
    yield f"Items, sides and order were counterbalanced as listeners came (seed {manifest.seed})."


def _exclusions(results: Results) -> Iterator[str]:
    finished = [one for one in results.listeners if one.answered == one.trials]
    design = results.study.design
    for of_reference, task in (
        (False, "pass {} anchor checks" if design.has_sliders else "pass {} catch trials"),
        (True, "find the hidden reference on {} screens"),
    ):
        totals = {sum(c.of_reference == of_reference for c in one.catches) for one in finished}
        if marks := [f"{screening.pass_mark(n, design)} of {n}" for n in sorted(totals - {0})]:
            yield f"To be kept, a listener had to {task.format(' or '.join(marks))}."
    reasons = Counter(one.exclusion for one in results.excluded)
    if reasons:
        excluded = _listed([f"{count} who {reason}" for reason, count in reasons.items()])
        yield f"We excluded {excluded}, and report results with and without them."
    else:
        yield "No listener was excluded."


def _statistics(results: Results) -> Iterator[str]:
    yield f"The effect is the {results.study.design.measure}."
    yield (
        "Standard errors were clustered by both listener and sentence (Cameron, Gelbach and "
        "Miller, 2011), with corrections for few and uneven clusters and Satterthwaite's degrees "
        "of freedom. Intervals are unadjusted; "
        "two-sided p values were corrected across comparisons by Holm's (1979) method, at a "
        f"level of {ALPHA}."
    )
    if results.rules:
        yield (
            "Each rule was tested likewise on the sentences where it made a difference, with a "
            "separate correction across rules."
        )
