"""The user's own words and nominals, which override every rule."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import field

from accentor.synth_frontend.model import Syllable
from accentor.synth_frontend.records import record

Bracketing = int | tuple["Bracketing", "Bracketing"]
"""Nested pairs of places, from 0, among a nominal's words."""

Syllables = tuple[Syllable, ...]

TOKEN = r"[^\W_]+(?:['’](?![sS]\b)[^\W_]+)*|\S"
"""The units in which a spelling is matched against text."""

ROOT_LETTERS = 3

_NEAREST_TAG = {"VBD": "VBN", "VBN": "VBD", "MD": "VB"}
_ANY_TAG = ("NN", "NNP", "VB", "JJ", "RB", "VBD")
_ENDINGS = (("'s", ""), ("s'", ""), ("s", ""), ("es", ""), ("ies", "y"), ("men", "man"))


@record
class ListedNominal:
    accent: int | None = None  # the place of the word with the main stress
    bracketing: Bracketing | None = None


@record
class Lexicon:
    """A spelling is kept in lower case, unless its entry is for that capitalization alone."""

    pronunciations: Mapping[tuple[str, str], Syllables] = field(default_factory=dict)  # with a tag
    nominals: Mapping[tuple[str, ...], ListedNominal] = field(default_factory=dict)
    noun_classes: Mapping[str, frozenset[str]] = field(default_factory=dict)
    aliases: Mapping[str, str] = field(default_factory=dict)
    word_by_word: Mapping[str, tuple[Syllables, ...]] = field(default_factory=dict)
    # For each first `TOKEN` of a spelling, the lengths in tokens of such spellings, longest first.
    lengths: Mapping[str, tuple[int, ...]] = field(default_factory=dict)
    # The letters of each pronounced entry that a derivative keeps, by their first `ROOT_LETTERS`.
    roots: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()

    def pronunciation(self, text: str, pos: str) -> Syllables | None:
        """The entry for exactly this form, under the nearest tag. The caller derives inflections.

        With no `pos`, an entry under any tag will do.
        """
        if not self.pronunciations:
            return None
        spellings = _spellings(text)
        if pos.startswith("VB") and text.istitle():  # "Polish the shoes."
            spellings = spellings[::-1]
        tags = (pos, _NEAREST_TAG.get(pos, pos[:3]), pos[:2], "") if pos else ("", *_ANY_TAG)
        found = (self.pronunciations.get((spelling, tag)) for spelling in spellings for tag in tags)
        return next(filter(None, found), None)

    def has_root_in(self, word: str) -> bool:
        """A quick sign that a lower-case word may be built on an entry."""
        return any(
            word.startswith(self.roots.get(word[start : start + ROOT_LETTERS], ()), start)
            for start in range(len(word) - ROOT_LETTERS + 1)
        )

    def alias(self, text: str) -> str | None:
        """The words to be read in place of these."""
        return next(filter(None, map(self.aliases.get, _spellings(text))), None)

    def each_word(self, text: str) -> tuple[Syllables, ...] | None:
        """The syllables of each word of a several-word entry that divides them."""
        return next(filter(None, map(self.word_by_word.get, _spellings(text))), None)

    def nominal(self, texts: Sequence[str]) -> ListedNominal | None:
        """The entry for these words, the last of which may be plural or possessive."""
        if not self.nominals or not texts:
            return None
        *modifiers, head = (plain_spelling(text).lower() for text in texts)
        found = (self.nominals.get((*modifiers, stem)) for stem in _noun_stems(head))
        return next(filter(None, found), None)

    def classes(self, noun: str) -> frozenset[str]:
        """Names of `NounClass`es. The noun may be plural or possessive."""
        if not self.noun_classes:
            return frozenset()
        found = map(self.noun_classes.get, _noun_stems(plain_spelling(noun).lower()))
        return next(filter(None, found), frozenset())


def plain_spelling(text: str) -> str:
    """One form for text that differs only in spacing, apostrophes or Unicode composition."""
    return " ".join(unicodedata.normalize("NFC", text).replace("’", "'").split())


def _spellings(text: str) -> tuple[str, ...]:
    spelling = plain_spelling(text)
    return spelling, spelling.lower()


def _noun_stems(noun: str) -> Iterator[str]:
    yield noun
    for ending, stem_ending in _ENDINGS:
        if noun.endswith(ending):
            yield noun.removesuffix(ending) + stem_ending
