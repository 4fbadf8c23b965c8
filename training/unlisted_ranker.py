"""Fits the ranker that chooses between derivations and letter-to-sound's readings.

Each CMUdict word is treated as unlisted: its readings come from n-gram models that saw neither it
nor its relatives. Webster's words, which CMUdict lacks, teach only the number of syllables and
the main stress. A fifth of the words are first held out, to report the accuracy.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple
from zlib import crc32

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, sparse

from accentor.synth_frontend.variants import load_variant
from accentor.synth_frontend.words.arpabet import Phones
from accentor.synth_frontend.words.church.inflections import inflections
from accentor.synth_frontend.words.church.steps import PLAUSIBLE_COST
from accentor.synth_frontend.words.dictionary import lookup
from accentor.synth_frontend.words.letter_to_sound.model import Models, fitted_models
from accentor.synth_frontend.words.letter_to_sound.ngrams import Ngrams
from accentor.synth_frontend.words.unlisted import features, ranker
from accentor.synth_frontend.words.unlisted.candidates import Field, Shape, gather, shape
from accentor.synth_frontend.words.vocabulary import NOUN, lemma
from training import letter_to_sound, vocabulary, webster
from training.corpora import ROOT, held_out
from training.fit_records import record_fit

Array = NDArray[Any]

FOLDS = 8
FAMILY_LETTERS = 5
ONE_NAME_IN = 10
ONE_OBSOLETE_WORD_IN = 2
COMMONEST_BAND = 2  # the most frequent words are not like unlisted ones
PENALTY = 3.0
ITERATIONS = 60


class Example(NamedTuple):
    field: Field
    word_class: str
    shapes: frozenset[Shape] = frozenset()  # Webster's, for a word that CMUdict lacks


def family_hash(word: str) -> int:
    """Words that begin alike share a fold, for an unlisted word seldom has listed relatives."""
    return crc32(re.sub("(e?s|e?d|ings?|e|ly|ers?|ies|y)$", "", word)[:FAMILY_LETTERS].encode())


def as_tagged(word: str, word_class: str) -> str:
    """A tagger often takes a strange word for a noun."""
    return word_class if crc32(word[::-1].encode()) % 3 else NOUN


def class_to_train_with(word: str) -> str | None:
    """None for a word that is left out."""
    entry = lemma(word)
    if len(word) < 4 or (entry and entry.frequency > COMMONEST_BAND):
        return None
    if entry:
        return as_tagged(word, entry.classes[0])
    if crc32(word.encode()) % ONE_NAME_IN or any(lemma(form.stem) for form in inflections(word)):
        return None
    return features.NAME


def cmudict_examples() -> Iterator[Example]:
    words, settings = letter_to_sound.aligned_words(), load_variant("default").words
    folds = {word: family_hash(word) % FOLDS for word in words}
    for fold in range(FOLDS):
        arrays = letter_to_sound.fit({w: words[w] for w in words if folds[w] != fold})
        models = Models(**{name: Ngrams(model) for name, model in arrays.items()})
        for word in words:
            if folds[word] == fold and (word_class := class_to_train_with(word)):
                plain_class = NOUN if word_class == features.NAME else word_class
                yield Example(gather(word, plain_class, settings, models), word_class)


def webster_examples() -> Iterator[Example]:
    """All that WordNet shows to be still in use, and some others. None is in the evaluation set."""
    classes, settings = vocabulary.wordnet_classes(), load_variant("default").words
    left_out = held_out("unknown-words")
    for word, shapes in sorted(webster.shapes().items()):
        wanted = word in classes or crc32(word.encode()) % ONE_OBSOLETE_WORD_IN == 0
        if wanted and word not in left_out and not lookup(word):
            usual = vocabulary.usual_class(classes[word]) if word in classes else NOUN
            word_class = as_tagged(word, usual)
            field = gather(word, word_class, settings, fitted_models())
            yield Example(field, word_class, frozenset(shapes))


def examples() -> list[Example]:
    return [each for each in (*cmudict_examples(), *webster_examples()) if each.field.candidates]


def rough(phones: Phones) -> tuple[object, ...]:
    """Without what CMUdict marks inconsistently: secondary stress, and schwa against IH0."""
    return (shape(phones), *("AH" if phone == "IH0" else phone[:2] for phone in phones))


def verdicts(example: Example, phones: Phones) -> tuple[bool, bool]:
    """Whether the syllable count and main stress are right, and whether the phones are too."""
    if example.shapes:
        return shape(phones) in example.shapes, False
    word = example.field.spelling
    truths = [letter_to_sound.carefully(word, listed) for listed in lookup(word)]
    return shape(phones) in map(shape, truths), rough(phones) in map(rough, truths)


def webster_slots(example: Example, phones: Phones) -> list[int]:
    """Features that never occur in use. They soak up the ways in which 1913 differs from today."""
    if not example.shapes:
        return []
    word, (main, count) = example.field.spelling, shape(phones)
    spare = count - len(re.findall("[aeiouy]+", word))
    return ranker.slots([f"1913 {word[-3:]} {count - main}", f"1913 spare {word[-4:]} {spare}"])


class Design(NamedTuple):
    """A row for each candidate of each example."""

    matrix: sparse.csr_matrix
    starts: Array
    right: Array  # the two verdicts


def design(data: Sequence[Example]) -> Design:
    columns, measures, right = [], [], []
    for example in data:
        field, word_class, _ = example
        measures += features.measures(field, word_class)
        rows = zip(field.candidates, ranker.candidate_slots(field, word_class), strict=True)
        for candidate, slots in rows:
            phones = candidate.derivation.phones
            columns.append(np.array(slots + webster_slots(example, phones), np.int32))
            right.append(verdicts(example, phones))
    flat, ends = np.concatenate(columns), np.cumsum([0, *map(len, columns)])
    hashed = sparse.csr_matrix((np.ones(len(flat)), flat, ends), (len(columns), ranker.SLOTS))
    starts = np.cumsum([0, *(len(example.field.candidates) for example in data)])
    matrix = sparse.hstack([sparse.csr_matrix(measures), hashed], format="csr")
    return Design(matrix, starts, np.array(right))


def fit(rows: Design, included: Array) -> Array:
    """Maximizes the likelihood of the right shape, and that of the right phones."""
    used = np.flatnonzero(rows.matrix.getnnz(axis=0))
    matrix, starts, sizes = rows.matrix[:, used], rows.starts[:-1], np.diff(rows.starts)

    def loss(weights: Array) -> tuple[float, Array]:
        scores = matrix @ weights
        odds = np.exp(scores - np.repeat(np.maximum.reduceat(scores, starts), sizes)) + 1e-30
        shares = odds / np.repeat(np.add.reduceat(odds, starts), sizes)
        total, slope = PENALTY * float(weights @ weights) / 2, np.zeros(len(scores))
        for right in rows.right.T:
            mass = np.add.reduceat(shares * right, starts)
            counts = (mass > 0) & included
            mass = np.where(counts, mass, 1)
            total -= np.log(mass).sum()
            slope += np.repeat(counts, sizes) * shares * (1 - right / np.repeat(mass, sizes))
        return total, matrix.T @ slope + PENALTY * weights

    options = {"maxiter": ITERATIONS}
    best = optimize.minimize(
        loss, np.zeros(len(used)), jac=True, method="L-BFGS-B", options=options
    )
    weights = np.zeros(rows.matrix.shape[1])
    weights[used] = best.x
    return weights


def kind_of(example: Example) -> str:
    if example.shapes:
        return "Webster's words"
    if example.word_class == features.NAME:
        return "names"
    if any(each.cost <= PLAUSIBLE_COST for each in example.field.derivations):
        return "words with a listed stem"
    return "words with no listed stem"


def report(data: Sequence[Example], rows: Design, weights: Array, tested: Array) -> None:
    scores, results = rows.matrix @ weights, dict[str, list[tuple[bool, bool]]]()
    for number in np.flatnonzero(tested):
        example = data[number]
        rivals = [candidate.derivation for candidate in example.field.candidates]
        chosen = ranker.winner(rivals, scores[rows.starts[number] : rows.starts[number + 1]])
        alone = min(example.field.candidates, key=lambda c: (not c.sounds, c.backward_cost))
        for method, answer in (("n-grams alone", alone.derivation), ("ranked", chosen)):
            found = results.setdefault(f"{kind_of(example)}, {method}", [])
            found.append(verdicts(example, answer.phones))
    for name, found in sorted(results.items()):
        stress, phones = 100 * np.mean(found, axis=0)
        print(
            f"{name} (n={len(found)}): shape {stress:.1f}" + f", phones {phones:.1f}" * bool(phones)
        )


def save(weights: Array) -> None:
    steps = np.rint(weights[features.MEASURES :] / ranker.WEIGHT_UNIT)
    np.savez_compressed(
        ROOT / "synth_frontend/words/unlisted/data/ranker.npz",
        measures=weights[: features.MEASURES].round(4),
        features=np.clip(steps, -127, 127).astype(np.int8),
    )


def main() -> None:
    data = examples()
    rows = design(data)
    tested = np.array([family_hash(each.field.spelling) // FOLDS % 5 == 0 for each in data])
    report(data, rows, fit(rows, ~tested), tested)
    save(fit(rows, np.ones(len(data), dtype=bool)))


if __name__ == "__main__":
    main()
    record_fit("unlisted_ranker")
