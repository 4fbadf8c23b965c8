"""Finds the clauses that only say who spoke."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from accentor.synth_frontend.accents.unquoted_reports import names_source
from accentor.synth_frontend.accents.word_classes import (
    COMMENT_VERBS,
    FIRST_HALVES,
    INTERRUPTING_VERBS,
    NEWS_VERBS,
    REFLEXIVES,
    REPLIES,
    REPORTING_VERBS,
    is_auxiliary,
    key,
)
from accentor.synth_frontend.model import Word
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.syntax.clauses import dependents, has_verb, is_subordinate, tops
from accentor.synth_frontend.syntax.shallow import NOUN_PHRASE_TAGS, is_finite, is_whole_clause
from accentor.synth_frontend.tagging.tagset import FINITE_VERBS

LONGEST_TAG = 14  # words, as far as its verb
LONGEST_DESCRIPTION = 28
LONGEST_MANNER = 5
QUOTES = frozenset("\"'")

_PAUSES = frozenset(",?!—…")


def speech_verb(before: Sequence[Word], words: Sequence[Word]) -> int | None:
    """The place of the verb, if the words open with a speech tag: *"Come in," said the man*."""
    marks = before[-1].after if before else ""
    if marks == '"' and not words[0].before:
        return 1 if is_bare_tag(before, words) else None
    if _PAUSES.isdisjoint(marks) or ":" in marks or words[0].before:
        return None
    is_quoted = not QUOTES.isdisjoint(marks)
    if is_quoted and _is_utterance(before) and _lacks_verb_of_saying(words):
        return 0
    verb = _main_verb(words)
    if verb is None or not _has_speaker(words, verb):
        return None
    is_tag = _ends_quotation if is_quoted else names_source
    return verb if is_tag(before, words, verb) else None


def _lacks_verb_of_saying(words: Sequence[Word]) -> bool:
    """A tag may do without one: *according to Lee*, *was her only comment*."""
    keys = [key(word) for word in words]
    is_inverted = words[0].pos in ("VBD", "MD") and words[0].text.islower()
    return keys[:2] == ["according", "to"] or (is_inverted and not REPLIES.isdisjoint(keys[1:5]))


def is_bare_tag(before: Sequence[Word], words: Sequence[Word]) -> bool:
    """The comma has been left out: *"Go away" he said*."""
    is_quoted = before[0].before == '"' and before[-1].after == '"' and not _last_quotation(before)
    is_speaker = words[0].pos == "PRP" or (words[0].pos == "NNP" and has_verb(before))
    return is_quoted and is_speaker and any(key(word) in REPORTING_VERBS for word in words[1:2])


def is_inside_tag(words: Sequence[Word], gap: int) -> bool:
    """The next verb is the tag's own: *was all he SAID*, *she heard herself ASKING*."""
    last = key(words[gap - 1])
    if [key(word) for word in words[gap : gap + 2]] == ["as", "saying"]:
        return True
    return (last, gap) == ("all", 2) or (last in REFLEXIVES and words[gap].pos == "VBG")


def tells_manner(words: Sequence[Word]) -> bool:
    """A few words after a tag say how it was said: *grimly*, *in a low voice*."""
    if len(words) > LONGEST_MANNER or words[0].before or not words[-1].after or has_verb(words):
        return False
    if key(words[0]) in ("with", "in"):
        return words[-1].pos == "NN"
    is_adverb = key(words[-1]).endswith(("ly", "aloud")) and words[-1].text.islower()
    return is_adverb and all(word.pos in ("RB", "CC") for word in words[:-1])


def _is_utterance(before: Sequence[Word]) -> bool:
    """The last quotation is no mere part of a clause."""
    opening = _last_quotation(before)
    return not opening or bool(before[opening - 1].after)


def _last_quotation(before: Sequence[Word]) -> int:
    """Where it opens. Inside double marks, a single one may be an apostrophe: *'way up*."""
    marks = {'"'} if '"' in before[-1].after else QUOTES
    return max((n for n, w in enumerate(before) if not marks.isdisjoint(w.before)), default=0)


def is_quoted_sentence(before: Sequence[Word], words: Sequence[Word]) -> bool:
    """It is complete, though no tag follows: *"I must go," and he left*."""
    is_followed = before[-1].after == ',"' and words[0].pos in ("CC", "PRP")
    return is_followed and not _last_quotation(before) and is_whole_clause(before)


def is_described_speaker(before: Sequence[Word], words: Sequence[Word]) -> bool:
    """A tag with an apposition: *," Ann Lee, an analyst, said*."""
    if not before[-1].after.startswith((',"', '",')) or len(words) > LONGEST_DESCRIPTION:
        return False
    verbs = [n for n, word in enumerate(words) if word.pos in FINITE_VERBS]
    if len(verbs) != 1 or key(words[verbs[0]]) not in NEWS_VERBS:
        return False
    is_described = any(word.after == "," for word in words[: verbs[0]])
    is_quoting = bool(words[0].before) or any(a.after and b.before for a, b in pairwise(words))
    return is_described and not is_quoting and words[0].pos.startswith(NOUN_PHRASE_TAGS)


def describes_speaker(tag: Sequence[Word], rest: Sequence[Word]) -> bool:
    """All that follows a tag says who the speaker is: *said Ann Lee, an analyst at Acme*."""
    if not rest or tag[-1].pos != "NNP" or tag[-1].after != "," or key(tag[0]) not in NEWS_VERBS:
        return False
    is_plain = not any(word.pos in FINITE_VERBS or '"' in word.before for word in rest)
    is_noun_phrase = rest[0].pos.startswith(("DT", "NN", "JJ", "CD")) and rest[-1].after == "."
    return is_plain and is_noun_phrase and len(rest) <= LONGEST_DESCRIPTION and not _is_manner(rest)


def _is_manner(words: Sequence[Word]) -> bool:
    """*A smile spreading over her face*."""
    return any(word.pos in ("VBG", "PRP$") for word in words[:5])


def _main_verb(words: Sequence[Word]) -> int | None:
    """The first that is finite or heads the words, or a listed one at either end."""
    heads = tops(words)
    for place, word in enumerate(words[:LONGEST_TAG]):
        if word.pos.startswith(("TO", "W")) or (word.pos == "MD" and key(word) != "would"):
            break
        is_verb = word.pos.startswith("VB") and not is_auxiliary(word)
        is_main = is_finite(word) or place in heads or is_auxiliary(words[place - 1])
        is_last = place == len(words) - 1 and word.after == "." and word.text.islower()
        if (is_verb and is_main) or (is_last and key(word) in REPORTING_VERBS):
            return place
    is_inverted = key(words[0]) in REPORTING_VERBS or words[0].pos == "VBN"
    return 0 if is_inverted else None


def _is_inverted(words: Sequence[Word], verb: int) -> bool:
    return all(word.pos == "RB" for word in words[:verb])


def _has_speaker(words: Sequence[Word], verb: int) -> bool:
    """A noun phrase stands before the verb, or after it: *gently protested Ann*, *cut in Lee*."""
    if not _is_inverted(words, verb):
        return words[0].pos.startswith((*NOUN_PHRASE_TAGS, "VBN")) or key(words[0]) in NEWS_VERBS
    rest = [word for word in words[verb + 1 : verb + 3] if word.pos != "VBG"]
    has_particle = key(words[verb]) in INTERRUPTING_VERBS
    return any(word.pos.startswith(NOUN_PHRASE_TAGS) for word in rest[: 1 + has_particle])


def _ends_quotation(before: Sequence[Word], words: Sequence[Word], verb: int) -> bool:
    """After a whole utterance, any verb will do: *"Never," he sighed*."""
    if key(words[verb]) in REPORTING_VERBS:
        return _is_utterance(before) or not dependents(words, verb, Relation.COMPLEMENT_CLAUSE)
    marks = before[-1].after
    is_broken_off = set(",?!").isdisjoint(marks) and words[0].text[0].isupper()
    if is_broken_off or not _is_utterance(before):
        return False
    opens_sentence = not _last_quotation(before)
    if _is_inverted(words, verb):
        is_named = any(word.pos == "NNP" for word in words[verb + 1 : verb + 3])
        return is_named or (opens_sentence and is_finite(words[verb]))
    objects = {key(words[n]) for n in dependents(words, verb, Relation.OBJECT)} - REFLEXIVES
    is_told = any(map(is_finite, words[: verb + 1]))
    return is_told and (not objects or (opens_sentence and "," in marks))


def is_unfinished(quoted: Sequence[Word], resumed: Sequence[Word]) -> bool:
    """Does a speech tag interrupt a clause? *"If you go," she said, "I will follow."*"""
    first, last = resumed[0], quoted[-1]
    if first.text[0].isupper() and first.pos != "NNP" and not key(first).startswith("i"):
        return False
    if not has_verb(quoted):
        return key(last) not in ("yes", "no")
    wants_more = is_auxiliary(last) and last.relation is not Relation.ROOT
    wants_more |= key(last) in COMMENT_VERBS and len(quoted) <= 3
    wants_more |= "_".join(map(key, quoted[:3])).startswith(FIRST_HALVES) and "?" not in last.after
    carries_on = first.pos in ("VBZ", "VBD", "VBP", "TO") or key(first) in ("that", "than", "who")
    return is_subordinate(quoted) or wants_more or carries_on
