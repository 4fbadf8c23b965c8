"""Writes word times, SSML marks and pitch in the format that a file's extension names."""

from __future__ import annotations

import pickle
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict
from functools import partial
from itertools import count
from pathlib import Path
from typing import IO

from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Sentence
from accentor.synth_frontend.plan import json_text
from accentor.synth_frontend.whole_files import Outputs, naming_errors, whole_files
from accentor.voices.catalogue import default_voice, open_voice
from accentor.voices.marks import sentence_marks
from accentor.voices.pitch_files import mbrola_phones, pitch_tier
from accentor.voices.subtitles import srt, webvtt
from accentor.voices.textgrid import textgrid

FORMAT = 1

Writer = Callable[[Iterable[Sentence]], Iterator[str]]
Passing = Callable[[Iterable[Sentence]], Iterator[Sentence]]


def _json(sentences: Iterable[Sentence]) -> Iterator[str]:
    yield f'{{"format": {FORMAT}, "marks": ['
    marks = (mark for sentence in sentences for mark in sentence_marks(sentence))
    for number, mark in enumerate(marks):
        yield f"{',' if number else ''}\n  {json_text(asdict(mark))}"
    yield "\n]}\n"


WRITERS: dict[str, Writer] = {".json": _json, ".srt": srt, ".vtt": webvtt, ".TextGrid": textgrid}
PITCH_WRITERS = {".PitchTier": pitch_tier, ".pho": mbrola_phones}


def marks_writer(path: Path, voice: str | None = None) -> Writer:
    """Pitch is written in the hertz at which the voice speaks it."""
    for suffix, writer in WRITERS.items():
        if path.suffix.lower() == suffix.lower():
            return writer
    for suffix, pitch_writer in PITCH_WRITERS.items():
        if path.suffix.lower() == suffix.lower():
            return lambda sentences: pitch_writer(
                sentences, open_voice(voice or default_voice()).base_hertz
            )
    suffixes = ", ".join([*WRITERS, *PITCH_WRITERS])
    raise InputError(f"cannot write {path}: a marks file ends in {suffixes}")


@contextmanager
def marks_recorder(
    outputs: Outputs, paths: Sequence[Path], voice: str | None = None
) -> Iterator[Passing]:
    """Writes the marks of the sentences that have passed, if the block ends without an error."""
    if not paths:
        yield iter
        return
    writers = [marks_writer(path, voice) for path in paths]
    for path in paths:
        outputs.reserve(path)
    with tempfile.TemporaryFile(buffering=0) as scratch:
        spool = _Spool(scratch, f"{paths[0]} by way of {tempfile.gettempdir()}")
        yield partial(map, spool.keep)
        for path, writer in zip(paths, writers, strict=True):
            with outputs.text(path) as file:
                file.writelines(writer(spool))


def with_marks(
    outputs: Outputs, paths: Sequence[Path], sentences: Iterable[Sentence], voice: str | None = None
) -> Iterator[Sentence]:
    with marks_recorder(outputs, paths, voice) as record:
        yield from record(sentences)


@contextmanager
def marks_file(
    path: Path, sentences: Iterable[Sentence], voice: str | None = None
) -> Iterator[Iterator[Sentence]]:
    with whole_files() as outputs, marks_recorder(outputs, [path], voice) as record:
        yield record(sentences)


def numbered_marks(outputs: Outputs, paths: Sequence[Path], voice: str | None = None) -> Passing:
    """For many documents: `DIR/NAME.srt` gives `DIR/NAME-0001.srt` and so on."""
    for path in paths:
        marks_writer(path)
        outputs.folder(path.parent)
    names = ([path.with_stem(f"{path.stem}-{n:04}") for path in paths] for n in count(1))
    return lambda sentences: with_marks(outputs, next(names), sentences, voice)


class _Spool:
    """Sentences set aside in a private temporary file, so that memory does not grow with them."""

    def __init__(self, file: IO[bytes], name: str) -> None:
        self._file, self._name, self._count = file, name, 0

    def keep(self, sentence: Sentence) -> Sentence:
        data = pickle.dumps(sentence)
        with naming_errors(self._name):
            while data:
                data = data[self._file.write(data) :]
        self._count += 1
        return sentence

    def __iter__(self) -> Iterator[Sentence]:
        self._file.seek(0)
        return (pickle.load(self._file) for _ in range(self._count))
