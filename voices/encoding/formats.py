"""The audio formats, and which sample rates and bitrates each can have."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from accentor.synth_frontend.errors import InputError

SAMPLE_RATES = range(8000, 192_001)

_MP3_RATES = (8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000)
_AAC_RATES = (*_MP3_RATES, 64000, 88200, 96000)
_MPEG1_KBITS = (32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320)
_MPEG2_KBITS = (8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160)
_AAC_BITS_A_SAMPLE = 6  # the most that a frame can hold


class Format(NamedTuple):
    media_type: str
    codec: str  # as FFmpeg names it
    container: str
    rates: tuple[int, ...] = ()  # the only sample rates that it has
    lossy: bool = False

    @property
    def has_tags(self) -> bool:
        return self.container not in ("adts", "s16le")

    @property
    def has_cover(self) -> bool:
        return self.container in ("mp3", "flac", "mp4")


FORMATS = {
    "wav": Format("audio/wav", "pcm_s16le", "wav"),
    "flac": Format("audio/flac", "flac", "flac"),
    "ogg": Format("audio/ogg", "vorbis", "ogg", lossy=True),
    "mp3": Format("audio/mpeg", "libmp3lame", "mp3", _MP3_RATES, lossy=True),
    "opus": Format("audio/ogg", "libopus", "ogg", (8000, 12000, 16000, 24000, 48000), lossy=True),
    "aac": Format("audio/aac", "aac", "adts", _AAC_RATES, lossy=True),
    "m4a": Format("audio/mp4", "aac", "mp4", _AAC_RATES, lossy=True),
    "m4b": Format("audio/mp4", "aac", "mp4", _AAC_RATES, lossy=True),
    "pcm": Format("audio/pcm", "pcm_s16le", "s16le"),  # no header: 16 bits, little-endian
}
CHAPTERED = ("m4a", "m4b")


class Chapter(NamedTuple):
    title: str
    start_ms: int
    end_ms: int


class Tags(NamedTuple):
    """What a file says about itself, as far as its format has room."""

    fields: Mapping[str, str]  # title, artist, album, track and so on
    cover: bytes = b""  # a picture file
    chapters: list[Chapter] | None = None  # read after the last sample, so it may grow until then


class Encoding(NamedTuple):
    format: str
    sample_rate: int | None = None  # None is the voice's own, or the format's next above it
    bitrate: int | None = None  # bits a second

    def settled(self, voice_rate: int) -> Encoding:
        """With its sample rate chosen. Raises InputError if the format cannot be so."""
        if self.format not in FORMATS:
            raise InputError(f"format must be one of {', '.join(FORMATS)}, not {self.format!r}")
        kind, rate = FORMATS[self.format], self.sample_rate
        if self.bitrate is not None and not kind.lossy:
            raise InputError(f"{self.format} is lossless, and has no bitrate to set")
        if rate is None:
            higher = [rate for rate in kind.rates if rate >= voice_rate] or [voice_rate]
            rate = next((rate for rate in higher if self._has_bitrate(rate)), higher[0])
        if not isinstance(rate, int) or rate not in (kind.rates or SAMPLE_RATES):
            allowed = _listed(kind.rates or SAMPLE_RATES)
            raise InputError(f"the sample rate of {self.format} is {allowed} Hz, not {rate!r}")
        if not self._has_bitrate(rate):
            allowed = _listed(_kbits(kind.codec, rate))
            raise InputError(
                f"the bitrate of {self.format} at {rate} Hz is {allowed} kbit/s, "
                f"not {(self.bitrate or 0) / 1000:g}"
            )
        return self._replace(sample_rate=rate)

    def _has_bitrate(self, rate: int) -> bool:
        if self.bitrate is None:
            return True
        return self.bitrate // 1000 in _kbits(FORMATS[self.format].codec, rate)


def format_of(path: Path) -> str:
    if (name := path.suffix.lower()[1:]) not in FORMATS:
        raise InputError(f"cannot write {path}: an audio file ends in .{', .'.join(FORMATS)}")
    return name


def bits_a_second(bitrate: int | str | None) -> int | None:
    """64, "64k" and 64000 all mean the same."""
    if bitrate is None:
        return None
    if not (match := re.fullmatch(r"(?i)(\d{1,9}(?:\.\d+)?) ?(k|kbps|kb/s)?", str(bitrate))):
        raise InputError(f"a bitrate is a number such as 64k, not {bitrate!r}")
    number = float(match[1])
    return round(number * 1000 if match[2] or number < 1000 else number)


def _kbits(codec: str, rate: int) -> range | tuple[int, ...]:
    if codec == "libmp3lame":
        return _MPEG1_KBITS if rate >= 32000 else _MPEG2_KBITS[: None if rate >= 16000 else 8]
    if codec == "aac":
        return range(8, _AAC_BITS_A_SAMPLE * rate // 1000 + 1)
    return range(6, 257)


def _listed(values: range | tuple[int, ...]) -> str:
    if isinstance(values, range):
        return f"from {values[0]} to {values[-1]}"
    return f"{', '.join(map(str, values[:-1]))} or {values[-1]}"
