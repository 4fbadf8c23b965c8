"""Writes a sentence for a cloud service, by the table of what it accepts."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from operator import attrgetter
from typing import NamedTuple

from accentor.ssml.added_marks import AddedMark, pause_mark
from accentor.ssml.markup import PAUSE_MARKS, breaks, escaped, marks
from accentor.ssml.prominence import Accenting, accentings
from accentor.ssml.pronunciations import phoneme_tag, transcribed
from accentor.ssml.services import OUTSIDE_OUR_LOCALE, Service, has_our_phones
from accentor.synth_frontend.model import PLAIN_DELIVERY, Delivery, Kind, Phrase, Sentence, Word

_WITHOUT_PAUSE_MARKS = dict.fromkeys(map(ord, ",;:—"))


class _Marked(NamedTuple):
    text: str
    marks: str
    prosody: str  # attributes
    emphasis: str  # a level
    joint: str  # what parts it from the next word


class CloudWriter:
    """One for each document, since it gathers what the service could not be told."""

    def __init__(self, service: Service, full: bool) -> None:
        self.not_carried = dict.fromkeys(["syllable durations", "pitch contours"])
        self.added: list[AddedMark] = []  # to the last sentence
        self._service = service
        self._full = full

    def sentence_markup(self, sentence: Sentence) -> str:
        self.added = []
        wanted = zip(
            accentings(sentence, self._full), transcribed(sentence, self._full), strict=True
        )
        last = None if sentence.unfinished else sentence.phrases[-1]
        phrases = [self._phrase(phrase, wanted, phrase is last) for phrase in sentence.phrases]
        markup = " ".join(filter(None, phrases))
        return f"<s>{markup}</s>" if self._service.has_structure and sentence.words else markup

    def paragraph_gap(self, sentence: Sentence) -> str:
        """What stands for `<p>` after a paragraph's last sentence."""
        last = sentence.phrases[-1]
        return "" if self._writes_break(last, is_last=True) else self._break(last.pause_ms)

    def _phrase(
        self, phrase: Phrase, wanted: Iterator[tuple[Accenting | None, bool]], is_last: bool
    ) -> str:
        """Breaks stand outside `<prosody>`, where no rate can change them."""
        words = [
            self._word(word, *next(wanted), self._after(word, word is phrase.words[-1], is_last))
            for word in phrase.words
        ]
        pause = self._break(phrase.pause_ms) if self._writes_break(phrase, is_last) else ""
        if pause:
            self.added.append(pause_mark(pause, phrase))
        return self._grouped(words) + self._marks(phrase.marks) + pause

    def _after(self, word: Word, ends_phrase: bool, is_last: bool) -> str:
        if word.pins.no_break and not ends_phrase:
            return word.after.translate(_WITHOUT_PAUSE_MARKS)
        needs_stop = ends_phrase and is_last and not self._service.has_structure
        return word.after + "." * (needs_stop and PAUSE_MARKS.isdisjoint(word.after))

    def _writes_break(self, phrase: Phrase, is_last: bool) -> bool:
        """A service pauses at punctuation and after a sentence of its own accord."""
        if self._full or phrase.pinned_pause_ms is not None or not phrase.words:
            return True
        return not is_last and PAUSE_MARKS.isdisjoint(phrase.words[-1].after)

    def _break(self, ms: int) -> str:
        longest = self._service.longest_break_ms
        return breaks(ms, longest) if ms and self._carries("breaks", longest) else ""

    def _marks(self, names: Sequence[str]) -> str:
        tag = self._service.mark_tag
        return marks(names, tag) if names and self._carries("marks", tag) else ""

    def _carries(self, what: str, means: object) -> bool:
        if not means:
            self.not_carried[what] = None
        return bool(means)

    def _word(self, word: Word, accenting: Accenting | None, has_ipa: bool, after: str) -> _Marked:
        way = self._service.way_to_say(accenting.degree) if accenting else None
        emphasis = way if isinstance(way, str) else ""
        delivery = way.within(word.delivery) if isinstance(way, Delivery) else word.delivery
        prosody = "" if delivery == PLAIN_DELIVERY else self._prosody(delivery, word.delivery)
        if accenting and self._carries("accents", way):
            tag = f'<emphasis level="{emphasis}">' if emphasis else f"<prosody {prosody}>"
            self.added.append(AddedMark(tag, word.pins.placeholder or word.text, accenting))
        joint = "-" if after == "-" else " "
        text = self._pronounced(word, has_ipa)
        text = escaped(word.before) + text + escaped(after.removeprefix("-"))
        return _Marked(text, self._marks(word.marks), prosody, emphasis, joint)

    def _pronounced(self, word: Word, has_ipa: bool) -> str:
        is_letter = word.kind is Kind.LETTER and word.text.isascii()
        text = escaped(word.text.capitalize() if is_letter else word.pins.placeholder or word.text)
        if not (
            has_ipa
            and self._carries("pronunciations", self._service.has_phonemes)
            and self._carries(OUTSIDE_OUR_LOCALE, has_our_phones(self._service.locale))
        ):
            return text
        tag = phoneme_tag(word, self._service.ipa)
        self.added.append(AddedMark(tag, word.text, word))
        return f"{tag}{text.replace(' ', '-')}</phoneme>"

    def _prosody(self, delivery: Delivery, asked: Delivery) -> str:
        """`delivery` is what was `asked` for, with any change that stands for an accent."""
        attributes = []
        self._carries("changes of voice", not delivery.voice)
        for name in ("rate", "pitch", "range", "volume"):
            value, control = getattr(delivery, name), self._service.prosody.get(name)
            if value == getattr(PLAIN_DELIVERY, name):
                continue
            if control is None:
                self.not_carried[f"changes of {name}"] = None
                continue
            if not control.low <= getattr(asked, name) <= control.high:
                self.not_carried[f"a {name} outside {control.low:g} to {control.high:g}"] = None
            attributes.append(control.written(name, value))
        return " ".join(attributes)

    def _grouped(self, words: Sequence[_Marked]) -> str:
        """Neighbours share their tags, since a service may pause at each one."""
        if "prosody" not in self._service.emphasis_not_in:
            return _wrapped(words, "prosody", "emphasis")
        return _wrapped(words, "emphasis", "prosody")


def _wrapped(words: Sequence[_Marked], *elements: str) -> str:
    """The words inside these elements, the outermost first. Marks stand outside them all."""
    starts = [place for place, word in enumerate(words) if word.marks or not place]
    return "".join(
        words[start].marks + _nested(words[start:end], elements) + words[end - 1].joint
        for start, end in pairwise([*starts, len(words)])
    ).removesuffix(" ")


def _nested(words: Sequence[_Marked], elements: Sequence[str]) -> str:
    """Without the joint after the last word."""
    if not elements:
        return "".join([word.text + word.joint for word in words])[:-1]
    element, parts = elements[0], []
    for setting, group in groupby(words, attrgetter(element)):
        members = list(group)
        markup = _nested(members, elements[1:])
        attributes = f'level="{setting}"' if element == "emphasis" else setting
        parts += [f"<{element} {attributes}>{markup}</{element}>" if setting else markup]
        parts += [members[-1].joint]
    return "".join(parts[:-1])
