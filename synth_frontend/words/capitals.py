"""What a word's neighbours say about its capitals: emphasis, initials, or a name."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.model import Kind, Word
from accentor.synth_frontend.words.initialisms import is_listed_as, is_shouted_word

_NO_WORD = Word("", (0, 0))


def _neighbours(words: Sequence[Word], place: int) -> tuple[Word, Word]:
    return words[place - 1] if place else _NO_WORD, (*words[place + 1 : place + 2], _NO_WORD)[0]


def is_shouted(words: Sequence[Word], place: int, in_capitals: bool) -> bool:
    """Its capitals are for emphasis, as those of its neighbours are, or as its place shows."""
    text = words[place].text
    before, after = (word.text for word in _neighbours(words, place))
    if before.lower() == "the" and text in ("US", "WHO", "IT"):  # no pronoun follows an article
        return False
    if (before, text) == ("I", "AM") or (text == "AM" and after == "I"):
        return True
    if text in ("IT", "US") and _is_object(words, place):
        return True
    if text == "WHO" and not place and "?" in words[-1].after:
        return True
    return in_capitals or is_shouted_word(before) or is_shouted_word(after)


def _is_object(words: Sequence[Word], place: int) -> bool:
    """As a pronoun is in *just do IT!* and *join US today*, where no noun follows."""
    before, after = _neighbours(words, place)
    is_last = bool(words[place].after) or not after.pos.startswith(("NN", "JJ", "CC", "CD"))
    governors = "before_it" if words[place].text == "IT" else "before_us"
    return is_last and is_listed_as(governors, before.text.lower())


def stands_for_a_noun(words: Sequence[Word], place: int) -> bool:
    """Initials, since as a word it would be no noun (*the OR*), or no place (*fly to SEA*)."""
    before, after = _neighbours(words, place)
    if is_listed_as("airports", words[place].text):
        return is_listed_as("travel", before.text) and not after.text.isupper()
    if words[place].text == "OR" and before.pos in ("IN", "TO") and after.kind is Kind.NUMBER:
        return True
    if words[place].text == "ADD" and before.text in ("has", "have", "had", "with", "for"):
        return True
    return (
        is_listed_as("after_articles", words[place].text)
        and is_listed_as("articles", before.text)
        and not before.after
        and not (is_listed_as("kinds_of_word", after.text) and not words[place].after)
    )


def stands_for_a_name(words: Sequence[Word], place: int) -> bool:
    """Neither the start of a sentence nor a title explains its capital: *to Nice, France*."""
    word = words[place]
    before, after = _neighbours(words, place)
    if word.before or before.after not in ("", ","):
        return False
    if not place:
        return word.after == "," and after.text.istitle() and is_listed_as("countries", after.text)
    return not before.text.istitle() and (bool(word.after) or not after.text.istitle())
