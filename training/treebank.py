"""Reads the English Web Treebank's trees, with tokens as the tagger meets them at run time."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.tagging.tagset import MARK, SUBORDINATOR
from accentor.synth_frontend.tagging.tokens import CARDINAL
from training.corpora import TREEBANK, held_out, read_set
from training.nominal_sources import spoken_tokens, with_subordinators

_NEAREST_RELATION = {"csubj": "nsubj", "list": "parataxis", "nmod:desc": "compound"}


@dataclass(eq=False)
class Node:
    text: str
    tag: str
    relation: Relation
    head: Node | None = None


Tree = list[Node]


def read_trees(part: str) -> list[Tree]:
    """Of "train" or "dev". Training leaves out what the tagger is scored on."""
    barred = held_out("noun-verb") if part == "train" else set()
    rows = [row for row in read_set(TREEBANK) if row["part"] == part]
    trees = [_tree(row["tokens"]) for row in rows if row["text"].lower() not in barred]
    return [tree for tree in trees if any(node.head is None for node in tree)]


def _tree(tokens: list[list[Any]]) -> Tree:
    made = [list(_nodes(text, tag, relation)) for text, tag, _, relation in tokens]
    heads = [head for _, _, head, _ in tokens]
    for head, nodes in zip(heads, made, strict=True):
        while head and not made[head - 1]:
            head = heads[head - 1]
        for node in nodes:
            node.head = made[head - 1][0] if head else None
    tree = [node for nodes in made for node in nodes]
    for place in range(len(tree) - 1):
        if (tree[place].text, tree[place + 1].text) == ("$", CARDINAL):
            tree[place].text, tree[place].tag = "dollars", "NNS"
            tree[place : place + 2] = tree[place + 1], tree[place]
    tagged = with_subordinators([(node.text, node.tag) for node in tree])
    for node, (_, tag) in zip(tree, tagged, strict=True):
        node.tag = SUBORDINATOR if tag == SUBORDINATOR else node.tag
    return tree


def _nodes(written: str, penn: str, relation: str) -> Iterator[Node]:
    for text, tag in spoken_tokens(written.replace("’", "'"), penn):
        yield Node(text, tag, Relation.PUNCTUATION if tag == MARK else _relation(relation))


def _relation(name: str) -> Relation:
    known = {relation.value: relation for relation in Relation}
    general = name.partition(":")[0]
    for candidate in (_NEAREST_RELATION.get(name), name, _NEAREST_RELATION.get(general), general):
        if candidate in known:
            return known[candidate]
    return Relation.OTHER


def copied(nodes: Tree) -> Tree:
    """A node whose head is not among them becomes a root."""
    copies = {node: Node(node.text, node.tag, node.relation) for node in nodes}
    for node, copy in copies.items():
        copy.head = copies.get(node.head) if node.head else None
        copy.relation = copy.relation if copy.head else Relation.ROOT
    return list(copies.values())


def below(tree: Tree, top: Node) -> Tree:
    """The node and all that depends on it, in order."""

    def is_below(node: Node | None) -> bool:
        while node and node is not top:
            node = node.head
        return node is top

    return [node for node in tree if is_below(node)]


def root_of(tree: Tree) -> Node:
    return next(node for node in tree if node.head is None)
