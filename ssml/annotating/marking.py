"""Chooses the tags to insert into one document, from the plan of its words."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from itertools import groupby, islice
from typing import NamedTuple

from accentor.ssml.added_marks import AddedMark, pause_mark
from accentor.ssml.annotating.places import Place, is_unmarked, place_in
from accentor.ssml.annotating.script import Script
from accentor.ssml.annotating.tokens import CHARACTERS, Node
from accentor.ssml.markup import PAUSE_MARKS, breaks, quoted
from accentor.ssml.prominence import Accenting, Cause, accentings
from accentor.ssml.pronunciations import phoneme_tag, transcribed
from accentor.ssml.services import OUTSIDE_OUR_LOCALE
from accentor.synth_frontend.context import Warn
from accentor.synth_frontend.facts import Origin
from accentor.synth_frontend.model import PLAIN_DELIVERY, Delivery, Phrase, Sentence, Span, Word

_CONTEXT = 12  # characters
_BEFORE_WORD = re.compile(r"""(?:\A|[\s—–]|--)[("'“‘*_]*\Z""")
_AFTER_WORD = re.compile(r"""([.,;:!?…)"'”’*_]*)(?:\Z|[\s—–]|--)""")
_NEXT_WORD = re.compile(r"\w|\Z")
_ACCENTING = ("emphasis", "prosody")


@dataclass(frozen=True, slots=True)
class Target:
    dialect: str
    voice: str | None
    full: bool
    alias: Callable[[str], str | None]  # the user's lexicon's
    warn: Warn


class Insertion(NamedTuple):
    span: Span  # in the document: what the marks hold, or an empty one for a break
    marks: Sequence[AddedMark]  # the outermost first
    prefix: str


class _Said(NamedTuple):
    word: Word
    accenting: Accenting | None
    has_ipa: bool


class Marker:
    def __init__(self, script: Script, target: Target) -> None:
        self._script, self._target = script, target
        self._place = cache(partial(place_in, dialect=target.dialect, target_voice=target.voice))
        self._has_lexicon = any(token.node.name == "lexicon" for token in script.tokens)

    def insertions(self, sentence: Sentence) -> Iterator[Insertion]:
        if not (words := sentence.words):
            return
        full, around = self._target.full, self._elements_around(words)
        said = map(_Said, words, accentings(sentence, full), transcribed(sentence, full))
        for phrase in sentence.phrases:
            has_accent = any(self._is_accented(word, around) for word in phrase.words)
            for span, group in groupby(islice(said, len(phrase.words)), lambda s: s.word.span):
                if self._stands_alone(span):
                    marks = partial(self._marks, list(group), has_accent)
                    yield from self._inserted(span, around, marks)
            if phrase.words and phrase.pause_ms:
                yield from self._pause(phrase, sentence, around)

    def _elements_around(self, words: Sequence[Word]) -> set[Node]:
        """Those that hold the whole sentence. Around one token alone, a style marks that token."""
        start, end = words[0].span[0], words[-1].span[1]
        if len(self._script.text[start:end].split()) < 2:
            return set()
        first, last = (set(self._script.node_at(place).lineage) for place in (start, end - 1))
        return first & last

    def _is_accented(self, word: Word, around: set[Node]) -> bool:
        """Then the phrase's accent is placed already, and one of ours would compete with it."""
        nodes = {node for token in self._script.tokens_in(word.span) for node in token.node.lineage}
        return any(node.name in _ACCENTING for node in nodes - around)

    def _stands_alone(self, span: Span) -> bool:
        """A tag would break an address, a code or a hyphenated word apart."""
        text, (start, end) = self._script.text, span
        before = text[max(start - _CONTEXT, 0) : start]
        return start < end and bool(_BEFORE_WORD.search(before) and _AFTER_WORD.match(text, end))

    def _inserted(
        self, span: Span, around: set[Node], marks_at: Callable[[Place], list[AddedMark]]
    ) -> Iterator[Insertion]:
        node, found = self._script.node_at(span[0]), self._script.in_document(span)
        if not found or self._script.touches_placeholder(span) or not is_unmarked(node, around):
            return
        if (place := self._place(node)).refusal:
            self._target.warn(f"nothing is added {place.refusal}")
        elif marks := marks_at(place):
            yield Insertion(found, marks, node.prefix)

    def _marks(self, said: Sequence[_Said], has_accent: bool, place: Place) -> list[AddedMark]:
        """For one token, which may be read as several words."""
        text, marks = self._script.text[slice(*said[0].word.span)], []
        wanted = [each.accenting for each in said if each.accenting]
        accenting = next((each for each in wanted if each.cause is not Cause.FULL), None)
        accenting = accenting or next(reversed(wanted), None)
        is_free = not has_accent and len(text.split()) == 1 and any(map(str.isalnum, text))
        if accenting and is_free and (tag := self._accent_tag(accenting, place)):
            marks.append(AddedMark(tag, text, accenting))
        word = said[0].word
        if alias := self._target.alias(text):
            marks.append(AddedMark(f"<sub alias={quoted(alias)}>", text, None))
        elif len(said) == 1 and said[0].has_ipa and self._may_transcribe(word, text, place):
            marks.append(AddedMark(phoneme_tag(word, place.service.ipa), text, word))
        return marks

    def _accent_tag(self, accenting: Accenting, place: Place) -> str:
        way = place.service.way_to_say(accenting.degree, place.may_emphasize)
        if not isinstance(way, Delivery):
            return f'<emphasis level="{way}">' if self._carries("accents", way) else ""
        attributes = [
            control.written(name, getattr(way, name))
            for name, control in place.service.prosody.items()
            if getattr(way, name) != getattr(PLAIN_DELIVERY, name)
        ]
        return f"<prosody {' '.join(attributes)}>"

    def _may_transcribe(self, word: Word, text: str, place: Place) -> bool:
        """How to read a number, an abbreviation or a letter is left to the service."""
        is_own = word.origin in (Origin.AUTHOR, Origin.LEXICON)
        is_as_written = word.text == text.replace("’", "'")
        if not (is_own or (is_as_written and (self._target.full or len(text) > 1))):
            return False
        if self._has_lexicon and not (is_own or self._target.full):
            self._target.warn("no phoneme is added, since it might overrule the <lexicon>")
            return False
        return self._carries("pronunciations", place.service.has_phonemes) and self._carries(
            OUTSIDE_OUR_LOCALE, place.has_our_phones
        )

    def _pause(self, phrase: Phrase, sentence: Sentence, around: set[Node]) -> Iterator[Insertion]:
        """Without `full`, only where the layout asks for one, which a service does not see."""
        text, word = self._script.text, phrase.words[-1]
        ends_block = phrase is sentence.phrases[-1] and bool(
            sentence.ends_paragraph or sentence.ends_block
        )
        is_unseen = ends_block and PAUSE_MARKS.isdisjoint(word.after)
        if not (self._target.full or is_unseen):
            return
        closing = _AFTER_WORD.match(text, word.span[1])
        following = _NEXT_WORD.search(text, word.span[1])
        if not (closing and following and following[0]):
            return
        gap = self._script.tokens_in((word.span[1] - 1, following.end()))
        if any(t.kind not in CHARACTERS and not t.node.is_among("inline") for t in gap):
            return  # the author's own markup parts these words

        def marks_at(place: Place) -> list[AddedMark]:
            longest = place.service.longest_break_ms
            if not self._carries("breaks", longest):
                return []
            return [pause_mark(breaks(min(phrase.pause_ms, longest), longest), phrase)]

        for found in self._inserted((closing.end(1) - 1, closing.end(1)), around, marks_at):
            yield found._replace(span=(found.span[1], found.span[1]))

    def _carries(self, what: str, means: object) -> bool:
        if not means:
            self._target.warn(f"the {self._target.dialect} dialect cannot carry {what}")
        return bool(means)
