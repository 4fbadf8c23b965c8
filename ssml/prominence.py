"""Finds the accents and pronunciations that a cloud service would likely get wrong.

A service is taken to know the dictionary, to accent content words, and to put each phrase's main
accent on the last of them.
"""

from __future__ import annotations

from collections.abc import Iterator
from enum import StrEnum

from accentor.synth_frontend.facts import Origin
from accentor.synth_frontend.model import Accent, Emphasis, Kind, Sentence, Side, Word
from accentor.synth_frontend.phones import main_stress
from accentor.synth_frontend.words.dictionary import lookup

_CONTENT_TAGS = ("NN", "VB", "JJ", "RB", "CD", "FW", "UH", "RP")
_DIGITS_ONLY = dict.fromkeys(range(ord("A"), ord("Z") + 1))


class Prominence(StrEnum):
    STRONG = "strong"
    MAIN = "main"
    ACCENTED = "accented"
    NONE = "none"
    REDUCED = "reduced"


_BY_ACCENT = {Accent.MAJOR: Prominence.MAIN, Accent.MINOR: Prominence.ACCENTED}
_BY_EMPHASIS = {
    Emphasis.STRONG: Prominence.STRONG,
    Emphasis.MODERATE: Prominence.MAIN,
    Emphasis.NONE: Prominence.NONE,
    Emphasis.REDUCED: Prominence.REDUCED,
}


def prominences(sentence: Sentence, full: bool) -> list[Prominence | None]:
    """What to mark on each word: the author's emphasis, and surprising accents, or all of them."""
    words = sentence.words
    surprising = set(_surprising_accents(sentence, words))
    return [_prominence(word, place in surprising, full) for place, word in enumerate(words)]


def _prominence(word: Word, is_surprising: bool, full: bool) -> Prominence | None:
    if word.pins.emphasis:
        return _BY_EMPHASIS[word.pins.emphasis]
    if is_surprising and word.accent is not Accent.NONE:
        return Prominence.MAIN
    return _BY_ACCENT.get(word.accent) if full else None


def _surprising_accents(sentence: Sentence, words: list[Word]) -> Iterator[int]:
    for nominal in sentence.nominals:  # compound stress: DOG catcher
        yield from (b.strongest for b in nominal.root.branches() if b.strong is Side.LEFT)
    end = 0
    for phrase in sentence.phrases:
        places = range(end, end := end + len(phrase.words))
        content = [place for place in places if words[place].pos.startswith(_CONTENT_TAGS)]
        for place in places:
            is_expected = content[-1:] == [place] or len(places) == 1
            is_displaced = not is_expected and words[place].accent is Accent.MAJOR
            if is_displaced or words[place].contrastive:
                yield place


def needs_phonemes(word: Word) -> bool:
    """The spelling alone would not give our pronunciation."""
    if word.pins.syllables or has_shifted_stress(word):
        return True
    if word.kind is Kind.LETTER:  # a capital is enough, but not for A, or for the plural "As"
        return word.text.lower() == "a" or len(word.text) > 1
    return word.origin is not Origin.DICTIONARY or not _has_listed_stress(word)


def _has_listed_stress(word: Word) -> bool:
    """A variant may stress a dictionary word by rule."""
    if len(word.syllables) == 1:
        return True
    stresses = "".join([str(syllable.stress) for syllable in word.syllables])
    listed = lookup(word.text.lower())
    return not listed or any(
        stresses == "".join(phones).translate(_DIGITS_ONLY) for phones in listed
    )


def has_shifted_stress(word: Word) -> bool:
    """Its accent is not on its main stress: THIRteen men."""
    accented = [place for place, s in enumerate(word.syllables) if s.accent is not Accent.NONE]
    return bool(accented) and accented[-1] < main_stress(word.syllables)
