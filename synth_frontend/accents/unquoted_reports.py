"""Tells a speech tag from a main clause where no quotation marks show it."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.accents.word_classes import (
    CALENDAR_NAMES,
    KNOWING_VERBS,
    NEWS_VERBS,
    REFLEXIVES,
    THINKING_VERBS,
    is_auxiliary,
    key,
)
from accentor.synth_frontend.model import Word
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.syntax.clauses import dependents, has_verb, is_subordinate, stretches
from accentor.synth_frontend.syntax.shallow import NOUN_PHRASE_TAGS, is_whole_clause
from accentor.synth_frontend.tagging.tagset import FINITE_VERBS

_TELLING = ("told", "tells", "assured")


def names_source(before: Sequence[Word], words: Sequence[Word], verb: int) -> bool:
    """Without quotation marks: *prices fell, officials said*; *the plan, he says, will fail*."""
    spelling, rest = key(words[verb]), words[verb + 1 :]
    has_clause = _has_finite_verb(rest) if verb else has_verb(rest)
    has_clause |= len(rest) > 2 and key(rest[0]) == "that" and words[-1].after == ","
    is_thought = _is_thought(words, verb) or _is_known(before, words, verb)
    if (
        not (spelling in NEWS_VERBS or is_thought)
        or not before[-1].after.endswith(",")
        or has_clause
    ):
        return False
    if words[-1].after not in (".", ",", ";", "") or is_subordinate(before):
        return False
    if _is_to_oneself(words, verb) and words[-1].after != ",":
        return True
    if spelling == "said" and verb and _closes_report(before, words[verb:]):
        return True
    runs = (before[places.start : places.stop] for places in stretches(before))
    if not any(_has_finite_verb(run) and not run[0].pos.startswith("W") for run in runs):
        return (
            all(key(word).endswith("ly") for word in rest)
            and words[-1].after == ","
            and before[0].pos.startswith(("RB", "W", *NOUN_PHRASE_TAGS))
        )
    names_person = spelling in _TELLING or spelling == "quoted"
    if not verb:  # "said Lee", but not "shows some output"
        is_sure = is_thought or spelling in ("say", "says", "said")
        return is_sure or bool(dependents(words, 0, Relation.SUBJECT))
    return (
        names_person or _is_to_oneself(words, verb) or not dependents(words, verb, Relation.OBJECT)
    )


def _closes_report(before: Sequence[Word], said: Sequence[Word]) -> bool:
    """*..., the firm said Monday.* needs no sure verb before it, nor a right head for its day."""
    is_dated = len(said) > 1 and any(key(word) in CALENDAR_NAMES for word in said[1:3])
    has_subject = before[0].pos.startswith(NOUN_PHRASE_TAGS) and has_verb(before)
    return is_dated and has_subject and said[-1].after == "." and len(said) <= 4


def _is_thought(words: Sequence[Word], verb: int) -> bool:
    """Only the thinker goes with the verb: *she wondered*, *thought Alice*."""
    if key(words[verb]) not in THINKING_VERBS or len(words) < 2:
        return False
    if not verb:
        return key(words[0]) == "thought" and all(word.pos == "NNP" for word in words[1:])
    is_manner = all(key(w) == "with" or w.pos == "RB" for w in words[verb + 1 : verb + 2])
    return _is_thinker(words[:verb]) and (is_manner or _is_to_oneself(words, verb))


def _is_thinker(words: Sequence[Word]) -> bool:
    """*She*, *Aunt May*, *the vicar* or *his wife*, with any adverb: *she often*."""
    named = [word for word in words if word.pos != "RB" or key(word) in ("not", "never")]
    if len(named) == 2 and named[1].pos in ("NN", "NNS", "NNP"):
        return key(named[0]) == "the" or named[0].pos in ("PRP$", "NNP")
    return bool(named) and all(w.pos in ("PRP", "NNP") and key(w) != "i" for w in named)


def _is_to_oneself(words: Sequence[Word], verb: int) -> bool:
    """*He told himself*, *she thought to herself*."""
    rest = [key(word) for word in words[verb + 1 :] if key(word) != "to" and word.pos != "RB"]
    is_reflexive = len(rest) == 1 and rest[0] in REFLEXIVES
    is_said = key(words[verb]) in THINKING_VERBS or key(words[verb]) in (*_TELLING, "said")
    return is_reflexive and is_said and _is_thinker(words[:verb])


def _is_known(before: Sequence[Word], words: Sequence[Word], verb: int) -> bool:
    """*It was late, she knew*. But in *the moment he came, she knew* the verb is the news."""
    if key(words[verb]) not in KNOWING_VERBS or not _is_thinker(words[:verb]):
        return False
    is_bare = all(key(word).endswith("ly") for word in words[verb + 1 :])
    if not is_bare or key(words[0]) in ("it", "you") or words[verb].pos != "VBD":
        return False
    last = before[stretches(before)[-1].start :]
    if not _has_finite_verb(before):
        return before[0].pos.startswith(NOUN_PHRASE_TAGS)
    is_series = len(last) == 2 and key(last[0]) == key(words[0]) and not _awaits_more(last)
    return is_whole_clause(before) and not is_subordinate(last) and not is_series


def _has_finite_verb(words: Sequence[Word]) -> bool:
    """A participle makes no clause: *a group based in Ohio*."""
    return has_verb([word for word in words if word.pos not in ("VBN", "VBG")])


def introduces_speech(before: Sequence[Word], tag: Sequence[Word], rest: Sequence[Word]) -> bool:
    """It is a main clause: *he sat down, and after a while, he said, "Go."*"""
    opens = bool(rest) and rest[0].before == '"' and rest[0].text[0].isupper()
    is_narrative = not any('"' in word.before + word.after for word in before)
    return opens and is_narrative and tag[-1].after == "," and not _awaits_more(before)


def is_interrupted(said: Sequence[Word], tag: Sequence[Word], resumed: Sequence[Word]) -> bool:
    """The clause goes on after its tag: *the plan, he said, would fail*."""
    if not has_verb(said):
        return True
    is_cut = resumed[0].pos in FINITE_VERBS or (_awaits_more(said) and resumed[0].pos != "CC")
    return is_cut and tag[-1].after == ","


def _awaits_more(said: Sequence[Word]) -> bool:
    """The clause stops at its auxiliary: *there was, he noticed, a ring*."""
    last = next((word for word in reversed(said) if key(word) != "not"), said[-1])
    return is_auxiliary(last)
