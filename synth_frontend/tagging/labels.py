"""Finds the labels whose first word is a noun, though it could be a command: *Link Layer:*."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.model import Block, Kind, Sentence, Word
from accentor.synth_frontend.resources import read_toml
from accentor.synth_frontend.tagging.commands import LABEL_POINTS
from accentor.synth_frontend.tagging.vocabulary import entry_of

LONGEST_LABEL = 3  # words
SURE_POINTS = 2 * LABEL_POINTS  # for a noun that is seldom a command

_NOUN_TAGS = ("NN", "NNS", "VBG", "")  # a rare word has no usual tag
_COMMANDS = {
    name: frozenset(words.split())
    for name, words in read_toml(__file__, "commanding_nouns.toml").items()
}


def label_noun(sentence: Sentence) -> tuple[int, float] | None:
    """The place of a label's first word, and the points by which it is favoured as a noun.

    A label is a short heading, item or line, or the few words before a colon.
    """
    words = sentence.words
    start = _after_number(words)
    label = words[start : start + LONGEST_LABEL]
    length = next((n for n, word in enumerate(label, 1) if word.after), len(words) - start)
    if not 2 <= length <= LONGEST_LABEL or label[length - 1].after not in ("", ":"):
        return None
    first, *rest = (word.text.lower() for word in label[:length])
    if entry_of(first).usual != "NN":
        return None
    may_command = first in _COMMANDS["in_any_label"] or (
        first in _COMMANDS["without_colon"] and not label[length - 1].after
    )
    if not may_command and all(entry_of(word).usual in _NOUN_TAGS for word in rest):
        return start, SURE_POINTS
    is_whole = length == len(words) and not words[-1].after
    is_block = sentence.ends_block in (Block.HEADING, Block.ITEM)
    return (start, LABEL_POINTS) if is_whole and is_block else None


def _after_number(words: Sequence[Word]) -> int:
    """Where the label starts in *4. Link Layer* and *Layer 3: Link Layer*. A step is a command."""
    for place, word in enumerate(words[:2]):
        if word.kind is Kind.NUMBER and word.after and words[0].text.lower() != "step":
            return place + 1
    return 0
