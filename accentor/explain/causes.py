"""Which of a variant's rules made it say a sentence unlike another variant."""

from __future__ import annotations

from collections.abc import Iterator

from accentor.synth_frontend.model import Branch, Phrase, Sentence, Word


def rules_behind(ours: Sentence, theirs: Sentence) -> set[str]:
    """Our rules, by name. Where no decision differs, `timing` or `tune` stands for all that do."""
    pairs = list(zip(ours.words, theirs.words, strict=False))
    if [word.text for word in ours.words] != [word.text for word in theirs.words]:
        return set()
    moved = {place for place, (a, b) in enumerate(pairs) if _accents(a) != _accents(b)}
    rules, in_nominals = set[str](), set[int]()
    for branch in turned_branches(ours, theirs):
        if moved & (places := set(places_of(branch))):
            rules.add(branch.rule)
            in_nominals |= places  # their accents only follow from the branch
    for place, (word, other) in enumerate(pairs):
        if word.source != other.source and _sounds(word) != _sounds(other):
            rules.add(f"pronunciation from {word.source}")
        elif place in moved - in_nominals:
            rules.update(set(word.why) - set(other.why))
    ends, their_ends = _phrase_ends(ours), _phrase_ends(theirs)
    tones, their_tones = ({n: p.tone for n, p in each.items()} for each in (ends, their_ends))
    for place, phrase in ends.items():
        if phrase.tone != their_tones.get(place):
            rules.update(
                set(phrase.why) - set(their_ends[place].why if place in their_ends else ())
            )
    if rules or moved or tones != their_tones:
        return rules
    if any(a.end_ms != b.end_ms for a, b in pairs):
        return {"timing"}
    return {"tune"} if any(_pitch(a) != _pitch(b) for a, b in pairs) else set()


def _accents(word: Word) -> list[str]:
    return [syllable.accent for syllable in word.syllables]


def _sounds(word: Word) -> list[object]:
    return [(syllable.phones, syllable.stress) for syllable in word.syllables]


def _pitch(word: Word) -> list[object]:
    return [syllable.pitch for syllable in word.syllables]


def places_of(node: Branch | int) -> tuple[int, ...]:
    return (node,) if isinstance(node, int) else (*places_of(node.left), *places_of(node.right))


def turned_branches(ours: Sentence, theirs: Sentence) -> Iterator[Branch]:
    """Ours that join the same words as one of theirs, with the stress on the other side."""
    sides = {
        (places_of(branch.left), places_of(branch.right)): branch.strong
        for nominal in theirs.nominals
        for branch in nominal.root.branches()
    }
    for nominal in ours.nominals:
        for branch in nominal.root.branches():
            side = sides.get((places_of(branch.left), places_of(branch.right)), branch.strong)
            if side is not branch.strong:
                yield branch


def _phrase_ends(sentence: Sentence) -> dict[int, Phrase]:
    """By the number of words before the end."""
    ends, count = {}, 0
    for phrase in sentence.phrases:
        if phrase.words:
            count += len(phrase.words)
            ends[count] = phrase
    return ends
