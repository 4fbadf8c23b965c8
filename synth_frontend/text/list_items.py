"""Knows the bullet, number or letter that starts an item, even in a list on one line."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.dispatch import read_at
from accentor.synth_frontend.text.kinds.number_words import cardinal
from accentor.synth_frontend.text.kinds.reading import (
    Part,
    Reading,
    followed_by,
    is_cue,
    match,
    spell,
    word_before,
)

BULLETS = "•‣⁃◦▪▫●○■□∙►▸➤"
_NUMERALS = {"ii": 2, "iii": 3, "iv": 4, "vi": 6, "vii": 7, "viii": 8, "ix": 9}
_ROMAN = "|".join(_NUMERALS)
_MARKER = rf"(?:[{BULLETS}] ?)?(?P<label>[1-9]\d?|{_ROMAN}|[a-z])(?P<close>\.\)|[.)])(?= [^ ])"


class ListItems:
    """Remembers which label would come next."""

    def __init__(self) -> None:
        self._next_label = ""

    def marker(self, text: str, at: int, starts_sentence: bool) -> Reading | None:
        starts_sentence = starts_sentence or (at > 1 and text.startswith(": 1) ", at - 2))
        if not (starts_sentence or self._next_label or text[at] in BULLETS):
            return None
        if text[at] in BULLETS and _is_no_bullet(text, at):
            return None
        found = match(_MARKER, text, at)
        if not found:
            return [Part(at, at + 1, [])] if text[at] in BULLETS else None
        label = str(_NUMERALS.get(found["label"], found["label"]))
        if text[at] not in BULLETS and not self._is_due(label, text, at, starts_sentence):
            return None
        self._next_label = str(int(label) + 1) if label.isdigit() else chr(ord(label) + 1)
        words = followed_by(cardinal(int(label)) if label.isdigit() else spell(label), ":")
        parts = [
            Part(at, found.start("label"), []),
            Part(*found.span("label"), words),
            Part(*found.span("close"), []),
        ]
        return [part for part in parts if part.start < part.end]

    def _is_due(self, label: str, text: str, at: int, starts_sentence: bool) -> bool:
        if at and text[at - 1] != " ":
            return False
        if starts_sentence:
            starts_block = at <= 1 and label not in "pcv"  # "p. 5", "c. 1900", "v. Smith"
            return starts_block or label in ("1", "a", self._next_label)
        previous = word_before(text, at)
        takes_a_number = any(
            is_cue(name, previous) for name in ("prepositions", "labels", "linking")
        )
        return label == self._next_label and not takes_a_number


def _is_no_bullet(text: str, at: int) -> bool:
    """It hides a card's digits, shows a rating, or leads through a menu."""
    in_row = match(r"(?<=[•●○])[•●○]|[•●][•●○]", text, at)
    return bool(in_row or (text[at] in "▸►" and read_at(text, at)))
