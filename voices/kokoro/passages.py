"""Divides a sentence into passages: as much as the model is given at once, pauses and all."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from accentor.synth_frontend.model import Phrase, Sentence
from accentor.voices.kokoro.prosody import planned_tune
from accentor.voices.kokoro.tokens import Tokens, spell
from accentor.voices.reshaping.psola import Curve
from accentor.voices.reshaping.runs import Run, split_phrase
from accentor.voices.reshaping.voice import spill_ms

_MOST_PHONES = 100  # each is five symbols at most, of the 510 that the model can take


@dataclass(frozen=True, slots=True)
class Speech:
    """A run, its tune, and the pause after it."""

    run: Run
    tune: Curve  # semitones, over the document's milliseconds
    pause_ms: int
    spill_ms: int  # of the pause


@dataclass(frozen=True, slots=True)
class Passage:
    speeches: Sequence[Speech]
    ends_sentence: bool

    @property
    def runs(self) -> list[Run]:
        return [speech.run for speech in self.speeches]

    @property
    def tokens(self) -> Tokens:
        """The plan has the tune, so punctuation only tells the model where to pause."""
        marks = [mark for run in self.runs for mark in [*[""] * (len(run.words) - 1), ","]]
        marks[-1] = "." if self.ends_sentence else ","
        return spell([word for run in self.runs for word in run.words], marks)


def passages(sentence: Sentence, scale: float) -> Iterator[Passage]:
    """`scale` is the speaker's range."""
    speeches: list[Speech] = []
    for speech in _speeches(sentence, scale):
        if sum(len(each.run.phones) for each in (*speeches, speech)) > _MOST_PHONES:
            yield Passage(speeches, ends_sentence=False)
            speeches = []
        speeches.append(speech)
    if speeches:
        yield Passage(speeches, ends_sentence=not sentence.unfinished)


def _speeches(sentence: Sentence, scale: float) -> Iterator[Speech]:
    groups = _between_pauses(sentence)
    resumes = [*(phrases[0].start_ms for phrases in groups), sentence.end_ms][1:]
    for phrases, resume_ms in zip(groups, resumes, strict=True):
        tune = planned_tune(phrases, scale)
        whole = Phrase(tuple(word for phrase in phrases for word in phrase.words))
        *runs, last = split_phrase(whole, _MOST_PHONES)
        yield from (Speech(run, tune, 0, 0) for run in runs)
        pause_ms = resume_ms - last.end_ms
        yield Speech(last, tune, pause_ms, spill_ms(phrases[-1], pause_ms))


def _between_pauses(sentence: Sentence) -> list[list[Phrase]]:
    """Phrases with no pause between them are said as one."""
    groups: list[list[Phrase]] = []
    for phrase in (phrase for phrase in sentence.phrases if phrase.words):
        if not groups or groups[-1][-1].speech_end_ms < phrase.start_ms:
            groups.append([])
        groups[-1].append(phrase)
    return groups
