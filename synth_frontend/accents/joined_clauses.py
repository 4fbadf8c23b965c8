"""Tells an *and* that joins two clauses from one that joins two nouns."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.accents.break_words import BRIDGE_WORDS, CLAUSE_LINKS, FRONTING_LINKS
from accentor.synth_frontend.accents.close_knit import completes_pair
from accentor.synth_frontend.accents.gaps import Gaps
from accentor.synth_frontend.model import Word
from accentor.synth_frontend.nominals.extent import is_separator
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.syntax.clauses import has_subject, has_verb
from accentor.synth_frontend.syntax.shallow import (
    NOUN_PHRASE_TAGS,
    is_finite,
    is_whole_clause,
    noun_phrase_start,
    subject_end,
)


def joins_clauses(gaps: Gaps, start: int, gap: int) -> bool:
    """A conjunction follows the gap, in a phrase that began at `start`."""
    words = gaps.words
    if gap + 2 >= len(words) or words[gap - 1].pos.startswith("W") or completes_pair(gaps, gap):
        return False
    first = gap + 1 + (words[gap + 1].pos == "RB")
    verb = subject_end(words, first)
    if not has_verb(words[:gap]):  # "in Salem, Ohio / but its cars are made abroad"
        return gaps.keys[gap] == "but" and bool(verb) and gaps.follows_clause
    if words[0].pos == "VBG" and not any(map(is_finite, gaps.sentence[: gaps.start + gap])):
        return False  # "watching the sea / and the sky can calm you"
    is_parsed_so = words[gap].head > 1 and has_subject(words[gap:], words[gap].head)
    if not verb:
        return is_parsed_so and not _is_second_phrase(gaps, gap, first)
    if is_separator(words[verb]):  # "and their owners SLASH riders"
        return False
    if words[first].pos in ("PRP", "EX"):  # but not "Tom and I went"
        return is_parsed_so or gaps.keys[first] != "i" or words[gap - 1].pos != "NNP"
    is_linked = CLAUSE_LINKS.length_at(gaps.keys, start) or gaps.keys[start] == "where"
    is_whole = is_whole_clause(words[start + bool(is_linked) : gap])
    if not is_whole and _ends_relative(words[start:gap]):
        return False  # "those who hurt a cat / or a dog are fined"
    are_names = words[gap - 1].pos[:3] == words[first].pos[:3] == "NNP"
    if are_names and gaps.keys[verb] in ("are", "were") and "said" in gaps.keys[start:gap]:
        return False  # "he said on Monday France / and Spain were"
    is_singular = words[verb].pos == "VBZ" or gaps.keys[verb] == "was"
    if (is_singular and gaps.keys[gap] == "and") or not _may_be_subject(gaps, gap):
        return is_parsed_so or is_whole
    return is_parsed_so and words[gap + 1].pos in ("DT", "PRP$")


def _is_second_phrase(gaps: Gaps, gap: int, first: int) -> bool:
    """The parser took a phrase for a clause: *for him / and for us*, *and any mail it holds*."""
    words = gaps.words
    if words[first].relation is Relation.PREPOSITION and gaps.keys[first] in gaps.keys[:gap][-4:]:
        return True
    verbs = [n for n in range(first, len(words)) if is_finite(words[n])]
    if len(verbs) != 1:
        return not verbs
    is_relative = any(w.pos == "PRP" or w.pos.startswith("W") for w in words[first + 1 : verbs[0]])
    return is_relative and words[first].pos.startswith(NOUN_PHRASE_TAGS)


def _ends_relative(words: Sequence[Word]) -> bool:
    """Its only verb is a relative clause's, so its subject still wants one."""
    is_relative = any(word.relation is Relation.RELATIVE_CLAUSE for word in words)
    return is_relative and words[0].pos.startswith(NOUN_PHRASE_TAGS)


def _may_be_subject(gaps: Gaps, stop: int) -> bool:
    """The noun phrase that ends here follows a word that may open a clause: *he said TOM and*."""
    place = max(noun_phrase_start(gaps.words, stop) - 1, 0)
    word, spelling = gaps.words[place], gaps.keys[place]
    is_link = word.pos.startswith(("W", "CC")) or spelling in FRONTING_LINKS or spelling == "that"
    is_link |= word.relation is Relation.SUBORDINATOR and word.pos != "TO"
    return place < stop - 1 and (is_link or spelling in BRIDGE_WORDS)
