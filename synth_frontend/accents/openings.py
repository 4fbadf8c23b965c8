"""Finds the end of a clause or a long phrase that stands before the subject, with no comma."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.accents.break_words import (
    ASKING_WORDS,
    BRIDGE_WORDS,
    CLAUSE_LINKS,
    FRONTING_LINKS,
)
from accentor.synth_frontend.accents.gaps import Gaps
from accentor.synth_frontend.model import Word
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.syntax.clauses import tops
from accentor.synth_frontend.syntax.shallow import (
    is_finite,
    is_whole_clause,
    noun_phrase_start,
    subject_end,
)
from accentor.synth_frontend.tagging.tagset import FINITE_VERBS

_OPENERS = ("IN", "WRB", "TO", "RB", "VBG")
_OPENINGS = (Relation.OBLIQUE, Relation.ADVERBIAL_CLAUSE)
_WANTING_CLAUSE = (
    BRIDGE_WORDS | ASKING_WORDS | {"so", "then", "that", "all", "some", "any", "everything"}
)


def ends_opening(gaps: Gaps, start: int, gap: int) -> bool:
    """*When the noise died down / he left*, in a phrase that began at `start`."""
    words = gaps.words
    first = start + (words[start].pos == "CC" or gaps.keys[start] in ("so", "then", "that"))
    if first >= gap - 1 or words[first].pos not in _OPENERS or _wants_more(gaps, gap):
        return False
    verb = subject_end(words, gap)
    if not verb or (words[gap - 1].pos.startswith("NN") and _has_spare_verb(gaps, verb)):
        return False  # "if the file / you want is missing"
    has_verb = any(map(is_finite, words[first:gap]))
    link = CLAUSE_LINKS.length_at(gaps.keys, first) or int(gaps.keys[first] in FRONTING_LINKS)
    is_clause = has_verb and bool(link)
    if not first and not is_clause and gaps.follows_clause:
        return False  # "he left, with the air / he always had"
    is_contact = words[gap - 1].pos.startswith("NN") and words[gap].pos == "PRP"
    if is_contact and _asks_which(gaps, gap):
        return False
    if is_contact and not is_clause and subject_end(_after_comma(gaps), 0):
        return False  # "to find the code / you need, we search"
    joint = gaps.constituents.joint(gap)
    is_ended = joint.leads and joint.places.start <= first and joint.places.stop == gap
    if is_ended and words[joint.top].relation in _OPENINGS:
        return is_clause or not has_verb
    is_simple = all(word.pos != "IN" for word in words[gap:verb])
    if words[gap].pos not in ("PRP", "EX"):  # a second verb shows that it is no object
        return is_clause and is_simple and joint.leads and words[joint.top].relation in _OPENINGS
    if is_clause:
        return is_whole_clause(words[first + link : gap]) and not _main_clause_follows(gaps, verb)
    is_main = words[gap].relation is Relation.SUBJECT and gap + words[gap].head in tops(words)
    return is_main and not start and words[gap - 1].pos.startswith("NN")


def _asks_which(gaps: Gaps, gap: int) -> bool:
    """The noun's clause is still to come: *to say which branch / you want*."""
    start = noun_phrase_start(gaps.words, gap)
    return start > 0 and gaps.keys[start - 1] in ("which", "what", "whose")


def _wants_more(gaps: Gaps, gap: int) -> bool:
    left, right = gaps.words[gap - 1 : gap + 1]
    if left.pos.startswith(("W", "CC", "VBG")) or gaps.keys[gap - 1] in _WANTING_CLAUSE:
        return True
    is_bound = gap not in gaps.free and not (left.pos in ("RP", "IN") and left.head < 0)
    return is_bound or (left.pos.startswith("VB") and bool(right.before))


def is_inside_subject(gaps: Gaps, link: int, subject: int) -> bool:
    """The main verb is still to come: *his claim that he left BECAUSE he was ill is nonsense*."""
    verb = subject_end(gaps.words, subject)
    return bool(verb) and _has_spare_verb(gaps, verb) and not is_whole_clause(gaps.words[:link])


def _has_spare_verb(gaps: Gaps, verb: int) -> bool:
    """A later verb has no subject of its own, so it may be the main one."""
    for place in range(verb + 1, len(gaps.words)):
        word = gaps.words[place]
        if word.pos.startswith(("W", "CC")) or word.relation is Relation.SUBORDINATOR:
            break
        if word.pos in FINITE_VERBS:
            return BRIDGE_WORDS.isdisjoint(gaps.keys[verb:place])
    return False


def _after_comma(gaps: Gaps) -> Sequence[Word]:
    """The rest of the sentence, if a comma ends the stretch."""
    return gaps.sentence[gaps.start + len(gaps.words) :] if gaps.words[-1].after == "," else ()


def _main_clause_follows(gaps: Gaps, verb: int) -> bool:
    """A comma, or another subject, is a likelier end of the opening."""
    words = gaps.words
    if any(word.pos not in ("CC", "VBG") for word in _after_comma(gaps)[:1]):
        return True
    pronouns = (n for n in range(verb + 1, len(words)) if words[n].pos == "PRP")
    return any(
        subject_end(words, n)
        for n in pronouns
        if words[n - 1].pos.startswith(("NN", "VB", "RB")) and not _wants_more(gaps, n)
    )
