"""Writes a book as one file with chapters, or as a tagged file for each chapter."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from accentor.books.contents import Credits
from accentor.synth_frontend.decoding import decode_argument
from accentor.synth_frontend.model import Sentence
from accentor.synth_frontend.whole_files import Outputs
from accentor.voices.audio_files import draft_audio
from accentor.voices.encoding.formats import CHAPTERED, Chapter, Encoding, Tags
from accentor.voices.rendering import Speak
from accentor.voices.voice import Samples

Chapters = Iterable[tuple[str, Iterable[Sentence]]]

_LONGEST_NAME = 60  # characters of a title, in a file's name
_AUDIOBOOK = "2"  # the kind of media by which Apple's players shelve an M4B


class Binder(NamedTuple):
    outputs: Outputs
    speak: Speak
    rate: int
    encoding: Encoding
    credits: Credits

    def one_file(self, path: Path, chapters: Chapters) -> None:
        listed: list[Chapter] = []

        def samples() -> Iterator[Samples]:
            written = 0
            for title, sentences in chapters:
                start = written
                for chunk in self.speak(sentences):
                    written += len(chunk.samples)
                    yield chunk.samples
                listed.append(
                    Chapter(title, start * 1000 // self.rate, written * 1000 // self.rate)
                )

        fields = self._tag_fields(self.credits.title or decode_argument(path.stem))
        if self.encoding.format == "m4b":
            fields["media_type"] = _AUDIOBOOK
        is_plain = self.encoding.format not in CHAPTERED and not any(self.credits)
        tags = None if is_plain else Tags(fields, self.credits.cover, listed)
        draft_audio(self.outputs, path, samples(), self.rate, self.encoding, tags)

    def file_for_each(self, folder: Path, chapters: Chapters, most: int) -> None:
        """`01 Loomings.mp3` and so on, with as many digits as `most` needs."""
        self.outputs.folder(folder)
        for number, (title, sentences) in enumerate(chapters, 1):
            name = f"{number:0{max(len(str(most)), 2)}} {_file_name(title)}".strip()
            tags = Tags({**self._tag_fields(title), "track": str(number)}, self.credits.cover)
            samples = (chunk.samples for chunk in self.speak(sentences))
            path = folder / f"{name}.{self.encoding.format}"
            draft_audio(self.outputs, path, samples, self.rate, self.encoding, tags)

    def _tag_fields(self, title: str) -> dict[str, str]:
        book, author, _ = self.credits
        fields = {"title": title, "album": book, "artist": author, "album_artist": author}
        return {name: value for name, value in fields.items() if value} | {"genre": "Audiobook"}


def _file_name(title: str) -> str:
    """What every file system takes, and no path."""
    words = re.sub(r"[^\w ,'’()&!.-]+", " ", title).split()
    return " ".join(words)[:_LONGEST_NAME].strip(" .")
