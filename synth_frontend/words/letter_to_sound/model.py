"""The two n-gram models that `training.letter_to_sound` fits."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from accentor.synth_frontend.array_files import read_npz
from accentor.synth_frontend.resources import data_path
from accentor.synth_frontend.words.letter_to_sound.ngrams import Ngrams


class Models(NamedTuple):
    backward: Ngrams  # all of CMUdict, read from each word's end, where stress is decided
    forward: Ngrams  # the common words, read from the start


@cache
def fitted_models() -> Models:
    return Models(*map(_load, Models._fields))


def _load(name: str) -> Ngrams:
    return Ngrams(read_npz(data_path(__file__, f"{name}.npz")))
