"""Reads a plan as `accentor analyze --json` prints it. The peers' adapters give the same shape."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Protocol

Json = dict[str, Any]


class System(Protocol):
    """Accentor or a peer."""

    def analyze(self, lines: Sequence[str]) -> list[Json]: ...


def planned(system: System, rows: Sequence[Json]) -> list[tuple[Json, Json]]:
    """Each row, with the plan of its text."""
    return list(zip(rows, system.analyze([row["text"] for row in rows]), strict=True))


def phrases(plan: Json) -> list[Json]:
    return [phrase for sentence in plan["sentences"] for phrase in sentence["phrases"]]


def words(plan: Json) -> list[Json]:
    return [word for phrase in phrases(plan) for word in phrase["words"]]


def words_at(plan: Json, start: int, end: int) -> list[Json]:
    return [word for word in words(plan) if word["span"][0] < end and start < word["span"][1]]


def syllables_at(plan: Json, start: int, end: int) -> list[Json]:
    return [syllable for word in words_at(plan, start, end) for syllable in word["syllables"]]


def phones(syllables: Sequence[Json]) -> list[str]:
    return [phone for syllable in syllables for phone in syllable["phones"]]


def is_vowel(phone: str) -> bool:
    return phone[0] in "AEIOU"


def primary(syllables: Sequence[Json]) -> int:
    """The number, from 1, of the last syllable with primary stress; 0 if there is none."""
    return max((n for n, s in enumerate(syllables, 1) if s["stress"] == 1), default=0)


def nucleus(plan: Json) -> Json | None:
    return next((word for word in reversed(words(plan)) if word["accent"] == "major"), None)


def bracketed(tree: str | Sequence[Any]) -> str:
    return tree.lower() if isinstance(tree, str) else f"[{' '.join(map(bracketed, tree))}]"


def trees(plan: Json) -> list[str]:
    return [bracketed(n["tree"]) for sentence in plan["sentences"] for n in sentence["nominals"]]
