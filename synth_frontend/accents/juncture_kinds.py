"""Sorts the gaps of a stretch by what starts there, going by the words and tags more than the tree.

The parser is least sure of where a prepositional phrase, an infinitive or a conjunct belongs, and a
break before one misleads if it belongs to the word before. A break before a clause seldom does.
"""

from __future__ import annotations

from enum import IntEnum

from accentor.synth_frontend.accents.break_words import (
    ASKING_WORDS,
    BEFORE_GERUNDS,
    BRIDGE_WORDS,
    CLAUSE_LINKS,
    CLAUSE_OR_PHRASE_LINKS,
    EQUATING_WORDS,
    GOVERNED_PREPOSITIONS,
    LIGHT_HEADS,
    LINKING_VERBS,
    LOOSE_PREPOSITIONS,
    RELATIVES,
    SPANS_OF_TIME,
    TIME_LINKS,
    URGING_VERBS,
)
from accentor.synth_frontend.accents.gaps import Gaps
from accentor.synth_frontend.accents.subjects import ends_in_subject
from accentor.synth_frontend.accents.word_classes import DEFINITES
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.syntax.shallow import is_finite, subject_end
from accentor.synth_frontend.tagging.tagset import FINITE_VERBS
from accentor.synth_frontend.tagging.vocabulary import TAG_NAMES, Form, entry_of


class Juncture(IntEnum):
    """From the weakest to the strongest."""

    TIGHT = 0
    PHRASE = 1  # "a report / on the causes", "a plan / to sell", "the cats / and the dogs"
    ADJUNCT = 2  # "left / without a word", "the man / who came", "told us / that it rained"
    PREDICATE = 3  # "the man next door / has a dog", "got up / and left"
    CLAUSE = 4  # "we left / because it rained", "after the war / we left"


# In syllables:
SHORT_MODIFIER = 7
LONG_INNER_SUBJECT = 13  # one that starts in mid-phrase

_FRONTED = (Relation.OBLIQUE, Relation.BARE_OBLIQUE, Relation.ADVERBIAL_CLAUSE)
_SUBJECT_OPENERS = ("DT", "NN", "PRP", "EX", "JJ", "CD")


def juncture_kinds(gaps: Gaps) -> list[Juncture]:
    """For each gap. Those at the stretch's ends are as strong as any."""
    kinds, free = [Juncture.TIGHT] * (len(gaps.words) + 1), set(gaps.free)
    kinds[0] = kinds[-1] = Juncture.CLAUSE
    gap = 0
    while gap < len(gaps.words) - 1:
        link = CLAUSE_LINKS.length_at(gaps.keys, gap)
        preposition = LOOSE_PREPOSITIONS.length_at(gaps.keys, gap)
        if gap in free:
            kinds[gap] = _kind(gaps, gap, link, preposition)
        gap += max(link, preposition, 1)
    return kinds


def _kind(gaps: Gaps, gap: int, link: int, preposition: int) -> Juncture:
    words, spelling, tag = gaps.words, gaps.keys[gap], gaps.words[gap].pos
    if tag == "CC" and not preposition:
        return _at_conjunction(gaps, gap)
    if spelling in TIME_LINKS and gaps.keys[gap - 1].removesuffix("s") in SPANS_OF_TIME:
        return Juncture.TIGHT  # "two days / after"
    if link and link >= preposition:
        return _at_link(gaps, gap, link)
    if spelling in CLAUSE_OR_PHRASE_LINKS and preposition < 2 and _opens_clause(gaps, gap):
        return Juncture.CLAUSE
    if preposition or (spelling in BEFORE_GERUNDS and words[gap + 1].pos == "VBG"):
        return Juncture.PHRASE if _is_near_head(gaps, gap) else Juncture.ADJUNCT
    if spelling in RELATIVES and tag != "DT":
        return _at_relative(gaps, gap)
    if tag == "IN" and gaps.keys[gap + 1] in ("which", "whom", "whose"):
        return _at_relative(gaps, gap)
    if tag in ("IN", "TO", "VBN", "VBG"):
        is_tight = _is_complement(gaps, gap) or ends_in_subject(gaps, gap)
        return Juncture.TIGHT if is_tight else Juncture.PHRASE
    if tag in FINITE_VERBS or (tag == "RB" and words[gap + 1].pos in FINITE_VERBS):
        return _at_verb(gaps, gap)
    may_open = spelling != "all" and not words[gap - 1].pos.startswith("W")
    may_open &= not (gaps.keys[0] == "with" and gaps.follows_clause)
    if may_open and tag.startswith(_SUBJECT_OPENERS) and subject_end(words, gap):
        joint = gaps.constituents.joint(gap)
        if joint.leads and joint.places.stop == gap and words[joint.top].relation in _FRONTED:
            return Juncture.CLAUSE
    return Juncture.TIGHT


def _is_near_head(gaps: Gaps, gap: int) -> bool:
    """A loose preposition may yet be wanted: *those / without tickets*."""
    joint = gaps.constituents.joint(gap)
    if gaps.keys[gap - 1] in LIGHT_HEADS:
        return True
    if gaps.keys[gap] == "such" and gap > 1 and gaps.words[gap - 2].pos == "IN":
        return True  # "in areas / such as"
    is_short = gaps.sizes[joint.places.stop] - gaps.sizes[gap] <= SHORT_MODIFIER
    return is_short and gaps.constituents.heads[joint.top] == gap - 1


def _opens_clause(gaps: Gaps, gap: int) -> bool:
    spelling = gaps.keys[gap]
    if spelling == "as" and not EQUATING_WORDS.isdisjoint(gaps.keys[:gap][-7:]):
        return False  # "as fast / as he could"
    is_parsed_so = gaps.words[gap].relation is Relation.SUBORDINATOR or spelling == "so"
    return is_parsed_so and bool(subject_end(gaps.words, gap + 1))


def _at_link(gaps: Gaps, gap: int, length: int) -> Juncture:
    words, spelling = gaps.words, gaps.keys[gap]
    if spelling in ("if", "when") and not ASKING_WORDS.isdisjoint(gaps.keys[:gap][-3:]):
        return Juncture.TIGHT
    if spelling == "when" and gaps.keys[gap - 1].removesuffix("s") in SPANS_OF_TIME:
        return Juncture.TIGHT  # "a time / when"
    if gaps.keys[gap - 1] in LINKING_VERBS or (length == 1 and words[gap].pos == "RB"):
        return Juncture.TIGHT  # "it seems / as if", "it is risky / though"
    is_relative = words[gaps.constituents.joint(gap).top].relation is Relation.RELATIVE_CLAUSE
    is_clause = any(map(is_finite, words[gap + length :])) and not is_relative
    return Juncture.CLAUSE if is_clause else Juncture.ADJUNCT


def _at_relative(gaps: Gaps, gap: int) -> Juncture:
    """A light or bare noun waits for its clause: *a way / that works*, *on fears / that*."""
    left, joint = gaps.words[gap - 1], gaps.constituents.joint(gap)
    if gaps.keys[gap - 1] in LIGHT_HEADS or gaps.keys[gap - 1] in BRIDGE_WORDS:
        return Juncture.PHRASE
    if left.pos.startswith("NN") and gaps.constituents.heads[joint.top] == gap - 1:
        is_bare = gap > 1 and gaps.words[gap - 2].pos in ("IN", "DT") and left.pos != "NNP"
        size = gaps.sizes[joint.places.stop] - gaps.sizes[gap]
        if size <= SHORT_MODIFIER * (1 + is_bare):
            return Juncture.PHRASE
    return Juncture.ADJUNCT


def _is_complement(gaps: Gaps, gap: int) -> bool:
    """It is short, or completes a word before it: *a rise / in*, *force them / to pay*."""
    joint = gaps.constituents.joint(gap)
    if joint.leads or gaps.constituents.heads[joint.top] == gap - 1:
        return True
    if gaps.sizes[joint.places.stop] - gaps.sizes[gap] <= SHORT_MODIFIER:
        return True
    spelling = gaps.keys[gap]
    if gaps.words[gap].pos.startswith("VB"):
        is_passive = gaps.words[gap].pos == "VBN" or spelling == "being"
        return is_passive or not gaps.words[gap - 1].pos.startswith("NN")
    if gaps.words[gap].pos == "TO":
        is_purpose = gaps.words[joint.top].relation is Relation.ADVERBIAL_CLAUSE
        return (
            not is_purpose or "for" in gaps.keys[:gap][-4:] or _last_verb(gaps, gap) in URGING_VERBS
        )
    return spelling in GOVERNED_PREPOSITIONS


def _last_verb(gaps: Gaps, gap: int) -> str:
    return next((gaps.keys[n] for n in reversed(range(gap)) if gaps.words[n].pos[:2] == "VB"), "")


def _at_verb(gaps: Gaps, gap: int) -> Juncture:
    """The end of a subject matters less than its start, where no break has been made."""
    joint = gaps.constituents.joint(gap)
    if not joint.leads or gaps.words[joint.top].relation is not Relation.SUBJECT:
        return Juncture.PHRASE
    start, verb = joint.places.start, gaps.constituents.heads[joint.top]
    is_relative = gaps.words[verb].relation is Relation.RELATIVE_CLAUSE
    if is_relative and not gaps.words[start - 1].pos.startswith("W"):
        return Juncture.TIGHT  # "the methods carmakers / use"
    opens_phrase = any(0 <= start - taken <= 1 for taken in gaps.taken)
    is_long = gaps.sizes[gap] - gaps.sizes[start] >= LONG_INNER_SUBJECT
    return Juncture.PREDICATE if opens_phrase or is_long else Juncture.PHRASE


def _at_conjunction(gaps: Gaps, gap: int) -> Juncture:
    words, left = gaps.words, gaps.words[gap - 1]
    first = next((n for n in range(gap + 1, len(words)) if words[n].pos != "RB"), gap + 1)
    tag = words[first].pos
    if tag.startswith("JJ") and left.pos.startswith(("JJ", "VBN", "RB")):
        return Juncture.TIGHT
    if gap > 1 and left.text.istitle() and words[gap + 1].text.istitle() and tag != "PRP":
        return Juncture.TIGHT  # "Ways / and Means"
    if gaps.keys[gap] == "but":
        return Juncture.PREDICATE
    is_modifier = words[first].relation is Relation.ADJECTIVE or bool(words[first].written)
    if tag.startswith(("VB", "MD")) and not is_modifier:
        return Juncture.TIGHT if _is_pair(gaps, gap, first) else Juncture.PREDICATE
    if tag in ("PRP", "EX") and subject_end(words, first):
        return Juncture.CLAUSE
    if tag in ("IN", "TO", "WDT", "WP", "WRB"):
        return Juncture.PREDICATE if gaps.keys[first] != "of" else Juncture.ADJUNCT
    if first > gap + 1:
        return Juncture.PHRASE
    # With no determiner of its own, it may share the words before: "a warm / and dry day".
    is_whole = tag in ("DT", "PRP$", "CD") and not ends_in_subject(gaps, gap + 1)
    return Juncture.PHRASE if is_whole else Juncture.TIGHT


def _is_pair(gaps: Gaps, gap: int, verb: int) -> bool:
    """The verb may be only half of a pair: *plan / and build*, *aims / and needs*."""
    left, tag = gaps.words[gap - 1].pos, gaps.words[verb].pos
    if left == tag or (tag in ("VBN", "VBG") and left.startswith(("JJ", "VB"))):
        return True
    is_matched = any(w.pos in ("VB", "VBP") for w in gaps.sentence[: gaps.start + gap])
    has_object = any(w.pos.startswith(("DT", "PRP", "CD")) for w in gaps.words[verb + 1 : verb + 2])
    if tag == "VB" and not is_matched and DEFINITES.isdisjoint(gaps.keys[verb + 1 :][:1]):
        return True  # it matches no verb, so it is a noun: "his pride / and disdain"
    entry = entry_of(gaps.keys[verb])
    if tag == "VBG":
        is_noun = entry.forms & Form.NOUN and all(
            w.pos == "IN" for w in gaps.words[verb + 1 : verb + 2]
        )
        return gaps.keys[gap - 1].endswith("ing") or bool(is_noun and left == "NN")
    may_be_noun = left == entry.usual or left == TAG_NAMES[entry.other_tag] == "NNS"
    return left.startswith("NN") and may_be_noun and not has_object
