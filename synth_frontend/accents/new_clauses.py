"""Finds where one clause ends and the next begins, with no comma to show it."""

from __future__ import annotations

from collections.abc import Iterator

from accentor.synth_frontend.accents.break_words import CLAUSE_LINKS, REASON_LINKS, SENTENCE_OPENERS
from accentor.synth_frontend.accents.gaps import Gaps
from accentor.synth_frontend.accents.joined_clauses import joins_clauses
from accentor.synth_frontend.accents.openings import ends_opening, is_inside_subject
from accentor.synth_frontend.accents.questions import opens_question
from accentor.synth_frontend.accents.word_classes import is_auxiliary, is_function_word
from accentor.synth_frontend.syntax.clauses import has_verb
from accentor.synth_frontend.syntax.shallow import (
    NOUN_PHRASE_TAGS,
    is_finite,
    is_whole_clause,
)

# In syllables, on each side of a break:
SHORTEST_CLAUSE = 6
SHORTEST_MISLEADING = 4  # where the next subject could be taken for an object


def before_new_clause(gaps: Gaps) -> Iterator[int]:
    """A clause with its own subject starts a phrase: *... / and she left*; *if so / we go*."""
    words, sizes, start = gaps.words, gaps.sizes, 0
    for gap in gaps.open:
        word = words[gap]
        if word.written and (word.pos == "CC" or word.span == words[gap - 1].span):
            continue  # "C plus / plus"
        has_own_comma = word.pos == "CC" and word.after == ","  # which made no break
        room = min(sizes[gap] - sizes[start], sizes[-1] - sizes[gap])
        is_new = room >= SHORTEST_MISLEADING and _opens_clause(gaps, start, gap, room)
        if is_new or has_own_comma or (word.text[0].isupper() and _starts_afresh(gaps, gap)):
            yield (start := gap)


def _opens_clause(gaps: Gaps, start: int, gap: int, room: int) -> bool:
    left, right = gaps.words[gap - 1 : gap + 1]
    has_room = room >= SHORTEST_CLAUSE
    if right.pos == "CC":
        return (has_room or _seems_a_pair(gaps, gap)) and joins_clauses(gaps, start, gap)
    if right.pos.startswith((*NOUN_PHRASE_TAGS, "EX")):
        seems_an_object = left.pos.startswith("VB") and right.pos != "PRP"
        return (has_room or seems_an_object) and ends_opening(gaps, start, gap)
    if not has_room or left.pos == "CC":
        return False
    if gaps.keys[gap] == "then":
        return "if" in gaps.keys[start:gap][:2]
    if "?" in gaps.words[-1].after and is_auxiliary(right):  # "it is far / do you want to go?"
        return opens_question(gaps.words[gap:]) and is_whole_clause(gaps.words[start:gap])
    return _opens_reason(gaps, gap)


def _seems_a_pair(gaps: Gaps, gap: int) -> bool:
    """Nouns stand on both sides: *I fed the cat / and the dog barked*."""
    following = gaps.words[gap + 1 : gap + 2]
    is_pronoun = any(word.pos in ("PRP", "EX", "RB") for word in following)
    return gaps.words[gap - 1].pos.startswith("NN") and not is_pronoun


def _opens_reason(gaps: Gaps, gap: int) -> bool:
    words, spelling = gaps.words, gaps.keys[gap]
    last = gap + max(CLAUSE_LINKS.length_at(gaps.keys, gap) - 1, 0)  # "partly because"
    is_listed = gaps.keys[last] in REASON_LINKS and gaps.keys[last + 1 : last + 2] != ["of"]
    is_listed &= spelling not in ("as", "just")
    is_listed |= spelling == "so" and any(w.pos == "PRP" for w in words[gap + 1 : gap + 2])
    if not is_listed or not has_verb(words[gap:]) or not has_verb(words[:gap]):
        return False
    if is_inside_subject(gaps, gap, last + 1) or gaps.keys[gap - 1] == "worth":
        return False
    if spelling == "though" and gaps.keys[gap + 1] == "as":  # "risky though / as it falls"
        return False
    if gap > 1 and CLAUSE_LINKS.length_at(gaps.keys, gap - 2) > 2:  # "in part / because"
        return False
    return not (words[gap - 1].pos in ("RB", "IN", "DT") or is_auxiliary(words[gap - 1]))


def _starts_afresh(gaps: Gaps, gap: int) -> bool:
    """A capital shows a new line or a lost full stop: *destroy / The session is deleted*."""
    left, word = gaps.words[gap - 1 : gap + 1]
    if gaps.keys[gap] not in SENTENCE_OPENERS or not word.text[1:].islower() or word.before:
        return False
    following = gaps.words[gap + 1 : gap + 3]
    is_prose = len(following) == 2 and following[0].text.islower() and not word.after
    is_name = gap == 2 and left.text.istitle()  # "the Material You colours"
    is_awaited = is_function_word(left) or left.after == "-" or bool(word.written)
    return is_prose and not (is_name or is_awaited) and any(map(is_finite, gaps.words[gap:]))
