"""The plan's pitch in hertz: a Praat PitchTier, and phones with their times for MBROLA."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from accentor.synth_frontend.model import Sentence, Syllable
from accentor.synth_frontend.phones import to_arpabet
from accentor.synth_frontend.resources import read_rows

_SILENCE = "_"
_LONGEST_SILENCE_MS = 2000  # MBROLA has room for only so many frames in a phone


def pitch_tier(sentences: Iterable[Sentence], base_hertz: float) -> Iterator[str]:
    """Goes through `sentences` several times, because the file opens with its size."""
    end = max((sentence.end_ms for sentence in sentences), default=0) or 1  # Praat needs some time
    yield 'File type = "ooTextFile"\nObject class = "PitchTier"\n\n'
    yield f"xmin = 0\nxmax = {end / 1000}\npoints: size = {sum(1 for _ in _points(sentences))}\n"
    for number, (seconds, semitones) in enumerate(_points(sentences), 1):
        hertz = _hertz(semitones, base_hertz)
        yield f"points [{number}]:\n    number = {seconds}\n    value = {hertz}\n"


def _points(sentences: Iterable[Sentence]) -> Iterator[tuple[float, float]]:
    """Praat keeps one point for each time."""
    last = -1.0
    for syllable in (s for sentence in sentences for w in sentence.words for s in w.syllables):
        for fraction, semitones in syllable.pitch:
            seconds = round((syllable.start_ms + fraction * sum(syllable.phone_ms)) / 1000, 6)
            if seconds > last:
                yield seconds, semitones
                last = seconds


def mbrola_phones(sentences: Iterable[Sentence], base_hertz: float) -> Iterator[str]:
    """A line for each phone: its name, its milliseconds, and pairs of a percentage and hertz."""
    names = {row[0]: row[1] for row in read_rows(__file__, "mbrola_phones.tsv")}
    yield "; For MBROLA's American voices: us1, us2, or us3 with -e\n"
    for sentence in sentences:
        for phrase in sentence.phrases:
            for word in phrase.words:
                for syllable in word.syllables:
                    yield from _phone_lines(syllable, names, base_hertz)
            for done in range(0, phrase.pause_ms, _LONGEST_SILENCE_MS):
                yield f"{_SILENCE} {min(phrase.pause_ms - done, _LONGEST_SILENCE_MS)}\n"


def _phone_lines(syllable: Syllable, names: Mapping[str, str], base_hertz: float) -> Iterator[str]:
    length = sum(syllable.phone_ms)
    points = [(fraction * length, _hertz(st, base_hertz)) for fraction, st in syllable.pitch]
    start = 0
    for phone, ms in zip(to_arpabet([syllable]), syllable.phone_ms, strict=True):
        own = [point for point in points if point[0] <= start + ms]
        points = points[len(own) :]
        targets = "".join(f" {round(100 * (at - start) / ms)} {hertz}" for at, hertz in own)
        yield f"{names.get(phone) or names[phone.rstrip('012')]} {ms}{targets}\n"
        start += ms


def _hertz(semitones: float, base_hertz: float) -> float:
    return round(base_hertz * 2 ** (semitones / 12), 1)
