"""Which words before the major accent does a reader accent? A fitted network decides."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache

from accentor.synth_frontend.accents.accent_network import probabilities
from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.sentence_drafts import SentenceDraft
from accentor.synth_frontend.accents.turns import Basis
from accentor.synth_frontend.accents.word_classes import (
    ARTICLES,
    COPULAS,
    PRONOUNS,
    QUESTION_WORDS,
    STRESSABLE_LINKS,
)
from accentor.synth_frontend.model import Accent, Kind
from accentor.synth_frontend.relations import Relation

_WEAK_WORDS = PRONOUNS | ARTICLES | COPULAS | {"can"}  # a strong "can" is taken for "can't"

Phrases = Sequence[Sequence[Draft]]


def fitted_accent(sentence: SentenceDraft) -> None:
    """Gives or removes a minor accent wherever no rule has settled the matter."""
    likelihoods = iter(probabilities(list(accent_features(sentence.phrases))))
    for phrase in sentence.phrases:
        for draft, is_free, likelihood in zip(phrase, left_free(phrase), likelihoods, strict=False):
            if not is_free:
                continue
            draft.probability = round(likelihood, 2)
            accented = likelihood >= sentence.settings.accent_threshold
            if accented != (draft.accent is Accent.MINOR):
                is_its_first = not draft.stressed
                draft.give(Accent.MINOR if accented else Accent.NONE)
                draft.fitted_accent = is_its_first
            else:
                draft.why.append(sentence.turn.rule)


def left_free(phrase: Sequence[Draft]) -> list[bool]:
    """For each word, whether the network may decide."""
    nucleus = _nucleus(phrase)
    return [
        place < nucleus
        and not draft.settled
        and draft.word.kind is Kind.WORD
        and not (place == 0 and draft.key in QUESTION_WORDS and "?" in phrase[-1].word.after)
        and not _stays_weak(draft, phrase[place + 1].word.pos)
        for place, draft in enumerate(phrase)
    ]


def accent_features(phrases: Phrases) -> Iterator[tuple[str, ...]]:
    """What the network knows of each word."""
    for number, phrase in enumerate(phrases):
        nucleus = _nucleus(phrase)
        for place, draft in enumerate(phrase):
            word = draft.word
            yield (
                *_lexical_features(draft.key, word.pos),
                "stress " + "".join(["-+="[s.stress] for s in word.syllables[:5]]),
                _rule_feature(draft.accent, draft.basis, draft.settled, draft.is_weak_member),
                _relation_feature(word.relation, word.head),
                f"marks {word.before} {word.after} {word.text[0].isupper()}",
                *_place_features(place, nucleus, len(phrase), number > 0),
            )


@lru_cache(maxsize=1024)
def _lexical_features(spelling: str, tag: str) -> tuple[str, ...]:
    letters = min(len(spelling), 12)
    return f"word {spelling}", f"ending {spelling[-3:]}", f"tag {tag}", f"letters {letters}"


@cache
def _rule_feature(accent: Accent, basis: Basis, is_settled: bool, is_weak_member: bool) -> str:
    return f"rule {accent} {basis} {is_settled:d}{is_weak_member:d}"


@lru_cache(maxsize=512)
def _relation_feature(relation: Relation, head: int) -> str:
    return f"relation {relation} {max(min(head, 2), -2)}"


@lru_cache(maxsize=4096)
def _place_features(place: int, nucleus: int, length: int, is_later: bool) -> tuple[str, ...]:
    return (
        f"place {min(place, 5)} {is_later:d}",
        f"nucleus {max(min(nucleus - place, 6), -2)}",
        f"length {min(length, 10)}",
    )


def _nucleus(phrase: Sequence[Draft]) -> int:
    accents = [draft.accent for draft in phrase]
    return accents.index(Accent.MAJOR) if Accent.MAJOR in accents else 0


def _stays_weak(draft: Draft, following_tag: str) -> bool:
    """On a pronoun, article, conjunction or form of *be*, an accent is heard as a contrast."""
    if draft.key in STRESSABLE_LINKS:
        return False
    joins_clauses = draft.key == "so" and following_tag.startswith(("PRP", "DT", "NN", "EX"))
    return draft.key in _WEAK_WORDS or draft.word.pos in ("CC", "EX") or joins_clauses
