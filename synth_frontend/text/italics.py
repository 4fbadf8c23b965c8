"""Decides whether italics ask for emphasis. Every reader of a format with italics asks here."""

from __future__ import annotations

from accentor.synth_frontend.model import Emphasis, Pins
from accentor.synth_frontend.text.cleaning import fold
from accentor.synth_frontend.text.cues import is_listed
from accentor.synth_frontend.text.kinds.reading import behind, is_cue, match, pattern
from accentor.synth_frontend.words.dictionary import lookup

EMPHASIZED = Pins(emphasis=Emphasis.STRONG)
MOST_EMPHASIZED_WORDS = 3

_WORD = r"[^\W_]+(?:'[a-z]+)?"
_SENTENCE_START = r"""(?:\A|[.?!:…—"(]|\s')[\W_]*"""


def italics_are_emphasis(italic: str, before: str, after: str) -> bool:
    """True of a word or two, but not of a title, a foreign phrase or a whole paragraph.

    `before` and `after` are the rest of the paragraph; the nearest word on each side is enough.
    """
    words = pattern(_WORD).findall(fold(italic))
    if not words or len(italic.split()) > MOST_EMPHASIZED_WORDS:
        return False
    if not (pattern(_WORD).search(before) or pattern(_WORD).search(after)):
        return False
    return not _is_title(words, fold(before), fold(after)) and not _is_foreign(words)


def _is_title(words: list[str], before: str, after: str) -> bool:
    """Capitals that neither the start of a sentence nor shouting explains: *The Times*, *Emma*."""
    first, *rest = words
    if any(map(_is_capitalised, rest)):
        return not _is_contrasted(before, after)
    if not _is_capitalised(first):
        return False
    if not behind(_SENTENCE_START, before, len(before)):
        return not _is_contrasted(before, after)
    following = match(r" ?(\(|\w+)", after, 0)
    is_common = is_cue("starters", first.partition("'")[0])
    return bool(following and is_listed("after-titles", following[1]) and not is_common)


def _is_capitalised(word: str) -> bool:
    return word[0].isupper() and not word.partition("'")[0].isupper()


def _is_contrasted(before: str, after: str) -> bool:
    """A name is stressed, not cited, in "to *Mary*" and "*Mary*, not Jo"."""
    previous = behind(r"(\w+) ", before, len(before))
    is_object = previous and is_listed("before-stressed-names", previous[1])
    is_called = before.endswith(", ") and after.startswith(("?", "!"))
    return bool(is_object or is_called or match(r"[,;—]? ?(?:not|who)\b", after, 0))


def _is_foreign(words: list[str]) -> bool:
    """So is a lone letter, which is a variable or is being named."""
    if len(words) == 1 and len(words[0]) == 1:
        return words[0] not in "Ia" and not words[0].isdigit()
    lowered = [word.lower() for word in words if not word.isupper() and not word[0].isdigit()]
    return is_listed("foreign-phrases", "-".join(lowered)) or any(
        is_listed("foreign-words", word) or not (word.isascii() and _is_english(word))
        for word in lowered
    )


def _is_english(word: str) -> bool:
    """It is in the dictionary, but perhaps for an affix or a drawn-out letter."""
    stem = pattern(r"^(?:un|non|re|pre)|(?:'[a-z]+|ly|s|ed|ing|ness)$").sub("", word)
    return bool(lookup(word) or lookup(stem) or pattern(r"(.)\1\1").search(word))
