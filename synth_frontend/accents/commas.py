"""The commas at which a reader does not break."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from accentor.synth_frontend.accents.word_classes import (
    ADVERB_PARTICLES,
    COPULAS,
    NAME_ENDINGS,
    OPENING_ADJECTIVES,
    OPENING_CRIES,
    is_auxiliary,
    key,
)
from accentor.synth_frontend.model import Word
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.syntax.clauses import is_subordinate, stretches
from accentor.synth_frontend.syntax.shallow import is_finite
from accentor.synth_frontend.tagging.vocabulary import Form, entry_of

MOST_MODIFIERS = 5  # words between a comma and its noun

_PRONOMINAL = ("few", "little", "own")
_ADJECTIVES = ("JJ", "JJR", "JJS", "VBN", "VBG")


def between_adjectives(words: Sequence[Word]) -> Iterator[int]:
    """Adjectives before one noun share its phrase: *a cold, dark night*; *very, very good*."""
    joined = None
    for gap in _commas(words):
        left, right = words[gap - 1], words[gap]
        is_doubled = key(left) == key(right) and left.pos in ("RB", "JJ")
        is_attributive = joined == gap - 1 or _is_attributive(words, gap - 1)
        is_attributive = is_attributive or (
            right.pos in ("JJ", "VBN") and _opens_noun_phrase(words, gap)
        )
        modifies = is_attributive and _modifies_noun(words, gap)
        is_name = left.text[0].isupper() and gap > 1 and not left.before
        names_place = right.after == "-" and _is_based(words[gap + 1 :]) and _is_town(words, gap)
        if is_doubled or names_place or (not is_name and (modifies or _awaits_noun(words, gap))):
            yield (joined := gap)


def _is_based(words: Sequence[Word]) -> bool:
    """*A Reno, Nevada-based firm*."""
    return bool(words) and key(words[0]) in ("based", "born", "area")


def _is_town(words: Sequence[Word], stop: int) -> bool:
    """Not the end of an opening phrase: *in April, Ohio-based Acme left*."""
    opener = next((word for word in reversed(words[:stop]) if word.pos != "NNP"), None)
    return words[stop - 1].pos == "NNP" and (opener is None or opener.pos != "IN")


def _is_attributive(words: Sequence[Word], place: int) -> bool:
    word, previous = words[place], words[max(place - 1, 0)]
    if place and previous.pos == "NN" and not previous.after and not previous.possessive:
        return False  # "after the market close, ..."
    if _ends_subordinate_clause(words, place):
        return False
    wants_noun = key(previous) in ("has", "have", "had", "with", "of", "the")
    takes_object = previous.pos.startswith("VB") and not is_auxiliary(previous)
    wants_noun |= takes_object and word.relation is not Relation.OPEN_COMPLEMENT
    if word.pos in ("JJ", "JJR") and (wants_noun or key(previous) in ("a", "an")):
        return True
    is_modifier = word.relation is Relation.ADJECTIVE or word.pos == "JJ"
    return is_modifier and word.head > 1 and word.relation in (Relation.ADJECTIVE, Relation.ADVERB)


def _opens_noun_phrase(words: Sequence[Word], gap: int) -> bool:
    """Whatever the parse, an adjective cannot end here: *by jealous, insane fury*."""
    word = words[gap - 1]
    rest = words[gap : gap + stretches(words[gap:])[0].stop]
    if gap == 1:  # "cold, hard facts"
        is_common = len(rest) > 1 and rest[1].pos in ("NN", "NNS")
        return word.pos == "JJ" and is_common and key(word) not in OPENING_ADJECTIVES
    previous = words[gap - 2]
    opens_stretch = gap == 2 or bool(words[gap - 3].after)
    if previous.after or (opens_stretch and previous.pos == "IN"):  # "in general, ..."
        return False
    is_clause = any(map(is_finite, rest))
    if word.pos != "JJ":
        may_be_one = word.pos in ("VBG", "VBN", "RB") and entry_of(key(word)).forms & Form.ADJECTIVE
        is_object = previous.pos.startswith("VB") and not is_auxiliary(previous) and not is_clause
        is_object &= key(word) not in ADVERB_PARTICLES
        return bool(may_be_one) and (is_object or previous.pos == "DT" or key(previous) == "of")
    if key(previous) in COPULAS:
        return not is_clause and not _ends_subordinate_clause(words, gap - 1)
    is_second = previous.pos == "CC" and gap > 2 and words[gap - 3].pos.startswith("NN")
    return (
        is_second
        or previous.pos in ("IN", "PRP$")
        or previous.possessive
        or (previous.pos == "CD" and opens_stretch)
    )


def _ends_subordinate_clause(words: Sequence[Word], place: int) -> bool:
    """*While most are cheap, good ones are not*."""
    start = place
    while start and (words[start - 1].after == "-" or words[start - 1].pos == "RB"):
        start -= 1
    if not start or key(words[start - 1]) not in COPULAS:
        return False
    return is_subordinate(words[stretches(words[: place + 1])[-1].start : place + 1])


def _awaits_noun(words: Sequence[Word], gap: int) -> bool:
    """*A good* is no phrase by itself, whatever the words after it have been taken for."""
    left, ahead = words[gap - 1], words[gap : gap + MOST_MODIFIERS]
    opener = next((w for w in reversed(words[: gap - 1]) if w.pos != "RB"), left)
    is_determined = (key(opener) in ("a", "an") or opener.pos == "PRP$") and not opener.after
    goes_on = ahead[0].pos.startswith(("NN", "RB", *_ADJECTIVES)) and len(ahead) > 1
    goes_on &= key(ahead[0]) != "as"
    may_be_one = ahead[0].pos == "JJ" and entry_of(key(left)).forms & Form.ADJECTIVE
    is_adjective = left.pos == "JJ" or bool(may_be_one and _modifies_noun(words, gap))
    is_list = any(word.pos == "CC" for word in ahead[:3])
    return (
        is_adjective and key(left) not in _PRONOMINAL and is_determined and goes_on and not is_list
    )


def _modifies_noun(words: Sequence[Word], start: int) -> bool:
    """Only more adjectives stand before the noun. With *and* or *or*, they are read as a list."""
    for place, word in enumerate(words[start : start + MOST_MODIFIERS], start):
        is_hyphenated = "-" in (word.after, words[place - 1].after)
        is_adjective = word.pos in _ADJECTIVES or word.relation is Relation.ADJECTIVE
        if not (is_adjective or is_hyphenated or word.pos.startswith("RB")):
            return place > start and word.pos.startswith("NN")
        if word.after not in ("", "-", ","):
            break
    return False


def after_link(words: Sequence[Word]) -> Iterator[int]:
    """A conjunction leans on what follows (*but, of course*), and *Jr.* on the name before it."""
    for gap in _commas(words):
        left = words[gap - 1]
        is_link = key(left) in ("and", "but", "or") or left.relation is Relation.SUBORDINATOR
        is_link &= not is_auxiliary(words[gap])  # "you would say that, wouldn't you?"
        ends_name = left.pos.startswith("NNP") and key(words[gap]) in NAME_ENDINGS
        ends_name &= (words[gap].written or words[gap].text)[0].isupper()
        if ends_name or (is_link and left.pos in ("CC", "IN")) or _is_relative(left):
            yield gap


def beside_small_word(words: Sequence[Word]) -> Iterator[int]:
    """An opening *oh* and a closing *too* belong to their clause: *oh, I SEE*; *I came, TOO*."""
    for gap in _commas(words):
        left, right = words[gap - 1], words[gap]
        opens = key(left) in OPENING_CRIES and (gap == 1 or bool(left.before))
        closes = key(right) in ("too", "either") and bool(right.after)
        is_assent = [key(word) for word in words[gap : gap + 2]] == ["of", "course"]
        leads_in = is_assent or right.pos not in ("VBN", "VBG", "IN")
        if closes or (opens and not right.after and leads_in):
            yield gap


def _is_relative(word: Word) -> bool:
    return key(word) in ("who", "which") and word.head > 0


def _commas(words: Sequence[Word]) -> list[int]:
    return [n for n in range(1, len(words)) if words[n - 1].after == "," and not words[n].before]
