"""Gives each word its head, and its relation to it."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.model import Sentence, Word
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.syntax.arcs import best_arcs
from accentor.synth_frontend.tagging.tagger import read_tokens
from accentor.synth_frontend.tagging.tagset import MARK
from accentor.synth_frontend.tagging.tokens import STEM, TaggerToken, TokenKind, tokens_of

_CLITIC_TAGS = {"n't": "RB", "'s": "VBZ", "'ll": "MD", "'d": "MD"}


def parse_words(sentence: Sentence, context: Context) -> Sentence:
    words = sentence.words
    if not words:
        return sentence
    tokens = tokens_of(words)
    _, states = read_tokens(tuple([token.text for token in tokens]))
    heads, relations = best_arcs(states, [_tag(token, words) for token in tokens])
    lasts = [token.places[-1] for token in tokens]
    found_heads, found_relations = [0] * len(words), [Relation.NAME_PART] * len(words)
    for row, token in enumerate(tokens):
        if token.part is STEM:
            found_heads[token.places.start : token.places.stop] = [lasts[row]] * len(token.places)
            top = _top_of_word(row, heads, lasts)
            found_heads[lasts[row]], found_relations[lasts[row]] = lasts[heads[top]], relations[top]
    distances = [head - place for place, head in enumerate(found_heads)]
    return sentence.with_each_word(head=distances, relation=found_relations)


def _tag(token: TaggerToken, words: Sequence[Word]) -> str:
    word = words[token.places[-1]]
    if token.part is STEM:
        return word.pos
    if token.part is TokenKind.CLITIC:
        return "POS" if word.possessive else _CLITIC_TAGS.get(token.text, "VBP")
    return "HYPH" if token.text == "-" else MARK


def _top_of_word(row: int, heads: Sequence[int], lasts: Sequence[int]) -> int:
    """Of a word's tokens, the highest that its stem depends on: the verb in *there's*."""
    top = ancestor = row
    while heads[ancestor] != ancestor:
        ancestor = heads[ancestor]
        if lasts[ancestor] == lasts[row]:
            top = ancestor
    return top
