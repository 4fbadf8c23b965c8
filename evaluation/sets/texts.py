"""Sets that are text alone: readings of numbers and signs, sentence ends, and Harvard sentences."""

from __future__ import annotations

import ast
import json
import re
from collections.abc import Iterator
from itertools import islice

from evaluation.sets.items import listed
from evaluation.sets.sources import NEMO, SEGMENTER, STRINGR
from training.corpora import Row

HARVARD_SENTENCES = 360
GOLDEN_RULES = 48
_MONTHS = "january|february|march|april|may|june|july|august|september|october|november|december"
_DAY_FIRST = re.compile(rf"\bthe ((?:twenty |thirty )?\w+(?:st|nd|rd|th)) of ({_MONTHS})\b")
_GOLDEN_RULE = re.compile(r'text: (".*"|\'.*\'), language: "en"\)\n.*segment\)\.to eq\((.*)\)')


def normalization() -> Iterator[Row]:
    """Only the listed lines are parsed. A date in figures may be read in either order."""
    lines = NEMO.text("data/GoogleTN.json").split("\n")
    for row in (json.loads(lines[int(number)]) for number in listed("normalization")):
        spoken = row["gt_normalized"]
        readings = [spoken]
        if re.search(r"\d{4}-\d\d-\d\d", row["text"]):
            readings.append(_DAY_FIRST.sub(r"\2 \1", spoken))
        yield {"text": detokenized(row["text"]), "spoken": readings}


def detokenized(text: str) -> str:
    return re.sub(r" (?=[.,;:!?)]|'s\b)|(?<=\() ", "", text).replace("``", '"')


def sentences() -> Iterator[Row]:
    """The "golden rules" of pragmatic_segmenter that fit on one line."""
    specification = SEGMENTER.text("spec/pragmatic_segmenter/languages/english_spec.rb")
    rules = (map(ast.literal_eval, rule.groups()) for rule in _GOLDEN_RULE.finditer(specification))
    rows = ({"text": text, "sentences": expected} for text, expected in rules if "\n" not in text)
    return islice(rows, GOLDEN_RULES)


def harvard() -> Iterator[Row]:
    lines = STRINGR.text("data-raw/harvard-sentences.txt").splitlines()
    return ({"text": line.strip()} for line in lines[:HARVARD_SENTENCES])
