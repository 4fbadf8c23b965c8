"""Where a noun sequence ends when its next word may be a noun or a verb.

The rules are those of Arens, Granacki and Parker (1987), section 4. Like theirs, each is a
pattern of restrictions on the current word, the next and the one after it; the first that matches
gives the verdict. The current word stands for the whole sequence so far.
"""

from __future__ import annotations

from collections.abc import Callable
from enum import Enum, auto
from typing import NamedTuple

from accentor.synth_frontend.nominals.member import Member
from accentor.synth_frontend.nominals.nouns import needs_somebody
from accentor.synth_frontend.noun_class import NounClass
from accentor.synth_frontend.tagging.vocabulary import Category


class Verdict(Enum):
    NOUN = auto()  # the next word carries the sequence on
    VERB = auto()  # the sequence ends here
    AMBIGUOUS = auto()  # the sequence ends either here or with the next word


class Site(NamedTuple):
    current: Member
    next: Member  # may be a noun or a verb
    next_is_plural: bool  # as a noun; as a verb it is then singular
    after_next: Category
    known_pair: bool  # the current word and the next are listed as a nominal
    verb_missing: bool  # the words look like a statement, yet none is tagged as a verb


def agrees(site: Site) -> bool:
    """As a verb, the next word has the current word's number."""
    return site.current.tag.endswith("S") != site.next_is_plural


def may_act(site: Site) -> bool:
    """The current word is a possible active agent of the next."""
    noun = site.current
    if noun.has(*_ACTORS) or noun.is_name or not noun.classes:
        return True
    return not needs_somebody(site.next.lemma) and not noun.has(NounClass.INERT)


_ACTORS = (NounClass.PERSON, NounClass.GROUP, NounClass.ANIMAL, NounClass.DEVICE, NounClass.AGENT)


class Rule(NamedTuple):
    """A restriction left as None matches anything."""

    name: str
    verdict: Verdict
    agrees: bool | None = None
    may_act: bool | None = None
    after_next: Category | None = None
    known_pair: bool | None = None
    verb_missing: bool | None = None

    def matches(self, site: Site) -> bool:
        return (
            self.after_next in (None, site.after_next)
            and self.known_pair in (None, site.known_pair)
            and self.verb_missing in (None, site.verb_missing)
            and _holds(self.agrees, agrees, site)
            and _holds(self.may_act, may_act, site)
        )


def _holds(wanted: bool | None, test: Callable[[Site], bool], site: Site) -> bool:
    return wanted is None or test(site) is wanted


RULES = (
    # Ours, from Sproat and Liberman's phrasal lexicon: "the bus stop".
    Rule("listed-sequence", Verdict.NOUN, known_pair=True),
    # Rule 1: "the cpu signal".
    Rule("number-agreement", Verdict.NOUN, agrees=False),
    # Rule 2: "the block size requests".
    Rule("possible-agent", Verdict.NOUN, may_act=False),
    # Rule 3: "the signal interrupts transfer".
    Rule("noun-or-verb-ahead", Verdict.AMBIGUOUS, after_next=Category.NOUN_OR_VERB),
    # Ours, for the sentence that rule 3 would leave without a verb: "The cpu transfers data."
    Rule("missing-verb", Verdict.VERB, agrees=True, verb_missing=True),
    # Rule 3 again: "the signal interrupts will", "the bus transfers controller".
    Rule("verb-ahead", Verdict.NOUN, after_next=Category.VERB),
    Rule("noun-ahead", Verdict.NOUN, after_next=Category.NOUN),
)
