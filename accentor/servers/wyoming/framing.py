"""Reads Wyoming's events. The library's own reader has no limits, and never says what is wrong."""

from __future__ import annotations

import asyncio
import json
from typing import Any

from wyoming.event import Event

from accentor.synth_frontend.errors import InputError

MOST_BYTES = 1 << 20  # in a header, its data or its payload
PART_SECONDS = 10.0  # for the rest of an event that has begun


class LostPlace(InputError):
    """There is no telling where the next event starts, so the connection must end."""


async def read_event(reader: asyncio.StreamReader, patience: float | None) -> Event | None:
    """None once the client has finished, or has been silent for `patience` seconds."""
    try:
        start = await asyncio.wait_for(reader.read(1), patience)
    except TimeoutError:
        return None
    try:
        return await asyncio.wait_for(_rest(reader, start), PART_SECONDS) if start else None
    except (TimeoutError, asyncio.IncompleteReadError):
        raise LostPlace("the event was cut off") from None
    except asyncio.LimitOverrunError:
        raise LostPlace(f"an event's header may hold at most {MOST_BYTES} bytes") from None


async def _rest(reader: asyncio.StreamReader, start: bytes) -> Event:
    header = _object(start if start == b"\n" else start + await reader.readuntil(), "header")
    lengths = [_length(header, name) for name in ("data_length", "payload_length")]
    more, payload = [await reader.readexactly(length) for length in lengths]
    kind, data = header.get("type"), header.get("data") or {}
    if not isinstance(kind, str) or not isinstance(data, dict):
        raise InputError("an event needs a string as its 'type', and an object as its 'data'")
    return Event(kind, data | _object(more or b"{}", "data"), payload or None)


def _length(header: dict[str, Any], name: str) -> int:
    length = header.get(name) or 0
    if not isinstance(length, int) or not 0 <= length <= MOST_BYTES:
        raise LostPlace(f"'{name}' must be a number from 0 to {MOST_BYTES}")
    return length


def _object(written: bytes, part: str) -> dict[str, Any]:
    try:
        value = json.loads(written)
    except (ValueError, RecursionError):
        value = None
    if not isinstance(value, dict):
        raise InputError(f"an event's {part} must be a JSON object")
    return value
