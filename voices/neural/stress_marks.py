"""The stress marks that a model saw in the text that it learnt from."""

from __future__ import annotations

from accentor.synth_frontend.model import Accent, Syllable, Word

PRIMARY, SECONDARY = "ˈˌ"


def stress_mark(syllable: Syllable, word: Word) -> str:
    """Small words are unmarked, unless they are accented."""
    if syllable.accent is not Accent.NONE:
        return PRIMARY
    if not word.stressed and len(word.syllables) == 1 and word.pos[:2] not in ("NN", "VB", "JJ"):
        return ""
    return ("", PRIMARY, SECONDARY)[syllable.stress]
