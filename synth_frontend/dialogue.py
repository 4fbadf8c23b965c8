"""Gives what is in quotation marks to another voice."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import Sentence, Word

_QUOTES = "\"'"


def with_dialogue_voice(sentences: Iterable[Sentence], voice: str) -> Iterator[Sentence]:
    """A quotation ends with its paragraph at the latest: a longer speech opens each one again."""
    outer = ""  # the mark that opened the quotation in hand
    for sentence in sentences:
        words = sentence.words
        for place, word in enumerate(words):
            outer = outer or _opening(words, place)
            if outer and not word.delivery.voice:  # the author's own choice stands
                words[place] = replace(word, delivery=replace(word.delivery, voice=voice))
            if outer and _closes(outer, words, place):
                outer = ""
        if sentence.ends_paragraph:
            outer = ""
        yield sentence.with_words(words)


def _opening(words: Sequence[Word], place: int) -> str:
    """A single mark in the middle of a clause, which nothing closes, is that of *'em* or *'tis*."""
    mark = next((mark for mark in words[place].before if mark in _QUOTES), "")
    is_inside_clause = place > 0 and not words[place - 1].after
    if mark == "'" and is_inside_clause and not any("'" in word.after for word in words[place:]):
        return ""
    return mark


def _closes(mark: str, words: Sequence[Word], place: int) -> bool:
    """The mark of *the boys' room* closes nothing, if a later one does."""
    word = words[place]
    if mark != "'" or word.after != "'" or not word.text.endswith(("s", "in", "o")):
        return mark in word.after
    later = (w for w in words[place + 1 :] if "'" in w.before + w.after)
    following = next(later, None)
    return following is None or "'" in following.before
