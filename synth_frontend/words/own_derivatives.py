"""An entry in the user's lexicon also serves the derivatives and compounds that are built on it."""

from __future__ import annotations

from typing import NamedTuple

from accentor.synth_frontend.phones import to_arpabet
from accentor.synth_frontend.words import spelling
from accentor.synth_frontend.words.assembly import inflected, joined
from accentor.synth_frontend.words.church.affixes import level_two_suffixes
from accentor.synth_frontend.words.church.decomposition import Decomposer
from accentor.synth_frontend.words.church.derivation import OWN, Derivation
from accentor.synth_frontend.words.church.inflections import clitic, inflections
from accentor.synth_frontend.words.church.listed_words import explains_stress, true_derivations
from accentor.synth_frontend.words.church.steps import COSTS, PLAUSIBLE_COST, listed, suffixed
from accentor.synth_frontend.words.dictionary import lookup
from accentor.synth_frontend.words.lexicon import ROOT_LETTERS, Lexicon
from accentor.synth_frontend.words.own_words import is_form_of, own_pronunciation
from accentor.synth_frontend.words.reading import Reader
from accentor.synth_frontend.words.vocabulary import FUNCTION_WORD

_LONGEST_ANALYSED = 40
_DEAREST = PLAUSIBLE_COST + COSTS["level-2-prefix"]  # an entry is better evidence than a word
_TAGS = {"n": "NN", "v": "VB", "a": "JJ", "r": "RB"}


class OwnDerivatives(NamedTuple):
    lexicon: Lexicon
    reader: Reader

    def read(self, text: str) -> Derivation | None:
        text = spelling.tidied(text)
        if len(text) > _LONGEST_ANALYSED:
            return None
        if form := clitic(text.lower()):
            stem = self.read(text[: len(form.stem)])
            return inflected(text, stem, form.ending) if stem else None
        parts = spelling.parts(spelling.without_accents(text))
        if len(parts) > 1:
            return self._in_parts(text, parts)
        return self._inflection(text.lower()) or self._decomposed(text.lower())

    def _inflection(self, word: str) -> Derivation | None:
        """The decomposer stops at a stem that the dictionary has, as *database* in *databases*."""
        for form in inflections(word):
            is_form = lookup(form.stem) and is_form_of(word, form)
            if is_form and (stem := self._decomposed(form.stem)):
                return inflected(word, stem, form.ending)
        return None

    def _in_parts(self, text: str, parts: list[str]) -> Derivation | None:
        """As in *MySQL* and *pre-Siobhan*."""
        own = [own_pronunciation(part, "", self.lexicon) for part in parts]
        if not any(own):
            return None
        members = [
            Derivation(part.lower(), tuple(to_arpabet(syllables)), OWN)
            if syllables
            else self.reader.member(part)
            for part, syllables in zip(parts, own, strict=True)
        ]
        return joined(text, members)

    def _decomposed(self, word: str) -> Derivation | None:
        """A word that the dictionary has must truly hold the entry: *mother* is not from *moth*."""
        word_class, settings = self.reader.word_class(word), self.reader.settings
        found = Decomposer(settings, self._stem).derivations(word, word_class)
        own = [each for each in found if each.cost <= _DEAREST and _has_own_stem(each, word)]
        if own and lookup(word):
            true = {
                each.formula
                for each in true_derivations(word, word_class, settings)
                if each.rule != "level-1-prefix" and explains_stress(each, lookup(word)[0])
            }
            return next((each for each in own if each.formula in true), None)
        return self._as_suffixed(own[0]) if own and own[0].cost == found[0].cost else None

    def _as_suffixed(self, word: Derivation) -> Derivation:
        """Coinages often skip the doubled consonant: *gifable* is no compound of *able*."""
        suffix = level_two_suffixes().get(word.stems[-1].spelling)
        if word.rule != "compound" or not suffix or word.stems[-1].rule == OWN:
            return word
        return suffixed(
            word.spelling, word.stems[0], suffix, "level-2-suffix", self.reader.settings
        )

    def _stem(self, word: str, word_class: str) -> Derivation | None:
        known = listed(word, word_class)
        is_minor = len(word) < ROOT_LETTERS or (known and known.classes == FUNCTION_WORD)
        own = None if is_minor else self.lexicon.pronunciation(word, _TAGS.get(word_class, "NN"))
        if not own or not any(syllable.stress == 1 for syllable in own):
            return known
        classes, cost = (known.classes, known.cost) if known and known.classes else ("", 0)
        return Derivation(word, tuple(to_arpabet(own)), OWN, classes, cost=cost)


def _has_own_stem(derivation: Derivation, word: str) -> bool:
    """A stem on the way to the entry must show in the word, or it is only a guess."""
    return any(
        stem.rule == OWN or (stem.spelling in word and _has_own_stem(stem, word))
        for stem in derivation.stems
    )
