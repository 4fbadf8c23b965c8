"""The cues that two neighbouring constituents of a nominal are sisters."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from accentor.synth_frontend.nominals.listed import listed_side
from accentor.synth_frontend.nominals.member import Member
from accentor.synth_frontend.nominals.patterns import (
    agent_nominal,
    derived_nominal,
    ing_nominal,
)
from accentor.synth_frontend.noun_class import NounClass
from accentor.synth_frontend.resources import read_rows
from accentor.synth_frontend.tagging.tagset import NOUNS
from accentor.synth_frontend.tagging.vocabulary import Pair, pair_of


class Join(NamedTuple):
    left: Sequence[Member]
    right: Sequence[Member]


def cues_for(join: Join) -> dict[str, float]:
    """Each cue's strength. A constituent is represented by its last word, which is its head."""
    modifier, head = join.left[-1], join.right[-1]
    cues = _grammar(join) | {"related-heads": related(modifier, head)}
    if len(join.right) > 1:
        return cues | _outer_modifier(modifier)
    one_word = all(member.hyphenated for member in join.left[:-1])
    return cues | _inner_pair(modifier, head) if one_word else cues


def _pair(modifier: Member, head: Member) -> Pair:
    forms = {head.text} if head.possessive else {head.text, head.lemma}
    return Pair(*map(max, Pair(), *(pair_of(modifier.text, form) for form in forms)))


def related(modifier: Member, head: Member) -> float:
    """The one is known to modify the other, wherever they stand: *kitchen (towel) RACK*."""
    return float(any(_pair(modifier, head)) or listed_side([modifier, head]) is not None)


def _inner_pair(modifier: Member, head: Member) -> dict[str, float]:
    pair = _pair(modifier, head)
    verbal = (agent_nominal, ing_nominal, derived_nominal)
    return {
        "listed-compound": listed_side([modifier, head]) is not None,
        "wordnet-compound": pair.listed,
        "web-count": math.log1p(pair.frequency),
        "nominal-count": math.log1p(pair.in_nominals),
        "argument-slot": fills_slot(modifier, head),
        "verb-object": any(fits(modifier, head) for fits in verbal),
        "compound-head": head.tendencies.as_last,
    }


def _outer_modifier(modifier: Member) -> dict[str, float]:
    """Words that make phrases stand outside those that make compounds: *steel [gas tank]*."""
    return {
        "right-branching": 1.0,
        "outer-adjective": modifier.is_adjective,
        "outer-class": _has_phrasal_class(modifier),
        "outer-word": -modifier.tendencies.as_first * modifier.is_noun,
    }


def _grammar(join: Join) -> dict[str, float]:
    modifier, head = join.left[-1], join.right[-1]
    two_words = len(join.left) == len(join.right) == 1
    return {
        "name": _is_name(join),
        "material": two_words and _is_material(modifier, head),
        "measure": two_words and _is_measure(modifier, head),
        "headless": head.tag not in NOUNS and not (head.tag == "CD" and modifier.is_noun),
        "split-possessor": _splits_possessor(join),
        "split-number": modifier.tag == join.right[0].tag == "CD" and head.tag != "CD",
        "inner-number": modifier.tag != "CD" and len(join.left) > 1 and _counts_plural(join),
        "buried-modifier": len(join.left) > 2 and any(map(_is_phrasal, join.left[:2])),
    }


def _is_phrasal(modifier: Member) -> bool:
    return modifier.is_adjective or _has_phrasal_class(modifier)


def _has_phrasal_class(modifier: Member) -> bool:
    classes = (NounClass.SUBSTANCE, NounClass.TIME, NounClass.LOCATION, NounClass.NAME)
    return not modifier.is_adjective and not modifier.possessive and modifier.has(*classes)


def _is_name(join: Join) -> bool:
    """*Tom Paine*, and then *[Tom Paine] Avenue*; a word such as *Avenue* ends a name."""
    modifier, head = join.left[-1], join.right[-1]
    if len(join.right) > 1 or not head.is_name or modifier.has(NounClass.PLACE):
        return False
    return modifier.is_proper and (len(join.left) == 1 or head.has(NounClass.PLACE))


def _is_material(modifier: Member, head: Member) -> bool:
    """*Gallium arsenide*, *carbon fiber*."""
    return modifier.has(NounClass.ELEMENT) and head.has(NounClass.CHEMICAL, NounClass.SUBSTANCE)


def _is_measure(modifier: Member, head: Member) -> bool:
    """*Five gallon*, *three bedroom*: a singular after a number other than *one* or a year."""
    counts = modifier.lemma != "one" and not modifier.has(NounClass.TIME)
    is_unit = head.has(NounClass.UNIT, NounClass.TIME)
    return modifier.tag == "CD" and head.tag == "NN" and (counts or is_unit)


def _splits_possessor(join: Join) -> bool:
    """*[Old man's] hat*; only a listed possessive stays with its head: *new [user's manual]*."""
    inside = [n for n, member in enumerate(join.right[:-1]) if member.possessive]
    return any(not listed_side(join.right[n : n + 2]) for n in inside)


def _counts_plural(join: Join) -> bool:
    """A number counts a plural head, unless a unit follows it: *three [dog catchers]*."""
    unit = join.left[1].has(NounClass.UNIT, NounClass.TIME) or join.left[1].tag == "NNS"
    first = join.left[0]
    counts = first.tag == "CD" and not first.has(NounClass.TIME)
    return counts and join.right[-1].tag == "NNS" and not unit


@cache
def _slots() -> dict[str, list[NounClass]]:
    rows = read_rows(__file__, "slots.tsv")
    slots = [([NounClass(name) for name in names.split()], heads) for names, heads in rows]
    return {head: classes for classes, heads in slots for head in heads.split()}


def fills_slot(modifier: Member, head: Member) -> bool:
    """The head has a slot to its left for a class of noun, as *supply* has for *water*."""
    return modifier.has(*_slots().get(head.lemma, ()))
