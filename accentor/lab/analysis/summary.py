"""Results in words: the headlines, the tables, and the summary for the terminal."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from accentor.explain.columns import aligned
from accentor.lab.analysis.comparisons import Comparison, direction
from accentor.lab.analysis.inference import FEWEST_GROUPS, Estimate
from accentor.lab.analysis.judgements import Judged
from accentor.lab.analysis.results import Rating, Results
from accentor.lab.analysis.rule_verdicts import RuleVerdict, rare_rules
from accentor.lab.study.designs import Design
from accentor.lab.study.manifest import Pair

Table = list[tuple[str, ...]]
"""The headings, then the rows; or nothing, where there are no answers."""

NONE_KEPT = "No listener passed the screening, so these figures rest on excluded ones."

_FIGURES = ("effect", "95% interval", "p (Holm)", "listeners", "sentences", "judgements")


def in_unit(value: float, design: Design) -> str:
    if design.is_share:
        return f"{value:.1%}"
    return f"{value:+.1f}" if design.has_sliders else f"{value:+.2f}"


def effect_text(values: float | Sequence[float], pair: Pair, design: Design) -> str:
    """An effect or an interval, with the name of the condition that it is for."""
    numbers = values if isinstance(values, Sequence) else [values]
    shown = " to ".join(in_unit(number, design) for number in numbers)
    if design.has_x:
        return f"{shown} correct"
    return f"{shown}{'' if design.is_share else ' points'} for {pair[0]}"


def headline(comparison: Comparison, design: Design) -> str:
    first, second = comparison.pair
    effect = effect_text(comparison.estimate.effect, comparison.pair, design)
    if not direction(comparison.estimate, comparison.adjusted_p, design):
        return f"No verdict on {first} against {second} ({effect})."
    if design.has_x:
        return f"Listeners told {first} from {second} ({effect})."
    return f"Listeners preferred {first} to {second} ({effect})."


def analyses(results: Results) -> dict[str, Sequence[Comparison]]:
    total, excluded = len(results.listeners), len(results.excluded)
    return {
        f"Without excluded listeners ({total - excluded} of {total})": results.kept,
        f"With all listeners ({total})": results.everyone,
    }


def main_title(results: Results) -> str:
    return list(analyses(results))[0 if results.kept else 1]


def tables(results: Results) -> dict[str, Table]:
    """By their titles."""
    design, found = results.study.design, {}
    for title, group in analyses(results).items():
        rows = [(c.label, c.outcome, *_figures(c, design)) for c in group]
        found[title] = [("comparison", "outcome", *_FIGURES), *rows] if rows else []
    if results.ratings:
        kind = "Mean ratings out of 100" if design.has_sliders else "Mean opinion scores"
        rows = [_rating_row(rating, design) for rating in results.ratings]
        headings = ("condition", "mean", "95% interval", "judgements")
        found[f"{kind}, {main_title(results).lower()}"] = [headings, *rows]
    return found


def rules_table(results: Results) -> Table:
    rows = [
        (
            ", ".join(verdict.rules),
            verdict.outcome,
            " vs ".join(verdict.pair),
            *_figures(verdict, results.study.design),
        )
        for verdict in results.rules
    ]
    return [("rule", "verdict", "comparison", *_FIGURES), *rows] if rows else []


def rules_note(results: Results) -> str:
    if results.study.manifest.format == 1:
        return "This study was created before rules were recorded, so they cannot be judged."
    if rare := rare_rules(results.study):
        return f"On fewer than {FEWEST_GROUPS} sentences, too few to judge: {', '.join(rare)}."
    return "" if results.rules else "No sentence differs by a rule that can be named."


def excluded_table(results: Results, with_ids: bool) -> Table:
    """Prolific's IDs are for the researcher, and not for a page that gets passed on."""
    excluded = sorted((*results.excluded, *results.left_early), key=lambda one: one.number)
    table = [("listener", "reason", "answered", "catch trials passed", "Prolific ID")] + [
        (
            *(str(one.number), one.exclusion, f"{one.answered} of {one.trials}"),
            *(f"{one.passed} of {len(one.catches)}", _printable(one.prolific_pid or "-")),
        )
        for one in excluded
    ]
    with_ids = with_ids and any(one.prolific_pid for one in excluded)
    return [row if with_ids else row[:-1] for row in table] if excluded else []


def terminal_summary(results: Results) -> Iterator[str]:
    yield from (headline(comparison, results.study.design) for comparison in results.main)
    if not results.kept:
        yield NONE_KEPT
    yield f"The effect is the {results.study.design.measure}."
    for title, table in tables(results).items():
        yield from _section(title, aligned(table) or ["no answers"])
    rules = [*aligned(rules_table(results)), *filter(None, [rules_note(results)])]
    yield from _section(f"Rules, {main_title(results).lower()}", rules)
    if excluded := excluded_table(results, with_ids=True):
        yield from _section("Excluded listeners", aligned(excluded))


def _section(title: str, lines: Sequence[str]) -> list[str]:
    return [f"\n{title}", *(f"  {line}" for line in lines)]


def _figures(test: Comparison | RuleVerdict, design: Design) -> tuple[str, ...]:
    estimate: Estimate = test.estimate
    p, judged = test.adjusted_p, test.judged
    return (
        effect_text(estimate.effect, test.pair, design),
        effect_text(estimate.interval, test.pair, design) if estimate.interval else "-",
        "-" if p is None else "<0.001" if p < 0.001 else f"{p:.3f}",
        *_counts(judged),
    )


def _counts(judged: Sequence[Judged]) -> list[str]:
    groups = ({one.listener for one in judged}, {one.line for one in judged}, judged)
    return [str(len(group)) for group in groups]


def _rating_row(rating: Rating, design: Design) -> tuple[str, ...]:
    show = ("{:.1f}" if design.has_sliders else "{:.2f}").format
    interval = " to ".join(map(show, rating.estimate.interval or ())) or "-"
    return rating.label, show(rating.estimate.effect), interval, str(len(rating.judged))


def _printable(text: str) -> str:
    """An ID comes from a stranger's browser, and must not steer the terminal."""
    return text if text.isprintable() else repr(text)
