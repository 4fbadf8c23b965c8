"""Listens at a URI, and describes the service."""

from __future__ import annotations

import asyncio
import signal
import socket
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from urllib.parse import urlsplit

from wyoming.info import Attribution, Info, TtsProgram, TtsVoice

from accentor.addresses import is_loopback, listening_socket
from accentor.servers.service import LANGUAGE, Service, log_warning
from accentor.servers.wyoming.connection import Connection
from accentor.servers.wyoming.framing import MOST_BYTES
from accentor.synth_frontend.errors import AccentorError, InputError
from accentor.version import VERSION


def run_server(service: Service, uri: str) -> None:
    """Serves until Ctrl-C."""
    with _listener(uri) as (listener, address):
        print(f"Wyoming: {address} (Ctrl-C stops it)", flush=True)
        handlers = {number: signal.getsignal(number) for number in _heeded_signals()}
        number = asyncio.run(_serve_until_signal(service, listener, list(handlers)))
    signal.signal(number, handlers[number])
    signal.raise_signal(number)


def _heeded_signals() -> list[signal.Signals]:
    if sys.platform == "win32" or threading.current_thread() is not threading.main_thread():
        return []
    numbers = signal.SIGINT, signal.SIGTERM, signal.SIGHUP
    return [number for number in numbers if signal.getsignal(number) is not signal.SIG_IGN]


async def _serve_until_signal(
    service: Service, listener: socket.socket, numbers: list[signal.Signals]
) -> signal.Signals:
    """The loop takes signals itself: one that interrupts it at a bad moment can be lost."""
    serving, caught = asyncio.create_task(serve(service, listener)), []

    def stop(number: signal.Signals) -> None:
        caught.append(number)
        serving.cancel()

    for number in numbers:
        asyncio.get_running_loop().add_signal_handler(number, stop, number)
    await asyncio.wait([serving])
    if not caught:
        serving.result()  # it ends by itself only with an error
    return caught[0]


async def serve(service: Service, listener: socket.socket) -> None:
    info = _info(service)

    async def accept(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        with suppress(asyncio.CancelledError):  # at Ctrl-C, asyncio would print it as a fault
            await Connection(service, info, writer).serve(reader)

    server = await asyncio.start_server(accept, sock=listener, limit=MOST_BYTES)
    try:
        await asyncio.Future()  # `serve_forever` would wait for every client to leave
    finally:
        server.close()


@contextmanager
def _listener(uri: str) -> Iterator[tuple[socket.socket, str]]:
    if uri.startswith("unix://") and hasattr(socket, "AF_UNIX"):
        with _unix_listener(Path(uri.removeprefix("unix://"))) as listener:
            yield listener, uri
        return
    host, port = _tcp_address(uri)
    with listening_socket(host, port) as (listener, address):
        if not is_loopback(host):
            log_warning(f"Wyoming has no login, so anyone who can reach {address} can use it")
        yield listener, f"tcp://{address}"


def _tcp_address(uri: str) -> tuple[str, int]:
    with suppress(ValueError):
        parts = urlsplit(uri)
        if parts.scheme == "tcp" and parts.hostname and parts.port is not None:
            return parts.hostname, parts.port
    raise InputError(f"--uri must be tcp://HOST:PORT or unix://PATH, not {uri!r}")


@contextmanager
def _unix_listener(path: Path) -> Iterator[socket.socket]:
    with socket.socket(socket.AF_UNIX) as probe:
        if path.is_socket() and probe.connect_ex(str(path)):
            path.unlink()  # a server that was killed left it
    try:
        listener = socket.create_server(str(path), family=socket.AF_UNIX)
    except OSError as error:
        raise AccentorError(f"cannot listen on {path}: {error.strerror or error}") from None
    try:
        with listener:
            yield listener
    finally:
        path.unlink(missing_ok=True)


def _info(service: Service) -> Info:
    credit = Attribution(name="Accentor", url="")
    # Home Assistant shows a voice's description in place of its name.
    voices = [TtsVoice(name, credit, True, name, VERSION, [LANGUAGE]) for name in service.voices]
    about = "English speech with planned stress, accent and rhythm"
    program = TtsProgram(
        "accentor", credit, True, about, VERSION, voices, supports_synthesize_streaming=True
    )
    return Info(tts=[program])
