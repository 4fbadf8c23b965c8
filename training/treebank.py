"""Reads the English Web Treebank's trees, with tokens as the tagger meets them at run time."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.tagging.tagset import MARK, SUBORDINATOR
from accentor.synth_frontend.tagging.tokens import CARDINAL
from training.corpora import SHARED, held_out
from training.nominal_sources import spoken_tokens, with_subordinators

TREEBANK = Path(os.environ.get("ACCENTOR_TREEBANK", SHARED / "UD_English-EWT")) / "not-to-release"

_NEAREST_RELATION = {"csubj": "nsubj", "list": "parataxis", "nmod:desc": "compound"}


@dataclass(eq=False)
class Node:
    text: str
    tag: str
    relation: Relation
    head: Node | None = None


Tree = list[Node]


def read_trees(part: str) -> list[Tree]:
    """Of "train", "dev" or "test". Training leaves out what the tagger is scored on."""
    listing = TREEBANK / "file-lists" / f"files.{part}"
    if not listing.exists():
        raise SystemExit(f"{listing} is missing; set ACCENTOR_TREEBANK to a copy of UD_English-EWT")
    barred = held_out("noun-verb") if part == "train" else set()
    trees = []
    for name in listing.read_text().split():
        for block in (TREEBANK / "sources" / name).read_text(encoding="utf-8").split("\n\n"):
            if block.partition("# text = ")[2].partition("\n")[0].lower() not in barred:
                rows = [line.split("\t") for line in block.split("\n")]
                trees.append(_tree([row for row in rows if row[0].isdigit()]))
    return [tree for tree in trees if any(node.head is None for node in tree)]


def _tree(rows: list[list[str]]) -> Tree:
    made = [list(_nodes(row)) for row in rows]
    for row, nodes in zip(rows, made, strict=True):
        head = int(row[6])
        while head and not made[head - 1]:
            head = int(rows[head - 1][6])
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


def _nodes(row: list[str]) -> Iterator[Node]:
    for text, tag in spoken_tokens(row[1].replace("’", "'"), row[4]):
        yield Node(text, tag, Relation.PUNCTUATION if tag == MARK else _relation(row[7]))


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
