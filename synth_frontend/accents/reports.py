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
from accentor.synth_frontend.syntax.clauses import dependents, has_verb, is_subordinate
from accentor.synth_frontend.syntax.shallow import NOUN_PHRASE_TAGS, is_whole_clause
from accentor.synth_frontend.tagging.tagset import FINITE_VERBS

LONGEST_SPEAKER = 10  # words
LONGEST_DESCRIPTION = 28
LONGEST_MANNER = 5
QUOTES = frozenset("\"'")

_PAUSES = frozenset(",?!—…")


def speech_verb(before: Sequence[Word], words: Sequence[Word]) -> int | None:
    """The place of the verb, if the words open with a speech tag: *"Come in," said the man*."""
    marks = before[-1].after if before else ""
    if marks == '"' and not words[0].before:
        return 1 if is_bare_tag(before, words) else None
    if _PAUSES.isdisjoint(marks) or words[0].before:
        return None
    is_quoted = not QUOTES.isdisjoint(marks)
    if is_quoted and "," in marks and (plain := _plain_tag_verb(before, words)) is not None:
        return plain
    if is_quoted and (inverted := _inverted_verb(before, words)) is not None:
        return inverted
    verb = _first_verb(words)
    if verb is None or ("—" in marks and words[0].text == "The"):
        return None
    speaker = words[0] if verb else words[min(1, len(words) - 1)]
    is_mistagged = verb > 0 and key(speaker) in REPORTING_VERBS
    if not (is_mistagged or speaker.pos.startswith(NOUN_PHRASE_TAGS)):
        return None
    is_tag = _ends_quotation if is_quoted else names_source
    return verb if is_tag(before, words, verb) else None


def is_bare_tag(before: Sequence[Word], words: Sequence[Word]) -> bool:
    """The comma has been left out: *"Go away" he said*."""
    is_quoted = before[0].before == '"' and before[-1].after == '"' and not _last_quotation(before)
    is_speaker = words[0].pos == "PRP" or (words[0].pos == "NNP" and has_verb(before))
    return is_quoted and is_speaker and any(key(word) in REPORTING_VERBS for word in words[1:2])


def _plain_tag_verb(before: Sequence[Word], words: Sequence[Word]) -> int | None:
    """The spelling shows these tags, whatever the tagger has made of them.

    *According to Lee*, *retired agent Ron Lee said*.
    """
    keys = [key(word) for word in words]
    if keys[:2] == ["according", "to"]:
        return 0 if _is_utterance(before) else None
    is_one_clause = not any(w.pos.startswith(("W", "MD", "PRP")) for w in words[:-1])
    is_last = len(words) > 1 and keys[-1] in REPORTING_VERBS and words[-1].after == "."
    return len(words) - 1 if is_last and is_one_clause and words[0].pos != "CC" else None


def _inverted_verb(before: Sequence[Word], words: Sequence[Word]) -> int | None:
    """The verb comes first: *gently protested Ann*, *chimed in Lee*, *was her only comment*."""
    keys = [key(word) for word in words]
    if keys[0] in ("was", "came") or keys[:2] == ["would", "be"]:
        is_reply = not REPLIES.isdisjoint(keys[1:5]) or (keys[1:2], keys[-1]) == (["all"], "said")
        if is_reply:
            return 0
    verb = int(words[0].pos == "RB" and keys[0] not in ("then", "so"))
    rest = words[verb + 1 : verb + 3]
    if not rest or is_auxiliary(words[verb]):
        return None
    has_particle = key(rest[0]) in ("in", "out", "on", "up") and keys[verb] in INTERRUPTING_VERBS
    is_past = words[verb].pos == "VBD" and words[0].text.islower()
    is_named = rest[-1].pos == "NNP" and rest[0].pos == "VBG"  # "scoffed unbelieving Tom"
    is_speaker = verb and rest[0].pos in ("NNP", "DT", "PRP$")
    is_tag = has_particle or (is_past and (is_named or is_speaker))
    return verb if is_tag and _is_utterance(before) else None


def is_inside_tag(words: Sequence[Word], gap: int) -> bool:
    """The next verb is the tag's own: *was all he SAID*, *she heard herself ASKING*."""
    last = key(words[gap - 1])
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


def _first_verb(words: Sequence[Word]) -> int | None:
    if len(words) > 1 and key(words[0]) in REPORTING_VERBS and key(words[1]) in NEWS_VERBS:
        return 1  # "reports said"
    for place, word in enumerate(words[: LONGEST_SPEAKER + 1]):
        is_verb = word.pos.startswith("VB") and word.relation is not Relation.ADJECTIVE
        if (is_verb and not is_auxiliary(word)) or (not place and key(word) in REPORTING_VERBS):
            return place
        if (
            word.pos.startswith("W")
            or word.pos == "TO"
            or (word.pos == "MD" and key(word) != "would")
        ):
            break
    return None


def _ends_quotation(before: Sequence[Word], words: Sequence[Word], verb: int) -> bool:
    """After a whole utterance, any verb will do: *"Never," he sighed*."""
    is_utterance = _is_utterance(before)
    if key(words[verb]) in REPORTING_VERBS:
        return is_utterance or not dependents(words, verb, Relation.COMPLEMENT_CLAUSE)
    has_object = verb > 0 and bool(dependents(words, verb, Relation.OBJECT))
    has_object &= REFLEXIVES.isdisjoint(map(key, words[verb + 1 : verb + 2]))
    opens_sentence = bool(before[0].before) and not _last_quotation(before)
    has_object &= not (opens_sentence and "," in before[-1].after)
    is_simple_past = words[verb].pos == "VBD" or (not verb and words[verb].pos == "VBN")
    is_present = words[verb].pos == "VBZ" and (
        verb == len(words) - 1 or (not verb and "," in before[-1].after)
    )
    is_told = is_simple_past or is_present or _is_ongoing(words, verb)
    return is_utterance and is_told and not has_object


def _is_ongoing(words: Sequence[Word], verb: int) -> bool:
    """A progressive or a habit: *she was saying*, *he would reply*."""
    helper = next((key(word) for word in reversed(words[1:verb]) if word.pos != "RB"), "")
    if words[verb].pos == "VBG":
        return helper in ("was", "were", "is", "are")
    return words[verb].pos == "VB" and helper == "would"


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
