"""Finds the names and courtesies with which someone is addressed."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.accents.word_classes import (
    ADDRESSES,
    CALENDAR_NAMES,
    COURTESIES,
    ENDEARMENTS,
    FORMS_OF_ADDRESS,
    GREETINGS,
    HEARER_WORDS,
    SINGLING_WORDS,
    TITLES,
    key,
)
from accentor.synth_frontend.model import Word
from accentor.synth_frontend.nominals.nouns import classes_of, singular
from accentor.synth_frontend.noun_class import NounClass
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.syntax.clauses import has_verb, is_command, is_subordinate, stretches
from accentor.synth_frontend.syntax.shallow import is_finite

LONGEST_NAME = 3  # words
LONGEST_REMARK = 7

_NAMED = frozenset({NounClass.ANIMAL, NounClass.LOCATION, NounClass.PLACE, NounClass.GROUP})
_ROLES = frozenset({NounClass.PERSON, NounClass.AGENT})
_IN_CLAUSE = (Relation.CONJUNCT, Relation.SUBJECT)


def is_vocative(host: Sequence[Word], words: Sequence[Word], after: Sequence[Word]) -> bool:
    """A name or a courtesy after a comma: *Hello, John*; *a pie, please*.

    After a noun, a name may rather say which one: *my friend, John*; *Paris, France*.
    """
    previous, last = host[-1], words[-1]
    if previous.after != "," or len(words) > LONGEST_NAME or words[0].before:
        return False
    if "_".join(map(key, words)) in FORMS_OF_ADDRESS:
        return last.after != "," or words[0].pos == "PRP$"
    is_plain = all(key(word) in ENDEARMENTS for word in words[:-1])
    if is_plain and key(last) in ADDRESSES:
        return True
    is_parsed_so = parsed_as_vocative(words)
    if is_plain and is_parsed_so and _is_role(last) and not _is_role(previous):
        return True
    if is_plain and key(last) in TITLES:
        return is_parsed_so or (last.after != "," and is_addressed(host, words))
    is_titled = key(words[0]) in TITLES and len(words) > 1 and all(w.text.istitle() for w in words)
    if not (is_titled or all(map(_is_name, words))) or _is_subject(host, after):
        return False
    if '"' in last.after and has_verb(host) and _ends_speech(host, is_titled):
        return True
    if key(previous) in GREETINGS or not previous.pos.startswith(("NN", "CD")):
        is_apart = all(word.relation not in _IN_CLAUSE for word in words)
        ends_speech = '"' in last.after and previous.pos == "UH"
        return is_parsed_so or is_apart or ends_speech or (is_titled and not after)
    if len(host) <= 2 and '"' in host[0].before and last.after != "," and not has_verb(host):
        return True  # "Egad, Jeeves!"
    has_title = len(words) > 1 and key(words[0]) in TITLES | ADDRESSES
    may_be_named = (previous.pos == "NNP" and not has_title) or key(previous) in TITLES
    is_any = any(key(word) in ("a", "an") for word in host[-3:])
    is_person = NounClass.PERSON in classes_of(key(previous))
    if may_be_named or (is_person and not (is_any and _is_about_hearer(host))):
        return False
    is_praise = not has_verb(host) and "!" in last.after  # "Good work, Sam!"
    return (
        is_praise
        or closes_remark(host, words)
        or ((is_parsed_so or has_title) and is_addressed(host, words))
    )


def _is_role(word: Word) -> bool:
    """*Driver*, *chief*."""
    return word.pos in ("NN", "NNS") and not _ROLES.isdisjoint(classes_of(singular(key(word))))


def _ends_speech(host: Sequence[Word], is_titled: bool) -> bool:
    """In dialogue a last name is the hearer's, unless it may say who or where: *"my son, Tom"*."""
    previous = host[-1]
    if previous.pos.startswith("NNP") or key(previous) in TITLES or _singles_out(host):
        return False
    classes = classes_of(key(previous)) if previous.pos.startswith("NN") else frozenset()
    return NounClass.PERSON not in classes and (is_titled or _NAMED.isdisjoint(classes))


def _is_subject(host: Sequence[Word], after: Sequence[Word]) -> bool:
    """A later verb has no other: *tired, Ann, now alone, went home*."""
    has_clause = any(map(is_finite, host)) and not is_subordinate(host)
    if not after or has_clause or '"' in host[0].before:
        return False
    runs = (after[places.start : places.stop] for places in stretches(after))
    clauses = (run for run in runs if any(map(is_finite, run)) and run[0].pos != "WP")
    first = next(clauses, None)
    return first is not None and first[0].pos in ("VBD", "VBZ", "MD") and "?" not in after[-1].after


def closes_remark(host: Sequence[Word], words: Sequence[Word]) -> bool:
    """The noun is of no kind that has a name: *I need a holiday, Jane*."""
    classes = classes_of(key(host[-1]))
    if not _NAMED.isdisjoint(classes) or not host[-1].pos.startswith("NN"):
        return False
    if _singles_out(host) or not words[-1].text.istitle():
        return False
    is_talk = key(host[0]).split("'")[0] in ("i", "we", "that")
    is_thing = NounClass.ARTIFACT in classes and NounClass.ACTION not in classes
    is_short = len(host) <= LONGEST_REMARK and words[-1].after == "."
    return is_talk and is_short and not is_thing


def _singles_out(host: Sequence[Word]) -> bool:
    return any(key(word) in SINGLING_WORDS for word in host[-4:])


def _is_about_hearer(host: Sequence[Word]) -> bool:
    """*Are you a buyer, Mr. Lee?* The name does not say which buyer."""
    keys = {key(word) for word in host}
    return "you're" in keys or ("you" in keys and not keys.isdisjoint(("are", "were")))


def parsed_as_vocative(words: Sequence[Word]) -> bool:
    return any(word.relation is Relation.VOCATIVE for word in words)


def _is_name(word: Word) -> bool:
    is_capitalized = (word.written or word.text)[0].isupper()
    return word.pos == "NNP" and is_capitalized and key(word) not in CALENDAR_NAMES


def is_addressed(host: Sequence[Word], words: Sequence[Word]) -> bool:
    """A courtesy, a question, a cry, an order, a greeting, a quotation, or words about *you*."""
    return (
        key(words[-1]) in ADDRESSES
        or "_".join(map(key, words)) in FORMS_OF_ADDRESS
        or "?" in words[-1].after
        or "!" in words[-1].after
        or '"' in words[-1].after + host[0].before
        or is_command(host)
        or key(host[0]) in GREETINGS
        or any(key(word) in HEARER_WORDS for word in host)
    )


def is_cry(host: Sequence[Word], words: Sequence[Word]) -> bool:
    """Then the second word is no less than the first: *oh, DEAR*; *yes, PLEASE*."""
    return len(host) == 1 and (key(host[0]) in ("oh", "ah") or key(words[-1]) in COURTESIES)


def is_plain_vocative(before: Sequence[Word], words: Sequence[Word], after: Sequence[Word]) -> bool:
    """Someone is plainly being spoken to, so the words need no accent at all."""
    host = before[stretches(before)[-1].start :]
    if not is_vocative(host, words, after) or is_cry(host, words):
        return False
    is_plain = words[-1].after != "," or key(words[-1]) in ADDRESSES or parsed_as_vocative(words)
    return key(host[-1]) in GREETINGS or (is_plain and is_addressed(host, words))
