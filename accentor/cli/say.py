"""`accentor say`."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from functools import partial
from itertools import chain, islice
from pathlib import Path

from accentor.cli.options import add_planning, planner_from, read_documents
from accentor.cli.progress import progress_bar
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Sentence
from accentor.synth_frontend.whole_files import Outputs, whole_files
from accentor.voices.audio import Audio
from accentor.voices.audio_files import draft_audio, write_audio
from accentor.voices.catalogue import open_voice
from accentor.voices.encoding.formats import Encoding, format_of
from accentor.voices.rendering import render
from accentor.voices.voice import sample_at

STDOUT = "-"
MOST_JOBS = 256
SENTENCES_AHEAD = 100  # a text that ends within these has its true length in a piped WAV header

Sentences = Iterable[Sentence]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_planning(parser)
    parser.add_argument(
        "-o",
        "--output",
        metavar="FILE",
        help="write .wav, .flac, .ogg or .mp3; - is WAV on stdout; with --lines, a folder",
    )
    parser.add_argument("--voice", default="formant", help="see 'accentor voices'")
    parser.add_argument("--marks", metavar="FILE", help="word times: .json, .srt, .vtt, .TextGrid")
    parser.add_argument("--jobs", type=int, default=1, metavar="N", help="processes to render in")


def run(options: argparse.Namespace) -> None:
    _check(options)
    planner, sources = planner_from(options), read_documents(options)
    lengths = [len(source.text) for source in sources]
    rate = open_voice(options.voice).rate
    with ExitStack() as stack:
        outputs = stack.enter_context(whole_files())
        documents: Iterator[Sentences] = (source.planned(planner) for source in sources)
        if options.marks:
            documents = _with_marks(documents, options, outputs)
        frames = None
        if options.output == STDOUT:
            document, frames = _measured(next(documents), rate)
            documents = iter([document])
        advance = stack.enter_context(progress_bar("Speaking", sum(lengths), not options.ask))
        recordings = _followed(_rendered(documents, options, stack), lengths, advance)
        _deliver(recordings, options, outputs, rate, frames)


def _check(options: argparse.Namespace) -> None:
    if not 1 <= options.jobs <= MOST_JOBS:
        raise InputError(f"--jobs must be from 1 to {MOST_JOBS}, not {options.jobs}")
    if options.output == "":  # an unset shell variable would mean the current folder
        raise InputError("-o needs the name of a file or a folder")
    if options.output == STDOUT:
        if options.lines:
            raise InputError("with --lines, -o takes a folder, not standard output")
        if sys.stdout.isatty():
            raise InputError("-o - writes audio to standard output: pipe or redirect it")
    elif options.output is not None and not options.lines:
        format_of(Path(options.output))


def _with_marks(
    documents: Iterator[Sentences], options: argparse.Namespace, outputs: Outputs
) -> Iterator[Sentences]:
    from accentor.voices.mark_files import marks_files, numbered_marks

    def marked(document: Sentences, path: Path) -> Iterator[Sentence]:
        with marks_files(outputs, [path], document) as sentences:
            yield from sentences

    path = Path(options.marks)
    paths = numbered_marks(outputs, path) if options.lines else [path]
    return map(marked, documents, paths)


def _measured(document: Sentences, rate: int) -> tuple[Sentences, int | None]:
    """The document again, and its length in samples if it is short enough to plan ahead."""
    remaining = iter(document)
    head = list(islice(remaining, SENTENCES_AHEAD))
    if len(head) == SENTENCES_AHEAD:
        return chain(head, remaining), None
    return head, sample_at(head[-1].end_ms if head else 0, rate)


def _rendered(
    documents: Iterator[Sentences], options: argparse.Namespace, stack: ExitStack
) -> Iterator[Iterable[Audio]]:
    if options.jobs == 1:
        return (render(document, open_voice(options.voice)) for document in documents)
    from accentor.cli.workers import process_pool
    from accentor.voices.parallel import ordered_map, render_in_parallel, render_whole

    pool, in_hand = stack.enter_context(process_pool(options.jobs)), 2 * options.jobs
    if options.lines:
        work = partial(render_whole, options.voice)
        return ([audio] for audio in ordered_map(pool, work, map(list, documents), in_hand))
    return (render_in_parallel(document, options.voice, pool, in_hand) for document in documents)


def _followed(
    recordings: Iterator[Iterable[Audio]], lengths: list[int], advance: Callable[[int], None]
) -> Iterator[Iterable[Audio]]:
    """The same audio, moving the progress bar as it passes."""

    def follow(chunks: Iterable[Audio], done: int) -> Iterator[Audio]:
        for chunk in chunks:
            if chunk.marks and (span := chunk.marks[-1].span):
                advance(done + span[1])
            yield chunk

    done = 0
    for chunks, length in zip(recordings, lengths, strict=True):
        yield follow(chunks, done)
        done += length


def _deliver(
    recordings: Iterator[Iterable[Audio]],
    options: argparse.Namespace,
    outputs: Outputs,
    rate: int,
    frames: int | None,
) -> None:
    if options.output is None:
        from accentor.voices.playback import play

        for chunks in recordings:
            play(chunks)
        return
    sounds = ((chunk.samples for chunk in chunks) for chunks in recordings)
    if options.output == STDOUT:
        write_audio(sys.stdout.buffer, next(sounds), rate, Encoding("wav"), frames=frames)
    elif options.lines:
        paths = outputs.numbered(Path(options.output), ".wav")
        for samples in sounds:
            draft_audio(outputs, next(paths), samples, rate, Encoding("wav"))
    else:
        path = Path(options.output)
        draft_audio(outputs, path, next(sounds), rate, Encoding(format_of(path)))
