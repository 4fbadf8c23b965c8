"""Which form a phone takes among its neighbours, and the parts that the form is made of."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from accentor.synth_frontend.phones import MANNER, VOICED, VOWELS
from accentor.synth_frontend.resources import read_rows


class Part(NamedTuple):
    name: str  # the row of its targets: "T-aspirated.burst"
    kind: str  # the class of sound that contexts speak of
    share: float  # of the phone's time
    longest_ms: float  # what is left over goes to the phone's longest-lasting part


class Phone(NamedTuple):
    """A phone of the plan, with what its form depends on."""

    symbol: str
    stress: str = "unstressed"  # or "stressed", or "accented"
    coda: bool = False  # after its syllable's vowel
    starts_word: bool = False
    last_syllable: bool = False  # of its phrase


PAUSE = Phone("pause")
_ATTACKED = "glottal+"  # before the name of a vowel's form
OBSTRUENTS = ("stop", "affricate", "fricative")


def _read_forms() -> dict[str, list[Part]]:
    forms: dict[str, list[Part]] = {}
    for name, kind, share, longest_ms in read_rows(__file__, "allophones.tsv"):
        part = Part(name, kind, float(share), float(longest_ms))
        forms.setdefault(name.partition(".")[0], []).append(part)
    vowels = (form for form in forms if form.partition("-")[0] in VOWELS)
    return forms | {_ATTACKED + form: forms["glottal"] + forms[form] for form in vowels}


def _by_condition(forms: Iterable[str]) -> dict[str, dict[str, str]]:
    found: dict[str, dict[str, str]] = {}
    for form in forms:
        symbol, _, condition = form.partition("-")
        if condition:
            found.setdefault(symbol, {})[condition] = form
    return found


FORMS = _read_forms()
_FORM_BY_CONDITION = _by_condition(FORMS)


def form_of(before: Phone, phone: Phone, after: Phone) -> str:
    """The first of the phone's possible forms that the data has."""
    form = phone.symbol
    if form in VOWELS:
        rules, attack = _vowel_forms, _ATTACKED * has_glottal_attack(phone)
    else:
        is_coda = phone.coda or after.symbol == PAUSE.symbol
        rules, attack = _coda_forms if is_coda else _onset_forms, ""
    if forms := _FORM_BY_CONDITION.get(form):
        for condition in rules(before, phone, after):
            if condition in forms:
                return attack + forms[condition]
    return attack + form


def _vowel_forms(before: Phone, phone: Phone, after: Phone) -> Iterator[str]:
    if phone.stress == "unstressed":
        if after.symbol == "L" and after.coda:
            yield "syllabic-l"
        yield "weak"
    if after.symbol == "R":
        yield "before-r"
    if MANNER.get(after.symbol) == "nasal":
        yield "nasal"


def _onset_forms(before: Phone, phone: Phone, after: Phone) -> Iterator[str]:
    if not phone.starts_word:
        if _before_weak_vowel(before, after):
            yield "flap"  # water, ladder, party
        if before.symbol == "S":
            yield "after-s"  # spin has no aspiration
        if before.symbol not in VOICED:
            yield "devoiced"  # play, tree
    if before.symbol == PAUSE.symbol or MANNER[before.symbol] in OBSTRUENTS:
        yield "stopped"  # at the
    if after.symbol == "R":
        yield "before-r"  # tree starts like chee
    if FORMS[after.symbol][0].kind == "front":
        yield "front"  # key, against coo
    if phone.stress == "unstressed" and not phone.starts_word:
        yield "weak"  # happy


def _coda_forms(before: Phone, phone: Phone, after: Phone) -> Iterator[str]:
    if _before_weak_vowel(before, after):
        yield "tapped"  # get a
    if MANNER.get(after.symbol) in ("stop", "affricate", "nasal"):
        yield "unreleased"  # act, at most
    if FORMS[before.symbol][-1].kind == "front":
        yield "after-front"  # seek, against sock
    if after.symbol in VOWELS:
        yield "linking"  # stop it
    yield "coda"


def _before_weak_vowel(before: Phone, after: Phone) -> bool:
    """Between a vowel or R and an unstressed vowel."""
    follows_vowel = before.symbol in VOWELS or before.symbol == "R"
    return follows_vowel and after.symbol in VOWELS and after.stress == "unstressed"


def has_glottal_attack(phone: Phone) -> bool:
    """A catch before a stressed first vowel tells *an aim* from *a name*."""
    return phone.symbol in VOWELS and phone.starts_word and phone.stress != "unstressed"
