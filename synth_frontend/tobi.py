"""A plan's accents and tones as ToBI labels (Beckman and Ayers Elam 1997).

They follow from the plan's categories and not from its pitch, so no downstep is marked.
"""

from __future__ import annotations

from accentor.synth_frontend.facts import LIGHT_BOUNDARIES, Role
from accentor.synth_frontend.model import Accent, Emphasis, Phrase, Syllable, Tone, Word

WORD_BOUNDARY = 1  # the break index between two words of a phrase


def pitch_accent(syllable: Syllable, word: Word, phrase: Phrase) -> str:
    """Nothing for a syllable without an accent."""
    if syllable.accent is Accent.NONE:
        return ""
    is_focus = word.contrastive or word.pins.emphasis in (Emphasis.STRONG, Emphasis.MODERATE)
    if syllable.accent is Accent.MAJOR and phrase.tone is Tone.RISE:
        return "L*"
    if is_focus and not word.pins.exact:
        return "L+H*"
    return "L*" if syllable.accent is Accent.MAJOR and _is_open_item(phrase) else "H*"


def edge_tones(phrase: Phrase) -> str:
    """The phrase accent, and the boundary tone if a whole intonational phrase ends here."""
    if not phrase.words:
        return ""
    if phrase.tone is not Tone.CONTINUE:
        return "L-L%" if phrase.tone is Tone.FALL else "H-H%"
    if _is_open_item(phrase):
        return "H-"
    is_light = not phrase.words[-1].after and not LIGHT_BOUNDARIES.isdisjoint(phrase.ended_by)
    return "L-" if is_light else "L-H%"


def break_index(phrase: Phrase) -> int:
    """After its last word: 3 ends an intermediate phrase, and 4 an intonational one."""
    return 4 if edge_tones(phrase).endswith("%") else 3


def _is_open_item(phrase: Phrase) -> bool:
    return phrase.role is Role.LIST_ITEM and phrase.tone is Tone.CONTINUE
