"""Stands before every route: bounds the body, sets headers, and notices a client that leaves."""

from __future__ import annotations

import asyncio
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from contextvars import ContextVar
from dataclasses import dataclass
from typing import TypeVar

from starlette.datastructures import MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

MOST_BODY_BYTES = 16_384
BODY_SECONDS = 10.0  # the longest silence in the middle of a body
READER_SECONDS = 300.0  # a player may read no faster than it plays, behind large buffers

_HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": "default-src 'self'; media-src blob:; img-src data:",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
}
_client_left: ContextVar[threading.Event] = ContextVar("client_left")

Refuse = Callable[[int, str], Response]
"""Puts a status and its cause in the error shape of one protocol."""

T = TypeVar("T")


def refusal(status: int, message: str) -> Response:
    return JSONResponse({"detail": message}, status)


def while_client_waits(items: Iterable[T]) -> Iterator[T]:
    """Abandons the request, and so the work of making the items, once its client has gone."""
    left = _client_left.get(None)
    for item in items:
        if left and left.is_set():
            raise ClientDisconnect
        yield item


@dataclass(frozen=True)
class Guard:
    app: ASGIApp
    refuse: Refuse = refusal
    most_bytes: int = MOST_BODY_BYTES
    needs_length: bool = True

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        with suppress(ClientDisconnect):
            try:
                body = await self._body(Request(scope, receive))
            except HTTPException as error:
                return await self.refuse(error.status_code, error.detail)(scope, receive, send)
            await self._answer(scope, body, receive, send)

    async def _body(self, request: Request) -> bytes:
        if self.needs_length and "transfer-encoding" in request.headers:
            raise HTTPException(411, "a request needs a Content-Length")
        self._check_size(int(request.headers.get("content-length", 0)))
        body, parts = bytearray(), request.stream()
        try:
            while part := await asyncio.wait_for(anext(parts, b""), BODY_SECONDS):
                body += part
                self._check_size(len(body))
        except TimeoutError:
            raise HTTPException(408, f"the body was cut off after {len(body)} bytes") from None
        return bytes(body)

    def _check_size(self, size: int) -> None:
        if size > self.most_bytes:
            raise HTTPException(413, f"a request may hold at most {self.most_bytes} bytes")

    async def _answer(self, scope: Scope, body: bytes, receive: Receive, send: Send) -> None:
        unread: list[Message] = [{"type": "http.request", "body": body}]
        left = threading.Event()

        async def watch() -> Message:
            message = await receive()  # all that can follow the body is the end
            left.set()
            return message

        async def replay() -> Message:
            return unread.pop() if unread else await asyncio.shield(watcher)

        async def send_in_time(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            try:
                await asyncio.wait_for(send(message), READER_SECONDS)
            except TimeoutError:
                raise ClientDisconnect from None

        watcher, token = asyncio.create_task(watch()), _client_left.set(left)
        try:
            await self.app(scope, replay, send_in_time)
        finally:
            watcher.cancel()
            _client_left.reset(token)
