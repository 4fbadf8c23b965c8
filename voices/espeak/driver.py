"""Our subclass of pyttsx3's eSpeak driver: SSML and phonemes in, samples and phoneme times out."""

from __future__ import annotations

import ctypes
import locale
import os
import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Protocol

from accentor.synth_frontend.errors import VoiceError
from accentor.voices.espeak.library import (
    VOICE_NAME,
    data_folder,
    import_pyttsx3_modules,
    load_library,
)

try:
    from accentor.voices.espeak import _kernel as kernel
except ImportError:
    kernel = None  # type: ignore[assignment]

_PHONEME_EVENTS, _DO_NOT_EXIT = 0x0001, 0x8000
_EVENT_PHONEME = 7
_BUFFER_MS = 2000
_WARM_UP = "[[A:]] "  # eSpeak says its first utterance a little differently from all later ones

# eSpeak's state belongs to the process. A fork waits for it to be idle, so the child can use it.
_lock = threading.Lock()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=_lock.acquire, after_in_parent=_lock.release, after_in_child=_lock.release
    )


@dataclass(slots=True)
class Speech:
    pcm: bytearray = field(default_factory=bytearray)  # 16-bit samples
    phonemes: list[tuple[str, int]] = field(default_factory=list)  # mnemonic and first sample


class Driver(Protocol):
    rate: int

    def synthesize(self, ssml: str) -> Speech:
        """`ssml` has no `<speak>` root, at which eSpeak would look for its data files again."""
        ...


def shared_driver() -> Driver:
    """The one driver of this process: eSpeak cannot be ended and started again."""
    with _lock:
        try:
            return _start_driver()
        except (OSError, ImportError, RuntimeError, ValueError) as error:
            raise VoiceError(f"eSpeak NG could not be started: {error}") from error


def _away_from_signals(work: Callable[[], None]) -> None:
    """Ctrl-C is raised in the main thread, and inside a ctypes callback it would be lost."""
    if threading.current_thread() is not threading.main_thread():
        work()
        return
    thread = threading.Thread(target=work, name="espeak")
    thread.start()
    thread.join()


@cache
def _start_driver() -> Driver:
    library = load_library()
    binding, stock = import_pyttsx3_modules(library)

    class SsmlDriver(stock.EspeakDriver):  # type: ignore[name-defined, misc]
        """Synchronous, and with the SSML and phoneme flags that the stock driver leaves out."""

        def __init__(self, data_path: bytes) -> None:
            options = _PHONEME_EVENTS | _DO_NOT_EXIT
            mode = binding.AUDIO_OUTPUT_SYNCHRONOUS
            self.rate: int = binding.Initialize(mode, _BUFFER_MS, data_path, options)
            if self.rate <= 0:
                raise RuntimeError("its data could not be read")
            stock.EspeakDriver._moduleInitialized = True
            stock.EspeakDriver._defaultVoice = VOICE_NAME
            super().__init__(proxy=None)
            self.setProperty("rate", 175)
            self._speech = Speech()
            binding.Synth(_WARM_UP, flags=binding.PHONEMES)

        def synthesize(self, ssml: str) -> Speech:
            speech = self._gathered_in_c(ssml) if kernel else self._gathered_in_python(ssml)
            if not speech.phonemes:
                raise VoiceError("eSpeak NG gave no speech")
            return speech

        def _gathered_in_c(self, ssml: str) -> Speech:
            """No Python runs inside eSpeak, so this needs no thread to keep it from signals."""
            with _lock:
                kernel.forget()
                self._speak(ssml, kernel.callback_address())
                return Speech(*kernel.gathered())

        def _gathered_in_python(self, ssml: str) -> Speech:
            speech = Speech()

            def fill() -> None:
                with _lock:
                    self._speech = speech
                    self._speak(ssml, self._onSynth)

            _away_from_signals(fill)
            return speech

        def _speak(self, ssml: str, callback: Callable[..., int] | int) -> None:
            binding.SetSynthCallback(callback)
            library.espeak_ng_SetRandSeed(ctypes.c_long(1))
            binding.Synth(ssml, flags=binding.CHARS_UTF8 | binding.SSML | binding.PHONEMES)

        def _onSynth(self, wav: Any, numsamples: int, events: Any) -> int:
            if numsamples > 0:
                self._speech.pcm += ctypes.string_at(wav, 2 * numsamples)
            for event in events:
                if event.type == binding.EVENT_LIST_TERMINATED:
                    break
                if event.type == _EVENT_PHONEME:
                    name = bytes(event.id).partition(b"\0")[0].decode("latin-1")
                    self._speech.phonemes.append((name.lstrip("',%="), event.sample))
            return 0

    character_locale = locale.setlocale(locale.LC_CTYPE)
    try:
        with data_folder() as data_path:
            return SsmlDriver(data_path)
    finally:
        locale.setlocale(locale.LC_CTYPE, character_locale)  # eSpeak changes it for the process
