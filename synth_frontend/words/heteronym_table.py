"""The heteronyms, their readings, and their regular inflections."""

from __future__ import annotations

from functools import cache, lru_cache
from typing import NamedTuple

from accentor.synth_frontend.resources import read_lines
from accentor.synth_frontend.words.arpabet import Phones, parse
from accentor.synth_frontend.words.church.inflections import clitic, inflections
from accentor.synth_frontend.words.name_pieces import is_verb_in_names

_LONGEST_FORM = 20
_SHARED_START = 2  # letters that every form of a stem keeps: *use*, *using*
_BEFORE_READ = {"re": "R IY2", "re-": "R IY2", "mis": "M IH0 S"}
_CLASSES_THAT_TAKE = {"s": "NV", "ed": "V", "ing": "V", "in'": "V"}


class HeteronymReading(NamedTuple):
    sense: str
    classes: str  # a letter for each; see the table's header
    phones: Phones
    cues: frozenset[str]

    @property
    def only_before(self) -> str:
        return next((cue[2:] for cue in self.cues if cue.startswith("!_")), "")

    @property
    def is_rare(self) -> bool:
        return "!" in self.cues


class Heteronym(NamedTuple):
    """One written form, and the readings of its stem that can take its endings."""

    stem: str
    endings: tuple[str, ...]
    readings: tuple[HeteronymReading, ...]


@cache
def _rows() -> dict[str, list[str]]:
    rows: dict[str, list[str]] = {}
    for line in read_lines(__file__, "heteronyms.tsv"):
        word, _, row = line.partition("\t")
        rows.setdefault(word, []).append(row)
    return rows


def stems() -> list[str]:
    return list(_rows())


def find_heteronym(text: str) -> Heteronym | None:
    word = text.lower()
    if len(word) > _LONGEST_FORM or word[:_SHARED_START] not in _starts():
        return None
    return _find(word.replace("’", "'"))


def reading_in_name(part: str) -> Phones | None:
    """A part of a name in camel case has no sentence to choose for it: *useState*, *isInvalid*."""
    if not (readings := _readings(part.lower())):
        return None
    verbs = [each for each in readings if "V" in each.classes and is_verb_in_names(part)]
    return next((each.phones for each in verbs or readings if each.classes != "M"), None)


@cache
def _starts() -> frozenset[str]:
    """How the forms of the heteronyms begin, which rules out most words at once."""
    return frozenset(stem[:_SHARED_START] for stem in _rows())


@lru_cache(maxsize=1024)
def _find(word: str) -> Heteronym | None:
    if word in _rows():
        return Heteronym(word, (), _readings(word))
    if word.endswith("read") and (prefix := _BEFORE_READ.get(word.removesuffix("read"))):
        prefixed = (r._replace(phones=(*parse(prefix), *r.phones)) for r in _readings("read"))
        return Heteronym("read", (), tuple(prefixed))
    if (attached := clitic(word)) and (host := _find(attached.stem)):
        return host._replace(endings=(*host.endings, attached.ending))
    for stem, ending in inflections(word):
        if stem not in _rows():
            continue
        able = set(_CLASSES_THAT_TAKE.get(ending, ""))
        if readings := tuple(r for r in _readings(stem) if able.intersection(r.classes)):
            return Heteronym(stem, (ending,), readings)
    return None


def _readings(stem: str) -> tuple[HeteronymReading, ...]:
    rows = (row.split("\t") for row in _rows().get(stem, ()))
    return tuple(
        HeteronymReading(sense, classes, parse(phones), frozenset("".join(cues).split()))
        for sense, classes, phones, *cues in rows
    )
