"""Spells a run in a Piper model's tokens, as eSpeak NG spelled the text that it learnt from."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Syllable, Word
from accentor.synth_frontend.phones import VOWELS
from accentor.synth_frontend.resources import read_rows
from accentor.voices.neural.stress_marks import PRIMARY, SECONDARY, stress_mark
from accentor.voices.reshaping.runs import Run

_SPELLINGS = {
    tuple(phones.split()): spellings * (4 // len(spellings))
    for phones, *spellings in read_rows(__file__, "spellings.tsv")
}
_CLOSE = ","  # before a full stop a model creaks, and creak cannot be given a pitch
_PAD, _START, _END = "_^$"


@dataclass(frozen=True, slots=True)
class Description:
    """What we need of the JSON beside a model."""

    rate: int
    ids: Mapping[str, int]
    british: bool  # so are some American speakers' spellings, the default model's among them


@dataclass(frozen=True, slots=True)
class Tokens:
    ids: list[int]
    bounds: list[int]  # where each syllable starts, and where the last ends


def read_description(path: Path) -> Description:
    try:
        fields = json.loads(path.read_bytes())
        rate, language = int(fields["audio"]["sample_rate"]), fields["espeak"]["voice"].lower()
        ids = {symbol: int(ids[0]) for symbol, ids in fields["phoneme_id_map"].items()}
    except OSError as error:
        raise InputError(
            f"cannot read {path}, which describes the model: {error.strerror}"
        ) from None
    except (
        ValueError,
        LookupError,
        TypeError,
        AttributeError,
        OverflowError,
        RecursionError,
    ) as error:
        cause = f"it lacks {error}" if isinstance(error, KeyError) else error
        raise InputError(f"{path} does not describe a Piper model: {cause}") from None
    if language.partition("-")[0] != "en" or fields.get("phoneme_type", "espeak") != "espeak":
        raise InputError(f"{path} describes a model that does not take English phonemes")
    if not 8000 <= rate <= 96000:
        raise InputError(f"{path} gives a sample rate of {rate}, outside 8000 to 96000")
    symbols = [" ", _PAD, _START, _END, PRIMARY, SECONDARY, _CLOSE]
    if missing := set().union(symbols, *map("".join, _SPELLINGS.values())) - ids.keys():
        raise InputError(f"{path} has no id for the symbol '{min(missing)}'")
    return Description(rate, ids, british=not language.startswith("en-us"))


def spell(run: Run, description: Description) -> Tokens:
    """A pad token follows each symbol, and sounds as the start of the next."""
    symbols, bounds = "", []
    for place, word in enumerate(run.words):
        for number, syllable in enumerate(word.syllables):
            symbols += " " if place and not number else ""
            bounds.append(2 * len(symbols) + 1)
            symbols += "".join(_symbols(syllable, word, description.british))
    return Tokens(to_ids(symbols, description), [*bounds, 2 * len(symbols) + 2])


def to_ids(symbols: str, description: Description) -> list[int]:
    return [description.ids[symbol] for symbol in _PAD.join(_START + symbols + _CLOSE + _END)]


def _symbols(syllable: Syllable, word: Word, british: bool) -> Iterator[str]:
    phones, column = syllable.phones, 2 * british + (syllable.stress == 0)
    place = 0
    while place < len(phones):
        pair = phones[place : place + 2]
        taken = pair if pair in _SPELLINGS else pair[:1]
        if phones[place] in VOWELS:
            yield stress_mark(syllable, word)
        yield _SPELLINGS[taken][column]
        place += len(taken)
