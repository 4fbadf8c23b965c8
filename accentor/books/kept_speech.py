"""Keeps each sentence's audio on disk, under a name made from all that decides its sound.

So a job that was cut off resumes, and after any change only the sentences that it touched are
rendered again. Nothing here can go stale: another plan or another voice is another name.
"""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Generator, Iterable, Iterator
from contextlib import closing, suppress
from hashlib import blake2b
from itertools import islice
from pathlib import Path

import numpy as np
import soundfile
from numpy.typing import NDArray

from accentor.durations.clock import clocked
from accentor.synth_frontend.context import Warn
from accentor.synth_frontend.model import Sentence
from accentor.version import VERSION
from accentor.voices import voice as voices
from accentor.voices.audio import Audio
from accentor.voices.audio_files import write_audio
from accentor.voices.encoding.formats import Encoding
from accentor.voices.encoding.wav import pcm16
from accentor.voices.marks import sentence_marks
from accentor.voices.rendering import Speak
from accentor.voices.voice import Samples, fitted_length, sample_at

KEPT_DAYS = 30  # since a sentence was last used
MOST_KEPT_GB = 10  # about 150 hours

_WINDOW = 100  # sentences looked up at a time: enough to keep several workers busy


def cache_folder() -> Path:
    if chosen := os.environ.get("ACCENTOR_CACHE"):
        return Path(chosen) / "speech"
    usual = "~/Library/Caches" if sys.platform == "darwin" else "~/.cache"
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or usual
    return Path(os.path.expanduser(home), "accentor", "speech")


class KeptSpeech:
    def __init__(self, speak: Speak, voice_name: str, rate: int, warn: Warn) -> None:
        self.reused = self.sentences = 0
        self._speak, self._rate, self._warn = speak, rate, warn
        self._folder, self._voice = cache_folder(), _voice_stamp(voice_name)
        self._written: set[str] = set()

    def speak(self, sentences: Iterable[Sentence]) -> Iterator[Audio]:
        """One chunk for each sentence."""
        waiting = iter(sentences)
        while window := [(s, self._path(s)) for s in islice(waiting, _WINDOW)]:
            missing = {path: s for s, path in window if s.words and not os.path.isfile(path)}
            with closing(self._rendered(list(missing.values()))) as fresh:
                for sentence, path in window:
                    samples = self._samples(sentence, path, fresh if missing.pop(path, 0) else None)
                    length = self._at(sentence.end_ms) - self._at(sentence.start_ms)
                    marks = tuple(sentence_marks(sentence))
                    yield Audio(fitted_length(samples, length), self._rate, marks)

    def prune(self) -> None:
        """Removes what has long been unused, and the oldest if there is too much."""
        with suppress(OSError):
            files = [
                (s.st_mtime, s.st_size, p) for p in self._folder.glob("??/*") for s in [p.stat()]
            ]
            size, oldest = 0, time.time() - KEPT_DAYS * 24 * 3600
            for used, own_size, path in sorted(files, reverse=True):
                size += own_size
                if used < oldest or size > MOST_KEPT_GB * 10**9:
                    path.unlink()

    def _samples(self, sentence: Sentence, path: str, fresh: Iterator[Samples] | None) -> Samples:
        if not sentence.words:
            return np.zeros(0, np.float32)
        self.sentences += 1
        if fresh is None and (kept := self._load(path, sentence)) is not None:
            self.reused += path not in self._written
        else:
            kept = pcm16(next(fresh or self._rendered([sentence])))
            self._store(path, kept)
        return _as_floats(kept)

    def _rendered(self, sentences: list[Sentence]) -> Generator[Samples, None, None]:
        """Each as if it began the document, so that its sound does not depend on its place."""
        alone = [clocked(sentence, 0) for sentence in sentences]
        chunks, rest = iter(self._speak(alone)), np.zeros(0, np.float32)
        for sentence in alone:
            parts, length = [rest], self._at(sentence.end_ms)
            while sum(map(len, parts)) < length:
                parts.append(next(chunks).samples)
            samples, rest = np.split(np.concatenate(parts), [length])
            yield samples

    def _load(self, path: str, sentence: Sentence) -> NDArray[np.int16] | None:
        """None if the file is damaged, as a power cut may leave it."""
        with suppress(soundfile.SoundFileError, OSError):
            samples: NDArray[np.int16] = soundfile.read(path, dtype="int16")[0]
            if len(samples) == self._at(sentence.end_ms - sentence.start_ms):
                with suppress(OSError):
                    os.utime(path)
                return samples
        return None

    def _store(self, path: str, samples: NDArray[np.int16]) -> None:
        draft = f"{path}.{os.getpid()}.part"
        try:
            self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            os.makedirs(os.path.dirname(path), exist_ok=True)
            with open(draft, "w+b") as file:
                write_audio(file, [_as_floats(samples)], self._rate, Encoding("flac"))
            os.replace(draft, path)
            self._written.add(path)
        except OSError as error:
            self._warn(
                f"cannot keep speech in {self._folder} for resuming: {error.strerror or error}"
            )
        finally:
            with suppress(OSError):
                os.unlink(draft)

    def _path(self, sentence: Sentence) -> str:
        name = blake2b(repr((self._voice, _sound(sentence))).encode(), digest_size=16).hexdigest()
        return os.path.join(self._folder, name[:2], f"{name[2:]}.flac")

    def _at(self, ms: int) -> int:
        return sample_at(ms, self._rate)


def _as_floats(samples: NDArray[np.int16]) -> Samples:
    return (samples / 32767).astype(np.float32)


def _sound(sentence: Sentence) -> list[object]:
    """All that a voice may use, without the sentence's place in the text or in time."""
    facts: list[object] = []
    for phrase in sentence.phrases:
        facts.append((phrase.tone, phrase.pause_ms, phrase.role))
        for word in phrase.words:
            facts.append((word.text, word.after, word.delivery))
            facts += [(s.phones, s.stress, s.accent, s.phone_ms, s.pitch) for s in word.syllables]
    return facts


def _voice_stamp(name: str) -> str:
    """The voice's name, with what changes if its code, its tables or a model's file do."""
    files = [p for p in Path(voices.__file__).parent.rglob("*") if "__pycache__" not in p.parts]
    files.append(Path(name.partition(":")[2]))
    stamps = [(p.name, p.stat().st_size, p.stat().st_mtime) for p in files if os.path.isfile(p)]
    return blake2b(repr((name, VERSION, sorted(stamps))).encode()).hexdigest()
