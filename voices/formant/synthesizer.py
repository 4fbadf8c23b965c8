"""Klatt's (1980) cascade/parallel synthesizer.

Voicing and aspiration pass through a cascade of resonators, which gives vowels their natural
formant levels. Frication passes through resonators side by side, each with a level of its own.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping

import numpy as np
from numpy.typing import NDArray

from accentor.voices.formant.resonators import FRAME, RATE, Floats, feedback, recurse
from accentor.voices.formant.sources import Glottis
from accentor.voices.formant.speaker import (
    BANDWIDTHS,
    CONTROLS,
    FORMANTS,
    FRICATION,
    LEVELLERS,
    Speaker,
)

Controls = Mapping[str, Floats]
Recurse = Callable[[Floats, Floats, Floats, Floats], Floats]

_RAMP = (np.arange(FRAME, dtype=np.float32) / FRAME)[:, None]
PUFF_DEPTH = 0.6
HALF_PUFFED = 0.03  # the level of voicing at which noise pulses half as much as it can


class Synthesizer:
    """Makes one unbroken sound, some frames at a time."""

    def __init__(self, speaker: Speaker, noise_frame: int = 0, recurse: Recurse = recurse) -> None:
        self._speaker = speaker
        self._noise_frame = noise_frame
        self._recurse = recurse
        self._glottis = Glottis(speaker.open_quotient, speaker.upper_formants)
        self._pasts: dict[str, Floats] = {}

    def run(self, tracks: Floats, hertz: NDArray[np.float64]) -> Floats:
        """The next samples. `hertz` has a pitch for each frame, `tracks` a column for each edge."""
        controls = dict(zip(CONTROLS, tracks, strict=True))
        pulses, fundamental = self._glottis.vibrate(hertz)
        breath, hiss, white, *fixed_bands = self._noise(len(hertz))
        # Noise comes in puffs while the folds vibrate, which binds it to the voice.
        voice = _middles(controls["voice"])
        puffs = 1 + PUFF_DEPTH * voice / (voice + HALF_PUFFED) * fundamental
        source = _ramped(controls["voice"]) * pulses + _ramped(controls["breath"]) * puffs * breath
        # What dulls the sound comes after the formants, and so dulls the noise of their movement.
        sound = self._nasalised(self._tilted(self._cascade(source, controls), controls), controls)
        sound += _ramped(controls["hum"]) * fundamental
        sound += puffs * self._frication(hiss, white, fixed_bands, controls)
        return sound.T.reshape(-1)

    def _frication(
        self, hiss: Floats, white: Floats, fixed_bands: list[Floats], controls: Controls
    ) -> Floats:
        frication = _ramped(controls["flat"]) * white
        bands = [*self._moving_bands(hiss, controls), *fixed_bands]
        for place, (level, band) in enumerate(zip(FRICATION, bands, strict=True)):
            # Neighbours alternate in sign, or they would cancel between their peaks.
            frication += _ramped((-1) ** place * controls[level]) * band
        return frication

    def _noise(self, frames: int) -> Floats:
        loops, first = self._speaker.noise, self._noise_frame
        self._noise_frame += frames
        taken: Floats = loops.take(np.arange(first, first + frames) % loops.shape[2], axis=2)
        return taken

    def _tilted(self, signal: Floats, controls: Controls) -> Floats:
        """Falling by a further 6 dB an octave above the frequency `tilt`."""
        pole = np.exp(_middles(controls["tilt"]) * (-2 * np.pi / RATE))
        return self._resonate("tilt", signal, pole, 0 * pole)

    def _nasalised(self, signal: Floats, controls: Controls) -> Floats:
        """The nasal pole and zero, which cancel when they are at one frequency.

        A resonance mixed with its own input has a zero. Unlike an antiresonator, the mixture can
        change with every sample, and does not click as the velum moves.
        """
        hertz, bandwidth = self._speaker.nasal_pole
        steady = np.ones(signal.shape[1], np.float32)
        resonance = self._resonate("nasal", signal, *feedback(hertz * steady, bandwidth * steady))
        return resonance + _ramped((hertz / controls["zero"]) ** 2) * (signal - resonance)

    def _cascade(self, signal: Floats, controls: Controls) -> Floats:
        for formant, width in zip(FORMANTS, BANDWIDTHS, strict=True):
            b, c = feedback(_middles(controls[formant]), _middles(controls[width]))
            output = self._resonate(formant, signal, b, c)
            if formant == "f1":
                # F1 moves by too great a ratio to move in steps. This adds what a glide would have.
                strain = _ramped(controls["f1"] ** 2) / _middles(controls["f1"]) ** 2 - 1
                output += self._resonate("f1 glide", strain * (signal - output), b, c)
            signal = self._levelled(formant, output) if formant in LEVELLERS else output
        return signal

    def _levelled(self, formant: str, signal: Floats) -> Floats:
        """Through the fixed antiresonator that undoes this formant's leveller."""
        name, (b, c) = f"after {formant}", feedback(*np.array(LEVELLERS[formant], np.float32))
        before = np.concatenate((self._past(name, 1), signal[-2:, :-1]), axis=1)
        self._pasts[name] = signal[-2:, -1:]
        padded = np.concatenate((before, signal))
        output: Floats = (signal - b * padded[1:-1] - c * padded[:-2]) / (1 - b - c)
        return output

    def _moving_bands(self, hiss: Floats, controls: Controls) -> list[Floats]:
        """Noise of unit power at F2, F3 and F4."""
        hertz = np.stack([_middles(controls[formant]) for formant in FORMANTS[1:]])
        widths = np.array(self._speaker.noise_bandwidths, np.float32)[:, None]
        b, c = feedback(hertz, np.broadcast_to(widths, hertz.shape))
        scaled = hiss[:, None] * np.sqrt((1 + c) / 2)
        bands = self._recurse(scaled, b, c, self._past("noise", len(b)))
        return [bands[:, place] for place in range(len(b))]

    def _resonate(self, name: str, signal: Floats, b: Floats, c: Floats) -> Floats:
        """With a gain of 1 at 0 Hz."""
        scaled = (signal * (1 - b - c))[:, None]
        return self._recurse(scaled, b[None], c[None], self._past(name, 1))[:, 0]

    def _past(self, name: str, filters: int) -> Floats:
        return self._pasts.setdefault(name, np.zeros((2, filters), np.float32))


def _middles(edges: Floats) -> Floats:
    return (edges[:-1] + edges[1:]) / 2


def _ramped(edges: Floats) -> Floats:
    """A level for every sample: a step at a frame's edge would click."""
    levels: Floats = (edges[1:] - edges[:-1]) * _RAMP
    levels += edges[:-1]
    return levels
