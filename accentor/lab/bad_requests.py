"""Says in plain words what pydantic found wrong with a request."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any


def field_at_fault(fault: Mapping[str, Any]) -> str | None:
    """None if it is the whole body. FastAPI puts the part of the request before the field."""
    names = (part for part in fault["loc"] if isinstance(part, str))
    return next((name for name in names if name not in ("body", "path")), None)


def cause_of(fault: Mapping[str, Any]) -> str:
    field, given, limits = field_at_fault(fault), fault["input"], fault.get("ctx", {})
    if fault["type"] == "json_invalid":
        return f"the body is not valid JSON: {limits['error']}"
    if field is None:
        is_unread = isinstance(given, bytes)
        return "the body must be a JSON object" + is_unread * ", of Content-Type application/json"
    if fault["type"] == "missing":
        return f"{field} is {'missing' if fault['loc'][-1] == field else 'incomplete'}"
    if fault["type"] == "string_too_long":
        return f"{field} has {len(given)} characters, and may have at most {limits['max_length']}"
    subject, _, rest = fault["msg"].partition(" ")
    return f"{field} {rest}" if subject in ("Input", "String") else f"{field}: {fault['msg']}"
