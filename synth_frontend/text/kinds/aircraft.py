"""Airliners that are known by a number alone: "the 737 Max", "a 787-9"."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.codes import code_words
from accentor.synth_frontend.text.kinds.reading import (
    Part,
    Reading,
    behind,
    followed_by,
    is_cue,
    is_cue_near,
    match,
    spell,
    word_after,
)

_MODEL = r"(7[0-8]7s?)(?:-([1-9]00|[89]|10)(ER|LR|F)?)?(?![a-z\d%]|[-–.,:/]\d)"
_SERIES = r" ?(?:Max|MAX|Dreamliner|NG)(?:e?s)?\b"
_DETERMINER = r"\b(?:(?i:an?|the|its|their|every|each)|Boeing's) (?:new |first |last |old )?"


def aircraft_model(text: str, at: int) -> Reading | None:
    found = match(_MODEL, text, at)
    if not found or not _is_name(text, at, found.end()):
        return None
    model = code_words(found[1])
    if not found[2]:
        return [Part(*found.span(), model)]
    return [
        Part(at, found.start(2), followed_by(model, "-")),
        Part(found.start(2), found.end(), code_words(found[2]) + spell(found[3] or "")),
    ]


def _is_name(text: str, start: int, end: int) -> bool:
    """Even among aircraft it may be a count: "the 737 passengers", "Boeing sold 737 jets"."""
    if match(_SERIES, text, end):
        return True
    if not is_cue_near("aviation", text, start, end):
        return False
    following = word_after(text, end)
    if text[end - 1] == "s" or is_cue("after-aircraft", following):
        return True
    counts_nothing = match(r"[.,;:?!)]|'s|$", text, end) or following in ("is", "was", "has")
    return bool(counts_nothing and behind(_DETERMINER, text, start))
