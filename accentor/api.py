"""The functions that `import accentor` offers. Each imports its heavy parts when it is called."""

from __future__ import annotations

import os
import threading
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from io import TextIOBase
from pathlib import Path
from typing import IO, TYPE_CHECKING, Unpack

from accentor.arrivals import Abandoned
from accentor.documents.kinds import DOCUMENT_KINDS
from accentor.documents.manuscript import Manuscript
from accentor.documents.reading import read_file, read_stream
from accentor.planner import (
    Options,
    PathLike,
    Planner,
    ReadingOptions,
    Source,
    make_planner,
    stoppable,
    whole,
)
from accentor.synth_frontend.context import issue_warning
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.files_in_use import guarding_inputs
from accentor.synth_frontend.plan import Plan
from accentor.synth_frontend.variants import VariantLike
from accentor.voices.catalogue import default_voice, open_voice

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from accentor.voices.audio import Audio

TASKS_IN_HAND = 64


def analyze(
    text: Source, variant: VariantLike = "default", **options: Unpack[ReadingOptions]
) -> Plan:
    """Plans how text or SSML should sound. A `Path` is a file, of any kind that we read."""
    return make_planner(variant, **options).plan(text)


def read_document(file: PathLike | IO[bytes], input: str | None = None) -> Manuscript:
    """HTML, EPUB, DOCX, PDF or subtitles, from a path or a binary file. It plans as text does."""
    if input not in (None, *DOCUMENT_KINDS):
        raise InputError(f"input must be one of {', '.join(DOCUMENT_KINDS)}, not {input!r}")
    if isinstance(file, str | os.PathLike):
        content = read_file(Path(file), input)
    elif isinstance(file, TextIOBase) or not hasattr(file, "read"):
        raise InputError(f"a document is read from a path or a binary file, not {file!r:.60}")
    else:
        content = read_stream(file, "the file", input)
    if not isinstance(content, Manuscript):
        raise InputError(f"this is {content.kind}, not a document: give its Path to analyze()")
    return content


def to_ssml(
    text_or_plan: Source,
    dialect: str = "w3c",
    *,
    full: bool = False,
    target_voice: str | None = None,
    annotate: bool = False,
    **options: Unpack[Options],
) -> str:
    """One SSML document. Text past the dialect's size limit needs `to_ssml_parts`.

    With `annotate`, marks are inserted into the text or SSML, and nothing else changes.
    """
    from accentor.ssml.writer import write_document

    planner = replace(make_planner(**options), keeps_placeholders=True)
    if annotate:
        return _annotated(text_or_plan, planner, dialect, full, target_voice, may_split=False)[0]
    sentences = planner.sentences(whole(text_or_plan))
    return "".join(
        write_document(sentences, dialect, full=full, target_voice=target_voice, warn=issue_warning)
    )


def to_ssml_parts(
    text_or_plan: Source,
    dialect: str = "w3c",
    *,
    full: bool = False,
    target_voice: str | None = None,
    annotate: bool = False,
    **options: Unpack[Options],
) -> list[str]:
    """SSML documents that each fit the dialect's size limit."""
    from accentor.ssml.writer import write_parts

    planner = replace(make_planner(**options), keeps_placeholders=True)
    if annotate:
        return _annotated(text_or_plan, planner, dialect, full, target_voice, may_split=True)
    sentences = planner.sentences(whole(text_or_plan))
    return list(
        write_parts(sentences, dialect, full=full, target_voice=target_voice, warn=issue_warning)
    )


def _annotated(
    source: Source, planner: Planner, dialect: str, full: bool, voice: str | None, may_split: bool
) -> list[str]:
    from accentor.annotating import annotate, exact_source

    text, kind, _ = exact_source(whole(source), planner.input)
    planner = replace(planner, input=kind)
    return list(
        annotate(text, planner, dialect, full=full, target_voice=voice, may_split=may_split)
    )


def stream(
    text_or_plan: Source,
    voice: str | None = None,
    *,
    executor: Executor | None = None,
    **options: Unpack[Options],
) -> Iterator[Audio]:
    """Audio in order, a phrase or less at a time. An executor renders larger chunks in parallel.

    The text may be any iterable of fragments, and is then spoken as it arrives.
    """
    from accentor.voices.rendering import render

    voice = voice or default_voice()
    sentences = make_planner(**options).sentences(text_or_plan)
    if executor is None:
        return render(sentences, open_voice(voice))
    from accentor.voices.parallel import render_in_parallel

    return render_in_parallel(sentences, voice, executor, TASKS_IN_HAND)


def synthesize(
    text_or_plan: Source,
    voice: str | None = None,
    *,
    executor: Executor | None = None,
    **options: Unpack[Options],
) -> Audio:
    """The whole of the speech, in memory."""
    from accentor.voices.audio import joined

    chunks = list(stream(whole(text_or_plan), voice, executor=executor, **options))
    return joined(chunks, chunks[0].rate if chunks else open_voice(voice or default_voice()).rate)


def synthesize_batch(
    documents: Iterable[Source],
    voice: str | None = None,
    *,
    executor: Executor | None = None,
    **options: Unpack[Options],
) -> Iterator[Audio]:
    """One `Audio` for each document, in order, planned and rendered by any executor's workers."""
    from accentor.voices.parallel import ordered_map

    if isinstance(documents, str | Plan | Path):
        raise InputError("a batch is a list of texts or plans, not a single one")
    numbered = enumerate(documents, 1)
    work = partial(_synthesize_in_worker, make_planner(**options), voice or default_voice())
    results = (
        map(work, numbered)
        if executor is None
        else ordered_map(executor, work, numbered, TASKS_IN_HAND)
    )
    return map(_with_warnings_issued, results)


def speak(text_or_plan: Source, voice: str | None = None, **options: Unpack[Options]) -> None:
    """Plays the speech and returns when it has been heard. Threads are heard in turn."""
    speak_until(threading.Event(), text_or_plan, voice, **options)


def speak_until(
    stopped: threading.Event, source: Source, voice: str | None, **options: Unpack[Options]
) -> None:
    from accentor.voices.playback import play

    with suppress(Abandoned):
        play(stream(stoppable(source, stopped), voice, **options), stopped)


def stop() -> None:
    """Silences, from any thread, what is being spoken and all that waits for its turn."""
    from accentor.voices.playback import stop_all

    stop_all()


def save_marks(
    text_or_plan: Source, path: PathLike, *, voice: str | None = None, **options: Unpack[Options]
) -> None:
    """Writes JSON, SRT, WebVTT, a TextGrid, a PitchTier or MBROLA's .pho, by the extension.

    The last two have the voice's pitch.
    """
    from accentor.voices.mark_files import marks_file

    with guarding_inputs():
        planned = make_planner(**options).sentences(text_or_plan)
        with marks_file(Path(path), planned, voice) as sentences:
            deque(sentences, maxlen=0)


def _synthesize_in_worker(
    planner: Planner, voice: str, document: tuple[int, Source]
) -> tuple[Audio, list[str]]:
    """Warnings travel back with the result, since nobody reads a worker's standard error."""
    from accentor.voices.parallel import render_whole

    messages: list[str] = []
    number, source = document
    try:
        plan = replace(planner, warn=messages.append).plan(source)
    except InputError as error:
        raise InputError(f"document {number} of the batch: {error}") from None
    return render_whole(voice, plan.sentences), messages


def _with_warnings_issued(result: tuple[Audio, list[str]]) -> Audio:
    audio, messages = result
    for message in messages:
        issue_warning(message)
    return audio
