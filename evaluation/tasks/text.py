"""From written text to spoken words and sentences."""

from __future__ import annotations

import re

from evaluation.figures import Figures, Miss, percent
from evaluation.plans import Json, System, planned, words


def letters(spoken: str) -> str:
    """Without the differences that nobody would call an error: spaces, *and*, *oh* for *zero*."""
    kept = [w for w in re.findall(r"[a-z]+|\d", spoken.lower().replace("'", "")) if w != "and"]
    return "".join("o" if word in ("oh", "zero") else word for word in kept)


def score_normalization(system: System, rows: list[Json], miss: Miss) -> Figures:
    hits = []
    for row, plan in planned(system, rows):
        got = " ".join(word["text"] for word in words(plan))
        hits.append(letters(got) in map(letters, row["spoken"]))
        if not hits[-1]:
            miss(f"{row['text']}\n    want {row['spoken'][0]}\n    got  {got}")
    return {"accuracy": percent(hits)}


def score_sentences(system: System, rows: list[Json], miss: Miss) -> Figures:
    hits = []
    for row, plan in planned(system, rows):
        got = [row["text"][slice(*sentence["span"])].strip() for sentence in plan["sentences"]]
        hits.append(got == row["sentences"])
        if not hits[-1]:
            miss(f"want {row['sentences']}, got {got}")
    return {"accuracy": percent(hits)}
