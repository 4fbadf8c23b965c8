"""The `w3c` dialect: valid SSML 1.1 that reads back as the same plan."""

from __future__ import annotations

from decimal import Decimal
from functools import lru_cache

from accentor.ssml.markup import breaks, escaped, marks, quoted
from accentor.ssml.vocabulary import ACCENTOR_NAMESPACE, LONGEST_BREAK_MS, SSML_NAMESPACE
from accentor.synth_frontend.alphabets import ipa_spellings, reads_back, spell_syllable
from accentor.synth_frontend.model import Accent, Phrase, Sentence, Syllable, Word

OPENING = (
    '<?xml version="1.0" encoding="UTF-8"?>\n'
    f'<speak version="1.1" xmlns="{SSML_NAMESPACE}" xmlns:acc="{ACCENTOR_NAMESPACE}"'
    ' xml:lang="en-US">'
)

_EMPHASIS = {Accent.MAJOR: "strong", Accent.MINOR: "moderate"}


def sentence_markup(sentence: Sentence) -> str:
    return f"<s>\n{''.join(map(_phrase, sentence.phrases))}</s>"


def _phrase(phrase: Phrase) -> str:
    """Every phrase ends in a break, even one of no length, since that is what carries its tone."""
    pause = breaks(phrase.pause_ms, LONGEST_BREAK_MS, f' acc:tone="{phrase.tone}"')
    return f"{''.join(map(_word, phrase.words))}{marks(phrase.marks)}{pause}\n"


def _word(word: Word) -> str:
    """The first syllable holds the spelling, for engines that ignore `<phoneme>`."""
    markup, spelling = _word_tag(word.pos), escaped(word.text)
    for syllable in word.syllables:
        markup += _syllable(syllable, spelling)
        spelling = ""
    markup += "</w>"
    if word.pins.placeholder:  # its sounds are not known yet
        markup = escaped(word.pins.placeholder)
    if level := _EMPHASIS.get(word.accent):
        markup = f'<emphasis level="{level}">{markup}</emphasis>'
    if word.delivery.volume:
        markup = f'<prosody volume="{_decimal(word.delivery.volume):+f}dB">{markup}</prosody>'
    if word.delivery.voice:
        markup = f"<voice name={quoted(word.delivery.voice)}>{markup}</voice>"
    before = marks(word.marks) + escaped(word.before) if word.marks or word.before else ""
    # A hyphen joins the next word only if they touch.
    after = "-" if word.after == "-" else f"{escaped(word.after)}\n"
    return before + markup + after


@lru_cache(maxsize=64)
def _word_tag(tag: str) -> str:
    return f"<w acc:pos={quoted(tag)}>"


def _syllable(syllable: Syllable, spelling: str) -> str:
    points = []
    for fraction, semitones in syllable.pitch:
        points.append(_position(fraction) + _height(semitones))
    contour = f' contour="{" ".join(points)}"' if points else ""
    phone_ms = syllable.phone_ms
    return (
        _timing(syllable.type, syllable.accent, len(phone_ms)) % (sum(phone_ms), contour, *phone_ms)
        + f"{_phoneme_tag(syllable.phones, syllable.stress)}{spelling}</phoneme></prosody>"
    )


@lru_cache(maxsize=256)
def _timing(kind: int, accent: Accent, phones: int) -> str:
    """A template, to be filled with the duration, the contour and each phone's length."""
    facts = f'acc:type="{kind}" acc:accent="{accent}" acc:phone-ms="{" ".join(["%d"] * phones)}"'
    return f'<prosody duration="%dms"%s {facts}>'


@lru_cache(maxsize=1 << 13)
def _phoneme_tag(phones: tuple[str, ...], stress: int) -> str:
    ipa = spell_syllable(phones, stress, ipa_spellings())
    exact = "" if reads_back(phones, stress) else f' acc:phones="{" ".join(phones)}"'
    return f'<phoneme alphabet="ipa" ph="{ipa}"{exact}>'


@lru_cache(maxsize=512)
def _position(fraction: float) -> str:
    return f"({_decimal(fraction).scaleb(2):f}%,"


@lru_cache(maxsize=512)
def _height(semitones: float) -> str:
    return f"{_decimal(semitones):+f}st)"


def _decimal(number: float) -> Decimal:
    """The shortest digits that give the float back. Adding zero drops the sign of -0.0."""
    return Decimal(repr(number + 0.0))
