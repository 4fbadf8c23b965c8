"""Recasts the treebank's trees as what it has little of: commands, headlines, status, dialogue."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from random import Random

from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.resources import read_toml
from accentor.synth_frontend.tagging.tagset import FINITE_VERBS, MARK, NOUNS
from accentor.synth_frontend.tagging.vocabulary import Form, entry_of
from training.treebank import Node, Tree, below, copied, root_of

LONGEST = 14  # tokens in a tree that is recast

_WORDS = {name: text.split() for name, text in read_toml(__file__, "recasting.toml").items()}
_AFTER_COMMANDS = (Relation.OBJECT, Relation.OBLIQUE, Relation.ADVERBIAL_CLAUSE, Relation.ADVERB)


class Variations:
    """Gives new ones at each call, so that the network cannot learn them by heart."""

    def __init__(self, trees: Sequence[Tree], chance: Random) -> None:
        self._chance = chance
        self._commands = [command for tree in trees for command in _commands(tree)]
        self._noun_phrases = [phrase for tree in trees for phrase in _noun_phrases(tree)]
        self._obliques = [phrase for tree in trees for phrase in _obliques(tree)]
        self._clauses = [tree for tree in trees if _is_short_clause(tree)]
        self._to_hearer = [tree for tree in self._clauses if _is_to_hearer(tree)]
        self._names = [n.text for t in trees for n in t if n.tag == "NNP" and n.text.istitle()]
        verbs = Counter(command[0].text.lower() for command in self._commands)
        also_nouns = [
            v for v, count in verbs.items() if count > 1 and entry_of(v).forms & Form.NOUN
        ]
        self._verbs = also_nouns + _WORDS["commands"] * 3

    def sample(self) -> list[Tree]:
        shares = (
            (self._command, 1500),
            (self._heading, 1100),
            (self._headline, 400),
            (self._status, 300),
            (self._quotation, 450),
            (self._addressed, 350),
        )
        return [make() for make, count in shares for _ in range(count)]

    def _pick(self, trees: Sequence[Tree]) -> Tree:
        return copied(self._chance.choice(trees))

    def _sentence(self, tree: Tree, stop_share: float) -> Tree:
        tree[0].text = tree[0].text[0].upper() + tree[0].text[1:]
        return tree + ([_mark(".", tree)] if self._chance.random() < stop_share else [])

    def _command(self) -> Tree:
        """*Import data.* *Close Chrome and try again.*"""
        chance, tree = self._chance, self._pick(self._commands)
        if chance.random() < 0.75:
            tree[0].text = chance.choice(self._verbs)
        if chance.random() < 0.6:
            tree = _without_articles(tree)
        if chance.random() < 0.3 and tree[1].tag in NOUNS:
            tree[1].text, tree[1].tag = chance.choice(self._names), "NNP"
        if chance.random() < 0.2:
            second = self._pick(self._commands)
            second[0].head, second[0].relation = tree[0], Relation.CONJUNCT
            tree += [Node("and", "CC", Relation.COORDINATOR, second[0]), *second]
        return self._sentence(tree, 0.8)

    def _heading(self) -> Tree:
        """So that not every first word is taken for a command: *Record profits.*"""
        return self._sentence(_without_articles(self._pick(self._noun_phrases)), 0.6)

    def _headline(self) -> Tree:
        tree = _without_articles(self._pick(self._clauses))[:-1]
        if self._chance.random() < 0.4:
            for node in tree:
                node.text = node.text.capitalize() if len(node.text) > 3 else node.text
        return self._sentence(tree, 0.2)

    def _status(self) -> Tree:
        """*Upload failed.* *File not found.*"""
        chance, tree = self._chance, _without_articles(self._pick(self._noun_phrases))
        if chance.random() < 0.4:
            tree = [Node(chance.choice(_WORDS["processes"]), "NN", Relation.ROOT)]
        text, tag = chance.choice(_WORDS["states"]).split("/")
        state = Node(text, tag, Relation.ROOT)
        _attach(tree, state, Relation.SUBJECT)
        if tag != "VBD" and chance.random() < 0.2:
            tree.append(Node("not", "RB", Relation.ADVERB, state))
        return self._sentence([*tree, state], 0.8)

    def _quotation(self) -> Tree:
        """*"Come in," said the man with a yawn.*"""
        chance, (*quoted, stop) = self._chance, self._pick(self._clauses)
        verb = Node(chance.choice(_WORDS["speech_verbs"]), "VBD", Relation.ROOT)
        speaker = chance.choice([chance.choice(self._names), *_WORDS["speakers"]]).split("_")
        tag = "PRP" if speaker[0] in ("he", "she", "I") else "NNP" if len(speaker) == 1 else "NN"
        noun = Node(speaker[-1], tag, Relation.SUBJECT, verb)
        subject = [*(Node(text, "DT", Relation.DETERMINER, noun) for text in speaker[:-1]), noun]
        report = [verb, *subject] if chance.random() < 0.55 else [*subject, verb]
        if chance.random() < 0.3:
            report += _attach(self._pick(self._obliques), verb, Relation.OBLIQUE)
        marks = [_mark(text, quoted) for text in ('"', "," if stop.text == "." else stop.text, '"')]
        _attach(quoted, verb, Relation.COMPLEMENT_CLAUSE)
        return [marks[0], *quoted, *marks[1:], *report, _mark(".", [verb])]

    def _addressed(self) -> Tree:
        """*Look it up, Doctor.*"""
        chance, (*tree, stop) = self._chance, self._pick(self._to_hearer)
        title = chance.choice(_WORDS["addresses"]).split("_")
        words = [chance.choice(self._names)] if chance.random() < 0.5 else title
        tag = "NNP" if words[-1].istitle() else "NNS" if words[-1].endswith("s") else "NN"
        name = Node(words[-1], tag, Relation.VOCATIVE, root_of(tree))
        owner = [Node(text, "PRP$", Relation.POSSESSOR, name) for text in words[:-1]]
        return [*tree, Node(",", MARK, Relation.PUNCTUATION, name), *owner, name, stop]


def _mark(text: str, tree: Tree) -> Node:
    return Node(text, MARK, Relation.PUNCTUATION, root_of(tree))


def _attach(tree: Tree, head: Node, relation: Relation) -> Tree:
    root = root_of(tree)
    root.head, root.relation = head, relation
    return tree


def _without_articles(tree: Tree) -> Tree:
    articles = [n for n in tree if n.text.lower() in ("a", "an", "the") and n.tag == "DT"]
    heads = [node.head for node in tree]
    return [node for node in tree if node not in articles or node in heads or not node.head]


def _is_plain(nodes: Tree, longest: int) -> bool:
    return len(nodes) <= longest and all(node.tag != MARK for node in nodes)


def _commands(tree: Tree) -> Iterator[Tree]:
    for place, verb in enumerate(tree[:-1]):
        parts = [n for n in tree[place:] if n.head is verb and n.relation in _AFTER_COMMANDS]
        has_object = parts and parts[0].relation is Relation.OBJECT and parts[0].tag in NOUNS
        if verb.tag == "VB" and has_object and verb.text not in ("have", "be", "do"):
            nodes = [verb, *(node for part in parts for node in below(tree, part))]
            if _is_plain(nodes, LONGEST):
                yield copied(nodes)


def _noun_phrases(tree: Tree) -> Iterator[Tree]:
    for noun in tree:
        if noun.tag in ("NN", "NNS") and noun.relation is not Relation.COMPOUND:
            nodes = below(tree, noun)
            while nodes[0].relation in (Relation.PREPOSITION, Relation.DETERMINER):
                nodes = nodes[1:]
                if len(nodes) < 2:
                    break
            is_bare = nodes and nodes[0].relation in (Relation.COMPOUND, Relation.ADJECTIVE)
            if is_bare and _is_plain(nodes, 6) and sum(n.head not in nodes for n in nodes) == 1:
                yield copied(nodes)


def _obliques(tree: Tree) -> Iterator[Tree]:
    for noun in tree:
        if noun.relation is Relation.OBLIQUE:
            nodes = below(tree, noun)
            if nodes[0].text in ("with", "to", "in", "at", "after") and _is_plain(nodes, 6):
                yield copied(nodes)


def _is_short_clause(tree: Tree) -> bool:
    has_verb = tree[0].tag == "VB" or any(node.tag in FINITE_VERBS for node in tree)
    is_sentence = tree[-1].text in (".", "?", "!") and all(node.text != '"' for node in tree)
    ends_free = tree[-1].head is not None and all(node.head is not tree[-1] for node in tree)
    return 2 < len(tree) <= LONGEST and has_verb and is_sentence and ends_free


def _is_to_hearer(tree: Tree) -> bool:
    is_personal = any(node.text.lower() in ("you", "your", "i") for node in tree)
    return is_personal or tree[0].tag == "VB" or tree[-1].text == "?"
