"""Modifiers that *and* joins inside a nominal: *salt and pepper shakers*."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache

from accentor.synth_frontend.model import Word
from accentor.synth_frontend.nominals.listed import is_known
from accentor.synth_frontend.nominals.member import Member, member_of
from accentor.synth_frontend.resources import read_lines
from accentor.synth_frontend.tagging.tagset import ADJECTIVES, NOUNS
from accentor.synth_frontend.words.lexicon import Lexicon


@cache
def _binomials() -> frozenset[str]:
    return frozenset(read_lines(__file__, "binomials.txt"))


def _first_conjunct_length(texts: Sequence[str]) -> int:
    """Given the words up to the one after *and*; 0 if they end in no listed pair."""
    endings = (texts[-4:], texts[-3:])
    return next((len(end) - 2 for end in endings if " ".join(end) in _binomials()), 0)


def joins_modifiers(words: Sequence[Word], place: int, lexicon: Lexicon) -> bool:
    """Ours: the words on both sides of this *and* modify the noun after them.

    Grammar alone cannot tell *salt and pepper shakers* from *milk and orange juice*, so the two
    must be a listed pair, or be adjectives, or share *a*: *a walnut and fig loaf*.
    """
    if not 0 < place < len(words) - 2 or words[place].text.lower() != "and":
        return False
    first, _, second, head = stretch = words[place - 1 : place + 3]
    if any(word.after for word in stretch[:-1]) or head.pos not in NOUNS:
        return False
    texts = [word.text.lower() for word in words[max(0, place - 2) : place + 2]]
    if _first_conjunct_length(texts):
        return True
    if first.pos in ADJECTIVES and second.pos in ADJECTIVES:
        return place > 1 and words[place - 2].pos in ("DT", "PRP$")
    if texts[0] not in ("a", "an") or not first.pos == second.pos == head.pos == "NN":
        return False
    modifier, noun = (member_of(words, range(n, n + 1), lexicon) for n in (place + 1, place + 2))
    return not is_known(modifier, noun, lexicon)


def is_conjunction(member: Member) -> bool:
    return member.text == "and"


def coordinated(members: Sequence[Member]) -> Iterator[tuple[int, int]]:
    """The first and last members of each constituent in *[salt [and pepper]]*."""
    for place in range(1, len(members) - 1):
        if is_conjunction(members[place]):
            length = _first_conjunct_length([member.text for member in members[: place + 2]])
            has_article = members[place + 1].tag == "DT" and place + 2 < len(members)
            last = place + 1 + has_article  # two-and-a-half
            yield from ((first, last) for first in (place + 1, place, place - max(length, 1)))
