"""Settles whether the first word of a label is a noun or a command: *Link Layer:*, *Edit note*."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

from accentor.synth_frontend.model import Block, Kind, Sentence, Word
from accentor.synth_frontend.resources import read_rows, read_word_lists
from accentor.synth_frontend.tagging.commands import LABEL_POINTS
from accentor.synth_frontend.tagging.vocabulary import entry_of

LONGEST_LABEL = 3  # words
SURE_POINTS = 2 * LABEL_POINTS  # for a noun that is seldom a command
LISTED_POINTS = 2 * SURE_POINTS

_NOUN_TAGS = ("NN", "NNS", "VBG", "")  # a rare word has no usual tag
_COMMANDS = read_word_lists(__file__, "commanding_nouns.toml")
_NO_OBJECTS = _COMMANDS["aspects"] | _COMMANDS["measures"]
_ACTIONS = dict.fromkeys(_COMMANDS["actions"], "VB") | dict.fromkeys(_COMMANDS["progress"], "VBG")


def label_opening(sentence: Sentence) -> tuple[int, str, float] | None:
    """The place of a label's first word, its likely tag, and the points by which that is favoured.

    A label is a short heading, item or line, or the few words before a colon.
    """
    words = sentence.words
    start = _after_number(words)
    label = words[start : start + LONGEST_LABEL]
    length = next((n for n, word in enumerate(label, 1) if word.after), len(words) - start)
    if not 2 <= length <= LONGEST_LABEL or label[length - 1].after not in ("", ":"):
        return None
    first, *rest = (word.text.lower() for word in label[:length])
    if listed := _listed_pairs().get((first, *rest)):
        return start, listed, LISTED_POINTS
    if first in _COMMANDS["operations"] and rest[0] in _COMMANDS["aspects"]:
        return start, "NN", LISTED_POINTS
    if tag := _ACTIONS.get(first):
        is_object = rest[0] not in _NO_OBJECTS and entry_of(rest[-1]).usual in _NOUN_TAGS
        return (start, tag, LISTED_POINTS) if is_object else None
    if entry_of(first).usual != "NN":
        return None
    may_command = first in _COMMANDS["in_any_label"] or (
        first in _COMMANDS["without_colon"] and not label[length - 1].after
    )
    if not may_command and all(entry_of(word).usual in _NOUN_TAGS for word in rest):
        return start, "NN", SURE_POINTS
    is_whole = length == len(words) and not words[-1].after
    is_block = sentence.ends_block in (Block.HEADING, Block.ITEM)
    return (start, "NN", LABEL_POINTS) if is_whole and is_block else None


@cache
def _listed_pairs() -> dict[tuple[str, ...], str]:
    rows = read_rows(__file__, "label_pairs.tsv")
    return {(first, second): tag for tag, first, seconds in rows for second in seconds.split()}


def _after_number(words: Sequence[Word]) -> int:
    """Where the label starts in *4. Link Layer* and *Layer 3: Link Layer*. A step is a command."""
    for place, word in enumerate(words[:2]):
        if word.kind is Kind.NUMBER and word.after and words[0].text.lower() != "step":
            return place + 1
    return 0
