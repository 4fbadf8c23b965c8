"""Tells the kinds of question apart."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from accentor.synth_frontend.accents.word_classes import (
    ADDRESSES,
    CHECKS,
    CLAUSE_OPENERS,
    INTENSIFIERS,
    NEGATIONS,
    PRONOUNS,
    QUESTION_WORDS,
    VERDICTS,
    is_auxiliary,
    key,
)
from accentor.synth_frontend.model import Word
from accentor.synth_frontend.syntax.clauses import has_verb, is_command

_SPEAKERS = frozenset({"i", "you", "we", "they"})
_SUBJECTS = _SPEAKERS | {"he", "she", "it", "there"}


def clause_starts(words: Sequence[Word]) -> list[int]:
    """The first word and each one after punctuation, passing over *and*, *so* and *well*."""
    starts = []
    for place, word in enumerate(words):
        if not place or word.before or words[place - 1].after not in ("", "-"):
            opener = key(word) in CLAUSE_OPENERS
            starts.append(place + 1 if opener and place + 1 < len(words) else place)
    return starts


def asks_wh_question(words: Sequence[Word]) -> bool:
    """A question word opens a clause before any auxiliary does: *If it rains, what do we do?*"""
    if len(words) == 1 and key(words[0]) == "what":  # it asks to hear again
        return False
    if any(_is_fronted(words, place) for place in range(1, len(words) - 2)):
        return True
    for start in clause_starts(words):
        if is_auxiliary(words[start]):
            return False
        if words[start].pos in ("IN", "TO") and start + 1 < len(words):
            start += 1  # "To whom?"
        is_asker = key(words[start]) in QUESTION_WORDS
        if is_asker and not _is_cry(words, start) and not _is_subordinate(words, start):
            return True
    return _asks_in_place(words)


def _is_fronted(words: Sequence[Word], place: int) -> bool:
    """In mid-clause, a question word has an auxiliary and then its subject: *and when is it?*"""
    if key(words[place]) not in QUESTION_WORDS or words[place].after or words[place].before:
        return False
    if words[place - 1].pos == "CC" and is_auxiliary(words[place + 1]):
        return True
    for verb, subject in pairwise(words[place + 1 : place + 6]):
        if is_auxiliary(verb):
            return key(subject) in _SUBJECTS and not any(map(is_auxiliary, words[:1]))
        if verb.after or not verb.pos.startswith(("NN", "JJ", "RB")):
            break
    return False


def _is_cry(words: Sequence[Word], place: int) -> bool:
    """*Who, me?* *Why, Tom, is it true?* But not *Where, Ann?*"""
    if words[place].after not in (",", "—"):
        return False
    rest = words[place + 1 :]
    if all(word.pos == "NNP" or key(word) in ADDRESSES for word in rest):
        return key(words[place]) in ("who", "what")
    return key(words[place]) == "why" or all("," not in word.after for word in rest)


def _is_subordinate(words: Sequence[Word], place: int) -> bool:
    """*When you go, will you call?*: a subject follows the question word, with no verb between."""
    rest = words[place + 1 :]
    if "'" in key(words[place]) or words[place].after or not rest:
        return False
    if key(words[place]) not in ("when", "where"):  # "what the devil", "which one"
        return key(rest[0]) in _SUBJECTS and any("," in word.after for word in rest)
    is_inverted = any(is_auxiliary(a) and key(b) in _SUBJECTS for a, b in pairwise(rest))
    has_main_clause = is_inverted or any("," in word.after for word in rest)
    return has_main_clause and rest[0].pos in ("PRP", "DT", "PRP$", "NNP", "EX")


def _asks_in_place(words: Sequence[Word]) -> bool:
    """*A table for how many people?* With no noun it is an echo, and rises: *you did what?*"""
    return any(
        link.pos == "IN" and key(asker) in ("what", "which", "how") and not has_verb(words[n + 1 :])
        for n, (link, asker) in enumerate(pairwise(words[:-1]))
    )


def opens_question(words: Sequence[Word]) -> bool:
    """An auxiliary before its subject, or a question word before both: *do you*, *where is*."""
    if len(words) < 3 or words[0].after:
        return False
    if key(words[0]) in QUESTION_WORDS:
        return any(map(is_auxiliary, words[1:4])) and words[1].pos != "PRP"
    return is_auxiliary(words[0]) and key(words[1]) in _SUBJECTS | {"that", "this"}


def is_unmarked_question(words: Sequence[Word]) -> bool:
    """One clause, with its auxiliary first: *can you help*, but not *do it* or *had I known*."""
    keys = [key(word) for word in words]
    if not is_auxiliary(words[0]) or not opens_question(words) or "or" in keys:
        return False
    is_order = keys[0] in ("do", "don't", "have", "be") and keys[1] not in _SPEAKERS
    is_one_clause = not any(word.after.strip("-") for word in words)
    return is_one_clause and not is_order and keys[0] not in ("had", "may", "having", "being")


def is_tag(words: Sequence[Word]) -> bool:
    """An auxiliary and a pronoun: *isn't it?*, *do you not?* A vocative may follow."""
    words = words[: next((n for n, word in enumerate(words, 1) if word.after == ","), None)]
    return (
        2 <= len(words) <= 3
        and is_auxiliary(words[0])
        and (key(words[1]) in PRONOUNS or key(words[1]) == "there")
        and (len(words) == 2 or key(words[2]) == "not")
    )


def is_check(statement: Sequence[Word], words: Sequence[Word]) -> bool:
    """Other words that ask as a tag does: *you're coming, right?*"""
    return len(words) <= 4 and "_".join(map(key, words)) in CHECKS and has_verb(statement)


def expects_agreement(statement: Sequence[Word], tag: Sequence[Word]) -> bool:
    """The speaker passes a judgement, or recalls their own deed, and the tag reverses its polarity.

    A fact about the hearer is a real question: *you're tired, aren't you?*
    """
    if len(tag) < 2 or _is_negative(statement) == _is_negative(tag) or is_command(statement):
        return False
    keys = [key(word) for word in statement]
    if key(tag[1]) == "i":
        return not _is_negative(statement) and tag[0].pos == "VBD"
    is_graded = any(
        key(word) in INTENSIFIERS and following.pos in ("JJ", "RB", "DT")
        for word, following in pairwise(statement)
    )
    is_verdict = is_graded or not VERDICTS.isdisjoint(keys)
    is_granted = "of_course" in "_".join(keys) or keys[0] in ("obviously", "naturally", "clearly")
    return keys[0] in ("what", "how") or is_granted or (is_verdict and key(tag[1]) != "you")


def _is_negative(words: Sequence[Word]) -> bool:
    return any(key(word) in NEGATIONS for word in words)
