"""Speech as the events that the daemon plays: blocks of samples, with marks between them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from accentor.servers.speechd.messages import CAPITAL_MARK
from accentor.voices.audio import Audio
from accentor.voices.audio_files import pcm16
from accentor.voices.voice import Samples, sample_at

# The daemon reads a byte at a time, and plays a block, or acts on a stop, only when it has it all.
# A block must also outlast the 20 ms that the sound device is left with between two of them.
FIRST_BLOCK_SAMPLES, BLOCK_SAMPLES = 768, 2048
TONE_HERTZ, TONE_MS, TONE_LEVEL = 1760, 40, 0.2


class Event(NamedTuple):
    data: bytes
    mark: str = ""


def mark_event(name: str) -> Event:
    return Event(f"700-{' '.join(name.splitlines())}\n700 INDEX MARK\n".encode(), name)


def icon_event(path: str) -> Event:
    return Event(f"706-{path}\n706 ICON\n".encode())


def speech_events(chunks: Iterable[Audio], gain: float) -> Iterator[Event]:
    position = 0
    for chunk in chunks:
        sound, sent = partial(_audio_events, chunk.rate, gain), 0
        for mark in chunk.marks:
            if mark.kind == "mark":
                due = max(sample_at(mark.start_ms, chunk.rate) - position, sent)
                yield from sound(chunk.samples[sent:due])
                sent = due
                if mark.text == CAPITAL_MARK:
                    yield from sound(_tone(chunk.rate))
                else:
                    yield mark_event(mark.text)
        yield from sound(chunk.samples[sent:])
        position += len(chunk.samples)


def _audio_events(rate: int, gain: float, samples: Samples) -> Iterator[Event]:
    pcm = pcm16(samples * np.float32(gain)).astype("<i2")
    for block in filter(len, np.split(pcm, range(FIRST_BLOCK_SAMPLES, len(pcm), BLOCK_SAMPLES))):
        # A block is one line: its line feeds, and the escape itself, are escaped as in HDLC.
        escaped = block.tobytes().replace(b"\x7d", b"\x7d\x5d").replace(b"\n", b"\x7d\x2a")
        yield Event(
            b"705-bits=16\n705-num_channels=1\n705-sample_rate=%d\n705-num_samples=%d\n"
            b"705-big_endian=0\n705-AUDIO\0%b\n705 AUDIO\n" % (rate, len(block), escaped)
        )


def _tone(rate: int) -> Samples:
    length = sample_at(TONE_MS, rate)
    wave = np.sin(2 * np.pi * TONE_HERTZ / rate * np.arange(length)) * np.hanning(length)
    tone: Samples = (TONE_LEVEL * wave).astype(np.float32)
    return tone
