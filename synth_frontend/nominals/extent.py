"""Finds the stretches of tagged words that are nominals."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.decisions import SequenceEnd
from accentor.synth_frontend.model import Kind, Sentence, Side, Word
from accentor.synth_frontend.nominals.coordination import is_conjunction, joins_modifiers
from accentor.synth_frontend.nominals.listed import is_known, listed_side
from accentor.synth_frontend.nominals.member import Member, member_of
from accentor.synth_frontend.nominals.neighbours import (
    relative_subject,
    second_object,
    subject_after_opening,
)
from accentor.synth_frontend.noun_class import NounClass
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.resources import read_lines
from accentor.synth_frontend.tagging.tagset import ADJECTIVES, NOUNS
from accentor.synth_frontend.tagging.tokens import one_token
from accentor.synth_frontend.words.lexicon import Lexicon

MOST_MEMBERS = 12  # bracketing takes cubic time, and no speaker groups more
MOST_WORDS_IN_MEMBER = 12

_OPEN_TAGS = NOUNS | ADJECTIVES | {"CD", "FW", "VBG", "VBN"}
_PARTICIPLES = ("VBG", "VBN")
_BEFORE_MODIFIERS = frozenset({"DT", "PRP$", "WP$"})
_NEIGHBOUR_RULES = {
    "second-object": second_object,
    "subject-after-opening": subject_after_opening,
    "relative-subject": relative_subject,
}
_SEPARATORS = frozenset({"dot", "underscore", "slash", "backslash", "dash", "colon"})
_OUTSIDERS = frozenset(read_lines(__file__, "outsiders.txt"))


def nominals_in(
    sentence: Sentence, context: Context
) -> tuple[list[list[Member]], list[SequenceEnd]]:
    """Each nominal's members, and the places where a rule parted two noun phrases."""
    words, lexicon = sentence.words, context.lexicon
    found, ends = [], []
    for run in _runs(sentence, words, context):
        members = [member_of(words, places, lexicon) for places in _tokens(words, run)]
        before = words[run.start - 1].pos if run.start else ""
        for group in map(_with_gerunds, _divide(members, before, lexicon)):
            joint, rule = _joint(group, words, context)
            if joint:
                ends.append(SequenceEnd(group[joint].places.start, True, rule))
            for piece in (*_pieces(group[:joint]), *_pieces(group[joint:])):
                if len(piece) > 1 or (len(piece[0].places) > 1 and piece[0].tag in NOUNS):
                    found.append(piece)
    return found, ends


def _joint(group: list[Member], words: Sequence[Word], context: Context) -> tuple[int, str]:
    """Where a second noun phrase starts and by which rule, or 0."""
    if len(group) > 1 and context.variant.nominals.neighbours:
        for name, rule in _NEIGHBOUR_RULES.items():
            if joint := rule(group, words, context.lexicon):
                return joint, name
    return 0, ""


def _pieces(part: list[Member]) -> Iterator[list[Member]]:
    """Cuts a noun phrase that is too long."""
    for end in reversed(range(len(part), 0, -MOST_MEMBERS)):
        yield part[max(0, end - MOST_MEMBERS) : end]


def _with_gerunds(group: list[Member]) -> list[Member]:
    """Inside a nominal, a verb in -ing after a noun is a noun: *machine learning models*."""
    return group[:1] + [
        replace(this, tag="NN", classes=this.classes | {NounClass.ACTION})
        if this.tag == "VBG" and last.is_noun and not last.hyphenated
        else this
        for last, this in pairwise(group)
    ]


def touching(word: Word, following: Word) -> bool:
    """No punctuation parts them. A hyphen, an apostrophe and an initial's period do not count."""
    if following.before:
        return False
    if word.after == ".":
        return word.kind is Kind.LETTER or word.pos == "NNP"
    return word.after in ("", "-") or (word.possessive and word.after in ("'", "’"))


def _runs(sentence: Sentence, words: Sequence[Word], context: Context) -> Iterator[range]:
    """Two or more touching words, between the author's breaks, that might be in a nominal."""
    end = 0
    for phrase in sentence.phrases:
        start, end = end, end + len(phrase.words)
        joined = {start + place for place in _coordinated_links(phrase.words, context)}
        for place in range(start + 1, end + 1):
            if place == end or not (place in joined or _linked(words, place)):
                if place - start > 1:
                    yield range(start, place)
                start = place


def _coordinated_links(words: Sequence[Word], context: Context) -> set[int]:
    """The places of each *and* that joins modifiers, and of the two words after it."""
    return {
        place + step
        for place, word in enumerate(words if context.variant.nominals.coordination else ())
        if word.pos == "CC" and joins_modifiers(words, place, context.lexicon)
        for step in range(3)
    }


def _linked(words: Sequence[Word], place: int) -> bool:
    return (
        _is_open(words, place - 1)
        and _is_open(words, place)
        and touching(words[place - 1], words[place])
        and not _is_verbs_object(words[place - 1], words[place])
    )


def _is_verbs_object(verb: Word, noun: Word) -> bool:
    """The tagger has taken a verb for a noun, and the parser has not.

    *Such as scheduling | appointments*; *mayor resigns, requests | investigation*.
    """
    if noun.head != -1 or noun.relation is not Relation.OBJECT:
        return False
    if verb.pos == "NNS":
        return not verb.possessive and not verb.after
    return noun.pos == "NNS" and verb.text.endswith("ing") and verb.relation is not Relation.ROOT


def _is_open(words: Sequence[Word], place: int) -> bool:
    word = words[place]
    if word.written and (word.text == "equals" or is_separator(word)):
        return False
    return (
        word.pos in _OPEN_TAGS or word.after == "-" or (place > 0 and words[place - 1].after == "-")
    )


def is_separator(word: Word) -> bool:
    """The name of a mark inside an address or an identifier: *dot*, *underscore*."""
    return word.text in _SEPARATORS and word.text not in (word.written or word.text)


def _tokens(words: Sequence[Word], run: range) -> Iterator[range]:
    start = run.start
    for place in range(run.start + 1, run.stop + 1):
        full = place - start == MOST_WORDS_IN_MEMBER
        if place == run.stop or full or not one_token(words[place - 1], words[place]):
            yield range(start, place)
            start = place


def _divide(members: list[Member], before: str, lexicon: Lexicon) -> Iterator[list[Member]]:
    """Parts a run where a new noun phrase starts, and trims each part to end in its head."""
    start = 0
    for end in range(1, len(members) + 1):
        if end == len(members) or _starts_anew(members, end, lexicon):
            group = members[start:end]
            if _opens_with_verb(group, before if start == 0 else "NN", lexicon):
                del group[0]
            while group and not _may_be_head(group):
                group.pop()
            yield group
            start = end


def _starts_anew(members: Sequence[Member], place: int, lexicon: Lexicon) -> bool:
    """*Gave the dog | fresh water*, *saw the game | yesterday*."""
    last, this, following = members[place - 1], members[place], members[place + 1 : place + 2]
    if last.hyphenated or last.possessive or is_known(last, this, lexicon):
        return False
    if any(map(is_conjunction, members[max(0, place - 1) : place + 1])):
        return False
    if this.text in _OUTSIDERS or (this.lemma == "one" and last.is_adjective):
        return True
    if not last.is_noun or (place > 1 and members[place - 2].hyphenated and last.tag == "NN"):
        return False
    if this.tag in NOUNS:
        return this.is_name and this.has(NounClass.TIME) and not last.has(NounClass.TIME)
    if this.tag == "CD":
        return last.tag == "NNS" or (bool(following) and not last.capitalized)
    compound_follows = bool(following) and is_known(this, following[0], lexicon)
    if this.tag in _PARTICIPLES:
        return not (compound_follows and last.tag == "NN" and this.tag == "VBG")
    beyond = members[place + 2 : place + 3]
    modifies_more = compound_follows and any(member.text not in _OUTSIDERS for member in beyond)
    is_compound = listed_side([this, *following]) is Side.LEFT
    return not following or not (last.is_name or modifies_more or is_compound)


def _opens_with_verb(group: Sequence[Member], before: str, lexicon: Lexicon) -> bool:
    """*Is buying | fresh bread*, but *the rising prices* and *of running water*."""
    first = group[0]
    if first.tag not in _PARTICIPLES or first.hyphenated or before in _BEFORE_MODIFIERS:
        return False
    if len(group) == 1 or (before.startswith("VB") and first.tag == "VBG"):
        return True
    attributive = first.tag == "VBN" and before in ("", "IN")
    return not attributive and not is_known(first, group[1], lexicon)


def _may_be_head(group: Sequence[Member]) -> bool:
    head = group[-1]
    if head.tag in NOUNS or head.tag == "FW":
        return True
    if len(group) == 1:
        return False
    if group[-2].hyphenated:
        return any(member.tag in NOUNS for member in group) and (
            not head.is_adjective or head.text.endswith("ing")
        )
    return head.tag in ("CD", "VBG") and (group[-2].is_noun or bool(listed_side(group[-2:])))
