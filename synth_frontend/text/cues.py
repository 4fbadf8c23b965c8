"""The word lists that decide matters of layout and markup."""

from __future__ import annotations

from functools import cache

from accentor.synth_frontend.resources import read_lines


def is_listed(name: str, word: str) -> bool:
    """Whether a word, in any case, is in the named list of `data/layout_cues.txt`."""
    return word.lower() in _lists()[name]


@cache
def _lists() -> dict[str, frozenset[str]]:
    sections = "\n".join(["", *read_lines(__file__, "layout_cues.txt")]).split("\n[")[1:]
    named = (section.partition("]") for section in sections)
    return {name: frozenset(words.split()) for name, _, words in named}
