"""How long a subject is, and where it ends, for the breaks around it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

from accentor.synth_frontend.accents.gaps import Gaps
from accentor.synth_frontend.accents.word_classes import is_auxiliary
from accentor.synth_frontend.model import Word
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.syntax.clauses import stretches
from accentor.synth_frontend.syntax.shallow import (
    is_contracted,
    is_finite,
    noun_phrase_start,
    subject_end,
)
from accentor.synth_frontend.tagging.tagset import FINITE_VERBS

# In syllables:
LONG_SUBJECT = 7  # if it holds a clause or a prepositional phrase
LONG_PLAIN_SUBJECT = 10
VERY_LONG_SUBJECT = 14
SHORTEST_PREDICATE = 5

_CLAUSE_STARTS = (Relation.SUBJECT, Relation.SUBORDINATOR)
_NO_PLAIN_SUBJECT = frozenset({"WDT", "WP", "WP$", "WRB", "PRP", "EX", "VB"})
_NEW_CLAUSE = ("W", "EX", "MD", "VBZ", "VBD")


def after_long_subject(gaps: Gaps) -> Iterator[int]:
    """A subject that holds a clause, a prepositional phrase or a list is a phrase of its own.

    *The man who lives next door / has a dog.*
    """
    words, sizes = gaps.words, gaps.sizes
    if verb := _end_of_list(gaps) or _end_of_plain_subject(gaps):
        yield verb
    for top, word in enumerate(words if sizes[-1] >= LONG_SUBJECT + SHORTEST_PREDICATE else ()):
        if word.relation is Relation.SUBJECT and word.head > 2:
            subject = gaps.constituents.places(top)
            gap, is_complex = subject.stop, subject.stop - top > 2
            opens = subject.start <= (not words[0].pos.startswith("VB")) and gap <= top + word.head
            if is_complex and opens and _opens_predicate(gaps, gap) and is_long_subject(gaps, top):
                yield gap


def _opens_predicate(gaps: Gaps, gap: int) -> bool:
    if gap not in gaps.free or gaps.sizes[-1] - gaps.sizes[gap] < SHORTEST_PREDICATE:
        return False
    verb = next((word for word in gaps.words[gap:] if word.pos != "RB"), gaps.words[gap])
    is_inside_word = verb.after == "-" or bool(gaps.words[gap].written)
    return verb.pos in FINITE_VERBS and not is_inside_word and gaps.keys[gap] != "else"


def _end_of_list(gaps: Gaps) -> int:
    """The place of the verb, or 0, where a subject's last item runs on: *tea, jam and buns are*."""
    words, before = gaps.words, gaps.sentence[: gaps.start]
    if not before or before[-1].after != "," or not before[-1].pos.startswith("NN"):
        return 0
    link = next((n for n, word in enumerate(words[:4]) if word.pos == "CC"), None)
    verb = 0 if link is None or any(map(is_finite, words[:link])) else subject_end(words, link + 1)
    if not verb or words[verb - 1].pos == "EX" or is_contracted(words[verb - 1]):
        return 0
    verb -= words[verb - 1].pos == "RB"
    is_own = any(word.relation is Relation.SUBJECT for word in words[:verb])
    runs = stretches(before)
    has_verb = any(map(is_finite, before[runs[-1].start :]))
    return verb if not is_own and not has_verb and _opens_predicate(gaps, verb) else 0


def _end_of_plain_subject(gaps: Gaps) -> int:
    """By the tags alone: the verb's place, or 0, if only a very long subject can precede it."""
    words = gaps.words
    if gaps.sizes[-1] < VERY_LONG_SUBJECT + SHORTEST_PREDICATE or gaps.follows_clause:
        return 0
    verb = next((n for n, word in enumerate(words) if is_finite(word)), 0)
    if gaps.sizes[verb] < VERY_LONG_SUBJECT or not _is_one_noun_phrase(words[:verb]):
        return 0
    is_main = is_auxiliary(words[verb]) and not ends_in_subject(gaps, verb + 1)
    return verb if is_main and _opens_predicate(gaps, verb) else 0


def _is_one_noun_phrase(words: Sequence[Word]) -> bool:
    """No clause starts inside it, as one does in *a principle THE world had*."""
    for left, word in pairwise(words):
        is_link = word.pos == "IN" and word.relation is Relation.SUBORDINATOR
        if is_link or word.pos in _NO_PLAIN_SUBJECT or (left.pos[:2], word.pos) == ("NN", "DT"):
            return False
    return (
        words[0].pos.startswith(("DT", "NN", "JJ", "CD", "PRP$", "VBG"))
        and words[-1].pos[:2] == "NN"
    )


def is_long_subject(gaps: Gaps, top: int) -> bool:
    places = gaps.constituents.places(top)
    least = LONG_SUBJECT if places.stop - top > 2 else LONG_PLAIN_SUBJECT
    is_long = gaps.sizes[places.stop] - gaps.sizes[places.start] >= least
    return is_long and not _opens_second_clause(gaps, places.stop)


def cuts_subject_short(gaps: Gaps, gap: int) -> bool:
    """A break would be better a little later, before the verb: *... / and the yen may fall*."""
    words, tree = gaps.words, gaps.constituents
    for place in range(gap + 1, len(words)):
        previous = words[place - 1]
        if gaps.sizes[place] - gaps.sizes[gap] > LONG_SUBJECT or previous.pos.startswith(
            _NEW_CLAUSE
        ):
            break
        if previous.relation is Relation.SUBJECT and tree.places(place - 1).start >= gap:
            break
        if words[place].pos in FINITE_VERBS:
            return any(word.pos.startswith(("NN", "JJ", "CD")) for word in words[gap:place])
    return False


def ends_in_subject(gaps: Gaps, gap: int) -> bool:
    """By the tags alone: the next verb's subject began before the gap, however far off it is."""
    for word in gaps.words[gap:]:
        if word.pos in FINITE_VERBS:
            return True
        if word.pos.startswith(("W", "CC", "EX")) or word.relation in _CLAUSE_STARTS:
            break
    return False


def follows_short_subject(gaps: Gaps, verb: int) -> bool:
    """By the tags alone, for where the parser has missed the subject."""
    return gaps.sizes[verb] - gaps.sizes[noun_phrase_start(gaps.words, verb)] < LONG_PLAIN_SUBJECT


def _opens_second_clause(gaps: Gaps, verb: int) -> bool:
    """By the tags alone: *the low is five and humidity / is high*."""
    start = noun_phrase_start(gaps.words, verb)
    if not start or gaps.words[start - 1].pos != "CC":
        return False
    tags = [word.pos for word in gaps.words[:start]]
    return not FINITE_VERBS.isdisjoint(tags) and not any(tag.startswith("W") for tag in tags)
