"""Reads IPA and X-SAMPA into syllables, and writes syllables as IPA."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import pairwise, repeat

from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Syllable
from accentor.synth_frontend.phones import VOWELS, syllabify
from accentor.synth_frontend.resources import read_rows

STRESS_MARKS = ("", "ˈ", "ˌ")  # by stress

_STRESS = {"ˈ": "1", "'": "1", "’": "1", "ˌ": "2", ",": "2"}
_BOUNDARIES = frozenset(".-·|‖")
_SYLLABIC = "\u0329"
_SAME_SYMBOL = str.maketrans(
    {**dict.fromkeys("rɻɽʁʀʳ", "ɹ"), ":": "ː", "\u030d": _SYLLABIC, "(": "", ")": ""}
)
_LONGEST_SYMBOL = 3
_LONGEST_QUOTED = 60
_STRESS_WINDOW = 3  # English main stress falls on one of the last three syllables


def from_ipa(text: str) -> tuple[Syllable, ...]:
    """The syllables of an IPA transcription, as dictionaries and speech services write it.

    A transcription with no primary stress mark gets one, unless its vowels are all reduced.
    """
    return _read(text, text, "IPA")


def from_azure_ipa(text: str) -> tuple[Syllable, ...]:
    """Without dots, Azure stresses the syllable before a mark: `təmeɪˈtoʊ` is *toMAto*."""
    return _read(text, text, "IPA", marks_follow="." not in text)


def from_xsampa(text: str) -> tuple[Syllable, ...]:
    table = _xsampa_symbols()
    ipa = "".join(table.get(symbol, symbol) for symbol in _symbols(text, table))
    return _read(ipa, text, "X-SAMPA")


def to_ipa(syllables: Sequence[Syllable]) -> str:
    """US English IPA with a dot between syllables: `bə.ˈnæ.nə`."""
    return ".".join(spell_syllable(s.phones, s.stress, ipa_spellings()) for s in syllables)


def spell_syllable(phones: Sequence[str], stress: int, spellings: Mapping[str, str]) -> str:
    if stress:
        return STRESS_MARKS[stress] + "".join([spellings[phone] for phone in phones])
    return "".join([spellings.get(f"{phone}0") or spellings[phone] for phone in phones])


def reads_back(phones: Sequence[str], stress: int) -> bool:
    """IPA cannot always keep a syllable's phones apart: T SH reads back as CH, and AH R as ER."""
    vowels = sum(map(VOWELS.__contains__, phones))
    return vowels < 2 and all(map(_stay_apart, pairwise(phones), repeat(stress)))


@cache
def _stay_apart(pair: tuple[str, str], stress: int) -> bool:
    read = from_ipa(spell_syllable(pair, stress, ipa_spellings()))
    return tuple(phone for syllable in read for phone in syllable.phones) == pair


@cache
def ipa_spellings() -> Mapping[str, str]:
    """How each phone is written. `AH0` and `ER0` are the unstressed forms of their vowels."""
    spellings: dict[str, str] = {}
    for symbol, phones in _ipa_symbols().items():
        if len(phones) == 1 and phones[0] not in ("IH0", "UH0"):  # few engines know ᵻ and ᵿ
            spellings.setdefault(phones[0], symbol)
    return spellings


@cache
def _ipa_symbols() -> Mapping[str, tuple[str, ...]]:
    return {row[0]: tuple("".join(row[1:]).split()) for row in read_rows(__file__, "ipa.tsv")}


@cache
def _xsampa_symbols() -> Mapping[str, str]:
    return {row[0]: row[1] for row in read_rows(__file__, "xsampa.tsv")}


def _symbols(text: str, table: Mapping[str, object]) -> Iterator[str]:
    """The longest symbol of the table at each place, or else one character."""
    start = 0
    while start < len(text):
        size = _LONGEST_SYMBOL
        while size > 1 and text[start : start + size] not in table:
            size -= 1
        yield text[start : start + size]
        start += size


def _without_diacritics(text: str) -> str:
    """Drops ties, tones and fine detail, but not the mark of a syllabic consonant."""
    decomposed = unicodedata.normalize("NFD", text).replace("c\u0327", "ç").translate(_SAME_SYMBOL)
    return "".join(
        character
        for character in decomposed
        if character == _SYLLABIC or unicodedata.category(character) not in ("Mn", "Cf")
    )


def _read(
    ipa: str, written: str, alphabet: str, marks_follow: bool = False
) -> tuple[Syllable, ...]:
    quoted = written if len(written) <= _LONGEST_QUOTED else written[:_LONGEST_QUOTED] + "…"
    try:
        groups = _groups(_without_diacritics(ipa), marks_follow)
    except KeyError as error:
        raise InputError(f"unknown {alphabet} symbol {error.args[0]!r} in {quoted!r}") from None
    if not groups:
        raise InputError(f"the {alphabet} transcription {quoted!r} has no phones")
    _give_main_stress(groups)
    return tuple(syllable for group in groups for syllable in syllabify(group))


def _groups(ipa: str, marks_follow: bool) -> list[list[str]]:
    """Phones between the boundaries that the writer marked. An unmarked full vowel has no digit."""
    table = _ipa_symbols()
    groups: list[list[str]] = [[]]
    stress, follows_mark = "", False
    for symbol in _symbols(ipa, table):
        if symbol in _STRESS:
            if not (marks_follow and _stress_last_vowel(groups[-1], _STRESS[symbol])):
                stress, follows_mark = _STRESS[symbol], True
        elif symbol in _BOUNDARIES or symbol.isspace():
            groups.append([])
        elif symbol != _SYLLABIC:
            for phone in table[symbol]:
                if stress and phone[:2] in VOWELS:
                    phone, stress = phone[:2] + stress, ""
                elif follows_mark:
                    # Before a consonant the mark starts a syllable. eSpeak puts it at the vowel.
                    groups.append([])
                groups[-1].append(phone)
                follows_mark = False
    return _each_with_a_vowel(groups)


def _stress_last_vowel(group: list[str], stress: str) -> bool:
    """False if there is none, or a mark has stressed it already."""
    places = [place for place, phone in enumerate(group) if phone[:2] in VOWELS]
    if not places or group[places[-1]].endswith(("1", "2")):
        return False
    group[places[-1]] = group[places[-1]][:2] + stress
    return True


def _each_with_a_vowel(groups: list[list[str]]) -> list[list[str]]:
    joined: list[list[str]] = []
    consonants: list[str] = []
    for group in groups:
        consonants += group
        if any(phone[:2] in VOWELS for phone in group):
            joined.append(consonants)
            consonants = []
    if not joined:
        return [consonants] if consonants else []
    joined[-1] += consonants
    return joined


def _give_main_stress(groups: list[list[str]]) -> None:
    """Promotes the last secondary stress, or else the likeliest full vowel."""
    vowels = [
        (group, place, phone)
        for group in groups
        for place, phone in enumerate(group)
        if phone[:2] in VOWELS
    ]
    if any(phone.endswith("1") for _, _, phone in vowels):
        return
    window = vowels[-_STRESS_WINDOW:]
    candidates = (
        [vowel for vowel in reversed(vowels) if vowel[2].endswith("2")]
        or [vowel for vowel in window[:-1] if vowel[2] in VOWELS - {"IH"}]
        or [vowel for vowel in window if vowel[2] in VOWELS - {"IH", "IY"}]
        or [vowel for vowel in window + vowels if vowel[2] in VOWELS]
    )
    if candidates:
        group, place, phone = candidates[0]
        group[place] = phone[:2] + "1"
