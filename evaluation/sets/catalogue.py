"""Every set that is built, with its place in the cache and its builder."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable
from pathlib import Path

from evaluation.sets import (
    arctic,
    cmu_dictionary,
    helsinki,
    homographs,
    lj_speech,
    texts,
    treebank,
    wiktionary,
)
from training.corpora import (
    TREEBANK,
    WIKTIONARY,
    Row,
    measuring_path,
    read_set,
    training_path,
    write_set,
)

Builder = Callable[[], Iterable[Row]]

MEASURING: dict[str, Builder] = {
    "stress-rules": cmu_dictionary.stress_rules,
    "noun-verb": treebank.noun_verb,
    "heteronyms": homographs.measuring,
    "unknown-words": wiktionary.unknown_words,
    "prominence": helsinki.measuring,
    "durations": lj_speech.measuring,
    "normalization": texts.normalization,
    "sentences": texts.sentences,
    "harvard": texts.harvard,
    "melody": arctic.measuring,
}
TRAINING: dict[str, Builder] = {
    "tagged": treebank.tagged,
    "heteronyms": homographs.training,
    "compounds": wiktionary.compounds,
    "breaks": helsinki.breaks,
    "prominence": helsinki.earlier_prominence,
    "durations": lj_speech.training,
    "melody": arctic.training,
}
SETS: dict[str, tuple[Path, Builder]] = {
    **{name: (measuring_path(name), builder) for name, builder in MEASURING.items()},
    "treebank": (TREEBANK, treebank.trees),
    "wiktionary": (WIKTIONARY, wiktionary.transcriptions),
    **{f"train/{name}": (training_path(name), builder) for name, builder in TRAINING.items()},
}
# The fits read the other measuring sets, to keep their items out.
UNREAD_BY_FITS = ("durations", "normalization", "sentences", "harvard", "melody")


def build(name: str) -> int:
    """Writes the set, and gives its number of rows."""
    path, builder = SETS[name]
    rows = list(builder())
    write_set(path, rows)
    return len(rows)


def measuring_rows(name: str) -> list[Row]:
    """Built first, if the cache lacks them."""
    if not measuring_path(name).exists():
        print(f"building the set {name}", file=sys.stderr)
        build(name)
    return read_set(measuring_path(name))
