"""Has Kokoro say a sentence, with the plan's syllable lengths and the plan's pitch."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from accentor.synth_frontend.model import Phrase, Sentence
from accentor.voices.kokoro.network import RATE, STEP_MS, Network
from accentor.voices.kokoro.prosody import planned_tune, steered
from accentor.voices.kokoro.speaker import Speaker
from accentor.voices.kokoro.timing import fit_timing, last_vowels, step_times
from accentor.voices.kokoro.tokens import spell
from accentor.voices.kokoro.windows import Sound
from accentor.voices.reshaping.periods import Floats
from accentor.voices.reshaping.psola import Curve
from accentor.voices.reshaping.runs import Run, split_phrase
from accentor.voices.reshaping.voice import Recording, finished, reshaped, silence, to_hertz
from accentor.voices.voice import Samples, sample_at

_MOST_PHONES = 120  # each is four symbols at most, of the 510 that the model can take
_MOST_SPILL_MS = 250  # of a run's dying sound, into its pause
_OWN_SEMITONES = (-12, 18)  # from the base, that the model can do alone
_HELPED_SEMITONES = (-4, 10)  # that it is asked for, where PSOLA must do the rest
_HOLD_MS = 100  # for which a run's last pitch goes on into its pause
_PER_MS = RATE // 1000


@dataclass(frozen=True, slots=True)
class _Speech:
    """A run, its tune, and the pause after it."""

    run: Run
    tune: Curve  # semitones, over the document's milliseconds
    pause_ms: int
    punctuation: str


class KokoroVoice:
    rate = RATE

    def __init__(self, network: Network, speaker: Speaker) -> None:
        self._network, self._speaker = network, speaker
        self.base_hertz = speaker.base_hertz

    def render(self, sentence: Sentence) -> Iterator[Samples]:
        speeches = list(_speeches(sentence, self._speaker.range))
        first_ms = speeches[0].run.start_ms if speeches else sentence.end_ms
        yield from silence(sample_at(first_ms - sentence.start_ms, RATE), RATE)
        for passage in _passages(speeches):
            yield from self._render_passage(passage)

    def _render_passage(self, passage: Sequence[_Speech]) -> Iterator[Samples]:
        network, speaker, runs = self._network, self._speaker, [speech.run for speech in passage]
        punctuation = [
            mark for s in passage for mark in [*[""] * (len(s.run.words) - 1), s.punctuation]
        ]
        tokens = spell([word for run in runs for word in run.words], punctuation)
        encoding = network.encode(tokens.ids, speaker.style)
        own_frames = np.rint(encoding.frames)
        timing = fit_timing(runs, tokens, own_frames, network.predict(encoding, own_frames).energy)
        own = network.predict(encoding, timing.frames)
        semitones, helped = _tune_in_steps(passage, timing.bounds, len(own.energy))
        ending = last_vowels(runs, tokens, timing.frames, own.energy)
        prosody = steered(own, to_hertz(semitones, speaker.base_hertz), ending, speaker.usual_hertz)
        features = network.decode(encoding, timing.frames, prosody)
        first_ms, last_ms = timing.bounds[0][0], timing.bounds[-1][-1] + _MOST_SPILL_MS
        span = range(int(first_ms / STEP_MS), int(last_ms / STEP_MS) + 2)
        sound = Sound(network, features, span, runs[0].start_ms)
        for speech, bounds, needs_help in zip(passage, timing.bounds, helped, strict=True):
            yield from self._render_speech(speech, sound, bounds, needs_help)

    def _render_speech(
        self, speech: _Speech, sound: Sound, bounds: Floats, helped: bool
    ) -> Iterator[Samples]:
        run, speaker, start = speech.run, self._speaker, int(bounds[0] * _PER_MS)
        spill_ms = 0 if helped else min(speech.pause_ms, _MOST_SPILL_MS)
        length = (run.end_ms - run.start_ms + spill_ms) * _PER_MS
        if helped:
            positions = (bounds - bounds[0]) * _PER_MS
            samples = np.concatenate(list(sound.read(start, int(positions[-1]) + 1)))
            recording = Recording(samples, positions, run.syllable_bounds)
            tune = Curve(
                speech.tune.at - run.start_ms, to_hertz(speech.tune.values, speaker.base_hertz)
            )
            blocks = reshaped(recording, RATE, speaker.usual_hertz, tune, length)
        else:
            blocks = sound.read(start, length)
        gain = np.float32(speaker.gain)
        yield from finished((gain * block for block in blocks), length, RATE, spill_ms // 2)
        yield from silence((speech.pause_ms - spill_ms) * _PER_MS, RATE)


def _speeches(sentence: Sentence, scale: float) -> Iterator[_Speech]:
    """Phrases with no pause between them are said as one."""
    groups: list[list[Phrase]] = []
    for phrase in (phrase for phrase in sentence.phrases if phrase.words):
        if not groups or groups[-1][-1].speech_end_ms < phrase.start_ms:
            groups.append([])
        groups[-1].append(phrase)
    runs = [
        (run, tune)
        for phrases in groups
        for tune in [planned_tune(phrases, scale)]
        for run in split_phrase(Phrase(tuple(w for p in phrases for w in p.words)), _MOST_PHONES)
    ]
    ends = [*(run.start_ms for run, _ in runs), sentence.end_ms][1:]
    for place, ((run, tune), end_ms) in enumerate(zip(runs, ends, strict=True), 1):
        yield _Speech(run, tune, end_ms - run.end_ms, "." if place == len(runs) else ",")


def _passages(speeches: Sequence[_Speech]) -> Iterator[list[_Speech]]:
    passage: list[_Speech] = []
    for speech in speeches:
        if passage and sum(len(s.run.phones) for s in (*passage, speech)) > _MOST_PHONES:
            yield passage
            passage = []
        passage.append(speech)
    if passage:
        yield passage


def _tune_in_steps(
    passage: Sequence[_Speech], all_bounds: Sequence[Floats], count: int
) -> tuple[Floats, list[bool]]:
    times, semitones, helped = step_times(count), np.zeros(count), []
    since = 0.0
    for speech, bounds in zip(passage, all_bounds, strict=True):
        due = speech.run.syllable_bounds
        tune = speech.tune(speech.run.start_ms + np.interp(times, bounds, due))
        in_reach = _OWN_SEMITONES[0] <= tune.min() and tune.max() <= _OWN_SEMITONES[1]
        helped.append(not (in_reach and np.allclose(bounds - bounds[0], due)))
        tune = np.clip(tune, *_HELPED_SEMITONES) if helped[-1] else tune
        semitones[times >= since] = tune[times >= since]
        since = bounds[-1] + _HOLD_MS
    return semitones, helped
