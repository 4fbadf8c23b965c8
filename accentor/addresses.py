"""Where a server listens."""

from __future__ import annotations

import ipaddress
import socket
from collections.abc import Iterator
from contextlib import contextmanager

from accentor.synth_frontend.errors import AccentorError, InputError


@contextmanager
def listening_socket(host: str, port: int) -> Iterator[tuple[socket.socket, str]]:
    """The socket, and its address as a URL writes it. Port 0 takes any free port."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    if not 0 <= port <= 65535:
        raise InputError(f"--port must be from 0 to 65535, not {port}")
    try:
        listener = socket.create_server((host, port), family=family, backlog=1024)
    except OSError as error:
        raise AccentorError(f"cannot listen on {host} port {port}: {error.strerror}") from None
    with listener:
        # Connections inherit this. Without it, a short answer can wait 40 ms to be sent.
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        shown = f"[{host}]" if family == socket.AF_INET6 else host
        yield listener, f"{shown}:{listener.getsockname()[1]}"


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"
