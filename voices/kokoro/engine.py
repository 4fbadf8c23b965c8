"""Has Kokoro say a sentence, with the plan's syllable lengths and the plan's pitch."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from accentor.synth_frontend.model import Sentence
from accentor.voices.kokoro.network import RATE, STEP_MS, Network
from accentor.voices.kokoro.passages import Passage, Speech, passages
from accentor.voices.kokoro.prosody import steered
from accentor.voices.kokoro.speaker import Speaker
from accentor.voices.kokoro.timing import fit_timing, last_vowels, step_times
from accentor.voices.kokoro.windows import Sound
from accentor.voices.reshaping.periods import Floats
from accentor.voices.reshaping.psola import Curve
from accentor.voices.reshaping.voice import Recording, finished, reshaped, silence, to_hertz
from accentor.voices.voice import Samples

_OWN_SEMITONES = (-10, 16)  # from the base, that the model can do alone
_HELPED_SEMITONES = (-2, 8)  # that it is asked for, where PSOLA must do the rest
_HOLD_MS = 100  # for which a run's last pitch goes on into its pause
_PER_MS = RATE // 1000


class KokoroVoice:
    """A run whose pace or pitch is beyond the model is helped: PSOLA does the rest."""

    rate = RATE

    def __init__(self, network: Network, speaker: Speaker) -> None:
        self._network, self._speaker = network, speaker
        self.base_hertz = speaker.base_hertz

    def render(self, sentence: Sentence) -> Iterator[Samples]:
        first_ms = next((word.start_ms for word in sentence.words), sentence.end_ms)
        yield from silence((first_ms - sentence.start_ms) * _PER_MS, RATE)
        for passage in passages(sentence, self._speaker.range):
            yield from self._render_passage(passage)

    def _render_passage(self, passage: Passage) -> Iterator[Samples]:
        network, speaker, runs, tokens = self._network, self._speaker, passage.runs, passage.tokens
        encoding = network.encode(tokens.ids, speaker.style)
        own_energy = network.predict(encoding, encoding.frames).energy
        timing = fit_timing(runs, tokens, encoding.frames, own_energy)
        own = network.predict(encoding, timing.frames)
        semitones, helped = _tune_in_steps(passage, timing.bounds, len(own.energy))
        ending = last_vowels(runs, tokens, timing.frames, own.energy)
        prosody = steered(own, to_hertz(semitones, self.base_hertz), ending, speaker.usual_hertz)
        features = network.decode(encoding, timing.frames, prosody)
        last_ms = timing.bounds[-1][-1] + passage.speeches[-1].spill_ms
        span = range(int(timing.bounds[0][0] / STEP_MS), int(last_ms / STEP_MS) + 1)
        sound = Sound(network, features, span, runs[0].start_ms)
        for speech, bounds, is_helped in zip(passage.speeches, timing.bounds, helped, strict=True):
            run, spill_ms = speech.run, 0 if is_helped else speech.spill_ms
            length = (run.end_ms - run.start_ms + spill_ms) * _PER_MS
            blocks = (
                self._helped(speech, sound, bounds, length)
                if is_helped
                else sound.read(int(bounds[0] * _PER_MS), length)
            )
            yield from finished((speaker.gain * b for b in blocks), length, RATE, spill_ms // 2)
            yield from silence((speech.pause_ms - spill_ms) * _PER_MS, RATE)

    def _helped(
        self, speech: Speech, sound: Sound, bounds: Floats, length: int
    ) -> Iterator[Samples]:
        positions = (bounds - bounds[0]) * _PER_MS
        samples = np.concatenate(list(sound.read(int(bounds[0] * _PER_MS), int(positions[-1]))))
        recording = Recording(samples, positions, speech.run.syllable_bounds)
        hertz = to_hertz(speech.tune.values, self.base_hertz)
        tune = Curve(speech.tune.at - speech.run.start_ms, hertz)
        return reshaped(recording, RATE, self._speaker.usual_hertz, tune, length)


def _tune_in_steps(
    passage: Passage, all_bounds: list[Floats], count: int
) -> tuple[Floats, list[bool]]:
    """The semitones that the model is asked for, and whether each run needs help."""
    times, semitones, helped, since = step_times(count), np.zeros(count), [], 0.0
    for speech, bounds in zip(passage.speeches, all_bounds, strict=True):
        due = speech.run.syllable_bounds
        tune = speech.tune(speech.run.start_ms + np.interp(times, bounds, due))
        in_reach = _OWN_SEMITONES[0] <= tune.min() and tune.max() <= _OWN_SEMITONES[1]
        helped.append(not (in_reach and np.allclose(bounds - bounds[0], due)))
        tune = np.clip(tune, *_HELPED_SEMITONES) if helped[-1] else tune
        semitones[times >= since] = tune[times >= since]
        since = bounds[-1] + _HOLD_MS
    return semitones, helped
