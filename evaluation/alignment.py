"""Finds the phones, times and pitch of the words in a clip, with PocketSphinx and Praat."""

from __future__ import annotations

import math
import re
from functools import cache
from pathlib import Path
from typing import IO, Any, NamedTuple

import numpy as np
import soundfile
import soxr
from numpy.typing import NDArray

RATE = 16000
MARGIN_MS = 250  # of silence, which the aligner and the recognisers need
_FRAME_MS = 10

Clip = NDArray[np.floating[Any]]


class AlignedPhone(NamedTuple):
    name: str
    start_ms: int
    ms: int


class SpokenWord(NamedTuple):
    span: tuple[int, int]
    phones: list[AlignedPhone]
    pause_ms: int
    semitones: list[float | None]  # a quarter and three quarters through each vowel, if voiced


def load(file: Path | IO[bytes]) -> Clip:
    samples, rate = soundfile.read(file, dtype="float32", always_2d=True)
    return np.asarray(soxr.resample(samples.mean(axis=1), rate, RATE))


def padded(clip: Clip) -> Clip:
    return np.pad(clip, RATE * MARGIN_MS // 1000)


def word_starts(clip: Clip, words: list[str]) -> list[float]:
    """In ms; none if the aligner cannot follow the clip."""
    aligner = _aligner.__wrapped__()
    if not all(map(aligner.lookup_word, words)):
        return []
    aligner.set_align_text(" ".join(words))
    _listen(aligner, _dithered(clip))
    heard = [segment for segment in aligner.seg() or () if _is_word(segment.word)]
    starts = [float(_FRAME_MS * segment.start_frame - MARGIN_MS) for segment in heard]
    return starts if len(starts) == len(words) else []


def spoken_words(clip: Clip, text: str) -> list[SpokenWord]:
    """None if the aligner cannot follow the clip."""
    written, clip = list(re.finditer(r"[A-Za-z]+(?:'[A-Za-z]+)?", text)), _dithered(clip)
    aligned = [] if re.search(r"\d", text) else _phones(clip, [m[0].lower() for m in written])
    if len(aligned) != len(written) or (track := _pitch_track(clip)) is None:
        return []

    def semitones(ms: float) -> float | None:
        hertz = track.get_value_at_time(ms / 1000)
        return None if math.isnan(hertz) else 12 * math.log2(hertz)

    words, starts = [], [phones[0].start_ms for phones in aligned[1:]]
    for match, phones, following in zip(written, aligned, [*starts, 0], strict=True):
        vowels = [phone for phone in phones if phone.name[0] in "AEIOU"]
        pitch = [semitones(v.start_ms + share * v.ms) for v in vowels for share in (0.25, 0.75)]
        pause = max(following - phones[-1].start_ms - phones[-1].ms, 0)
        words.append(SpokenWord(match.span(), phones, pause, pitch))
    return words


@cache
def _aligner() -> Any:
    from pocketsphinx import Decoder

    return Decoder(samprate=RATE, lm=None, bestpath=False, loglevel="FATAL")


def _dithered(clip: Clip) -> Clip:
    """The aligner cannot follow digital silence."""
    clip = padded(clip)
    return clip + np.random.default_rng(0).normal(0, 1e-4, len(clip))


def _listen(aligner: Any, clip: Clip) -> None:
    aligner.start_utt()
    aligner.process_raw((clip.clip(-1, 1) * 32767).astype("<i2").tobytes(), full_utt=True)
    aligner.end_utt()


def _is_word(name: str) -> bool:
    return name[0] not in "<[("


def _phones(clip: Clip, words: list[str]) -> list[list[AlignedPhone]]:
    aligner = _aligner()
    if not all(map(aligner.lookup_word, words)):
        return []
    try:
        aligner.set_align_text(" ".join(words))
        _listen(aligner, clip)
        aligner.set_alignment()
        _listen(aligner, clip)
    except RuntimeError:
        _aligner.cache_clear()
        return []
    return [
        [AlignedPhone(p.name, _FRAME_MS * p.start, _FRAME_MS * p.duration) for p in word]
        for word in aligner.get_alignment()
        if _is_word(word.name)
    ]


def _pitch_track(clip: Clip) -> Any:
    """Tracked again within the speaker's own range, which keeps octave errors out."""
    import parselmouth

    sound = parselmouth.Sound(clip, RATE)
    rough = sound.to_pitch(0.01, 60, 500).selected_array["frequency"]
    if not rough.any():
        return None
    low, high = np.percentile(rough[rough > 0], [25, 75])
    return sound.to_pitch(0.005, 0.7 * low, 1.7 * high)
