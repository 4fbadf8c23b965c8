"""The `espeak` voice: eSpeak NG says the plan's phones, and PSOLA adds its times and pitch."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import accumulate

import numpy as np

from accentor.ssml.espeak import mnemonics, words_markup
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import PLAIN_DELIVERY
from accentor.voices.espeak.driver import Speech, shared_driver
from accentor.voices.reshaping.runs import Run
from accentor.voices.reshaping.voice import Recording, ReshapedVoice
from accentor.voices.voice import Voice

_GAIN = 1.05 / 32768  # from 16 bits, to speech at -20 dBFS
_INSERTED = (";", "r-", "_")  # links between vowels, and pauses
_SHORTEST_PHONE = 64  # samples


def open_voice(option: str) -> Voice:
    if option:
        raise InputError(f"the voice 'espeak' takes no option, so not ':{option}'")
    return ReshapedVoice(Espeak())


class Espeak:
    most_phones = 56  # they fit one clause, and the first sound comes soon
    usual_hertz = 109.0  # what the pitch in data/voice.txt gives
    base_hertz = 100.0

    def __init__(self) -> None:
        self._driver = shared_driver()
        self.rate = self._driver.rate

    def record(self, run: Run) -> Recording:
        words = [replace(word, marks=(), delivery=PLAIN_DELIVERY) for word in run.words]
        speech = self._driver.synthesize(words_markup(words))
        samples = np.frombuffer(speech.pcm, np.int16).astype(np.float32)
        samples *= _GAIN
        starts_ms = [0, *accumulate(run.phone_ms)]
        places, positions = zip(*_phone_starts(run, speech), strict=True)
        due_ms = np.array([starts_ms[place] for place in places], np.float64)
        return Recording(samples, np.array(positions, np.float64), due_ms)


def _phone_starts(run: Run, speech: Speech) -> Iterator[tuple[int, int]]:
    """The place in the run and the first sample of each phone that can be found, then the end.

    The event of a stop comes at its release, so silence before an event counts as part of that
    phone. An l or r after a vowel is sounded within the vowel, and shares its time.
    """
    events = _matched_events(run, speech)
    sounding = (np.frombuffer(speech.pcm, np.int16) != 0).tobytes()
    *starts, end = [sounding.rfind(1, 0, at) + 1 for at in (*events.values(), len(sounding))]
    yield 0, 0
    for place, start, following in zip(events, starts, [*starts[1:], end], strict=False):
        if place and following - start >= _SHORTEST_PHONE:
            yield place, start
    yield len(run.phones), end


def _matched_events(run: Run, speech: Speech) -> dict[int, int]:
    """The sample of each phone's event, by its place in the run."""
    events = [event for event in speech.phonemes if not event[0].startswith(_INSERTED)]
    names = [name for word in run.words for s in word.syllables for name in mnemonics(s)]
    places = [place for place, name in enumerate(names) if name]
    if len(events) == len(places):
        return {place: sample for place, (_, sample) in zip(places, events, strict=True)}
    from difflib import SequenceMatcher  # seldom needed

    matcher = SequenceMatcher(None, names, [name for name, _ in events], autojunk=False)
    return {
        place + n: events[event + n][1]
        for place, event, count in matcher.get_matching_blocks()
        for n in range(count)
    }
