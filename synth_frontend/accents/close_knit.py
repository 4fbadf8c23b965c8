"""The gaps at which a break would mislead, whatever the break model says."""

from __future__ import annotations

from accentor.synth_frontend.accents.gaps import Gaps
from accentor.synth_frontend.accents.word_classes import key
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.syntax.constituents import Joint
from accentor.synth_frontend.tagging.tagset import FINITE_VERBS

# In syllables:
LONG_SUBJECT = 7  # if it holds a clause or a prepositional phrase
LONG_PLAIN_SUBJECT = 10
LONG_OBJECT = 7  # one that may part a verb from its other complement
SHORT_OPENING = 5

_LINKS = (Relation.COORDINATOR, Relation.SUBORDINATOR)
_LEANING = frozenset(
    {
        *(Relation.DETERMINER, Relation.NUMBER, Relation.ADJECTIVE, Relation.COMPOUND),
        *(Relation.POSSESSOR, Relation.PREPOSITION, Relation.SUBORDINATOR, Relation.COORDINATOR),
        *(Relation.AUXILIARY, Relation.COPULA, Relation.EXPLETIVE, Relation.ADVERB),
    }
)
_CLINGING = frozenset(
    {Relation.NAME_PART, Relation.FIXED, Relation.PARTICLE, Relation.INDIRECT_OBJECT}
)
_COMPLEMENTS = frozenset({Relation.OBJECT, Relation.OPEN_COMPLEMENT})
_IN_NOUN_PHRASES = ("NN", "JJ", "DT", "PRP", "CD")


def is_close_knit(gaps: Gaps, gap: int, joint: Joint) -> bool:
    """Inside a simple noun phrase, after a short subject, or between a verb and its object."""
    words, sizes = gaps.words, gaps.sizes
    relation, right = words[joint.top].relation, words[gap]
    if _parts_pair(gaps, gap) or _follows_pronoun_subject(gaps, gap) or _strands_link(gaps, gap):
        return True
    if joint.leads and relation is Relation.SUBJECT:
        return not is_long_subject(gaps, joint.top)
    if right.pos in FINITE_VERBS or key(right) == "of":
        return key(right) == "of" or _follows_short_subject(gaps, gap)
    if joint.leads:
        return relation in _LEANING
    head = gaps.constituents.heads[joint.top]
    if relation in _COMPLEMENTS or (relation is Relation.ADVERBIAL_CLAUSE and right.pos == "TO"):
        return head >= 0 and sizes[gap] - sizes[head + 1] < LONG_OBJECT
    if relation is Relation.OBLIQUE and head == gap - 1 and words[head].pos.startswith("JJ"):
        return True  # "resistant to pests"
    is_bare_relative = relation is Relation.RELATIVE_CLAUSE and right.pos.startswith(("PRP", "DT"))
    is_rate = key(right) in ("a", "an", "per") and bool(words[gap - 1].written)
    return relation in _CLINGING or is_bare_relative or is_rate


def is_long_subject(gaps: Gaps, top: int) -> bool:
    places = gaps.constituents.places(top)
    least = LONG_SUBJECT if places.stop - top > 2 else LONG_PLAIN_SUBJECT
    is_long = gaps.sizes[places.stop] - gaps.sizes[places.start] >= least
    return is_long and not _opens_second_clause(gaps, places.stop)


def _parts_pair(gaps: Gaps, gap: int) -> bool:
    """Two words of a kind that share what stands around them: *the quality / and cost of care*."""
    left, *rest = gaps.words[gap - 1 : gap + 3]
    if len(rest) < 2 or rest[0].pos != "CC" or key(rest[0]) == "but":
        return False
    second, kind = rest[1], left.pos[:2]
    is_modifier = second.relation in (Relation.SUBJECT, Relation.COMPOUND, Relation.POSSESSOR)
    is_alike = second.pos[:2] == kind and (kind in ("NN", "JJ", "RB") or second.head == -2)
    return is_alike and not is_modifier and second.head < 0


def _strands_link(gaps: Gaps, gap: int) -> bool:
    """A break would be better a little earlier: *and the ways / in which it is done*."""
    tree = gaps.constituents
    for place in reversed(range(gap)):
        if gaps.sizes[gap] - gaps.sizes[place] > SHORT_OPENING:
            break
        is_link = gaps.words[place].relation in _LINKS and tree.heads[place] >= 0
        if is_link and tree.places(tree.heads[place]).stop > gap:
            return True
    return False


def _follows_pronoun_subject(gaps: Gaps, gap: int) -> bool:
    left, right = gaps.words[gap - 1 : gap + 1]
    is_subject = left.relation is Relation.SUBJECT or right.pos == "RB"
    return left.pos == "PRP" and is_subject


def _follows_short_subject(gaps: Gaps, verb: int) -> bool:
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
    while end and gaps.words[end - 1].pos.startswith(_IN_NOUN_PHRASES):
        end -= 1
    return end
