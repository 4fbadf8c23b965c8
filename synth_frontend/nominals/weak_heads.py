"""Heads that say so little that they leave the stress to the word before."""

from __future__ import annotations

from accentor.synth_frontend.nominals.member import Member
from accentor.synth_frontend.nominals.nouns import names_a_place
from accentor.synth_frontend.noun_class import NounClass
from accentor.synth_frontend.resources import read_rows
from accentor.synth_frontend.tagging.vocabulary import Form, entry_of

CLASSIFYING = {
    name: frozenset(words.split()) for name, words in read_rows(__file__, "classifying_heads.tsv")
}
_RANKS_AND_SCOPES = CLASSIFYING["ranks"] | CLASSIFYING["scopes"]


def classifying_head(left: Member, right: Member) -> bool:
    """Ours: the head only says what kind of thing the first word names: *CONFIG file*."""
    if right.lemma not in CLASSIFYING["heads"] or left.text in _RANKS_AND_SCOPES or left.possessive:
        return False
    is_coined = left.tag == "JJ" and not entry_of(left.text).forms
    return (left.is_noun and not left.has(NounClass.TIME, NounClass.UNIT)) or is_coined


def institution_name(left: Member, right: Member) -> bool:
    """Ours: a body is named for its field or its founder, as in *GETTY Center*.

    Not so where the word before gives only its rank or its place: *National COMMITTEE*.
    """
    if right.lemma not in CLASSIFYING["institutions"] or not (left.is_name and right.is_name):
        return False
    entry = entry_of(left.text)
    if left.possessive or left.text in _RANKS_AND_SCOPES:
        return False
    if entry.forms & Form.ADJECTIVE and entry.usual != "NN":
        return left.text.endswith(("al", "ory"))
    return not names_a_place(left.text)
