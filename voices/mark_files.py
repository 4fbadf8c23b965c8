"""Writes word times and SSML marks in the format that a file's extension names."""

from __future__ import annotations

import pickle
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict
from itertools import count
from pathlib import Path
from typing import IO

from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Sentence
from accentor.synth_frontend.plan import json_text
from accentor.synth_frontend.whole_files import Outputs, naming_errors, whole_files
from accentor.voices.marks import sentence_marks
from accentor.voices.subtitles import srt, webvtt
from accentor.voices.textgrid import textgrid

FORMAT = 1

Writer = Callable[[Iterable[Sentence]], Iterator[str]]


def _json(sentences: Iterable[Sentence]) -> Iterator[str]:
    yield f'{{"format": {FORMAT}, "marks": ['
    marks = (mark for sentence in sentences for mark in sentence_marks(sentence))
    for number, mark in enumerate(marks):
        yield f"{',' if number else ''}\n  {json_text(asdict(mark))}"
    yield "\n]}\n"


WRITERS: dict[str, Writer] = {".json": _json, ".srt": srt, ".vtt": webvtt, ".TextGrid": textgrid}


def marks_writer(path: Path) -> Writer:
    for suffix, writer in WRITERS.items():
        if path.suffix.lower() == suffix.lower():
            return writer
    raise InputError(f"cannot write {path}: a marks file ends in {', '.join(WRITERS)}")


@contextmanager
def marks_files(
    outputs: Outputs, paths: Sequence[Path], sentences: Iterable[Sentence]
) -> Iterator[Iterator[Sentence]]:
    """Passes the sentences on, and writes their marks if the block ends without an error."""
    writers = [marks_writer(path) for path in paths]
    for path in paths:
        outputs.reserve(path)
    with tempfile.TemporaryFile(buffering=0) as scratch:
        spool = _Spool(scratch, f"{paths[0]} by way of {tempfile.gettempdir()}")
        yield map(spool.keep, sentences)
        for path, writer in zip(paths, writers, strict=True):
            with outputs.text(path) as file:
                file.writelines(writer(spool))


@contextmanager
def marks_file(path: Path, sentences: Iterable[Sentence]) -> Iterator[Iterator[Sentence]]:
    with whole_files() as outputs, marks_files(outputs, [path], sentences) as passed:
        yield passed


def numbered_marks(outputs: Outputs, path: Path) -> Iterator[Path]:
    """For many documents: `DIR/NAME.srt` gives `DIR/NAME-0001.srt` and so on."""
    marks_writer(path)
    outputs.folder(path.parent)
    return (path.with_stem(f"{path.stem}-{number:04}") for number in count(1))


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
