"""A sentence's decisions with their reasons, keyed so that two plans of it can be compared."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from accentor.explain import reasons
from accentor.explain.text import bracketed
from accentor.synth_frontend.model import Accent, Branch, Phrase, Sentence, Word
from accentor.synth_frontend.phones import to_arpabet

Key = tuple[int, str]  # a word's place, and what about it was decided


class Explained(NamedTuple):
    outcome: str
    reason: str


def decisions(sentence: Sentence) -> dict[Key, Explained]:
    words = sentence.words
    found = {}
    for place, word in enumerate(words):
        found[place, "accent"] = _explained(_accent(word), reasons.accent_reason(word), word)
        phones = " ".join(to_arpabet(word.syllables))
        found[place, "phones"] = Explained(phones, reasons.pronunciation_reason(word))
    for end in sentence.sequences:
        reason = reasons.sequence_reason(end, words)
        found[end.place, "tag"] = Explained(words[end.place].pos, reason)
    return found | dict(_branches(sentence)) | dict(_phrase_ends(sentence))


def _accent(word: Word) -> str:
    places = [str(n) for n, s in enumerate(word.syllables, 1) if s.accent is not Accent.NONE]
    if not places:
        return "no accent"
    where = f" on syllable {' and '.join(places)}" if len(word.syllables) > 1 else ""
    return f"{word.accent} accent{where}"


def _branches(sentence: Sentence) -> Iterator[tuple[Key, Explained]]:
    words = sentence.words
    for nominal in sentence.nominals:
        for branch in nominal.root.branches():
            tree, reason = bracketed(branch, words), reasons.branch_reason(branch)
            if grouping := reasons.bracketing_reason(branch):
                reason += f"; grouped so because {grouping}"
            outcome = f"{tree} has {branch.strong} stress"
            yield (_first(branch), f"stress {tree}"), _explained(outcome, reason, branch)


def _first(node: Branch | int) -> int:
    return node if isinstance(node, int) else _first(node.left)


def _phrase_ends(sentence: Sentence) -> Iterator[tuple[Key, Explained]]:
    place = -1
    for phrase in sentence.phrases:
        if phrase.words:
            place += len(phrase.words)
            reason = f"{reasons.break_reason(phrase)}; {reasons.tone_reason(phrase)}"
            outcome = f"{phrase.tone}, {phrase.pause_ms} ms"
            yield (place, "then"), _explained(outcome, reason, phrase)


def _explained(outcome: str, reason: str, decided: Word | Phrase | Branch) -> Explained:
    note = reasons.overruled_note(decided)
    return Explained(outcome, f"{reason}; ! {note}" if note else reason)
