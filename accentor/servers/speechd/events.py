"""Speech as the events that the daemon plays: blocks of samples, with marks between them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from accentor.servers.service import Speech
from accentor.servers.speechd.messages import CAPITAL_MARK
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


def speech_events(speech: Speech, volume_db: float) -> Iterator[Event]:
    position = 0
    for chunk in speech.chunks:
        sent = 0
        for mark in chunk.marks:
            if mark.kind == "mark":
                due = max(sample_at(mark.start_ms, speech.rate) - position, sent)
                yield from _audio_events(chunk.samples[sent:due], speech.rate)
                sent = due
                if mark.text == CAPITAL_MARK:
                    yield from _audio_events(_tone(speech.rate, volume_db), speech.rate)
                else:
                    yield mark_event(mark.text)
        yield from _audio_events(chunk.samples[sent:], speech.rate)
        position += len(chunk.samples)


def _audio_events(samples: Samples, rate: int) -> Iterator[Event]:
    pcm = pcm16(samples).astype("<i2")
    for block in filter(len, np.split(pcm, range(FIRST_BLOCK_SAMPLES, len(pcm), BLOCK_SAMPLES))):
        # A block is one line: its line feeds, and the escape itself, are escaped as in HDLC.
        escaped = block.tobytes().replace(b"\x7d", b"\x7d\x5d").replace(b"\n", b"\x7d\x2a")
        yield Event(
            b"705-bits=16\n705-num_channels=1\n705-sample_rate=%d\n705-num_samples=%d\n"
            b"705-big_endian=0\n705-AUDIO\0%b\n705 AUDIO\n" % (rate, len(block), escaped)
        )


def _tone(rate: int, volume_db: float) -> Samples:
    length = sample_at(TONE_MS, rate)
    wave = np.sin(2 * np.pi * TONE_HERTZ / rate * np.arange(length)) * np.hanning(length)
    tone: Samples = (TONE_LEVEL * 10 ** (volume_db / 20) * wave).astype(np.float32)
    return tone
