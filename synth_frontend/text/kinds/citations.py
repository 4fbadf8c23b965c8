"""The numbers in square brackets by which a text cites its sources."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.reading import Reading, behind, is_cue, match, whole

_AT_CLAUSE_END = r"(?:\[[1-9]\d?\])+(?=[.,;:](?!\w)|$)|(?:\[[1-9]\d?\]){2,}(?= )"


def citation(text: str, at: int) -> Reading | None:
    """Silent in "Paris is big [1].", but not in "see [1]." or "items[1]."."""
    found = match(_AT_CLAUSE_END, text, at)
    word = found and behind(
        r"(?<![\w.\[])([A-Za-z][a-z]{2,}|[A-Z]{2,}(?=\))|\d{4}|\d+%)[)\"]? ?", text, at
    )
    if not found or not word:
        return None
    is_meant = any(is_cue(name, word[1]) for name in ("function-words", "labels", "indexed"))
    return None if is_meant else whole(found, [])
