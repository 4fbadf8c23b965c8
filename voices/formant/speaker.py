"""A speaker: what is fixed about the voice, and a table of targets for each part of each sound."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from accentor.synth_frontend.resources import read_lines, read_toml
from accentor.voices.formant.resonators import Floats
from accentor.voices.formant.sources import Resonance, cascade_response, noise_loops

FORMANTS = ("f1", "f2", "f3", "f4")
BANDWIDTHS = ("b1", "b2", "b3", "b4")
FRICATION = ("a2", "a3", "a4", "a5", "a6", "a7")
LEVELS = ("voice", "hum", "breath", *FRICATION, "flat")  # in dB in the files

# The controls of one gesture move together from target to target.
GESTURES = {
    "jaw": ("f1",),
    "body": ("f2",),
    "tip": ("f3", "f4"),
    "damping": (*BANDWIDTHS, "zero", "tilt"),
    "voicing": ("voice", "hum"),
    "noise": ("breath", *FRICATION, "flat"),
}
CONTROLS = tuple(control for controls in GESTURES.values() for control in controls)
TIMINGS = tuple(f"{gesture}_{what}" for what in ("pull", "lead", "lag") for gesture in GESTURES)
COLUMNS = CONTROLS + TIMINGS
IN_DECIBELS = np.array([column in LEVELS for column in COLUMNS])
NEPERS_PER_DECIBEL = float(np.log(10) / 20)

# Resonances that are put into the source, and taken out again after F1 and F2. They keep the
# spectrum level all along the cascade. Where it is steep, a moving formant spills its loud end into
# its quiet one, and that is heard as a click.
LEVELLERS = {"f1": (500, 700), "f2": (1500, 2000)}


class Rows(dict[str, int]):
    """A target's or a context's place in a speaker's table. It may key a cache."""

    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__


@dataclass(frozen=True, slots=True, eq=False)
class Speaker:
    base_hertz: float
    open_quotient: float
    nasal_pole: Resonance
    upper_formants: Floats  # the impulse response of the cascade above F4, and the levellers
    noise_bandwidths: Sequence[float]  # of the parallel F2 to F4
    noise: Floats  # see `noise_loops`
    rows: Rows
    table: Floats  # logarithms, so that a context's factors are added; row 0 changes nothing


def speaker_names() -> list[str]:
    return list(read_toml(__file__, "speakers.toml"))


def load_speaker(name: str) -> Speaker:
    lines = read_lines(__file__, f"{name}.tsv")
    return make_speaker(name, *parse_table(lines))


def make_speaker(name: str, row_names: Sequence[str], table: Floats) -> Speaker:
    settings = read_toml(__file__, "speakers.toml")[name]
    upper_formants = cascade_response([*settings["upper_formants"], *LEVELLERS.values()])
    return Speaker(
        base_hertz=settings["base_hertz"],
        open_quotient=settings["open_quotient"],
        nasal_pole=settings["nasal_pole"],
        upper_formants=upper_formants,
        noise_bandwidths=settings["noise_bandwidths"],
        noise=noise_loops(upper_formants, settings["noise_formants"]),
        rows=Rows((row, place) for place, row in enumerate(row_names, 1)),
        table=np.concatenate((np.zeros((1, len(COLUMNS)), np.float32), table)),
    )


def parse_table(lines: Sequence[str]) -> tuple[list[str], Floats]:
    """The names and the logarithms of a table whose first line names its columns."""
    heading, rows = lines[0].split("\t"), lines[1:]
    table = np.loadtxt(rows, np.float32, delimiter="\t", usecols=list(map(heading.index, COLUMNS)))
    table[:, IN_DECIBELS] *= NEPERS_PER_DECIBEL
    table[:, ~IN_DECIBELS] = np.log(table[:, ~IN_DECIBELS])
    return [row.partition("\t")[0] for row in rows], table
