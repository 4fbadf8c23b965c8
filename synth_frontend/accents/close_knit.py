"""The gaps at which a break would mislead, whatever the break model says."""

from __future__ import annotations

from accentor.synth_frontend.accents.break_words import INFINITIVE_NOUNS
from accentor.synth_frontend.accents.gaps import Gaps
from accentor.synth_frontend.accents.subjects import (
    cuts_subject_short,
    follows_short_subject,
    is_long_subject,
)
from accentor.synth_frontend.accents.word_classes import LIGHT_WORDS, key
from accentor.synth_frontend.nominals.extent import is_separator
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.syntax.constituents import Joint
from accentor.synth_frontend.syntax.shallow import NOUN_PHRASE_TAGS
from accentor.synth_frontend.tagging.tagset import FINITE_VERBS

KNIT_COST = 3.0

# In syllables:
LONG_OBJECT = 7  # one that may part a verb from its other complement
SHORT_OPENING = 5
LONG_MODIFIERS = {  # those that may be parted from their noun
    Relation.NOUN_MODIFIER: 14,
    Relation.NOUN_CLAUSE: 11,
}

_CLINGING_WORDS = ("at all ", "and a half ", "and a quarter ", "and or ", "or so ", "or two ")
_DEGREES = frozenset(
    {"long", "just", "right", "shortly", "soon", "even", "only", "simply", "along", "away"}
)
_PARTICLES = ("RP", "RB", "IN")
_OPENINGS = (Relation.OBLIQUE, Relation.BARE_OBLIQUE, Relation.ADVERBIAL_CLAUSE)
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
_WANTING = frozenset({"IN", "TO", "CC", "MD", "WRB", "WDT", "WP", "WP$"})
_PLAIN_PREPOSITIONS = frozenset({"to", "at", "about", "on", "into", "from", "through", "than"})


def knit_cost(gaps: Gaps, gap: int, joint: Joint) -> float:
    """Nothing for a gap that may take a break; for any other, how bad one would be, in log odds.

    It asks the tags as well as the tree, since either may be wrong.
    """
    if _leans(gaps, gap, joint) or _parts_pair(gaps, gap):
        return 2 * KNIT_COST
    is_misplaced = _strands_link(gaps, gap) or cuts_subject_short(gaps, gap)
    return KNIT_COST if is_misplaced or _is_close_knit(gaps, gap, joint) else 0.0


def _is_close_knit(gaps: Gaps, gap: int, joint: Joint) -> bool:
    """Inside a simple noun phrase, after a short subject, or between a verb and its object."""
    relation = gaps.words[joint.top].relation
    if joint.leads and relation is Relation.SUBJECT:
        return not is_long_subject(gaps, joint.top)
    if gaps.words[gap].pos in FINITE_VERBS:
        return follows_short_subject(gaps, gap)
    return relation in _LEANING if joint.leads else _clings(gaps, gap, joint)


def _leans(gaps: Gaps, gap: int, joint: Joint) -> bool:
    """The tags show that the word before the gap wants the one after it."""
    left, right = gaps.words[gap - 1 : gap + 1]
    ahead = "".join([f"{key(word)} " for word in gaps.words[gap : gap + 3]])
    if (
        left.pos in _WANTING
        or key(left).endswith("'s")
        or left.possessive
        or is_separator(left)
        or is_separator(right)
    ):
        return True
    if key(right) == "of" or ahead.startswith(_CLINGING_WORDS):
        return True
    if (left.pos[:2], right.pos[:2]) == ("JJ", "NN") or (
        key(left) in LIGHT_WORDS and right.pos == "JJ"
    ):
        return True  # "open / source", "anything / special"
    opens_clause = right.relation in _LINKS and key(right) not in _PLAIN_PREPOSITIONS
    is_preposition = right.pos == "IN" and not opens_clause
    is_operator = bool(left.written) and key(left) in ("times", "plus", "minus", "equals")
    if (
        is_operator
        or key(right) in ("been", "be")
        or (key(left) in _DEGREES and right.pos in ("IN", "WRB"))
    ):
        return True  # "times / two", "long / after"
    if left.pos.startswith("VB") and key(right) in (
        "whether",
        "how",
        "what",
        "why",
        "who",
        "where",
    ):
        return True
    if left.span[1] >= right.span[0]:  # nothing parts them in writing
        return True
    if key(right) == "than" and left.pos in ("JJR", "RBR"):
        return True
    if right.pos == "TO" and (left.pos == "JJ" or key(left) in INFINITIVE_NOUNS):
        return True  # "possible / to reach", "a plan / to sell"
    if key(left) == "times" and right.pos == "DT":
        return True
    if key(right) == "for" and left.pos == "NNP" and _is_capitalized(gaps, gap + 1):
        return True  # "the Organization / for Trade"
    if left.pos == "RB" and right.pos.startswith("VB") and left.head == 1:
        return True
    if left.pos == "PRP":
        if left.relation is Relation.INDIRECT_OBJECT and right.pos.startswith(NOUN_PHRASE_TAGS):
            return True
        return left.relation is Relation.SUBJECT or right.pos == "RB" or is_preposition
    if not left.pos.startswith(("VB", "JJ")):
        is_opening = gaps.words[joint.top].relation in _OPENINGS
        is_compound = right.pos.startswith("NN") and not (joint.leads and is_opening)
        return is_compound or right.pos == "VB"  # "help passengers / find it"
    ends_clause = joint.leads and gaps.words[joint.top].relation is Relation.ADVERBIAL_CLAUSE
    ends_clause &= gaps.words[joint.places.start].pos in ("IN", "WRB")
    return not ends_clause and (is_preposition or right.pos.startswith((*NOUN_PHRASE_TAGS, "VBG")))


def _is_capitalized(gaps: Gaps, place: int) -> bool:
    return any(word.text[0].isupper() for word in gaps.words[place : place + 1])


def _clings(gaps: Gaps, gap: int, joint: Joint) -> bool:
    """The constituent after the gap completes what is before it."""
    left, right = gaps.words[gap - 1 : gap + 1]
    relation, head = gaps.words[joint.top].relation, gaps.constituents.heads[joint.top]
    is_lone = joint.top == gap and len(joint.places) == 1
    if joint.top == gap and right.pos.startswith("JJ") and relation is not Relation.CONJUNCT:
        return True  # "kept policy / steady"
    if is_lone or (left.pos == "RB" and relation is Relation.OBLIQUE and len(joint.places) <= 2):
        return True  # "work closely / with you"
    if relation in _COMPLEMENTS or (relation is Relation.ADVERBIAL_CLAUSE and right.pos == "TO"):
        return head >= 0 and gaps.sizes[gap] - gaps.sizes[head + 1] < LONG_OBJECT
    if relation is Relation.OBLIQUE and head >= 0 and gap - head <= 2:
        return True  # "combine it / with that"
    size = gaps.sizes[joint.places.stop] - gaps.sizes[gap]
    if head == gap - 1 and size < LONG_MODIFIERS.get(relation, 0):
        return True
    is_bare_relative = relation is Relation.RELATIVE_CLAUSE and right.pos.startswith(("PRP", "DT"))
    is_rate = key(right) in ("a", "an", "per") and bool(left.written)
    return relation in _CLINGING or is_bare_relative or is_rate


def _parts_pair(gaps: Gaps, gap: int) -> bool:
    """Two words of a kind that share what stands around them: *the quality / and cost of care*."""
    left, *rest = gaps.words[gap - 1 : gap + 2]
    if (
        len(rest) == 2 and key(rest[0]) == "to" and rest[1].pos == "CD"
    ):  # "5 percent / to 9 percent"
        return left.pos == "CD" or any(key(w) == key(left) for w in gaps.words[gap + 2 : gap + 9])
    if len(rest) < 2 or rest[0].pos != "CC":
        return False
    if _awaits_head(gaps, gap):
        return True
    if key(rest[0]) == "but":
        return False
    if completes_pair(gaps, gap):
        return True
    if left.pos in _PARTICLES and rest[1].pos in _PARTICLES and left.head < 0:  # "on / and off"
        return rest[1].pos != "IN" or rest[1].head < 0 or left.pos == "RP"
    second, kind = rest[1], left.pos[:2]
    if second.pos[:2] != kind or second.relation in (Relation.SUBJECT, Relation.POSSESSOR):
        return False
    return kind in ("NN", "JJ", "RB") or (kind == "VB" and (second.head == -2 or left.pos == "VBN"))


def _awaits_head(gaps: Gaps, gap: int) -> bool:
    """A modifier's head is still to come: *a long / and open talk*, *softly / but firmly*."""
    if gaps.keys[gap - 1].endswith("ly") and gaps.keys[gap + 1].endswith("ly"):
        return gaps.words[gap - 1].pos == "RB" and gaps.keys[gap] == "but"
    opener = next((w for w in reversed(gaps.words[: gap - 1]) if w.pos != "RB"), None)
    return gaps.words[gap - 1].pos == "JJ" and opener is not None and key(opener) in ("a", "an")


def completes_pair(gaps: Gaps, gap: int) -> bool:
    """The words before a conjunction wait for it: *between Korea / and China*, *we / and they*."""
    if key(gaps.words[gap - 1]) in ("i", "we", "he", "she", "they"):
        return True
    for place in reversed(range(gap)):
        if gaps.words[place].pos == "CC" and key(gaps.words[place]) in ("and", "or"):
            break
        if key(gaps.words[place]) in ("between", "both", "either", "neither"):
            reach = LONG_OBJECT * (2 if gaps.keys[place] == "between" else 1)
            return gaps.sizes[gap] - gaps.sizes[place + 1] <= reach
    return False


def _strands_link(gaps: Gaps, gap: int) -> bool:
    """A break would be better a little earlier: *and the ways / in which it is done*."""
    tree = gaps.constituents
    for place in reversed(range(gap)):
        if gaps.sizes[gap] - gaps.sizes[place] > SHORT_OPENING:
            break
        if gaps.words[place].pos == "CC" and gaps.words[place + 1].pos.startswith("VB"):
            return True
        is_link = gaps.words[place].relation in _LINKS and tree.heads[place] >= 0
        if is_link and tree.places(tree.heads[place]).stop > gap:
            return True
    return False
