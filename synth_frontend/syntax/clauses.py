"""Questions to ask of parsed words. Each looks only at the words that it is given."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.model import Word
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.syntax.shallow import is_contracted
from accentor.synth_frontend.tagging.tagset import FINITE_VERBS


def dependents(words: Sequence[Word], head: int, *relations: Relation) -> list[int]:
    return [
        place
        for place, word in enumerate(words)
        if word.relation in relations and place + word.head == head
    ]


def has_subject(words: Sequence[Word], head: int) -> bool:
    return bool(dependents(words, head, Relation.SUBJECT, Relation.EXPLETIVE))


def subjects_and_verbs(words: Sequence[Word]) -> list[tuple[int, int]]:
    """For each finite verb that no conjunction precedes, the last subject's place and its own.

    It pairs them by order and not by heads, which are less often right.
    """
    pairs: list[tuple[int, int]] = []
    subjects = []
    for place, word in enumerate(words):
        if word.relation in (Relation.SUBJECT, Relation.EXPLETIVE):
            subjects.append(place)
        elif word.pos in FINITE_VERBS and place:
            verb = place - (words[place - 1].pos == "RB")
            if words[verb - 1].pos != "CC":
                pairs.append((subjects.pop() if subjects else 0, verb))
    return pairs


def tops(words: Sequence[Word]) -> list[int]:
    """The words that depend on none of the others."""
    return [n for n, w in enumerate(words) if not w.head or not 0 <= n + w.head < len(words)]


def has_verb(words: Sequence[Word]) -> bool:
    """A verb that is no mere modifier, or one that is contracted: *it's*."""
    return any(
        (word.pos.startswith(("VB", "MD")) and word.relation is not Relation.ADJECTIVE)
        or is_contracted(word)
        for word in words
    )


def is_subordinate(words: Sequence[Word]) -> bool:
    """The words open with *if*, *when* or the like, and no main clause follows among them."""
    first = next((n for n, w in enumerate(words) if w.pos not in ("CC", "UH", "RB")), 0)
    opener = words[first]
    if opener.pos != "WRB" and opener.relation is not Relation.SUBORDINATOR:
        return False
    later = stretches(words[first:])[1:]
    return not any(has_verb(words[first + run.start : first + run.stop]) for run in later)


def is_command(words: Sequence[Word]) -> bool:
    """A bare verb comes before any subject or finite verb: *now please open it*."""
    for word in words:
        if word.pos == "VB":
            return True
        if word.pos in FINITE_VERBS or word.pos == "TO" or word.relation is Relation.SUBJECT:
            break
    return False


def stretches(words: Sequence[Word]) -> list[range]:
    """The runs of words between punctuation. Hyphens and quotation marks part none."""
    ends = [
        place for place, word in enumerate(words[:-1], 1) if word.after and word.after.strip("-\"'")
    ]
    return list(map(range, [0, *ends], [*ends, len(words)]))
