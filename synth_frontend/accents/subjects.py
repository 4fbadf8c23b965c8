"""How long a subject is, and where it ends, for the breaks around it."""

from __future__ import annotations

from accentor.synth_frontend.accents.gaps import Gaps
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.tagging.tagset import FINITE_VERBS

# In syllables:
LONG_SUBJECT = 7  # if it holds a clause or a prepositional phrase
LONG_PLAIN_SUBJECT = 10

IN_NOUN_PHRASES = ("NN", "JJ", "DT", "PDT", "PRP", "CD")
_NEW_CLAUSE = ("W", "EX", "MD", "VBZ", "VBD")


def is_long_subject(gaps: Gaps, top: int) -> bool:
    places = gaps.constituents.places(top)
    least = LONG_SUBJECT if places.stop - top > 2 else LONG_PLAIN_SUBJECT
    is_long = gaps.sizes[places.stop] - gaps.sizes[places.start] >= least
    return is_long and not _opens_second_clause(gaps, places.stop)


def cuts_subject_short(gaps: Gaps, gap: int) -> bool:
    """A break would be better a little later, before the verb: *... / and the yen may fall*."""
    words, tree = gaps.words, gaps.constituents
    for place in range(gap + 1, len(words)):
        previous = words[place - 1]
        if gaps.sizes[place] - gaps.sizes[gap] > LONG_SUBJECT or previous.pos.startswith(
            _NEW_CLAUSE
        ):
            break
        if previous.relation is Relation.SUBJECT and tree.places(place - 1).start >= gap:
            break
        if words[place].pos in FINITE_VERBS:
            return any(word.pos.startswith(("NN", "JJ", "CD")) for word in words[gap:place])
    return False


def follows_short_subject(gaps: Gaps, verb: int) -> bool:
    """By the tags alone, for where the parser has missed the subject."""
    return gaps.sizes[verb] - gaps.sizes[_noun_phrase_start(gaps, verb)] < LONG_PLAIN_SUBJECT


def _opens_second_clause(gaps: Gaps, verb: int) -> bool:
    """By the tags alone: *the low is five and humidity / is high*."""
    start = _noun_phrase_start(gaps, verb)
    if not start or gaps.words[start - 1].pos != "CC":
        return False
    tags = [word.pos for word in gaps.words[:start]]
    return not FINITE_VERBS.isdisjoint(tags) and not any(tag.startswith("W") for tag in tags)


def _noun_phrase_start(gaps: Gaps, end: int) -> int:
    while end and gaps.words[end - 1].pos.startswith(IN_NOUN_PHRASES):
        end -= 1
    return end
