"""Wiktionary's transcriptions: all of them, its compounds' stress, and words that CMUdict lacks."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from evaluation.sets.items import chosen
from evaluation.sets.sources import WIKTIONARY
from training.corpora import Row

# A diphthong, a vowel, or a consonant with the mark that makes it a syllable.
_NUCLEUS = re.compile(
    "a[ɪʊ]|[eɔoʌɑ]ɪ|[oə]ʊ|[ɪʊɛe]ə(?=[.ˈˌ]?ɹ)|[aɑɒæɐʌəɚɛɜɝeɪiɨᵻɵɔoʊuʉ](?!\u032f)|.\u0329"
)


def transcriptions() -> Iterator[Row]:
    return ({"text": text, "ipa": ipas} for text, ipas in _entries().items())


def compounds() -> Iterator[Row]:
    """Two-word entries whose transcriptions all give the main stress to the same word."""
    for text, ipas in _entries().items():
        if re.fullmatch("[a-z]+ [a-z]+", text):
            sides = set(filter(None, map(stressed_side, ipas)))
            if len(sides) == 1:
                yield {"text": text, "label": sides.pop()}


def unknown_words() -> Iterator[Row]:
    """Each reading is the number of its stressed syllable, and its count of syllables."""
    for word in chosen("unknown-words", _entries()):
        yield {
            "text": word,
            "stress_of": list(dict.fromkeys(filter(None, map(shape, _entries()[word])))),
        }


def stressed_side(ipa: str) -> str | None:
    halves = ipa.split(" ")
    if len(halves) != 2 or ipa.count("ˈ") != 1:
        return None
    return "right" if "ˈ" in halves[1] else "left"


def shape(ipa: str) -> tuple[int, int] | None:
    """None for a monosyllable, or if no stress is marked."""
    ipa = re.sub(r"\(ʊ\)|[()]", "", ipa)
    before, mark, _ = ipa.rpartition("ˈ")
    count = len(_NUCLEUS.findall(ipa))
    return (1 + len(_NUCLEUS.findall(before)), count) if mark and count > 1 else None


@cache
def _entries() -> dict[str, list[str]]:
    entries = defaultdict(list)
    for line in WIKTIONARY.text("wiktionary/data/ipa/en").splitlines():
        text, ipa = line.split("\t")
        entries[text].append(ipa)
    return entries
