"""Puts a word together from letters, parts or a stem, and names where it came from."""

from __future__ import annotations

from accentor.synth_frontend.words.arpabet import compound
from accentor.synth_frontend.words.church.derivation import (
    EXTRA,
    LISTED,
    SOUNDED_OUT,
    Derivation,
    formula_of,
)
from accentor.synth_frontend.words.church.inflections import inflect
from accentor.synth_frontend.words.letter_names import is_spelled_out, spell_out

SPELLED = "letters"
UNREADABLE = "unreadable"
_WEAK_FIRST_PARTS = frozenset(
    {"re", "pre", "mc", "mac", "de", "di", "du", "la", "le", "van", "o", "d", "l", "al"}
)


def spelled(letters: str) -> Derivation:
    return Derivation(letters.lower(), spell_out(letters.lower()), SPELLED)


def joined(text: str, members: list[Derivation]) -> Derivation:
    """A word written in parts, as *PowerPoint* and *re-enter* are."""
    phones = compound([member.phones for member in members], _strong_part(text, members))
    formula = " # ".join(map(formula_of, members))
    return Derivation(text.lower(), phones, "parts", formula=formula, stems=tuple(members))


def inflected(text: str, stem: Derivation, ending: str) -> Derivation:
    phones, formula = inflect(stem.phones, ending), f"{formula_of(stem)} # {ending}"
    return Derivation(text.lower(), phones, "inflection", "", ending, formula, "", (stem,))


def source_of(derivation: Derivation) -> str:
    """The name by which a plan says where a pronunciation came from."""
    if derivation.rule == "inflection" and derivation.stems[0].rule in (
        SPELLED,
        SOUNDED_OUT,
        EXTRA,
    ):
        return source_of(derivation.stems[0])
    if any(stem.rule == UNREADABLE for stem in derivation.stems):
        return UNREADABLE
    if derivation.rule == LISTED:
        return "dictionary"
    return (
        derivation.rule
        if derivation.rule in (EXTRA, SPELLED, SOUNDED_OUT, UNREADABLE)
        else "morphology"
    )


def _strong_part(text: str, members: list[Derivation]) -> int:
    """The compound rule (*PówerPoint*), but for letters, particles and hyphenated prefixes."""
    first, last = members[0], members[-1]
    if last.rule == SPELLED or is_spelled_out(last.spelling, last.phones):
        return -1
    if first.spelling in _WEAK_FIRST_PARTS or (len(first.spelling) > 1 and "-" in text):
        return -1
    if len(members) > 2:
        return -1 if len(members[-2].spelling) <= 2 else -2  # "sortByName"
    return -1 if first.rule == SPELLED and len(first.spelling) > 1 else 0
