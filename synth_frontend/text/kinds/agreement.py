"""Whether the noun of an amount is singular or plural."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.reading import (
    behind,
    is_cue,
    match,
    word_after,
    words_before,
)
from accentor.synth_frontend.words.vocabulary import NOUN, lemma

_AMOUNT = r"[^ ()\d]{0,3}\d[^ ()]{0,16}(?: [a-z]{1,8})?"
_VERB_OR_NOUN = r".*(?:ed|(?<!ou)(?<!les)s)$"


def modifies_noun(text: str, start: int, end: int) -> bool:
    """An amount before a noun is singular: "a $40 fee", "the 5 km race", "two $20 bills"."""
    start, end = _with_conversion(text, start, end)
    noun = word_after(text, end)
    if not noun:
        return text[end : end + 1] == "-" and text[end + 1 : end + 2].isalpha()
    if is_cue("measured-nouns", noun):
        return True
    if is_cue("function-words", noun) or is_cue("after-amounts", noun):
        return False
    if noun.endswith(("ed", "ly")):
        return False
    return _follows_determiner(text, start)


def rates_noun(unit: str, text: str, end: int) -> bool:
    """A rating needs no article to modify its noun: "12V power supply", "two 60 W lamps"."""
    noun = word_after(text, end)
    if not is_cue("rating-units", unit) or not noun:
        return False
    if any(is_cue(name, noun) for name in ("function-words", "after-amounts", "measures")):
        return False
    if noun[0].isupper():
        return not is_cue("starters", noun)
    if entry := lemma(noun):
        return entry.classes[0] == NOUN
    stem = lemma(noun.removesuffix("s"))
    return stem is not None and stem.classes == NOUN  # not "5 V flows"


def _with_conversion(text: str, start: int, end: int) -> tuple[int, int]:
    """An amount and its equivalent in brackets agree as one: "a $40bn (£21bn) deal"."""
    if conversion := match(rf" \({_AMOUNT}\)| to [$£€][\d.,]+(?: [a-z]+illion|[a-z]*)", text, end):
        return start, conversion.end()
    original = (
        behind(rf"(?<![^ ]){_AMOUNT} \(", text, start) if text[end : end + 1] == ")" else None
    )
    return (original.start(), end + 1) if original else (start, end)


def _follows_determiner(text: str, start: int) -> bool:
    """With at most two adjectives between: "a hefty $40 fee"."""
    before = [word.lstrip("([\"'") for word in words_before(text, start)]
    if before and text[start - 1] in "-–x×":  # the first half of a range or a size
        before.pop()
    for distance, word in enumerate(reversed(before[-3:])):
        if word.lower() in ("a", "an"):
            return True
        if is_cue("determiners", word) or word.endswith("'s"):
            return distance == 0
        if not word.isalpha() or is_cue("function-words", word) or match(_VERB_OR_NOUN, word, 0):
            return False
    return False
