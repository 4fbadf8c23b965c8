"""Noun sequences: their stress, their brackets, and where they end."""

from __future__ import annotations

from collections import defaultdict

from evaluation.figures import Figures, Miss, by_label
from evaluation.plans import Json, System, bracketed, nucleus, planned, trees, words_at

OPENING = "They talked about the "


def in_sentence(row: Json) -> str:
    return f"{OPENING}{row['text']}."


def score_compounds(system: System, rows: list[Json], miss: Miss) -> Figures:
    hits, texts = defaultdict(list), list(map(in_sentence, rows))
    for row, text, plan in zip(rows, texts, system.analyze(texts), strict=True):
        word, got = nucleus(plan), "neither"
        if word and word["span"][0] >= len(OPENING):
            got = "right" if word["span"][0] > text.rindex(" ") else "left"
        hits[row["label"]].append(got == row["label"])
        if got != row["label"]:
            miss(f"{row['text']}: want {row['label']}, got {got}")
    return by_label(hits)


def score_brackets(system: System, rows: list[Json], miss: Miss) -> Figures:
    hits = defaultdict(list)
    for row, plan in zip(rows, system.analyze(list(map(in_sentence, rows))), strict=True):
        a, b, c = row["text"].split()
        want = bracketed([[a, b], c] if row["label"] == "left" else [a, [b, c]])
        hits[row["label"]].append(want in trees(plan))
        if want not in trees(plan):
            miss(f"want {want}, got {trees(plan)}")
    return by_label(hits)


def score_noun_verb(system: System, rows: list[Json], miss: Miss) -> Figures:
    """Of words that follow a noun, and may be noun or verb."""
    hits = defaultdict(list)
    for row, plan in planned(system, rows):
        tags = [word["pos"][:2] for word in words_at(plan, *row["span"])]
        hits[row["label"]].append(hit := tags == [{"noun": "NN", "verb": "VB"}[row["label"]]])
        if not hit:
            miss(f"{row['text'][slice(*row['span'])]} is a {row['label']} in: {row['text']}")
    return by_label(hits)
