"""Fits the network that helps the tagger and finds heads: `python -m training.syntax`.

Needs PyTorch, which nothing else does. With --check it only scores the stored one on the dev part.
"""

from __future__ import annotations

import argparse
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from random import Random
from typing import Any

import numpy as np
from numpy.typing import NDArray

from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.tagging.features import feature_keys, own_columns
from accentor.synth_frontend.tagging.tables import rows_of
from accentor.synth_frontend.tagging.tagset import MARK, NUMBERS
from training.fit_records import record_fit
from training.nominal_sources import key_gaps, write_arrays
from training.tree_variations import Variations
from training.treebank import Tree, read_trees

EPOCHS = 24
BATCH_TOKENS = 700
LONGEST = 60  # tokens in a sentence that is learnt from
LEAST_COUNT = 3
RATE = 0.004
DECAY = 0.05

_RELATIONS = {relation: number for number, relation in enumerate(Relation)}


def _keys(tree: Tree) -> NDArray[np.uint32]:
    return feature_keys([node.text for node in tree])[:, own_columns()]


def _heads(tree: Tree) -> list[int]:
    places = {node: place for place, node in enumerate(tree)}
    return [places[node.head or node] for node in tree]


def _coded(tree: Tree, keys: NDArray[np.uint32]) -> NDArray[np.intp]:
    """For each token: its tag, head and relation, and then its features."""
    tags, relations = [NUMBERS[n.tag] for n in tree], [_RELATIONS[n.relation] for n in tree]
    return np.column_stack([tags, _heads(tree), relations, rows_of(keys, _keys(tree))])


def _batches(examples: list[NDArray[np.intp]], chance: Random) -> Iterator[NDArray[np.intp]]:
    by_length = defaultdict(list)
    for example in chance.sample(examples, len(examples)):
        by_length[len(example)].append(example)
    batches = []
    for length, group in by_length.items():
        count = -(-len(group) * length // BATCH_TOKENS)
        batches += [group[start::count] for start in range(count)]
    return map(np.stack, chance.sample(batches, len(batches)))


def fit(trees: Sequence[Tree]) -> Iterator[tuple[dict[str, Any], dict[str, Any]]]:
    """The encoder's arrays and the parser's, after each epoch."""
    import torch
    from torch.nn.functional import cross_entropy

    from training.syntax_network import Network

    torch.manual_seed(0)
    torch.set_flush_denormal(True)
    chance = Random(0)
    variations = Variations(trees, chance)
    keys, counts = np.unique(np.concatenate([_keys(tree) for tree in trees]), return_counts=True)
    keys = keys[counts >= LEAST_COUNT]
    examples = [_coded(tree, keys) for tree in trees if len(tree) <= LONGEST]
    network = Network(len(keys))
    optimizer = torch.optim.AdamW(network.parameters(), RATE, (0.9, 0.98), 1e-8, DECAY, fused=True)
    for epoch in range(EPOCHS):
        varied = [_coded(tree, keys) for tree in variations.sample()]
        batches, total = list(_batches(examples + varied, chance)), 0.0
        for step, batch in enumerate(map(torch.from_numpy, batches), 1):
            done = (epoch + step / len(batches)) / EPOCHS
            optimizer.param_groups[0]["lr"] = RATE * min(done * 50, 1, (1 - done) * 1.5)
            outputs = network(batch[..., 3:], batch[..., 1])
            words = batch[..., 0] != NUMBERS[MARK]
            losses = [
                cross_entropy(scores[words], batch[..., column][words], reduction="sum")
                for column, scores in enumerate(outputs)
            ]
            marks = cross_entropy(outputs[0][~words], batch[..., 0][~words], reduction="sum")
            loss = (sum(losses) + marks) / BATCH_TOKENS
            optimizer.zero_grad()
            loss.backward()
            torch.nn.utils.clip_grad_norm_(network.parameters(), 2.0)
            optimizer.step()
            total += loss.item() / len(batches)
        print(f"epoch {epoch + 1}: loss {total:.3f}", flush=True)
        encoder, parser = network.stored()
        yield encoder | {"key_gaps": key_gaps(keys)}, parser


def report(trees: Sequence[Tree]) -> None:
    """The shares of words with the right tag, head, and head and relation, from raw tokens."""
    from accentor.synth_frontend.syntax.arcs import best_arcs
    from accentor.synth_frontend.tagging.search import best_path
    from accentor.synth_frontend.tagging.tagger import read_tokens
    from accentor.synth_frontend.tagging.tagset import TAGS, penn
    from accentor.synth_frontend.tagging.weights import fitted_weights

    right: Counter[str] = Counter()
    for tree in trees:
        scores, states = read_tokens(tuple(node.text for node in tree))
        tags = [penn(TAGS[tag]) for tag in best_path(scores, fitted_weights().transitions).tags]
        found = zip(tree, _heads(tree), tags, *best_arcs(states, tags), strict=True)
        for node, wanted, tag, head, relation in found:
            if node.tag != MARK:
                right["words"] += 1
                right["tags"] += tag == penn(node.tag)
                right["heads"] += head == wanted
                right["heads and relations"] += head == wanted and relation is node.relation
    words = right.pop("words")
    print(", ".join(f"{name} {100 * count / words:.1f}" for name, count in right.items()))


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--check", action="store_true")
    if not options.parse_args().check:
        for encoder, parser in fit(read_trees("train")):
            write_arrays("synth_frontend/tagging/data/encoder.npz", **encoder)
            write_arrays("synth_frontend/syntax/data/parser.npz", **parser)
        record_fit("syntax")
    report(read_trees("dev"))


if __name__ == "__main__":
    main()
