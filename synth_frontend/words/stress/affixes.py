"""McPeters and Tharp's affix option: affixes known by their sound alone."""

from __future__ import annotations

from enum import StrEnum
from functools import cache

from accentor.synth_frontend.resources import read_rows


class Prefix(StrEnum):
    LATIN = "latin-prefix"
    GREEK = "greek-prefix"


class Suffix(StrEnum):
    NEUTRAL = "neutral-suffix"
    PRESTRESSING = "prestressing-suffix"
    FRENCH = "french-suffix"
    WEAK = "weak-suffix"


@cache
def _table(kind: Prefix | Suffix) -> dict[str, list[tuple[str, ...]]]:
    """The affixes by the phone at the word's edge, the longest first."""
    rows = read_rows(__file__, "affixes.tsv")
    affixes = [tuple(phones.split()) for name, phones, _ in rows if name == kind]
    table: dict[str, list[tuple[str, ...]]] = {}
    for affix in sorted(affixes, key=len, reverse=True):
        table.setdefault(affix[0 if isinstance(kind, Prefix) else -1], []).append(affix)
    return table


def affix_length(phones: tuple[str, ...], kind: Prefix | Suffix) -> int:
    """How many phones the word's longest affix of this kind has; 0 if it has none."""
    is_prefix = type(kind) is Prefix
    for affix in _table(kind).get(phones[0 if is_prefix else -1], ()):
        length = len(affix)
        if length < len(phones) and affix == (phones[:length] if is_prefix else phones[-length:]):
            return length
    return 0
