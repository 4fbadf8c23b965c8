"""Finds where one clause ends and the next begins, with no comma to show it."""

from __future__ import annotations

from collections.abc import Iterator

from accentor.synth_frontend.accents.break_words import (
    ASKING_WORDS,
    BRIDGE_WORDS,
    CLAUSE_LINKS,
    REASON_LINKS,
    SENTENCE_OPENERS,
)
from accentor.synth_frontend.accents.close_knit import completes_pair
from accentor.synth_frontend.accents.gaps import Gaps
from accentor.synth_frontend.accents.questions import opens_question
from accentor.synth_frontend.accents.word_classes import is_auxiliary, is_function_word
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.syntax.clauses import (
    has_subject,
    has_verb,
    is_finite,
    subject_end,
    tops,
)
from accentor.synth_frontend.tagging.tagset import FINITE_VERBS

SHORTEST_CLAUSE = 6  # syllables on each side of a break
SHORTEST_MISLEADING = 4  # where the next subject could be taken for an object

_FRONTING = frozenset({"after", "before", "once", "since", "as"})
_OPENINGS = (Relation.OBLIQUE, Relation.ADVERBIAL_CLAUSE)
_CLAUSE_STARTS = (Relation.SUBORDINATOR,)
_WANTING_CLAUSE = (
    BRIDGE_WORDS | ASKING_WORDS | {"so", "then", "that", "everything", "all", "anything"}
)
_NOUN_PHRASE_OPENERS = ("DT", "NN", "PRP", "EX", "JJ", "CD")


def before_new_clause(gaps: Gaps) -> Iterator[int]:
    """A clause with its own subject starts a phrase: *... / and she left*; *if so / we go*."""
    words, sizes, start = gaps.words, gaps.sizes, 0
    for gap in gaps.open:
        room = min(sizes[gap] - sizes[start], sizes[-1] - sizes[gap])
        has_own_comma = words[gap].pos == "CC" and words[gap].after == ","  # which made no break
        if (
            has_own_comma
            or _starts_afresh(gaps, gap)
            or (room >= SHORTEST_MISLEADING and _opens_clause(gaps, start, gap, room))
        ):
            yield (start := gap)


def _starts_afresh(gaps: Gaps, gap: int) -> bool:
    """A capital shows a new line or a lost full stop: *destroy / The session is deleted*."""
    word = gaps.words[gap]
    if not word.text.istitle() or gaps.keys[gap] not in SENTENCE_OPENERS or word.before:
        return False
    left, following = gaps.words[gap - 1], gaps.words[gap + 1 : gap + 3]
    is_prose = len(following) == 2 and following[0].text.islower() and not word.after
    is_whole = not is_function_word(left) and left.after != "-" and not word.written
    is_whole &= not (gap == 2 and left.text.istitle())  # a name: "the Material You colours"
    return is_prose and is_whole and any(map(is_finite, gaps.words[gap:]))


def _opens_clause(gaps: Gaps, start: int, gap: int, room: int) -> bool:
    left, right = gaps.words[gap - 1 : gap + 1]
    has_room = room >= SHORTEST_CLAUSE
    if gaps.keys[gap] == "but" and not start and _trails(gaps) and subject_end(gaps.words, gap + 1):
        return True  # "in Spartanburg, South Carolina / but its cars come"
    if right.pos == "CC":
        may_mislead = (
            left.pos.startswith("NN")
            and gaps.words[gap + 1 :][:1]
            and gaps.words[gap + 1].pos not in ("PRP", "EX", "RB")
        )
        return bool(has_room or may_mislead) and _joins_clauses(gaps, start, gap)
    if right.pos.startswith(_NOUN_PHRASE_OPENERS):
        if gap not in gaps.free and left.pos not in ("RP", "IN"):
            return False
        return (has_room or (right.pos != "PRP" and left.pos.startswith("VB"))) and _ends_opening(
            gaps, start, gap
        )
    if is_auxiliary(right):  # "it is far do you still want to go?"
        is_asked = "?" in gaps.words[-1].after and opens_question(gaps.words[gap:])
        return is_asked and has_room and left.pos != "CC" and _is_whole_clause(gaps, start, gap)
    if gaps.keys[gap] == "then":
        return has_room and "if" in gaps.keys[start:gap][:2] and left.pos != "CC"
    return has_room and _opens_reason(gaps, gap)


def _joins_clauses(gaps: Gaps, start: int, gap: int) -> bool:
    words = gaps.words
    if gap + 2 >= len(words) or completes_pair(gaps, gap) or not has_verb(words[:gap]):
        return False
    if words[gap - 1].pos.startswith("W") or words[gap].written:
        return False  # "how / and when", "a / plus b"
    first = gap + 1 + (words[gap + 1].pos == "RB")
    verb = subject_end(words, first)
    is_parsed_so = words[gap].head > 1 and has_subject(words[gap:], words[gap].head)
    if (
        words[first].pos == "IN"
        and words[first].relation is Relation.PREPOSITION
        and gaps.keys[first] in gaps.keys[:gap][-4:]
    ):
        return False  # "for this club / and for the game"
    if not verb:
        return is_parsed_so and not _holds_relative(gaps, first)
    if words[first].pos in ("PRP", "EX"):
        return is_parsed_so or gaps.keys[first] != "i" or words[gap - 1].pos != "NNP"
    is_singular = words[verb].pos == "VBZ" or gaps.keys[verb] == "was"
    if is_singular and gaps.keys[gap] == "and":  # then it joins no subjects
        return is_parsed_so or _is_whole_clause(gaps, start, gap)
    if _may_be_subject(gaps, gap):
        return is_parsed_so and words[gap + 1].pos in ("DT", "PRP$")
    return is_parsed_so or _is_whole_clause(gaps, start, gap)


def _holds_relative(gaps: Gaps, start: int) -> bool:
    """The only verb is in a clause that modifies a noun: *and any mail it holds*."""
    verbs = [n for n in range(start, len(gaps.words)) if is_finite(gaps.words[n])]
    if len(verbs) != 1:
        return not verbs
    return any(
        w.pos == "PRP" or w.pos.startswith("W") for w in gaps.words[start + 1 : verbs[0]]
    ) and gaps.words[start].pos.startswith(_NOUN_PHRASE_OPENERS)


def _is_whole_clause(gaps: Gaps, start: int, stop: int) -> bool:
    """By the tags alone: it has a verb of its own, and one for each clause inside it."""
    verbs = wanted = 0
    for place in range(start, stop):
        word = gaps.words[place]
        is_opener = word.pos.startswith("W") or (word.pos == "IN" and gaps.keys[place] == "that")
        wanted += is_opener or (word.relation is Relation.SUBORDINATOR and word.pos == "IN")
        verbs += is_finite(word)
        if place > start and word.pos == "PRP" and gaps.words[place - 1].pos.startswith("NN"):
            wanted += 1  # "the file you made"
    return verbs > wanted


def _may_be_subject(gaps: Gaps, stop: int) -> bool:
    """The noun phrase that ends here follows a word that may open a clause: *he said TOM and*."""
    place = stop - 1
    while place > 0 and gaps.words[place].pos.startswith(_NOUN_PHRASE_OPENERS):
        place -= 1
    word = gaps.words[place]
    is_link = word.pos.startswith(("W", "CC")) or word.relation is Relation.SUBORDINATOR
    is_link |= gaps.keys[place] in _FRONTING or gaps.keys[place] == "that"
    return place < stop - 1 and ((is_link and word.pos != "TO") or gaps.keys[place] in BRIDGE_WORDS)


def _opens_reason(gaps: Gaps, gap: int) -> bool:
    words, spelling = gaps.words, gaps.keys[gap]
    is_listed = spelling in REASON_LINKS and gaps.keys[gap + 1 : gap + 2] != ["of"]
    is_listed |= spelling == "so" and any(w.pos == "PRP" for w in words[gap + 1 : gap + 2])
    if not is_listed or not has_verb(words[gap:]) or not has_verb(words[:gap]):
        return False
    if spelling == "though" and gaps.keys[gap - 1 : gap + 2 : 2].count("as"):
        return False
    return not (words[gap - 1].pos in ("RB", "CC", "IN", "DT") or is_auxiliary(words[gap - 1]))


def _ends_opening(gaps: Gaps, start: int, gap: int) -> bool:
    """The subject follows a clause or a long phrase, with its comma left out."""
    words, tree = gaps.words, gaps.constituents
    first = start + (words[start].pos == "CC" or gaps.keys[start] in ("so", "then", "that"))
    opener = words[first]
    if first >= gap - 1 or opener.pos not in ("IN", "WRB", "TO", "RB", "VBG"):
        return False
    if not _may_end_opening(gaps, gap) or not (verb := subject_end(words, gap)):
        return False
    is_clause = _opens_subordinate(gaps, first) and any(map(is_finite, words[first + 1 : gap]))
    if first == 0 and not is_clause and _trails(gaps):
        return False  # "he left, with the air / he always had"
    if words[gap - 1].pos.startswith("NN") and _has_spare_verb(gaps, verb):
        return False  # "if the file / you want is missing"
    joint = tree.joint(gap)
    if joint.leads and joint.places.start <= first and words[joint.top].relation in _OPENINGS:
        return is_clause or not any(map(is_finite, words[first:gap]))
    if words[gap].pos not in ("PRP", "EX"):
        return False
    if is_clause:
        return _is_whole_clause(gaps, first + 1, gap) and not _main_clause_follows(gaps, verb)
    is_main = words[gap].relation is Relation.SUBJECT and gap + words[gap].head in tops(words)
    return is_main and not start and words[gap - 1].pos.startswith("NN")


def _may_end_opening(gaps: Gaps, gap: int) -> bool:
    left, right = gaps.words[gap - 1 : gap + 1]
    wants_more = left.pos.startswith(("W", "CC", "VBG")) or gaps.keys[gap - 1] in _WANTING_CLAUSE
    return not wants_more and not (left.pos.startswith("VB") and right.before)


def _trails(gaps: Gaps) -> bool:
    """A comma parts the stretch from an earlier clause."""
    before = gaps.sentence[: gaps.start]
    return bool(before) and before[-1].after == "," and any(map(is_finite, before))


def _opens_subordinate(gaps: Gaps, place: int) -> bool:
    return bool(CLAUSE_LINKS.length_at(gaps.keys, place)) or gaps.keys[place] in _FRONTING


def _has_spare_verb(gaps: Gaps, verb: int) -> bool:
    """A later verb has no subject of its own, so it may be the main one."""
    for place in range(verb + 1, len(gaps.words)):
        word = gaps.words[place]
        if word.pos.startswith(("W", "CC")) or word.relation in _CLAUSE_STARTS:
            break
        if word.pos in FINITE_VERBS:
            return not any(gaps.keys[n] in BRIDGE_WORDS for n in range(verb, place))
    return False


def _main_clause_follows(gaps: Gaps, verb: int) -> bool:
    """A comma, or another subject, is a likelier end of the opening."""
    words, later = gaps.words, gaps.sentence[gaps.start + len(gaps.words) :]
    if words[-1].after == "," and later and later[0].pos not in ("CC", "VBG"):
        return True
    return any(
        words[n].pos == "PRP"
        and words[n - 1].pos.startswith(("NN", "VB", "RB"))
        and gaps.keys[n - 1] not in _WANTING_CLAUSE
        and subject_end(words, n)
        for n in range(verb + 1, len(words))
    )
