"""The patterns that vote on a pair's stress.

Unless one says otherwise, it is from Sproat and Liberman (1987), section 2. Examples have the
main stress in capitals.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from accentor.synth_frontend.model import Side
from accentor.synth_frontend.nominals.member import Member
from accentor.synth_frontend.nominals.nouns import is_common_noun, names_a_place
from accentor.synth_frontend.noun_class import NounClass as Class
from accentor.synth_frontend.tagging.vocabulary import entry_of

Test = Callable[[Member, Member], bool]


class Pattern(NamedTuple):
    name: str
    side: Side
    fits: Test


PATTERNS: list[Pattern] = []


def pattern(name: str, side: Side) -> Callable[[Test], Test]:
    def register(fits: Test) -> Test:
        PATTERNS.append(Pattern(name, side, fits))
        return fits

    return register


@pattern("measure-phrase", Side.RIGHT)
def measure_phrase(left: Member, right: Member) -> bool:
    """The left member is a unit in which the right is valued: *dollar BILL*, *pint JUG*."""
    return left.is_noun and left.has(Class.UNIT) and not _is_derived(right)


@pattern("location", Side.RIGHT)
def location(left: Member, right: Member) -> bool:
    """The left member says where the right is: *kitchen TOWEL*, *city HALL*."""
    return left.is_noun and left.has(Class.LOCATION) and not right.has(Class.AGENT)


@pattern("time", Side.RIGHT)
def time(left: Member, right: Member) -> bool:
    """The left member says when the right is: *Monday MORNING*, *summer VACATION*."""
    return left.has(Class.TIME)


@pattern("substance", Side.RIGHT)
def substance(left: Member, right: Member) -> bool:
    """The right member is made of the left: *wood FLOOR*, *china DOLL*."""
    return left.has(Class.SUBSTANCE) and right.has(Class.ARTIFACT) and not right.has(Class.AGENT)


@pattern("ingredient", Side.RIGHT)
def ingredient(left: Member, right: Member) -> bool:
    """The substance pattern, for food: *rice PUDDING*, *beef BURRITO*."""
    return left.has(Class.FOOD) and right.has(Class.DISH)


@pattern("ing-nominal", Side.LEFT)
def ing_nominal(left: Member, right: Member) -> bool:
    """The left member is the object of a verb in -ing: *BABY sitting*."""
    return _is_gerund(right) and _is_object(left, right)


@pattern("agent-nominal", Side.LEFT)
def agent_nominal(left: Member, right: Member) -> bool:
    """The left member is the object of a verb in -er: *DOG catcher*."""
    return right.has(Class.AGENT) and _is_object(left, right)


@pattern("derived-nominal", Side.LEFT)
def derived_nominal(left: Member, right: Member) -> bool:
    """The left member is the object of a verb with another affix: *AUTOMOBILE demolition*."""
    return right.has(Class.ACTION) and not _is_gerund(right) and _is_object(left, right)


@pattern("subject-nominal", Side.RIGHT)
def subject_nominal(left: Member, right: Member) -> bool:
    """The left member is the verb's subject: *woman SWIMMER*, *student DEMONSTRATION*."""
    return _is_derived(right) and _is_subject(left, right)


@pattern("noun-noun", Side.LEFT)
def noun_noun(left: Member, right: Member) -> bool:
    """Both are nouns, the weak default: *DOG house*."""
    return two_nouns(left, right) and not proper_name(left, right) and not title(left, right)


@pattern("self", Side.RIGHT)
def self_(left: Member, right: Member) -> bool:
    """*Self* is an anaphor, and so unstressed: *self PROMOTION*."""
    return left.text == "self"


@pattern("place-name", Side.RIGHT)
def place_name(left: Member, right: Member) -> bool:
    """A name and a word such as *pond* or *avenue*: *Madison AVENUE*."""
    return _may_be_name(left) and right.has(Class.PLACE) and not street_name(left, right)


@pattern("street-name", Side.LEFT)
def street_name(left: Member, right: Member) -> bool:
    """Names that end in *Street* are the exception: *WALL Street*."""
    named = _may_be_name(left) or right.capitalized
    return right.lemma == "street" and named and not left.possessive


@pattern("chemical-term", Side.RIGHT)
def chemical_term(left: Member, right: Member) -> bool:
    """The terms that their program missed (section 4): *gallium ARSENIDE*."""
    return left.has(Class.ELEMENT) and right.has(Class.CHEMICAL)


@pattern("proper-name", Side.RIGHT)
def proper_name(left: Member, right: Member) -> bool:
    """The two make up a name (section 1): *Tom PAINE*, *Boston UNIVERSITY*."""
    is_heading = left.inner_capital and not right.is_name  # "API Reference"
    is_initial = len(left.text) == 1 and left.capitalized and not left.hyphenated and right.is_name
    is_first_name = (left.is_proper and not is_heading) or is_initial
    return is_first_name and right.capitalized and right.lemma != "street"


@pattern("name-modifier", Side.RIGHT)
def name_modifier(left: Member, right: Member) -> bool:
    """A name modifies a common noun (section 1): *Tiffany LAMP*, *Philadelphia LAWYER*."""
    return left.is_proper and not right.capitalized


@pattern("brand-modifier", Side.LEFT)
def brand_modifier(left: Member, right: Member) -> bool:
    """Ours: a name that is no place or time tells the kind, as in *DOCKER image*, *OBAMA voter*."""
    if not left.is_proper or left.has(Class.TIME) or right.is_name:
        return False
    is_maker = left.has(Class.NAME) and right.has(Class.ARTIFACT)  # "Tiffany LAMP"
    if is_maker or names_a_place(left.text):
        return False
    return noun_noun(left, right) and is_common_noun(right.lemma)


@pattern("title", Side.RIGHT)
def title(left: Member, right: Member) -> bool:
    """Ours: a name follows a title or other common noun, as in *Doctor JONES*, *Lake ERIE*."""
    rank = left.capitalized and left.has(Class.TITLE) and right.capitalized
    return left.is_noun and not left.is_proper and (rank or right.is_proper)


@pattern("label", Side.RIGHT)
def label(left: Member, right: Member) -> bool:
    """Ours: a letter labels a noun, as in *vitamin C*."""
    return right.is_letter


@pattern("letter-compound", Side.LEFT)
def letter_compound(left: Member, right: Member) -> bool:
    """Ours: a letter is joined to a noun, as in *T-shirt*."""
    return left.is_letter and left.hyphenated


@pattern("adjective", Side.RIGHT)
def adjective(left: Member, right: Member) -> bool:
    """An adjective makes a phrase, under the Nuclear Stress Rule (section 1): *red HERRING*."""
    return left.is_adjective and not noun_like_adjective(left, right)


@pattern("noun-like-adjective", Side.RIGHT)
def noun_like_adjective(left: Member, right: Member) -> bool:
    """Ours: one that is more often a noun says less, as in *light RAIN* but *LIGHT switch*."""
    return left.tag == "JJ" and entry_of(left.text).usual == "NN"


@pattern("participle", Side.RIGHT)
def participle(left: Member, right: Member) -> bool:
    """So does a participle (section 1): *rising PRICES*."""
    return left.tag == "VBG"


@pattern("possessive", Side.RIGHT)
def possessive(left: Member, right: Member) -> bool:
    """So does a possessive (section 1): *dealer's CHOICE*."""
    return left.possessive


@pattern("number", Side.RIGHT)
def number(left: Member, right: Member) -> bool:
    """Ours: so does a number on either side, as in *thirteen MEN*, *page FIVE*."""
    return "CD" in (left.tag, right.tag)


@pattern("purpose", Side.LEFT)
def purpose(left: Member, right: Member) -> bool:
    """Ours: the right member is for the activity on the left, as in *SEWING machine*."""
    return _is_gerund(left) and right.has(Class.ARTIFACT, Class.LOCATION)


@pattern("apposition", Side.RIGHT)
def apposition(left: Member, right: Member) -> bool:
    """Ours: both name one person, as in *boy KING*."""
    return left.is_noun and left.has(Class.PERSON) and right.has(Class.PERSON)


@pattern("institution", Side.RIGHT)
def institution(left: Member, right: Member) -> bool:
    """Ours: the right member belongs to a body of people, as in *government POLICY*."""
    return left.is_noun and left.has(Class.GROUP)


def two_nouns(left: Member, right: Member) -> bool:
    return left.is_noun and (right.tag.startswith("NN") or _is_gerund(right))


def _is_gerund(member: Member) -> bool:
    verbal = member.tag in ("VBG", "JJ") or member.has(Class.ACTION)
    return verbal and member.lemma.endswith("ing")


def _is_derived(member: Member) -> bool:
    return member.has(Class.AGENT, Class.ACTION) or _is_gerund(member)


def _is_subject(left: Member, right: Member) -> bool:
    person = left.has(Class.PERSON) and not right.has(Class.DONE_TO_PEOPLE)
    return left.is_noun and (person or left.has(Class.GROUP))


def _is_object(left: Member, right: Member) -> bool:
    other_role = left.has(Class.TIME) or self_(left, right) or _is_subject(left, right)
    return left.is_noun and not other_role


def _may_be_name(member: Member) -> bool:
    return member.capitalized or member.has(Class.NAME)
