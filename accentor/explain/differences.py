"""Where two variants plan one sentence differently."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from accentor.explain.columns import aligned
from accentor.explain.decisions import decisions
from accentor.explain.text import bracketed, headline, syllable_phones
from accentor.synth_frontend.model import Sentence, Word


class Difference(NamedTuple):
    word: str
    aspect: str
    ours: str
    theirs: str


def _accent(word: Word) -> str:
    return word.accent


def _types(word: Word) -> str:
    return " ".join(str(syllable.type) for syllable in word.syllables)


def _durations(word: Word) -> str:
    return " ".join(str(ms) for syllable in word.syllables for ms in syllable.phone_ms)


def _pitch(word: Word) -> str:
    return " ".join(f"{st:+.1f}" for syllable in word.syllables for _, st in syllable.pitch)


_DECISIONS: dict[str, Callable[[Word], str]] = {
    "tag": lambda word: word.pos,
    "accent": _accent,
    "syllables": syllable_phones,
    "types": _types,
}
_CONSEQUENCES: dict[str, Callable[[Word], str]] = {"ms": _durations, "pitch": _pitch}


def differences(ours: Sentence, theirs: Sentence) -> list[Difference]:
    """The decisions that differ; failing those, the durations and pitch that do."""
    if [word.text for word in ours.words] != [word.text for word in theirs.words]:
        return [Difference("", "words", headline(ours), headline(theirs))]
    found = [
        *_word_differences(ours, theirs, _DECISIONS),
        *_place_differences(ours, "tree", _trees(ours), _trees(theirs)),
        *_place_differences(ours, "break", _breaks(ours), _breaks(theirs)),
    ]
    return found or list(_word_differences(ours, theirs, _CONSEQUENCES))


def explain_differences(ours: Sentence, theirs: Sentence, names: tuple[str, str]) -> list[str]:
    """Lines for a terminal; none if the two plans agree."""
    found = differences(ours, theirs)
    if not found:
        return []
    heads = aligned([(f"{names[0]}:", headline(ours)), (f"{names[1]}:", headline(theirs))])
    table = aligned([("word", "in", *names), *found])
    notes = aligned(list(_notes(ours, theirs, names)))
    return [*heads, "", *(f"  {line}".rstrip() for line in [*table, *([""] * bool(notes)), *notes])]


def _notes(ours: Sentence, theirs: Sentence, names: tuple[str, str]) -> Iterator[tuple[str, ...]]:
    """Each side's reasons, for the decisions that differ."""
    if [word.text for word in ours.words] != [word.text for word in theirs.words]:
        return
    sides, words = (decisions(ours), decisions(theirs)), ours.words
    for place, aspect in sorted({*sides[0], *sides[1]}):
        one, other = (side.get((place, aspect)) for side in sides)
        if not one or not other or one.outcome != other.outcome:
            label = words[place].text
            for name, decision in zip(names, (one, other), strict=True):
                if decision:
                    yield label, name, f"{decision.outcome}: {decision.reason}"
                    label = ""


def _word_differences(
    ours: Sentence, theirs: Sentence, aspects: dict[str, Callable[[Word], str]]
) -> Iterator[Difference]:
    for pair in zip(ours.words, theirs.words, strict=True):
        for aspect, show in aspects.items():
            shown = [show(word) for word in pair]
            if shown[0] != shown[1]:
                if show is _accent:
                    shown = [_accent_and_rule(*pair), _accent_and_rule(*pair[::-1])]
                yield Difference(pair[0].text, aspect, *shown)


def _accent_and_rule(word: Word, rival: Word) -> str:
    """The last that acted on this side alone. Any accent is major if no other follows it."""
    own = [name for name in word.why if name not in (*rival.why, "last-accent")] or word.why
    return f"{word.accent} ({own[-1]})" if own else word.accent


def _place_differences(
    sentence: Sentence, aspect: str, ours: dict[int, str], theirs: dict[int, str]
) -> Iterator[Difference]:
    words = sentence.words
    for place in sorted({*ours, *theirs}):
        if ours.get(place) != theirs.get(place):
            yield Difference(
                words[place].text, aspect, ours.get(place, "-"), theirs.get(place, "-")
            )


def _trees(sentence: Sentence) -> dict[int, str]:
    words = sentence.words
    return {nominal.start: bracketed(nominal.root, words) for nominal in sentence.nominals}


def _breaks(sentence: Sentence) -> dict[int, str]:
    """The tone and pause after each phrase's last word."""
    breaks, place = {}, -1
    for phrase in sentence.phrases:
        if phrase.words:
            place += len(phrase.words)
            breaks[place] = f"{phrase.tone}, {phrase.pause_ms} ms"
    return breaks
