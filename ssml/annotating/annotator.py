"""Annotates a document: wraps plain text, inserts the marks, and splits it if need be."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate

from accentor.ssml.added_marks import OnMark
from accentor.ssml.annotating.marking import Insertion, Marker, Target
from accentor.ssml.annotating.parts import Part, fits, split
from accentor.ssml.annotating.script import Script, line_ends
from accentor.ssml.detect import TAGS_WITHOUT_SPEAK, has_ssml_tags
from accentor.ssml.dialects import check_target, voice_is_in_request
from accentor.ssml.placeholders import warn_of_escapes
from accentor.ssml.services import load_service
from accentor.ssml.splitting import too_long
from accentor.ssml.xml_checks import check_xml
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Sentence

_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})


@dataclass(frozen=True, slots=True)
class Annotator:
    target: Target
    plan: Callable[[str], Iterable[Sentence]]  # of plain text
    on_mark: OnMark | None = None

    def parts(self, text: str, is_ssml: bool, may_split: bool) -> Iterator[str]:
        dialect, voice = self.target.dialect, self.target.voice
        check_target(dialect, voice)
        service = load_service(dialect, voice)
        opening, closing = service.frame(voice)
        if voice and not service.names_voice:
            self.target.warn(voice_is_in_request(dialect, voice))
        elif voice and is_ssml:
            self.target.warn(f"the document's own voices stay: '{voice}' is not written into it")
        if is_ssml:
            check_xml(text, lambda name, attributes: None)
        else:
            body = text.removeprefix("\ufeff")
            text = text[: len(text) - len(body)] + opening + self._escaped(body) + closing
        return self._finished(Part(text, 0), may_split)

    def _escaped(self, text: str) -> str:
        if found := _NOT_IN_XML.search(text):
            line = len(line_ends(text[: found.start()])) + 1
            raise InputError(f"line {line} has U+{ord(found[0]):04X}, which SSML cannot hold")
        if has_ssml_tags(text):
            self.target.warn(TAGS_WITHOUT_SPEAK)
        warn_of_escapes(text, self.target.warn)
        return text.translate(_ESCAPES)

    def _finished(self, part: Part, may_split: bool) -> Iterator[str]:
        """A part is finished when a pass adds nothing to it, so no later run can either."""
        waiting = [part]
        while waiting:
            part = waiting.pop()
            parts = self._within_limit(*self._marked(part), may_split)
            if parts == [part]:
                yield part.text
            else:
                waiting += reversed(parts)

    def _marked(self, part: Part) -> tuple[Part, list[int]]:
        """With the offset of each sentence's last character."""
        script = Script(part.text)
        marker, insertions, ends = Marker(script, self.target), list[Insertion](), []
        for sentence in self.plan(script.text):
            insertions += marker.insertions(sentence)
            ends.append(script.offset(sentence.span[1] - 1))
        self._report(insertions, part)
        text, ends = _with_tags(part.text, insertions, ends)
        return Part(text, part.lines_before), ends

    def _within_limit(self, part: Part, sentence_ends: list[int], may_split: bool) -> list[Part]:
        limit = load_service(self.target.dialect, self.target.voice).limit
        if fits(script := Script(part.text), limit):
            return [part]
        if not may_split:
            raise too_long(self.target.dialect, limit)
        parts = split(script, set(sentence_ends), limit)
        return [Part(text, part.lines_before + lines) for text, lines in parts]

    def _report(self, insertions: Sequence[Insertion], part: Part) -> None:
        if self.on_mark:
            ends = line_ends(part.text)
            for (start, _), marks, _ in insertions:
                line = part.lines_before + bisect_left(ends, start) + 1
                for mark in marks:
                    self.on_mark(mark._replace(line=line))


def _with_tags(
    text: str, insertions: Sequence[Insertion], offsets: Sequence[int]
) -> tuple[str, list[int]]:
    """With where the characters at `offsets` have moved to."""
    tags = sorted((tag for each in insertions for tag in _tags(each)), key=lambda tag: tag[0])
    places = [place for place, _ in tags]
    pieces, done = [], 0
    for place, tag in tags:
        pieces += [text[done:place], tag]
        done = place
    shifts = list(accumulate((len(tag) for _, tag in tags), initial=0))
    moved = [offset + shifts[bisect_right(places, offset)] for offset in offsets]
    return "".join([*pieces, text[done:]]), moved


def _tags(insertion: Insertion) -> Iterator[tuple[int, str]]:
    (start, end), marks, prefix = insertion
    for mark in marks:
        yield start, f"<{prefix}{mark.tag[1:]}"
    for mark in reversed(marks) if start < end else ():
        yield end, f"</{prefix}{mark.tag[1:].split()[0]}>"
