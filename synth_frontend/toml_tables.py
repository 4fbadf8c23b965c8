"""Nested tables, as TOML gives them."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import Any

Table = dict[str, Any]


def as_toml(value: Any) -> Any:
    """A copy in TOML's types, with each dotted key made into nested tables."""
    if isinstance(value, list | tuple):
        return list(map(as_toml, value))
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if not isinstance(value, Mapping):
        return value.item() if getattr(value, "shape", None) == () else value  # a numpy number
    table: Table = {}
    for dotted, inner in value.items():
        key, _, rest = str(dotted).partition(".")
        table = merged(table, {key: as_toml({rest: inner} if rest else inner)})
    return table


def merged(base: Table, changes: Table) -> Table:
    table = dict(base)
    for key, value in changes.items():
        nested = isinstance(value, dict) and isinstance(base.get(key), dict)
        table[key] = merged(base[key], value) if nested else value
    return table
