"""The constructions whose form settles their stress, so that no vote is taken."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.model import Side
from accentor.synth_frontend.nominals.coordination import is_conjunction
from accentor.synth_frontend.nominals.member import Member
from accentor.synth_frontend.nominals.settings import NominalSettings
from accentor.synth_frontend.nominals.votes import NUCLEAR_STRESS_RULE
from accentor.synth_frontend.nominals.weak_heads import (
    CLASSIFYING,
    classifying_head,
    institution_name,
)
from accentor.synth_frontend.resources import read_lines
from accentor.synth_frontend.tagging.vocabulary import Form, entry_of

_SPELLED_PLACES = frozenset(read_lines(__file__, "spelled_places.txt"))
_LATIN_ENDINGS = frozenset(read_lines(__file__, "latin_endings.txt"))
_NAME_PARTICLES = frozenset(read_lines(__file__, "name_particles.txt"))
_PREFIXES = frozenset({"cross", "multi", "non", "pre", "post", "inter", "mid", "semi"})
_FUNCTION_TAGS = frozenset({"IN", "RP", "TO", "DT", "CC", "PRP"})


def construction_of(
    left: Sequence[Member], right: Sequence[Member], settings: NominalSettings
) -> tuple[Side, str] | None:
    """The strong side and the name of the first construction that fits."""
    if coordination(left, right):
        return Side.RIGHT, "coordination"
    if len(right) > 1 and not left[-1].is_noun:
        return Side.RIGHT, NUCLEAR_STRESS_RULE
    if settings.compound_rule and compound_rule(right):
        return Side.RIGHT, "compound-rule"
    if particle(left[-1], right[-1]):
        return Side.LEFT, "hyphenated-particle"
    if hyphenated_phrase(left):
        return Side.RIGHT, "hyphenated-phrase"
    if counted_unit(left):
        return Side.RIGHT, "counted-unit"
    if spelled_place(left):
        return Side.RIGHT, "spelled-place"
    if borrowed_phrase(left[-1], right[0]):
        return Side.RIGHT, "borrowed-phrase"
    if len(right) == 1 and institution_name(left[-1], right[0]):
        return Side.LEFT, "institution-name"
    if adjective_in_name(left[-1], right[-1]):
        return Side.RIGHT, "adjective-in-name"
    if number_in_name(left[-1], right[-1]):
        return Side.RIGHT, "number-in-name"
    if pure_participle(left[-1]):
        return Side.RIGHT, "pure-participle"
    if len(right) == 1 and classifying_head(left[-1], right[0]):
        return Side.LEFT, "classifying-head"
    return None


def coordination(left: Sequence[Member], right: Sequence[Member]) -> bool:
    """Ours: the last conjunct is the strongest, as in *salt and PEPPER*, *head-to-HEAD*."""
    is_repeated = len(left) > 1 and left[0].hyphenated and left[0].text == right[-1].text
    return is_repeated or is_conjunction(left[-1]) or is_conjunction(right[0])


def compound_rule(right: Sequence[Member]) -> bool:
    """A compound's left member is the stronger unless its right sister is complex.

    Sproat and Liberman (1987), section 1: *Boston University PSYCHOLOGY Department*.
    """
    return len(right) > 1


def particle(left: Member, right: Member) -> bool:
    """Ours: a function word that is hyphenated to a stem is weak, as in *CHECK-in*.

    After a past participle it makes an adjective, and keeps its stress: *fed-UP*.
    """
    participle = left.tag == "VBN" and not entry_of(left.text).forms & Form.VERB
    return left.hyphenated and entry_of(right.text).usual in _FUNCTION_TAGS and not participle


def is_phrasal_verb(members: Sequence[Member]) -> bool:
    """A verb and its particle, joined into a noun: *sign-in*."""
    if len(members) != 2 or not particle(*members):
        return False
    return bool(entry_of(members[0].text).forms & Form.VERB)


def hyphenated_phrase(left: Sequence[Member]) -> bool:
    """Ours: a phrase with a preposition or an adjective modifies as an adjective does.

    *Up-to-date LIST*, *full-time GAME*, *record-beating RISE*.
    """
    if len(left) == 2 and left[0].hyphenated and not left[1].hyphenated:
        if is_phrasal_verb(left):
            return False
        is_participle = (
            left[1].text.endswith("ing") and left[1].text not in CLASSIFYING["activities"]
        )
        if (
            is_participle
            or left[1].text in CLASSIFYING["qualities"]
            or left[1].tag in ("VBN", "VBD", "JJ")
        ):
            return True
        return left[0].tag in ("JJ", "JJR", "DT", "IN", "TO") or left[0].text in _PREFIXES
    if len(left) == 2 and left[0].tag == "JJ" and left[1].text in CLASSIFYING["qualities"]:
        return True  # written with no hyphen: "high level PROCESS"
    return any(member.hyphenated and member.tag in ("IN", "TO", "CC") for member in left[:-1])


def counted_unit(left: Sequence[Member]) -> bool:
    """A number makes a unit of any noun: *three bedroom HOUSE*, *ten minutes REST*."""
    if len(left) != 2 or left[1].possessive:
        return False
    return left[0].tag == "CD" and left[1].tag in ("NN", "NNS")


def spelled_place(left: Sequence[Member]) -> bool:
    """Ours: a country's initials stand for its adjective, as in *U.S. BANKS*."""
    return left[-1].capitalized and left[-1].text in _SPELLED_PLACES


def borrowed_phrase(left: Member, right: Member) -> bool:
    """Ours: a borrowed phrase ends strong, and modifies as an adjective does: *ad hoc BASIS*."""
    if left.text in _NAME_PARTICLES and right.capitalized and not left.spelled:  # "al QAEDA"
        return True
    return left.text in ("au", "en") or left.text in _LATIN_ENDINGS or right.text in _LATIN_ENDINGS


def adjective_in_name(left: Member, right: Member) -> bool:
    """Ours: an adjective is one in a name too, whatever its tag: *Great BASIN*."""
    is_name = left.tag == "NNP" and left.capitalized and right.capitalized
    return is_name and entry_of(left.text).usual == "JJ" and right.lemma != "street"


def pure_participle(left: Member) -> bool:
    """Ours: a word in -ing that is never a noun names no purpose: *a brawling STREAM*."""
    is_participle = left.tag in ("VBG", "JJ") and left.text.endswith("ing") and not left.hyphenated
    return is_participle and not entry_of(left.text).forms & Form.NOUN


def number_in_name(left: Member, right: Member) -> bool:
    """Ours: a number ends a name strongly, whatever its tag: *World War TWO*, *M-sixTEEN*."""
    is_code = left.hyphenated and right.tag == "CD"
    return is_code or (right.tag == "NNP" and entry_of(right.text).usual == "CD")
