"""Ladd and Monaghan's six syllable types."""

from __future__ import annotations

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.model import Accent, Sentence, Word
from accentor.synth_frontend.phones import main_stress


def type_syllables(sentence: Sentence, context: Context) -> Sentence:
    types: list[int] = []
    for word in sentence.words:
        types += [s.type for s in word.syllables] if word.pins.exact else syllable_types(word)
    return sentence.with_each_syllable(type=types)


def syllable_types(word: Word) -> list[int]:
    """The table of Ladd and Monaghan (1987), "Stress, accent, and duration".

    Primary stress is the last stress in a word, so a secondary one after it counts as none.
    """
    accented = word.accent is not Accent.NONE
    if not accented and not word.stressed:
        return [6] * len(word.syllables)
    main = main_stress(word.syllables)
    types = []
    for place, syllable in enumerate(word.syllables):
        if syllable.accent is not Accent.NONE:
            types.append(1)
        elif syllable.stress and place <= main:
            types.append(2 if accented else 4)
        else:
            types.append(3 if accented else 5)
    return types
