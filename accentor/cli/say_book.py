"""`accentor say`, for a book: chapters, tags and resuming."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from accentor.books.binding import Binder
from accentor.books.contents import Contents, Credits, credits_of
from accentor.books.kept_speech import KeptSpeech
from accentor.durations.clock import from_the_start, one_after_another
from accentor.planner import Document
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.extras import require_extra
from accentor.synth_frontend.model import Sentence
from accentor.synth_frontend.whole_files import clear_abandoned_drafts
from accentor.voices.encoding.formats import FORMATS
from accentor.voices.mark_files import marks_recorder, numbered_marks

if TYPE_CHECKING:
    from accentor.cli.say import Job


def say_book(
    job: Job, documents: list[Document], planned: Iterable[Iterable[Sentence]], resumes: bool
) -> None:
    options, path = job.options, Path(job.options.output)
    credits, marks = _credits(job, documents[0]), [Path(name) for name in options.marks or ()]
    for folder in {path if options.chapters else path.parent, *(name.parent for name in marks)}:
        clear_abandoned_drafts(folder)
    kept = KeptSpeech(job.speaker.speak, options.voice, job.rate, job.warn)
    speak = kept.speak if resumes else job.speaker.speak
    binder = Binder(
        job.outputs, lambda s: job.progress.heard(speak(s)), job.rate, job.encoding, credits
    )
    contents = Contents(documents, credits.title)
    if options.chapters:
        marked = numbered_marks(job.outputs, marks, options.voice)
        chapters = ((title, marked(from_the_start(s))) for title, s in contents.divided(planned))
        binder.file_for_each(path, chapters, len(contents))
    else:
        job.outputs.reserve(path)
        with marks_recorder(job.outputs, marks, job.options.voice) as record:
            binder.one_file(path, contents.divided(map(record, one_after_another(planned))))
    if resumes:
        kept.prune()
    if kept.reused:
        reused = f"{kept.reused:,} of {kept.sentences:,} sentences"
        print(f"accentor: reused {reused} from an earlier run", file=sys.stderr)


def _credits(job: Job, document: Document) -> Credits:
    options = job.options
    credits = credits_of(document, options.title, options.author, options.cover)
    if not (credits.cover and FORMATS[job.encoding.format].has_cover):
        return credits._replace(cover=b"")
    if options.cover:
        require_extra("documents", ["av"])
    if find_spec("av"):
        from accentor.voices.encoding.ffmpeg import picture_size

        if picture_size(credits.cover):
            return credits
    if options.cover:
        raise InputError(f"the cover {options.cover} is not a whole JPEG or PNG file")
    job.warn("the cover is left out: it needs a JPEG or PNG, and the extra 'documents'")
    return credits._replace(cover=b"")
