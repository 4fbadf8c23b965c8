"""Notes what the rules would have done where the author has fixed something else."""

from __future__ import annotations

from collections.abc import Callable

from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.decisions import Overruling
from accentor.synth_frontend.model import Sentence, Word


def with_overruled_accents(sentence: Sentence, accent: Callable[[Sentence], Sentence]) -> Sentence:
    """A sentence with emphasis is accented twice, the second time without it."""
    accented, words = accent(sentence), sentence.words
    if not any(word.pins.emphasis and not word.pins.exact for word in words):
        return accented
    plain = [replace(word, pins=replace(word.pins, emphasis=None)) for word in words]
    by_rule = accent(sentence.with_words(plain)).words
    return accented.with_words(list(map(_compared, accented.words, by_rule)))


def _compared(word: Word, by_rule: Word) -> Word:
    if word.accent is by_rule.accent:
        return word
    rule = by_rule.why[-1] if by_rule.why else ""
    return overruling(word, Overruling("accent", rule, by_rule.accent))


def overruling(word: Word, overruled: Overruling) -> Word:
    return replace(word, overruled=(*word.overruled, overruled))
