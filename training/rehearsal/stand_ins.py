"""Small sets in the shape of the real ones. Accentor labels them, so nothing is downloaded."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from itertools import cycle, islice
from pathlib import Path

import numpy as np

import accentor
from accentor.synth_frontend.model import Accent, Sentence, Word
from accentor.synth_frontend.phones import VOWELS
from evaluation.sets.catalogue import build
from training import corpora
from training.corpora import Row, measuring_path, read_set, training_path, write_set
from training.nominal_sources import web_counts
from training.rehearsal.script import refuse_outside_a_copy
from training.teacher import wordnet_examples

EXAMPLES_APART = 80  # one of WordNet's example sentences in this many
REPEATS = {"prominence": 4}  # the formant voice is fitted only on words that recur
VECTORS, VECTOR_SIZE = 5000, 8


def write_sets() -> None:
    texts = list(islice(wordnet_examples(), 0, None, EXAMPLES_APART))
    texts += [row["text"] for row in read_set(measuring_path("reading-cases"))]
    plans = [accentor.analyze(text).sentences for text in texts]
    sentences = [plan[0] for plan in plans if len(plan) == 1 and _is_plain(plan[0])]
    for name, labels in _LABELS.items():
        write_set(
            training_path(name), [_row(s, labels(s)) for s in sentences] * REPEATS.get(name, 1)
        )
    write_set(training_path("heteronyms"), [])
    write_set(training_path("compounds"), _WIKTIONARY_COMPOUNDS)
    write_set(corpora.WIKTIONARY, [{"text": "valise", "ipa": ["/vəˈlis/"]}])
    parts = cycle(["train"] * 9 + ["dev"])
    write_set(corpora.TREEBANK, [_tree(s) | {"part": next(parts)} for s in sentences])
    for name in ("noun-verb", "heteronyms", "unknown-words", "prominence"):
        write_set(measuring_path(name), [])
    build("stress-rules")


def write_teacher(folder: Path) -> None:
    """A spaCy model that has learnt nothing."""
    import spacy

    model, random = spacy.blank("en"), np.random.default_rng(0)
    model.add_pipe("tagger").add_label("NN")
    model.initialize()
    for word in islice(web_counts("dictionary"), VECTORS):
        model.vocab.set_vector(word, random.normal(size=VECTOR_SIZE).astype(np.float32))
    model.to_disk(folder)


def _is_plain(sentence: Sentence) -> bool:
    return bool(sentence.words) and all(
        sentence.text[slice(*word.span)] == word.text for word in sentence.words
    )


def _row(sentence: Sentence, labels: Iterator[Sequence[object]]) -> Row:
    words = [[*word.span, *its] for word, its in zip(sentence.words, labels, strict=True)]
    return {"text": sentence.text, "words": words}


def _tree(sentence: Sentence) -> Row:
    tokens = [
        [word.text, word.pos, word.head and number + word.head, word.relation.value]
        for number, word in enumerate(sentence.words, 1)
    ]
    root = next(number for number, word in enumerate(sentence.words, 1) if not word.head)
    return {"text": sentence.text, "tokens": [*tokens, [".", ".", root, "punct"]]}


def _prominence(word: Word) -> int:
    return (word.accent is not Accent.NONE) + (word.accent is Accent.MAJOR)


def _falling(sentence: Sentence) -> Iterator[list[list[int]]]:
    for place, word in enumerate(sentence.words):
        vowels = sum(phone in VOWELS for syllable in word.syllables for phone in syllable.phones)
        yield [[_prominence(word) - place] * 2 * vowels]


_LABELS = {
    "tagged": lambda s: ([word.pos] for word in s.words),
    "prominence": lambda s: ([_prominence(word)] for word in s.words),
    "breaks": lambda s: (
        [_prominence(word), 2 * (word is phrase.words[-1])]
        for phrase in s.phrases
        for word in phrase.words
    ),
    "durations": lambda s: (
        [[ms for syllable in word.syllables for ms in syllable.phone_ms]] for word in s.words
    ),
    "melody": _falling,
}
_WIKTIONARY_COMPOUNDS = [
    {"text": "garden software", "label": "left"},
    {"text": "plastic keyboard", "label": "right"},
]


if __name__ == "__main__":
    refuse_outside_a_copy()
    write_sets()
    write_teacher(Path(os.environ["ACCENTOR_SPACY"]))
