"""Three readers of CMU ARCTIC, aligned and tracked: list A to fit, and part of B to measure."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator, Sequence
from statistics import fmean, median

from evaluation.alignment import load, spoken_words
from evaluation.sets.items import listed
from evaluation.sets.sources import ARCTIC, KATHLEEN
from training.corpora import DATA, Row, read_set, write_set

READERS = ("slt", "bdl", "kathleen")
LIST_A = [f"a{number:04}" for number in range(1, 594)]
FEWEST_VOICED = 2  # readers, for a point to have a mean


def training() -> Iterator[Row]:
    """Each word is its span, its phones' ms, its phones, its pause, and its semitones."""
    readings = [row for reader in READERS for row in _from_median(_readings(reader, "a", LIST_A))]
    for row in sorted(readings, key=lambda row: row["name"]):
        yield {key: row[key] for key in ("text", "reader", "words")}


def measuring() -> Iterator[Row]:
    """Each word is its span, its ms and its semitones, as the mean of the readers."""
    names = listed("melody")
    readings = [row for reader in READERS for row in _readings(reader, "b", names)]
    for name in names:
        if own := [row for row in readings if row["name"] == name]:
            centred = [_shifted(row, fmean(_voiced([row]))) for row in own]
            words = zip(*(row["words"] for row in centred), strict=True)
            yield {"text": own[0]["text"], "words": list(map(mean_word, words))}


def mean_word(readings: Sequence[list]) -> list[object]:
    """A word has no pitch if its readers differ in its number of vowels."""
    ms, pitches = round(fmean(sum(word[2]) for word in readings)), [word[-1] for word in readings]
    points = zip(*pitches, strict=True) if len(set(map(len, pitches))) == 1 else ()
    voiced = [[value for value in point if value is not None] for point in points]
    means = [round(fmean(each), 1) if len(each) >= FEWEST_VOICED else None for each in voiced]
    return [*readings[0][:2], ms, means]


def _voiced(rows: Sequence[Row]) -> list[float]:
    return [p for row in rows for word in row["words"] for p in word[-1] if p is not None]


def _from_median(rows: Sequence[Row]) -> list[Row]:
    middle = median(_voiced(rows))
    return [_shifted(row, middle) for row in rows]


def _shifted(row: Row, zero: float) -> Row:
    words = [[*rest, [p and round(p - zero, 1) for p in pitch]] for *rest, pitch in row["words"]]
    return row | {"words": words}


def _readings(reader: str, part: str, names: Sequence[str]) -> list[Row]:
    """Kept as they are made, since aligning a reader takes minutes."""
    path = DATA / "aligned" / f"{reader}-{part}.jsonl.gz"
    if not path.exists():
        write_set(path, list(_align(reader, names)))
    return read_set(path)


def _align(reader: str, names: Sequence[str]) -> Iterator[Row]:
    if reader == "kathleen":  # she read some sentences several times, and the first take counts
        takes = sorted((p for p in KATHLEEN.paths("data") if p.endswith(".wav")), reverse=True)
        source, paths = KATHLEEN, {path.split("_")[1]: path for path in takes}
    else:
        source, paths = ARCTIC, {n: f"datasets/arctic/{reader}/arctic_{n}.wav" for n in names}
    prompts, read = KATHLEEN.text("cmuarctic.data"), [name for name in names if name in paths]
    for name, sound in zip(read, source.contents([paths[name] for name in read]), strict=True):
        text = re.findall(f'arctic_{name} "(.*)"', prompts)[0]
        words = [
            [*span, [p.ms for p in phones], [p.name for p in phones], pause_ms, semitones]
            for span, phones, pause_ms, semitones in spoken_words(load(io.BytesIO(sound)), text)
        ]
        if words:
            yield {"name": name, "text": text, "reader": reader, "words": words}
