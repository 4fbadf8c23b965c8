"""The brackets at which a reader does not break, since they hold no aside."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from accentor.synth_frontend.accents.break_words import BRIDGE_WORDS
from accentor.synth_frontend.accents.word_classes import (
    ARTICLES,
    DAYS,
    OPERATORS,
    is_function_word,
    key,
)
from accentor.synth_frontend.model import Kind, Word
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.syntax.shallow import NOUN_PHRASE_TAGS
from accentor.synth_frontend.tagging.tagset import FINITE_VERBS

MOST_INSERTED = 3  # written words in brackets before a noun

_WANTING = ("IN", "TO", "DT", "PRP$", "CC", "W", "VB", "MD")


def before_complement(words: Sequence[Word]) -> Iterator[int]:
    """Brackets hold what a sign or a small word governs: *times (x + 1)*, *the answer is (B)*."""
    for start in (n for n, word in enumerate(words) if n and word.before[:1] == "("):
        previous, first, stop = words[start - 1], words[start], _end_of_brackets(words, start, ")")
        if previous.after or stop == start or first.after.startswith(":"):
            continue
        is_sign = key(previous) in OPERATORS and _is_read_from_sign(previous)
        is_term = first.kind is not Kind.WORD or first.pos.startswith(NOUN_PHRASE_TAGS)
        is_governed = start + previous.head <= stop and _is_left_hanging(previous)
        is_place = first.kind is Kind.NUMBER and previous.pos in ("IN", "TO")
        if is_sign or is_place or (is_governed and (is_term or key(first) in OPERATORS)):
            yield start


def _is_read_from_sign(word: Word) -> bool:
    return bool(word.written) and not any(map(str.isalnum, word.written))


def _end_of_brackets(words: Sequence[Word], start: int, closer: str) -> int:
    """The place after their last word; `start` if they never close."""
    return next((n + 1 for n in range(start, len(words)) if closer in words[n].after), start)


def around_insertion(words: Sequence[Word]) -> Iterator[int]:
    """Words in brackets that their clause needs are read as part of it: *where [he] was*."""
    for start in (n for n, word in enumerate(words) if word.before in ("[", "(")):
        closer = "]" if words[start].before == "[" else ")"
        stop = _end_of_brackets(words, start, closer)
        previous, rest = words[start - 1], words[stop : stop + 1]
        is_needed = start and not previous.after and previous.pos.startswith(_WANTING)
        is_subject = not start and any(word.pos.startswith(("VB", "MD")) for word in rest)
        if closer == ")":
            is_needed, is_subject = _is_in_clause(words, start, stop), False
        if stop > start and (is_needed or is_subject):
            yield from [start] if start else []
            yield from [stop] if rest and words[stop - 1].after == closer else []


def _is_left_hanging(word: Word) -> bool:
    """It cannot end a phrase: *it is (usually) fine*, *salt and (if you like) pepper*."""
    return is_function_word(word) and word.head > 0 and word.pos != "PRP"


def _is_in_clause(words: Sequence[Word], start: int, stop: int) -> bool:
    """A modifier or a subject: *a (short) file*, *one (1 MB) file*, *I think (the cuts) were*."""
    previous = words[start - 1]
    if not start or previous.after or stop >= len(words) or words[stop - 1].after != ")":
        return False
    is_subject = key(previous) in BRIDGE_WORDS and words[stop].pos in FINITE_VERBS
    is_subject &= words[start].pos.startswith(NOUN_PHRASE_TAGS)
    if key(previous) in ARTICLES or (is_subject and words[stop - 1].pos.startswith("NN")):
        return True
    inside, noun = words[start:stop], words[stop]
    if _is_left_hanging(previous) and len(inside) <= MOST_INSERTED:
        return not any(word.after for word in inside[:-1])
    is_short = len({word.span for word in inside}) <= MOST_INSERTED
    is_plain = all(word.after in ("", "-") for word in inside[:-1])
    is_opening = noun.relation is Relation.SUBJECT and previous.relation is Relation.OBLIQUE
    is_head = noun.pos in ("NN", "NNS") and noun.text.islower() and not is_opening
    is_head &= key(noun) not in DAYS
    return is_short and is_plain and is_head and previous.pos.startswith(("NN", "JJ", "CD"))
