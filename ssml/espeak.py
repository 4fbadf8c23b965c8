"""The `espeak` dialect: eSpeak NG's own [[phonemes]], with the few tags that it obeys.

Only a placeholder keeps its spelling, so the user's text is never read as markup or as phonemes.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import groupby, pairwise

from accentor.ssml.markup import escaped
from accentor.synth_frontend.model import (
    Accent,
    Delivery,
    Phrase,
    Sentence,
    Syllable,
    Tone,
    Word,
)
from accentor.synth_frontend.phones import VOWELS
from accentor.synth_frontend.resources import read_rows

NOT_CARRIED = ("spellings", "syllable durations", "pitch contours")

_ROWS = read_rows(__file__, "espeak_phones.tsv")
_STRESSED = {row[0]: row[1] for row in _ROWS}
_UNSTRESSED = {row[0]: row[-1] for row in _ROWS}

# After phonemes a full stop is read aloud as "dot". A colon has the same fall.
_PUNCTUATION = {Tone.FALL: ":", Tone.RISE: "?", Tone.CONTINUE: ","}
_CLAUSE_END = '<break time="1ms"/>'
_CLAUSE_LENGTH = 500  # eSpeak garbles a clause past about 570 characters
_TAG_LENGTH = 24  # at most this is left in a clause of one <mark> or <prosody> tag
_WORD_PHONES = 30  # it cuts a word short at 160 characters
_MARK_LENGTH = 36  # and a mark's name at 156 bytes
_PITCH_STEPS_PER_OCTAVE = 58  # of its pitch setting, which runs from 0 to 99


def sentence_markup(sentence: Sentence) -> str:
    """Without `<s>`, after which eSpeak would pause for half a second whatever the plan says."""
    return "".join(map(_phrase_markup, sentence.phrases))


def words_markup(words: Sequence[Word]) -> str:
    """The words of one phrase, with their marks and delivery."""
    return _CLAUSE_END.join(map(_clause_markup, _clauses(_pieces(words))))


def mnemonics(syllable: Syllable) -> tuple[str, ...]:
    """One for each phone. Where eSpeak has one phoneme for two phones, the second's is empty."""
    return _mnemonics(syllable.phones, bool(syllable.stress))


@lru_cache(maxsize=1024)
def _mnemonics(phones: tuple[str, ...], is_stressed: bool) -> tuple[str, ...]:
    table = _STRESSED if is_stressed else _UNSTRESSED
    found = [table[phone] for phone in phones]
    for place, pair in enumerate(map(" ".join, pairwise(phones))):
        if pair in table:
            found[place : place + 2] = table[pair], ""
    return tuple(found)


def _phrase_markup(phrase: Phrase) -> str:
    marks = "".join(map(_mark, phrase.marks))
    pause = f'<break time="{max(phrase.pause_ms, 1)}ms"/>'
    if not phrase.words:
        # eSpeak drops a break that follows no phoneme, so a silent one goes first.
        return marks + _bracketed("_") + pause
    return words_markup(phrase.words) + marks + _PUNCTUATION[phrase.tone] + pause


def _pieces(words: Sequence[Word]) -> Iterator[tuple[Delivery, str]]:
    """Marks and words, a very long word in several pieces."""
    past_nucleus = False
    for word in words:
        phonemes: list[str] = []
        for syllable in word.syllables:
            phonemes += _marked_phonemes(syllable, past_nucleus)
            past_nucleus = past_nucleus or syllable.accent is Accent.MAJOR
        for name in word.marks:
            yield word.delivery, _mark(name)
        if word.pins.placeholder:
            yield word.delivery, escaped(word.pins.placeholder).replace("[[", "[ [") + " "
            continue
        for start in range(0, len(phonemes), _WORD_PHONES):
            yield word.delivery, _bracketed(phonemes[start : start + _WORD_PHONES])


def _marked_phonemes(syllable: Syllable, past_nucleus: bool) -> list[str]:
    """eSpeak accents each primary stress and takes the last for the nucleus."""
    if syllable.accent is not Accent.NONE and not past_nucleus:
        stress_mark = "'"
    else:
        stress_mark = "," if syllable.stress else ""
    return [
        stress_mark + mnemonic if phone in VOWELS else mnemonic
        for phone, mnemonic in zip(syllable.phones, mnemonics(syllable), strict=True)
        if mnemonic
    ]


def _bracketed(phonemes: Iterable[str]) -> str:
    """One word. Without the bars t and S would be tS; without the space a tag would be read out."""
    return f"[[{'|'.join(phonemes)}]] "


def _clauses(pieces: Iterable[tuple[Delivery, str]]) -> Iterator[list[tuple[Delivery, str]]]:
    clause: list[tuple[Delivery, str]] = []
    length = 0
    for delivery, markup in pieces:
        if length + len(markup) > _CLAUSE_LENGTH:
            yield clause
            clause, length = [], 0
        if not clause or clause[-1][0] != delivery:
            length += 2 * _TAG_LENGTH
        clause.append((delivery, markup))
        length += _TAG_LENGTH if markup.startswith("<") else len(markup)
    yield clause


def _clause_markup(clause: Sequence[tuple[Delivery, str]]) -> str:
    """Each `<prosody>` closes before the break, which would otherwise change with the rate."""
    runs = []
    for delivery, pieces in groupby(clause, key=lambda piece: piece[0]):
        markup = "".join(markup for _, markup in pieces)
        attributes = _prosody_attributes(delivery)
        runs.append(f"<prosody {attributes}>{markup}</prosody>" if attributes else markup)
    return "".join(runs)


def _prosody_attributes(delivery: Delivery) -> str:
    """In eSpeak's own units and limits: it gives only a part of a change in semitones or dB."""
    pitch = 50 + delivery.pitch / 12 * _PITCH_STEPS_PER_OCTAVE
    settings = (
        ("rate", _clamped(100 * delivery.rate, 46, 250), 100, "%"),
        ("pitch", _clamped(pitch, 0, 99), 50, ""),
        ("range", _clamped(100 * delivery.range, 0, 198), 100, "%"),
        ("volume", _clamped(100 * 10 ** (min(delivery.volume, 20) / 20), 0, 200), 100, "%"),
    )
    return " ".join(
        f'{name}="{value}{unit}"' for name, value, plain, unit in settings if value != plain
    )


def _clamped(value: float, low: int, high: int) -> int:
    return round(min(max(value, low), high))


def _mark(name: str) -> str:
    """eSpeak decodes no entity in an attribute, so what would need one becomes an underscore."""
    safe = re.sub(r"[^\w .,:;/#@+=-]", "_", name[:_MARK_LENGTH])
    return f'<mark name="{safe}"/>'
