"""A sentence's plan in words: accents, syllables, bracketing, votes, grid and readings."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from accentor.explain import reasons
from accentor.explain.columns import aligned
from accentor.synth_frontend.model import (
    Accent,
    Ambiguity,
    Branch,
    Nominal,
    Phrase,
    Sentence,
    Tone,
    Vote,
    Word,
)
from accentor.synth_frontend.phones import to_arpabet
from accentor.synth_frontend.tobi import edge_tones, pitch_accent

ARROWS = {Tone.FALL: "↘", Tone.RISE: "↗", Tone.CONTINUE: "→"}

_HEADINGS = ("word", "tag", "accent", "tobi", "syllables", "types", "ms", "from", "why")
_ACCENT_NAMES = {Accent.NONE: "no accent", Accent.MINOR: "minor", Accent.MAJOR: "major"}
_ACCENT_SIGNS = {Accent.NONE: "", Accent.MINOR: "*", Accent.MAJOR: "**"}


def explain_sentence(sentence: Sentence) -> Iterator[str]:
    """Lines for a terminal."""
    words = sentence.words
    yield headline(sentence)
    yield ""
    yield from _indented(_word_table(sentence))
    if notes := aligned(list(_notes(sentence))):
        yield ""
        yield from _indented(iter(notes))
    for nominal in sentence.nominals:
        yield ""
        yield from _indented(_nominal(nominal, words))
    for ambiguity in sentence.ambiguities:
        yield ""
        yield from _indented(_readings(ambiguity))


def headline(sentence: Sentence) -> str:
    """The words with the major accent in capitals, minor ones starred, and each phrase's tone."""
    return " ".join(
        " ".join([*map(_accented, phrase.words), ARROWS[phrase.tone]])
        for phrase in sentence.phrases
        if phrase.words
    )


def syllable_phones(word: Word) -> str:
    """CMUdict's notation, with a dot between syllables and stars on accented ones."""
    return " . ".join(_ACCENT_SIGNS[s.accent] + " ".join(to_arpabet([s])) for s in word.syllables)


def bracketed(node: Branch | int, words: Sequence[Word]) -> str:
    if isinstance(node, int):
        return words[node].text
    return f"[{bracketed(node.left, words)} {bracketed(node.right, words)}]"


def _accented(word: Word) -> str:
    if word.accent is Accent.MAJOR:
        return f"**{word.text.upper()}"
    return _ACCENT_SIGNS[word.accent] + word.text


def _indented(lines: Iterator[str]) -> Iterator[str]:
    return (f"  {line}" for line in lines)


def _word_table(sentence: Sentence) -> Iterator[str]:
    rows = [_word_row(word, phrase) for phrase in sentence.phrases for word in phrase.words]
    lines = iter(aligned([_HEADINGS, *rows]))
    yield next(lines)
    for phrase in sentence.phrases:
        yield from (next(lines) for _ in phrase.words)
        yield _phrase_end(phrase)


def _word_row(word: Word, phrase: Phrase) -> tuple[str, ...]:
    return (
        word.text,
        word.pos,
        "" if word.accent is Accent.NONE else word.accent,
        " ".join(filter(None, (pitch_accent(s, word, phrase) for s in word.syllables))),
        syllable_phones(word),
        " ".join(str(syllable.type) for syllable in word.syllables),
        " ".join(str(sum(syllable.phone_ms)) for syllable in word.syllables),
        word.source,
        ", ".join(word.why) + (" !" if word.overruled else ""),
    )


def _phrase_end(phrase: Phrase) -> str:
    tone = f"{ARROWS[phrase.tone]} {phrase.tone} {edge_tones(phrase)}, " if phrase.words else ""
    rules = f" ({', '.join(phrase.why)})" if phrase.why else ""
    return f"{tone}pause {phrase.pause_ms} ms{rules}{' !' if phrase.overruled else ''}"


def _notes(sentence: Sentence) -> Iterator[tuple[str, str, str]]:
    """Every decision about a word or a phrase, in the order of speech."""
    words, place = sentence.words, 0
    for phrase in sentence.phrases:
        for word in phrase.words:
            is_first_of_token = not place or words[place - 1].span != word.span
            notes = [("reading", reasons.reading_reason(word) if is_first_of_token else "")]
            ends = (end for end in sentence.sequences if end.place == place)
            notes += [("tag", reasons.sequence_reason(end, words)) for end in ends]
            yield from _labelled(word.text, [*notes, *_word_notes(word)])
            place += 1
        yield from _labelled(ARROWS[phrase.tone] if phrase.words else "", _phrase_notes(phrase))


def _word_notes(word: Word) -> Iterator[tuple[str, str]]:
    if word.source != "dictionary":
        yield "phones", reasons.pronunciation_reason(word)
    if word.why:
        yield _ACCENT_NAMES[word.accent], reasons.accent_reason(word)
    yield "!", reasons.overruled_note(word)


def _phrase_notes(phrase: Phrase) -> Iterator[tuple[str, str]]:
    yield "break", reasons.break_reason(phrase)
    yield phrase.tone, reasons.tone_reason(phrase)
    yield "!", reasons.overruled_note(phrase)


def _labelled(label: str, notes: Iterable[tuple[str, str]]) -> Iterator[tuple[str, str, str]]:
    for aspect, note in notes:
        if note:
            yield label, aspect, note
            label = ""


def _nominal(nominal: Nominal, words: Sequence[Word]) -> Iterator[str]:
    for branch in nominal.root.branches():
        yield f"{bracketed(branch, words)}: {branch.strong} stress, by {branch.rule}"
        yield f"  {reasons.branch_reason(branch)}"
        if grouping := reasons.bracketing_reason(branch):
            yield f"  grouped so because {grouping}"
        if overruled := reasons.overruled_note(branch):
            yield f"  ! {overruled}"
        votes = [(v.rule, v.side, f"{v.weight:.2f}", _part(v, branch)) for v in branch.votes]
        yield from (f"  vote  {line}" for line in aligned(votes))
    levels = range(max(nominal.grid), 0, -1)
    ticks = [["x" if height >= level else "" for height in nominal.grid] for level in levels]
    yield from _indented(iter(aligned([*ticks, [words[place].text for place in nominal.places]])))


def _part(vote: Vote, branch: Branch) -> str:
    if vote.rule == branch.rule:
        return "decides"
    return "agrees" if vote.side is branch.strong else "against"


def _readings(ambiguity: Ambiguity) -> Iterator[str]:
    yield "ambiguous (noun-or-verb-ahead); choose with --ask, or with <w role> in SSML:"
    for place, reading in enumerate(ambiguity.readings):
        yield f"  {place + 1}. {reading.gloss}{'  (spoken)' if place == ambiguity.chosen else ''}"
