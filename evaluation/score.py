"""Scores the plan, or a peer's, on one task or on all: `python -m evaluation.score [TASK ...]`."""

from __future__ import annotations

import argparse
import shlex
from collections.abc import Callable, Collection
from typing import Any

from evaluation.figures import Figures, Miss, summary
from evaluation.peers.catalogue import PEERS
from evaluation.plans import Json
from evaluation.product import Product
from evaluation.sets.catalogue import measuring_rows
from evaluation.tasks import cases, melody, nominals, read_speech, text, words
from evaluation.unavailable import Unavailable

TASKS: dict[str, Callable[[Any, list[Json], Miss], Figures]] = {
    "paper-cases": cases.score_cases,
    "user-cases": cases.score_cases,
    "reading-cases": cases.score_cases,
    "compounds": nominals.score_compounds,
    "brackets": nominals.score_brackets,
    "noun-verb": nominals.score_noun_verb,
    "heteronyms": words.score_heteronyms,
    "unknown-words": words.score_unknown_words,
    "stress-rules": words.score_stress_rules,
    "prominence": read_speech.score_prominence,
    "durations": read_speech.score_durations,
    "melody": melody.score_melody,
    "normalization": text.score_normalization,
    "sentences": text.score_sentences,
}


def task_parser(program: str, description: str | None) -> argparse.ArgumentParser:
    """The options that this scorer shares with the one for sound."""
    parser = argparse.ArgumentParser(prog=f"python -m {program}", description=description)
    parser.add_argument("tasks", nargs="*", metavar="TASK", help="all, unless some are named")
    parser.add_argument("--command", type=shlex.split, help="another installation's accentor")
    parser.add_argument("--variant", metavar="NAME|FILE.toml")
    parser.add_argument("-v", "--verbose", action="store_true", help="print each miss")
    return parser


def chosen_tasks(
    parser: argparse.ArgumentParser, options: argparse.Namespace, known: Collection[str]
) -> list[str]:
    if unknown := [task for task in options.tasks if task not in known]:
        parser.error(f"{unknown[0]} is not among the tasks: {', '.join(known)}")
    if options.peer and (options.command or options.variant):
        parser.error("--command and --variant do not apply to a peer")
    return list(options.tasks or known)


def chosen_product(options: argparse.Namespace) -> Product:
    return Product(options.variant or Product.variant, options.command or Product.command)


def on_miss(options: argparse.Namespace) -> Miss:
    return lambda line: print("  miss:", line) if options.verbose else None


def main() -> None:
    parser = task_parser("evaluation.score", f"Score the plan on: {', '.join(TASKS)}.")
    parser.add_argument("--peer", choices=PEERS, help="score another system on the same items")
    options = parser.parse_args()
    peer = PEERS.get(options.peer)
    tasks = chosen_tasks(parser, options, peer.tasks if peer else TASKS)
    try:
        system = peer.start() if peer else chosen_product(options)
        for task in tasks:
            rows = measuring_rows(task)
            figures = TASKS[task](system, rows, on_miss(options))
            print(f"{task} (n={len(rows)}): {summary(figures)}", flush=True)
    except Unavailable as error:
        raise SystemExit(str(error)) from None


if __name__ == "__main__":
    main()
