"""How surroundings change a phone's length. Each effect is a template for names in the table."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from accentor.durations.surroundings import COLUMNS, Surroundings
from accentor.synth_frontend.duration_settings import DurationSettings
from accentor.synth_frontend.resources import read_weights

INTRINSIC_LENGTH = "{sound}"

# Phones lengthen towards a phrase's end, the last rhyme most of all.
FINAL_LENGTHENING = (
    "end {ending} {role} {stress} {place}",
    "end {ending} {role[0]} {last} {phone}",
)

# Vowels are longer before voiced sounds, consonants shorter in clusters, and the like.
NEIGHBOURS = (
    "left {left} {phone}",
    "right {phone} {right}",
    "between {left} {phone} {right}",
    "left {left_kind} {left_join} {phone} {stress}",
    "right {phone} {right_join} {right_kind} {next_stress}",
)

# Consonants are longer at a word's start, and syllables shorter in a long word.
WORD_SHAPE = (
    "place {phone} {role} {stress} {place}",
    "foot {role} {stress} {next_stress} {place} {word_length}",
    "class {word_class} {role[0]} {place}",
)


def chosen_effects(settings: DurationSettings) -> tuple[str, ...]:
    return (
        INTRINSIC_LENGTH,
        *(FINAL_LENGTHENING if settings.final_lengthening else ()),
        *(NEIGHBOURS if settings.neighbours else ()),
        *(WORD_SHAPE if settings.word_shape else ()),
    )


def name_of(template: str, row: Sequence[int]) -> str:
    """Of the effect on the phone in this row; "" if the phone has no value that it asks for."""
    values = {}
    for name, column in _columns(template).items():
        values[name] = value = COLUMNS[name][row[column]]
        if not value:
            return ""
    return template.format_map(values)


@cache
def _columns(template: str) -> Mapping[str, int]:
    return {name: list(COLUMNS).index(name) for name in re.findall(r"\{(\w+)", template)}


class Factors:
    """The table, with a cell for every name that the templates can make.

    Making a name is slow, so each is made and looked up only when its cell is first wanted.
    """

    def __init__(self, templates: Sequence[str]) -> None:
        self._templates = templates
        self._table = read_weights(__file__, "phone_lengths.tsv")
        self._strides = np.zeros((len(COLUMNS), len(templates)), np.float32)  # quick to multiply
        self._starts = np.zeros(len(templates), np.intp)
        size = 0
        for number, template in enumerate(templates):
            self._starts[number], stride = size, 1
            for name, column in _columns(template).items():
                self._strides[column, number] = stride
                stride *= len(COLUMNS[name])
            size += stride
        self._cells = np.zeros(size)

    def of(self, phones: Surroundings) -> NDArray[np.float64]:
        """[phone, template]"""
        cells = (phones @ self._strides).astype(np.intp) + self._starts
        factors = self._cells.take(cells)
        for place in np.flatnonzero(factors == 0).tolist():
            phone, number = divmod(place, len(self._templates))
            name = name_of(self._templates[number], phones[phone].tolist())
            factors[phone, number] = self._cells[cells.item(place)] = self._table.get(name, 1.0)
        return factors
