"""Ratings that are drawn as stars."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.fractions import fraction_words
from accentor.synth_frontend.text.kinds.number_words import cardinal
from accentor.synth_frontend.text.kinds.reading import (
    Reading,
    behind,
    match,
    say,
    whole,
    word_after,
)

STARS = "★⭐✭☆✩🌟●"
_ROW = r"(🌟{3,5}|●{1,9}(?=○)|(?:[★⭐✭] ?){0,10})(½? ?)((?:[☆✩○] ?){0,10})(?<=[★⭐✭☆✩🌟½○])"


def stars(text: str, at: int) -> Reading | None:
    """As in "★★★☆☆" and "4.5★". One star alone is an ornament."""
    found = match(_ROW, text, at)
    if not found or not found[0]:
        return None
    full, half, empty = (len(share.replace(" ", "")) for share in found.groups())
    is_named = text[at] == "●" or word_after(text, found.end()) in ("star", "stars")
    noun = [] if is_named else say("stars")
    if len(found[0]) == 1:
        is_one = behind(r"(?<![\d.])1 ?", text, at)
        return whole(found, say("star") if is_one else noun) if behind(r"\d ?", text, at) else None
    count = fraction_words(1, 2, str(full)) if half else cardinal(full)
    scale = say("out of") + cardinal(full + half + empty) if empty else []
    return whole(found, count + scale + noun)
