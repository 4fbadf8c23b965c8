"""A plan's reasons in plain words, in the shape of the plan itself."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from accentor.explain import reasons
from accentor.explain.text import bracketed
from accentor.synth_frontend.model import Branch, Phrase, Sentence, Vote, Word

Json = dict[str, Any]


def explained(sentence: Sentence) -> Json:
    words = sentence.words
    return {
        "words": [_word(word) for word in words],
        "phrases": [_phrase(phrase) for phrase in sentence.phrases],
        "nominals": [
            [_branch(branch, words) for branch in nominal.root.branches()]
            for nominal in sentence.nominals
        ],
        "sequences": [reasons.sequence_reason(end, words) for end in sentence.sequences],
    }


def _word(word: Word) -> Json:
    return {
        "accent": reasons.accent_reason(word),
        "pronunciation": reasons.pronunciation_reason(word),
        "reading": reasons.reading_reason(word),
        "overruled": reasons.overruled_note(word),
    }


def _phrase(phrase: Phrase) -> Json:
    return {
        "break": reasons.break_reason(phrase),
        "tone": reasons.tone_reason(phrase),
        "overruled": reasons.overruled_note(phrase),
    }


def _branch(branch: Branch, words: Sequence[Word]) -> Json:
    meanings = reasons.plain_words()["votes"]
    votes = sorted(branch.votes, key=lambda vote: (vote.side is not branch.strong, -vote.weight))
    return {
        "tree": bracketed(branch, words),
        "strongest": words[branch.strongest].text,
        "stress": _stress_reason(branch, votes),
        "bracketing": reasons.bracketing_reason(branch),
        "overruled": reasons.overruled_note(branch),
        "votes": [{**vars(vote), "meaning": meanings.get(vote.rule, "")} for vote in votes],
    }


def _stress_reason(branch: Branch, votes: Sequence[Vote]) -> str:
    """One plain sentence, since the votes are a click away. The weightiest for it comes first."""
    if branch.rule != "votes" or not votes or votes[0].side is not branch.strong:
        return reasons.branch_reason(branch).partition("; agreeing: ")[0]
    meaning = reasons.plain_words()["votes"].get(votes[0].rule, "your rule votes for it")
    chief = f"{meaning} ({votes[0].rule})"
    return chief if len(votes) == 1 else f"the votes favour that, chiefly because {chief}"
