"""Prints the tables of `docs/measurements.md`, and fails if a score is under its floor."""

from __future__ import annotations

import argparse
import sys
import tomllib
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from evaluation.figures import Figures, shown
from evaluation.peers.catalogue import PEERS
from evaluation.plans import System
from evaluation.product import Product
from evaluation.score import TASKS
from evaluation.sets.catalogue import measuring_rows
from evaluation.unavailable import Unavailable
from training.corpora import ROOT, measuring_path

_DATA = ROOT / "evaluation" / "data"


class Measure(NamedTuple):
    """A row of a table. `data/tables.toml` explains the fields."""

    task: str
    figure: str
    measures: str
    floor: float
    variant: str = "default"
    peers: bool = False

    @property
    def value(self) -> float:
        return _own_figures(self.task, self.variant)[self.figure]


def measures(table: str) -> list[Measure]:
    tables = tomllib.loads((_DATA / "tables.toml").read_text(encoding="utf-8"))
    return [Measure(**row) for row in tables[table]]


def _figures(system: System, task: str) -> Figures:
    return TASKS[task](system, measuring_rows(task), lambda miss: None)


@cache
def _own_figures(task: str, variant: str) -> Figures:
    return _figures(Product(str(ROOT / variant) if variant.endswith(".toml") else variant), task)


@cache
def _started(peer: str) -> System | None:
    try:
        return PEERS[peer].start()
    except Unavailable as error:
        print(f"left out: {error}", file=sys.stderr)
        return None


@cache
def _peer_figures(peer: str, task: str) -> Figures:
    return _figures(system, task) if (system := _started(peer)) else {}


def _peers_cell(measure: Measure, peers: Sequence[str]) -> str:
    """The strongest first."""
    able = [peer for peer in peers if measure.peers and measure.task in PEERS[peer].tasks]
    results = {PEERS[peer].title: _peer_figures(peer, measure.task) for peer in able}
    values = {title: figures[measure.figure] for title, figures in results.items() if figures}
    ranked = sorted(values, key=values.__getitem__, reverse=True)
    return ", ".join(f"{title} {shown(measure.figure, values[title])}" for title in ranked)


def _line(*cells: str) -> str:
    return f"| {' | '.join(cells)} |".replace("|  |", "| |")


def plan_table(rows: Sequence[Measure], peers: Sequence[str]) -> Iterator[str]:
    yield "| Task | Items | Measures | Accentor | Peers, on the same items |\n|---|---|---|---|---|"
    for row in rows:
        items, ours = f"{len(measuring_rows(row.task)):,}", shown(row.figure, row.value)
        yield _line(f"`{row.task}`", items, row.measures, ours, _peers_cell(row, peers))


def variants_table(rows: Sequence[Measure]) -> Iterator[str]:
    yield "| Variant | Task | Measures | Score | Against the default |\n|---|---|---|---|---|"
    for row in rows:
        change = row.value - row._replace(variant="default").value
        signed = ("-" if change < 0 else "+") + shown(row.figure, abs(change))
        name = f"`{row.variant.rpartition('/')[2]}`"
        yield _line(name, f"`{row.task}`", row.measures, shown(row.figure, row.value), signed)


def _has_set(task: str, may_build: bool) -> bool:
    """A corpus that cannot be had costs only its own rows."""
    try:
        if not may_build and not measuring_path(task).exists():
            raise Unavailable("it is not built")
        measuring_rows(task)
    except Unavailable as error:
        print(f"left out: the set {task}: {error}", file=sys.stderr)
        return False
    return True


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m evaluation.table", description=__doc__)
    parser.add_argument("--peers", nargs="*", choices=PEERS, default=list(PEERS), help="only these")
    parser.add_argument("--at-hand", action="store_true", help="leave out sets that are not built")
    options = parser.parse_args()
    plan, variants = measures("plan"), measures("variants")
    tasks = dict.fromkeys(row.task for row in plan + variants)
    ready = [task for task in tasks if _has_set(task, may_build=not options.at_hand)]
    plan, variants = ([row for row in rows if row.task in ready] for rows in (plan, variants))
    try:
        for table in (plan_table(plan, options.peers), [""], variants_table(variants)):
            for line in table:
                print(line, flush=True)
    except Unavailable as error:
        raise SystemExit(str(error)) from None
    if fallen := [row for row in plan + variants if not row.value >= row.floor]:
        raise SystemExit("\n".join(map(_fall, fallen)))


def _fall(row: Measure) -> str:
    value = shown(row.figure, row.value)
    return f"{row.task} ({row.variant}): {row.figure} is {value}, under its floor of {row.floor}"


if __name__ == "__main__":
    main()
