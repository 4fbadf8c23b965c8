"""One client's requests, and the events that answer them."""

from __future__ import annotations

import asyncio
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from queue import SimpleQueue
from typing import Any

from wyoming.audio import AudioChunk, AudioStart, AudioStop
from wyoming.error import Error
from wyoming.event import Event, async_write_event
from wyoming.info import Info
from wyoming.ping import Pong
from wyoming.tts import SynthesizeStopped

from accentor.servers.service import Service, log_warning
from accentor.servers.wyoming.framing import LostPlace, read_event
from accentor.synth_frontend.errors import AccentorError, InputError
from accentor.voices.audio import Audio
from accentor.voices.audio_files import pcm16

MOST_CHARACTERS = 100_000  # in one request, streamed or whole
CHUNK_SAMPLES = 2048
# A client that does not know the error event waits for audio until the connection ends.
SECONDS_AFTER_ERROR = 3.0


class _TextStream:
    """Text from `synthesize-start` to `synthesize-stop`, on its way to the thread that plans."""

    def __init__(self) -> None:
        self._fragments: SimpleQueue[str | None] = SimpleQueue()
        self.length = 0

    def __iter__(self) -> Iterator[str]:
        return iter(self._fragments.get, None)

    def add(self, text: str) -> None:
        had_room, self.length = self.length <= MOST_CHARACTERS, self.length + len(text)
        if had_room:
            _check_length(self.length)
            self._fragments.put(text)

    def close(self) -> None:
        self._fragments.put(None)


class Connection:
    def __init__(self, service: Service, info: Info, writer: asyncio.StreamWriter) -> None:
        self._service, self._info, self._writer = service, info, writer
        self._worker = ThreadPoolExecutor(1)  # its own, since it may wait long for more text
        self._stream: tuple[_TextStream, asyncio.Task[None]] | None = None
        self._failed = False

    async def serve(self, reader: asyncio.StreamReader) -> None:
        try:
            with suppress(OSError):  # the client has gone
                while await self._take_event(reader):
                    pass
        finally:
            self._writer.close()
            if self._stream:
                stream, speaking = self._stream
                stream.close()
                speaking.cancel()
                await asyncio.wait([speaking])
            self._worker.shutdown(wait=False)

    async def _take_event(self, reader: asyncio.StreamReader) -> bool:
        patience = SECONDS_AFTER_ERROR if self._failed and not self._stream else None
        self._failed = False
        try:
            event = await read_event(reader, patience)
            if event:
                await self._answer(event)
            elif self._stream:
                raise LostPlace("the text was cut off before 'synthesize-stop'")
            return event is not None
        except AccentorError as error:
            await self._report(error)
            return not isinstance(error, LostPlace)

    async def _answer(self, event: Event) -> None:
        """The protocol asks that unknown events be dropped."""
        match event.type, self._stream:
            case "describe", _:
                await self._send(self._info.event())
            case "ping", _:
                await self._send(Pong(_string(event.data, "text")).event())
            case "synthesize", None:
                text = _text(event)
                _check_length(len(text))
                await self._speak(text, event.data)
            case "synthesize-start", None:
                stream = _TextStream()
                self._stream = stream, asyncio.create_task(self._speak_stream(stream, event.data))
            case "synthesize", (stream, _) if not stream.length:
                stream.add(_text(event))  # otherwise it repeats the chunks, for older servers
            case "synthesize-chunk", (stream, _):
                stream.add(_text(event))
            case "synthesize-stop", (stream, speaking):
                stream.close()
                await speaking
                self._stream = None
                await self._send(SynthesizeStopped().event())
            case "synthesize-start" | "synthesize-chunk" | "synthesize-stop", _:
                raise InputError(f"'{event.type}' is out of turn: send start, chunks, then stop")

    async def _speak_stream(self, stream: _TextStream, request: dict[str, Any]) -> None:
        with suppress(OSError):  # the reading side notices too
            try:
                await self._speak(stream, request)
            except AccentorError as error:
                await self._report(error)

    async def _speak(self, source: str | _TextStream, request: dict[str, Any]) -> None:
        voice, kind = request.get("voice") or {}, _string(request, "text_format")
        if not isinstance(voice, dict):
            raise InputError("'voice' must be an object with a 'name'")
        if kind not in (None, "text", "ssml"):
            raise InputError("'text_format' must be text or ssml")
        if _string(voice, "speaker"):
            log_warning("'speaker' is ignored: each speaker is a voice with a name of its own")
        speak = partial(self._service.speak, source, voice=_string(voice, "name"), input=kind)
        in_worker = partial(asyncio.get_running_loop().run_in_executor, self._worker)
        rate, chunks, _ = await in_worker(speak)
        try:
            await self._send(AudioStart(rate, width=2, channels=1).event())
            while chunk := await in_worker(partial(next, chunks, None)):
                await self._send_audio(chunk)
            await self._send(AudioStop().event())
        finally:
            self._worker.submit(chunks.close)

    async def _send_audio(self, chunk: Audio) -> None:
        pcm = pcm16(chunk.samples).astype("<i2")
        for start in range(0, len(pcm), CHUNK_SAMPLES):
            audio = pcm[start : start + CHUNK_SAMPLES].tobytes()
            await self._send(AudioChunk(chunk.rate, width=2, channels=1, audio=audio).event())

    async def _report(self, error: AccentorError) -> None:
        self._failed = True
        message = str(error).encode(errors="replace").decode()
        log_warning(message)
        code = "bad-request" if isinstance(error, InputError) else "voice-failed"
        await self._send(Error(message, code).event())

    async def _send(self, event: Event) -> None:
        if self._writer.transport.is_closing():
            raise ConnectionResetError
        await async_write_event(event, self._writer)


def _string(data: dict[str, Any], name: str) -> str | None:
    value = data.get(name)
    if not isinstance(value, str | None):
        raise InputError(f"'{name}' must be a string")
    return value and value.encode(errors="replace").decode()  # JSON can hold half a character


def _text(event: Event) -> str:
    if (text := _string(event.data, "text")) is None:
        raise InputError(f"'{event.type}' needs a 'text'")
    return text


def _check_length(characters: int) -> None:
    if characters > MOST_CHARACTERS:
        raise InputError(f"a request may hold at most {MOST_CHARACTERS} characters")
