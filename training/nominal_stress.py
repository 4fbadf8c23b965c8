"""Writes the listed nominals, and fits the votes on a pair's stress.

One logistic regression gives the patterns' weights, a tendency for each word that occurs in the
labelled pairs, and a direction among words' profiles that extends those tendencies to other words.
It learns from our labels and from Wiktionary's (CC BY-SA), which are not listed.
Run `training.teacher` first.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from accentor.synth_frontend.model import Side
from accentor.synth_frontend.nominals.evidence import (
    established,
    first_tells,
    last_tells,
    written_solid,
)
from accentor.synth_frontend.nominals.member import Member
from accentor.synth_frontend.nominals.nouns import TENDENCY_STEP
from accentor.synth_frontend.nominals.patterns import PATTERNS
from accentor.synth_frontend.tagging.vocabulary import Form, entry_of
from accentor.synth_frontend.variants import load_variant
from training.corpora import training_rows, write_data
from training.fit_records import record_fit
from training.nominal_fitting import (
    Floats,
    Sample,
    balanced,
    cross_validated,
    even_shares,
    labelled,
    logistic,
    members_of,
    singular_text,
    without_evaluation,
    write_weights,
)
from training.nominal_sources import write_table
from training.word_profiles import profiles

FOLDER = "synth_frontend/nominals/data"
WIKTIONARY, PROSE = "wiktionary", "prose"
NAMES = [*(pattern.name for pattern in PATTERNS), "written-solid", "established"]
PATTERN_PULL, FAMILY_PULL, PROFILE_PULL = 4.0, 0.7, 0.8
PRIOR_SCALE = 0.5  # from the weights of `sproat-liberman` to log odds


def write_lists(rows: Sequence[Sequence[str]]) -> None:
    for side in Side:
        header = (
            f"# Nominals with {side} stress; one with capitals matches only capitals.\n"
            "# Model-labelled. Written by training/nominal_stress.py from its nominals.tsv.\n"
        )
        texts = sorted({t if t.istitle() else t.lower() for t, label, _ in rows if label == side})
        write_data(f"{FOLDER}/{side}_stressed.txt", header + "\n".join(texts) + "\n")


def _votes(left: Member, right: Member) -> list[float]:
    patterns = [(1 if side is Side.LEFT else -1) * fits(left, right) for _, side, fits in PATTERNS]
    return [*patterns, written_solid(left, right), established(left, right)]


def _profile(word: str) -> Floats:
    return profiles().get(word, np.zeros_like(profiles()["thing"]))


def _features(pairs: Sequence[Sequence[Member]], words: dict[str, int]) -> Any:
    """Columns: votes, first words, last words, first words' profiles, last words' profiles."""
    gates = [sparse.diags([float(test(*p)) for p in pairs]) for test in (first_tells, last_tells)]
    one_hot = sparse.identity(len(words), format="csr")
    families = [one_hot[[words[pair[n].lemma] for pair in pairs]] for n in (0, 1)]
    likeness = [sparse.csr_matrix([_profile(pair[n].text) for pair in pairs]) for n in (0, 1)]
    votes = sparse.csr_matrix([_votes(*pair) for pair in pairs])
    return sparse.hstack(
        [votes, *(gate @ block for gate, block in zip(gates * 2, families + likeness, strict=True))]
    ).tocsr()


def _shares(
    pairs: Sequence[Sequence[Member]], is_left: Floats, from_prose: NDArray[np.bool_]
) -> Floats:
    """The sides count alike among WordNet's compounds, and among the other compounds.

    Balanced over all rows, the many easy adjective phrases would stand in for the right side.
    Pairs from running prose are not balanced, since they show what the votes will meet.
    """
    kinds = np.array([first_tells(*pair) + established(*pair) for pair in pairs]) * ~from_prose
    shares = np.ones(len(pairs))
    for kind in (1, 2):
        shares[kinds == kind] = even_shares(is_left[kinds == kind])
    return shares


def _penalty(word_count: int) -> tuple[Floats, Floats, Floats]:
    sizes = [len(NAMES), 2 * word_count, 2 * len(_profile(""))]
    prior = np.zeros(sum(sizes))
    by_judgement = load_variant("sproat-liberman").nominals.votes
    prior[: len(NAMES)] = [PRIOR_SCALE * by_judgement[name] for name in NAMES]
    pull = np.repeat([PATTERN_PULL, FAMILY_PULL, PROFILE_PULL], sizes)
    return prior, pull, np.repeat([0.1, -np.inf, -np.inf], sizes)


def _write_tendencies(weights: Floats, words: dict[str, int]) -> None:
    parts = np.split(weights[len(NAMES) :], [2 * len(words)])
    families, directions = (part.reshape(2, -1) for part in parts)
    modifiers = Form.NOUN | Form.PLURAL | Form.VERB_ING
    rows = {}
    for word in dict.fromkeys([*words, *profiles()]):
        entry, place = entry_of(word), words.get(word, words.get(singular_text(word)))
        if place is not None or entry.forms & modifiers or not entry.forms:
            family = [0.0, 0.0] if place is None else families[:, place]
            steps = np.array([*family, *directions @ _profile(word)]) / TENDENCY_STEP
            rows[word] = steps.round().clip(-127, 127).tolist()
    write_table(f"{FOLDER}/stress_tendencies.npz", rows, np.int8)


def _peoples_rows(own: Sequence[Sequence[str]]) -> list[list[str]]:
    """Wiktionary's compounds of two common words, other than those that we have labelled."""
    known = {singular_text(row[0]) for row in own}
    return [
        [row["text"], row["label"], WIKTIONARY]
        for row in training_rows("compounds")
        if singular_text(row["text"]) not in known
        and all(word in profiles() for word in row["text"].split())
        and last_tells(*members_of(row["text"]))
    ]


def _report(sample: Sample, sources: NDArray[np.str_], *penalty: Floats) -> None:
    odds, is_left = cross_validated(sample, *penalty), sample.is_left
    print(f"cross-validated, all {len(odds)}: balanced {balanced(odds, is_left):.1f}")
    for source in sorted(set(sources)):
        chosen = sources == source
        print(f"  {source}, {chosen.sum()}: {balanced(odds[chosen], is_left[chosen]):.1f}")
    people = sample.rows(sources == WIKTIONARY)
    odds = people.features @ logistic(sample.rows(sources != WIKTIONARY), *penalty)
    print(f"{WIKTIONARY}, wholly held out: {balanced(odds, people.is_left):.1f}")


def _sample(own: list[list[str]]) -> tuple[Sample, list[list[str]], dict[str, int]]:
    """With its rows, and the column of each word."""
    rows = [row for row in without_evaluation(own + _peoples_rows(own)) if row[0].count(" ") == 1]
    pairs = [members_of(row[0]) for row in rows]
    words = {w: n for n, w in enumerate(sorted({m.lemma for pair in pairs for m in pair}))}
    is_left = np.array([float(row[1] == Side.LEFT) for row in rows])
    shares = _shares(pairs, is_left, np.array([row[2] == PROSE for row in rows]))
    return Sample(_features(pairs, words), is_left, shares), rows, words


def held_out_leads() -> tuple[Floats, Sample]:
    """The left side's lead for each training pair, under weights that were fitted without it."""
    sample, _, words = _sample(labelled("nominals.tsv"))
    return cross_validated(sample, *_penalty(len(words))), sample


def main() -> None:
    own = labelled("nominals.tsv")
    write_lists(own)
    sample, rows, words = _sample(own)
    penalty = _penalty(len(words))
    _report(sample, np.array([row[2] for row in rows]), *penalty)
    weights = logistic(sample, *penalty)
    write_weights(dict(zip(NAMES, weights, strict=False)))
    _write_tendencies(weights, words)


if __name__ == "__main__":
    main()
    record_fit("nominal_stress")
