"""A phrase as the fitted tune sees it: a row of syllables, with the places of its accents."""

from __future__ import annotations

from dataclasses import dataclass, field

from accentor.synth_frontend.model import Accent, Phrase, Sentence, Syllable, Word


@dataclass(slots=True)
class Outline:
    phrase: Phrase
    syllables: list[Syllable]
    words: list[Word]  # one for each syllable
    accents: list[int]
    nucleus: int | None
    # For each syllable, the semitones a quarter and three quarters through its vowel.
    levels: list[list[float]] = field(default_factory=list)

    def lift(self, place: int, semitones: float) -> None:
        pair = self.levels[place]
        pair[0] += semitones
        pair[1] += semitones


def outlines_of(sentence: Sentence) -> list[Outline]:
    return [_outline(phrase) for phrase in sentence.phrases if phrase.words]


def _outline(phrase: Phrase) -> Outline:
    syllables: list[Syllable] = []
    words: list[Word] = []
    for word in phrase.words:
        syllables += word.syllables
        words += [word] * len(word.syllables)
    none, major = Accent.NONE, Accent.MAJOR
    accents = [n for n, syllable in enumerate(syllables) if syllable.accent is not none]
    majors = [n for n in accents if syllables[n].accent is major]
    return Outline(phrase, syllables, words, accents, majors[-1] if majors else None)
