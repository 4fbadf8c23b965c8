"""`stream` and `speak` for asyncio. The work is done on a thread, so the loop stays free."""

from __future__ import annotations

import asyncio
import threading
from collections.abc import AsyncIterable, AsyncIterator, Awaitable, Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import asynccontextmanager
from functools import partial
from queue import SimpleQueue
from typing import TYPE_CHECKING, Any, Unpack

from accentor.api import speak_until, stream
from accentor.planner import Options, Source, stoppable

if TYPE_CHECKING:
    from accentor.voices.audio import Audio

AsyncSource = Source | AsyncIterable[str | bytes]
InThread = Callable[[Callable[[], Any]], Awaitable[Any]]


async def astream(
    text_or_plan: AsyncSource, voice: str | None = None, **options: Unpack[Options]
) -> AsyncIterator[Audio]:
    """Audio in order, as `stream` gives it. Closing or cancelling it stops the work."""
    async with _bridge(text_or_plan) as (source, stop, in_thread):
        chunks = await in_thread(partial(stream, stoppable(source, stop), voice, **options))
        while (chunk := await in_thread(partial(next, chunks, None))) is not None:
            yield chunk


async def aspeak(
    text_or_plan: AsyncSource, voice: str | None = None, **options: Unpack[Options]
) -> None:
    """Plays the speech and returns when it has been heard. Cancelling it silences it."""
    async with _bridge(text_or_plan) as (source, stop, in_thread):
        await in_thread(partial(speak_until, stop, source, voice, **options))


@asynccontextmanager
async def _bridge(source: AsyncSource) -> AsyncIterator[tuple[Source, threading.Event, InThread]]:
    """The thread is its own, since texts that wait for input would use up the loop's few."""
    stop, thread = threading.Event(), ThreadPoolExecutor(1, "accentor")
    relay = None
    if isinstance(source, AsyncIterable):
        source = relay = _Relay(source)
    try:
        yield source, stop, partial(asyncio.get_running_loop().run_in_executor, thread)
    finally:
        stop.set()
        if relay:
            relay.close()
        thread.shutdown(wait=False)


class _Relay:
    """Hands an async iterable's fragments to a thread. One task reads them all, on demand."""

    def __init__(self, fragments: AsyncIterable[str | bytes]) -> None:
        self._loop = asyncio.get_running_loop()
        self._wanted = asyncio.Semaphore(0)
        self._arrived: SimpleQueue[tuple[str | bytes] | Exception | None] = SimpleQueue()
        self._task = asyncio.create_task(self._read(fragments))

    def __iter__(self) -> Iterator[str | bytes]:
        while (arrived := self._arrived.get()) is not None:
            if isinstance(arrived, Exception):
                raise arrived
            yield arrived[0]
            self._loop.call_soon_threadsafe(self._wanted.release)

    def close(self) -> None:
        self._task.cancel()
        self._arrived.put(None)

    async def _read(self, fragments: AsyncIterable[str | bytes]) -> None:
        try:
            async for fragment in fragments:
                self._arrived.put((fragment,))
                await self._wanted.acquire()
        except Exception as error:
            self._arrived.put(error)
        finally:
            self._arrived.put(None)
