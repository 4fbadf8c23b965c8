"""`accentor say`."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from accentor.cli.inputs import Documents, arriving_documents, known_length, read_documents
from accentor.cli.options import planner_from
from accentor.cli.progress import SpeechProgress, progress_bar
from accentor.cli.say_options import STDOUT, add_arguments, check_options, encoding_from
from accentor.cli.speaker import Speaker, open_speaker
from accentor.durations.clock import one_after_another
from accentor.planner import Document, checked_voice
from accentor.synth_frontend.context import Warn
from accentor.synth_frontend.model import Sentence
from accentor.synth_frontend.whole_files import Outputs, whole_files
from accentor.voices.audio import Audio
from accentor.voices.audio_files import draft_audio, write_audio
from accentor.voices.catalogue import NEURAL, default_voice, open_voice
from accentor.voices.encoding.encoder import check_encoding
from accentor.voices.encoding.formats import CHAPTERED, Encoding
from accentor.voices.voice import Samples, sample_at

__all__ = ["add_arguments", "run"]

SENTENCES_AHEAD = 100  # a text that ends within these has its true length in a piped WAV header
BOOK_CHARACTERS = 2000  # from here on, a natural voice takes minutes

Sentences = Iterable[Sentence]


def run(options: argparse.Namespace) -> None:
    check_options(options)
    options.voice = options.voice or default_voice()
    encoding = encoding_from(options)
    planner = replace(planner_from(options), dialogue_voice=checked_voice(options.dialogue_voice))
    documents, rate = _documents(options, encoding), open_voice(options.voice).rate
    characters = known_length(documents)
    with (
        whole_files() as outputs,
        progress_bar("Speaking", characters, bool(characters) and not options.ask) as advance,
        open_speaker(options.voice, options.jobs) as speaker,
    ):
        progress, encoding = SpeechProgress(advance), check_encoding(encoding, rate)
        job = Job(options, outputs, speaker, progress, rate, encoding, planner.warn)
        if not isinstance(documents, list):
            _say_arriving(job, (document.planned(planner) for document in documents))
            return
        lengths = (len(document.text) for document in documents)
        planned = map(progress.planned, speaker.plan(planner, documents), lengths)
        if options.lines:
            _say_lines(job, planned)
        elif _is_book(options, documents, encoding):
            from accentor.cli.say_book import say_book

            say_book(job, documents, planned, _resumes(options, documents, encoding))
        else:
            _say_whole(job, chain.from_iterable(one_after_another(planned)))


class Job(NamedTuple):
    options: argparse.Namespace
    outputs: Outputs
    speaker: Speaker
    progress: SpeechProgress
    rate: int
    encoding: Encoding
    warn: Warn

    def samples(self, chunks: Iterable[Audio]) -> Iterator[Samples]:
        return (chunk.samples for chunk in self.progress.heard(chunks))


def _documents(options: argparse.Namespace, encoding: Encoding) -> Documents:
    """What may become a book is read whole. A file's sound must not depend on the input's pace."""
    is_live = options.output in (None, STDOUT)
    may_be_book = _is_book(options, [Document(" " * BOOK_CHARACTERS)], encoding)
    if may_be_book or (options.jobs > 1 and not is_live):
        return read_documents(options)
    return arriving_documents(options, lulls=is_live)


def _is_book(options: argparse.Namespace, documents: list[Document], encoding: Encoding) -> bool:
    """A book has tags or chapters, or takes long enough to be worth resuming."""
    if options.output in (None, STDOUT):
        return False
    is_tagged = options.chapters or options.title or options.author or options.cover
    has_tags = encoding.format != "wav" and any(
        d.manuscript and d.manuscript.title for d in documents
    )
    is_bound = encoding.format in CHAPTERED
    return bool(is_tagged or has_tags or is_bound or _resumes(options, documents, encoding))


def _resumes(options: argparse.Namespace, documents: list[Document], encoding: Encoding) -> bool:
    if options.resume is not None:
        return bool(options.resume)
    is_long = sum(len(document.text) for document in documents) >= BOOK_CHARACTERS
    voices = filter(None, (options.voice, options.dialogue_voice))
    is_slow = any(voice.partition(":")[0] in NEURAL for voice in voices)
    is_worth_it = is_long and (is_slow or any(document.manuscript for document in documents))
    return bool(is_worth_it or options.chapters or encoding.format in CHAPTERED)


def _say_arriving(job: Job, documents: Iterator[Sentences]) -> None:
    if job.options.lines:
        _say_lines(job, documents)
    else:
        _say_whole(job, next(documents), is_arriving=True)


def _say_whole(job: Job, sentences: Sentences, is_arriving: bool = False) -> None:
    output = job.options.output
    if output == STDOUT:
        with suppress(OSError, ValueError):
            job.outputs.reserve_stream(sys.stdout.fileno(), "standard output")
    elif output is not None:
        job.outputs.reserve(Path(output))
    if job.options.marks:
        from accentor.voices.mark_files import with_marks

        sentences = with_marks(
            job.outputs, list(map(Path, job.options.marks)), sentences, job.options.voice
        )
    if output is None:
        _play(job, [job.speaker.speak(sentences)])
    elif output == STDOUT:
        sentences, frames = (sentences, None) if is_arriving else _measured(sentences, job.rate)
        samples = job.samples(job.speaker.speak(sentences))
        write_audio(sys.stdout.buffer, samples, job.rate, job.encoding, frames=frames)
    else:
        samples = job.samples(job.speaker.speak(sentences))
        draft_audio(job.outputs, Path(output), samples, job.rate, job.encoding)


def _say_lines(job: Job, documents: Iterable[Sentences]) -> None:
    if job.options.marks:
        from accentor.voices.mark_files import numbered_marks

        marked = numbered_marks(job.outputs, list(map(Path, job.options.marks)), job.options.voice)
        documents = map(marked, documents)
    recordings = job.speaker.speak_each(documents)
    if job.options.output is None:
        _play(job, recordings)
        return
    paths = job.outputs.numbered(Path(job.options.output), f".{job.encoding.format}")
    for chunks in recordings:
        draft_audio(job.outputs, next(paths), job.samples(chunks), job.rate, job.encoding)


def _play(job: Job, recordings: Iterable[Iterable[Audio]]) -> None:
    from accentor.voices.playback import play

    for chunks in recordings:
        play(job.progress.heard(chunks))


def _measured(document: Sentences, rate: int) -> tuple[Sentences, int | None]:
    """The document again, and its length in samples if it is short enough to plan ahead."""
    remaining = iter(document)
    head = list(islice(remaining, SENTENCES_AHEAD))
    if len(head) == SENTENCES_AHEAD:
        return chain(head, remaining), None
    return head, sample_at(head[-1].end_ms if head else 0, rate)
