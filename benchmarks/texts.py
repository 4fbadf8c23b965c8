"""Text to measure on."""

from __future__ import annotations

from itertools import cycle
from pathlib import Path

from training.corpora import training_rows


def prose_lines() -> list[str]:
    """Some 70,000 words of novels and essays, so that caches get no easy ride."""
    return [row["text"] for row in training_rows("breaks")]


def file_lines(path: Path) -> list[str]:
    return [line for line in path.read_text(encoding="utf-8").splitlines() if line.strip()]


def text_of(lines: list[str], words: int) -> str:
    """Whole lines, repeated if they run out, until there are enough words."""
    taken, supply = [], cycle(lines)
    while words > 0:
        taken.append(next(supply))
        words -= len(taken[-1].split())
    return "\n".join(taken) + "\n"
