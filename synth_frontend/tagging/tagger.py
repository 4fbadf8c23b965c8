"""Gives each word a Penn tag."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.layers import Matrix
from accentor.synth_frontend.model import Sentence, Word
from accentor.synth_frontend.tagging.commands import favour_commands
from accentor.synth_frontend.tagging.encoder import encode
from accentor.synth_frontend.tagging.features import feature_keys
from accentor.synth_frontend.tagging.labels import label_opening
from accentor.synth_frontend.tagging.search import best_path
from accentor.synth_frontend.tagging.tagset import MARK, NUMBERS, TAGS, penn
from accentor.synth_frontend.tagging.tokens import STEM, TokenKind, tokens_of
from accentor.synth_frontend.tagging.weights import fitted_weights

CERTAIN = 1e4  # points that no evidence outweighs
ENCODER_POINTS = 12.0  # for each unit of its log odds
GREATEST_DOUBT = 10.0

# Nouns far outnumber verbs where both could stand, but a missed verb costs as much as a false one.
_VERB_HEAD_START = np.array([2.0 * (tag in ("VBZ", "VBP")) for tag in TAGS], np.float32)
_PENN_TAGS = tuple(map(penn, TAGS))
_BARRED = -1e6
_NOT_FOR_WORDS = np.array([NUMBERS[tag] for tag in (MARK, "HYPH", "POS")])


class TagBias(NamedTuple):
    """Points added to the scores of some tags for one word."""

    place: int
    tags: Collection[str]
    points: float


class Tagging(NamedTuple):
    tags: list[str]
    possessives: set[int]  # the places of words that end in a possessive
    score: float  # comparable only with other taggings of the same words


@lru_cache(maxsize=128)  # later stages come back to the same batch of sentences
def read_tokens(tokens: tuple[str, ...]) -> tuple[Matrix, Matrix]:
    """Each token's points for each tag, from the perceptron and the encoder; and its state."""
    keys = feature_keys(tokens)
    states, log_odds = encode(keys)
    evened = log_odds + _VERB_HEAD_START
    doubts = np.maximum(evened - evened.max(axis=1, keepdims=True), -GREATEST_DOUBT)
    scores = fitted_weights().scores(keys) + ENCODER_POINTS * doubts
    favour_commands(tokens, log_odds, scores)
    return scores, states


class Tagger:
    """Scores a sentence's words once, and can then tag them under different conditions."""

    def __init__(self, words: Sequence[Word]) -> None:
        self._tokens = tokens_of(words)
        self._scores = read_tokens(tuple([token.text for token in self._tokens]))[0].copy()
        stems = [row for row, token in enumerate(self._tokens) if token.part is STEM]
        self._scores[np.array(stems)[:, None], _NOT_FOR_WORDS] = _BARRED
        self._pinned = {n: word.pins.role for n, word in enumerate(words) if word.pins.role}
        for place, role in self._pinned.items():
            self._scores[self._row(place), _columns([role])] += CERTAIN * 10

    def tag(self, biases: Iterable[TagBias] = ()) -> Tagging:
        """The best tags. Those that the author pinned beat any bias."""
        scores = self._scores.copy()
        for place, favoured, points in biases:
            scores[self._row(place), _columns(favoured)] += points
        path = best_path(scores, fitted_weights().transitions)
        tags, possessives = [], set()
        for token, number in zip(self._tokens, path.tags, strict=True):
            if token.part is STEM:
                tags += [_PENN_TAGS[number]] * len(token.places)
            elif token.part is TokenKind.CLITIC and TAGS[number] == "POS":
                possessives.add(token.places[-1])
        for place, role in self._pinned.items():
            tags[place] = role
        return Tagging(tags, possessives, path.score)

    def _row(self, place: int) -> int:
        """Of the stem of the word at this place."""
        return next(n for n, t in enumerate(self._tokens) if t.part is STEM and place in t.places)


def _columns(tags: Collection[str]) -> list[int]:
    return [number for number, tag in enumerate(_PENN_TAGS) if tag in tags]


def with_tagging(sentence: Sentence, tagging: Tagging) -> Sentence:
    possessive = [place in tagging.possessives for place in range(len(tagging.tags))]
    return sentence.with_each_word(pos=tagging.tags, possessive=possessive)


def _as_label(sentence: Sentence) -> list[TagBias]:
    """A short heading or item is more often a name than a command: *Project setup*."""
    if not (opening := label_opening(sentence)):
        return []
    place, tag, points = opening
    return [TagBias(place, [tag], points)]


def tag_words(sentence: Sentence, context: Context) -> Sentence:
    words = sentence.words
    return with_tagging(sentence, Tagger(words).tag(_as_label(sentence))) if words else sentence
