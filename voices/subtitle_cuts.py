"""Where to cut a sentence into subtitles: at the edges of its phrases and clauses."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from accentor.synth_frontend.model import Word

LINE_LENGTH = 42  # the usual limit for one line of subtitles
SHORTEST_MS = 834  # five sixths of a second, the usual least time on screen
LONGEST_PAUSE_MS = 1000  # inside a cue

# What each choice costs. The cheapest way through the sentence is taken.
_NEVER = 1000
_TOO_SHORT = 100
_TOO_LONG = 200
_A_CUE = 8
_AT_CLAUSE_END, _AT_PUNCTUATION, _AT_PHRASE_END, _ELSEWHERE = -35, -20, 0, 35
_BY_LIGHT_WORD, _IN_NOUN_PHRASE = 70, 85
_BEFORE = {"CC": 8, "W": 8, "IN": 12, "TO": 15, "MD": 18, "VB": 18, "PRP": 20, "DT": 24}  # by tag

_LEANS_FORWARD = ("DT", "PDT", "PRP$", "WP$", "IN", "TO", "CC")
_OBJECT_PRONOUNS = ("me", "him", "us", "them")
_LIGHT = ("MD", "W", "EX")
_LIGHT_WORDS = re.compile(
    r"(?i)I|s?he|we|they|am|is|are|was|were|be|been|ha(?:s|ve|d)|not|very|mister|missus|doctor"
)


class Token(NamedTuple):
    text: str  # with its punctuation, and the space after it
    first: Word
    last: Word
    ends_phrase: bool

    @property
    def start_ms(self) -> int:
        return self.first.start_ms


def cut_into_lines(tokens: Sequence[Token], end_ms: int) -> list[Sequence[Token]]:
    """`end_ms` is when the next sentence starts."""
    starts = [*(token.start_ms for token in tokens), end_ms]
    # For each count of tokens: the least cost, and where its last line starts.
    best: list[tuple[float, int]] = [(0, 0)]
    for stop in range(1, len(tokens) + 1):
        cut = _cut_cost(tokens[stop - 1], tokens[stop]) if stop < len(tokens) else 0
        choices: list[tuple[float, int]] = []
        length = -1
        for start in reversed(range(stop)):
            length += len(tokens[start].text)
            is_parted = starts[start + 1] - tokens[start].last.end_ms > LONGEST_PAUSE_MS
            if choices and (length > 2 * LINE_LENGTH or is_parted):
                break
            cost = _line_cost(length, starts[stop] - starts[start])
            choices.append((best[start][0] + cost + cut, start))
        best.append(min(choices))
    lines, stop = [], len(tokens)
    while stop:
        lines.append(tokens[best[stop][1] : stop])
        stop = best[stop][1]
    return lines[::-1]


def _line_cost(length: int, room_ms: int) -> float:
    if length > LINE_LENGTH:
        return _TOO_LONG + length
    unevenness = 10 * (1 - length / LINE_LENGTH) ** 2
    return _A_CUE + unevenness + _TOO_SHORT * (room_ms < SHORTEST_MS)


def _cut_cost(before: Token, after: Token) -> int:
    word, following = before.last, after.first
    is_punctuated = bool(word.after.strip("-\"'"))
    if not before.text.endswith(" ") and not is_punctuated:
        return _NEVER
    if is_punctuated and before.ends_phrase:
        return _AT_CLAUSE_END if re.search("[;:—?!]", word.after) else _AT_PUNCTUATION
    if word.pos in _LEANS_FORWARD or word.text.lower() in ("a", "an", "the", "of"):
        return _NEVER
    if word.possessive or word.pos.startswith(_LIGHT) or _LIGHT_WORDS.fullmatch(word.text):
        return _BY_LIGHT_WORD
    if before.ends_phrase or is_punctuated:
        return _AT_PHRASE_END
    if word.pos.startswith(("JJ", "NN", "CD")) and following.pos.startswith(("JJ", "NN", "CD")):
        return _IN_NOUN_PHRASE
    if following.pos == "RP" or following.text in _OBJECT_PRONOUNS:
        return _BY_LIGHT_WORD
    if following.text.lower() == "of":
        return _ELSEWHERE - 5
    is_object = following.pos.startswith(("PRP", "DT")) and word.pos.startswith("VB")
    costs = (cost for tag, cost in _BEFORE.items() if following.pos.startswith(tag))
    return _ELSEWHERE if is_object else next(costs, _ELSEWHERE)
