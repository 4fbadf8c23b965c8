"""The one `replace`: a quick `dataclasses.replace`, since every stage copies word by word."""

import dataclasses
from collections.abc import Iterator
from functools import cache, cached_property
from typing import TYPE_CHECKING, Any, TypeVar

from accentor.synth_frontend.compiled import kernel
from accentor.synth_frontend.records import COMPACT_KINDS

__all__ = ["replace", "replace_each"]

T = TypeVar("T")

_quick_kinds: set[type] = set()


def replace_in_python(record: Any, /, **changes: Any) -> Any:
    """Several times as fast, since it skips `__init__` where that only stores the fields."""
    kind: type = type(record)
    if kind not in _quick_kinds:
        if not _is_only_its_fields(kind):
            return dataclasses.replace(record, **changes)
        _quick_kinds.add(kind)
    fields = record.__dict__ | changes
    if len(fields) != len(record.__dict__):
        unknown = min(changes.keys() - record.__dict__.keys())
        raise TypeError(f"{kind.__name__} has no field '{unknown}'")
    copy: Any = object.__new__(kind)
    object.__setattr__(copy, "__dict__", fields)
    return copy


if TYPE_CHECKING:  # mypy checks the field names only for the standard function
    from dataclasses import replace
else:
    replace = (
        kernel.quick_replace(COMPACT_KINDS, replace_in_python) if kernel else replace_in_python
    )


def replace_each(record: T, path: tuple[str, ...], columns: dict[str, list[Any]]) -> T:
    """A copy, in which the records at the end of a path of tuples take the columns' values in turn.

    The columns are named for fields, and each has one value for each of those records.
    """
    if kernel and (copy := kernel.replace_each(COMPACT_KINDS, record, path, columns)):
        return copy
    rows = zip(*columns.values(), strict=True)
    changes = (dict(zip(columns, row, strict=True)) for row in rows)
    changed: T = _changed(record, path, changes)
    if next(changes, None):
        raise ValueError(f"there are more values than {path[-1]}")
    return changed


def _changed(record: Any, path: tuple[str, ...], changes: Iterator[dict[str, Any]]) -> Any:
    if path:
        members = [_changed(member, path[1:], changes) for member in getattr(record, path[0])]
        return replace(record, **{path[0]: tuple(members)})
    if not (change := next(changes, None)):
        raise ValueError(f"there are too few values for each {type(record).__name__}")
    return replace(record, **change)


@cache
def _is_only_its_fields(kind: type) -> bool:
    caches = any(
        isinstance(member, cached_property)
        for base in kind.__mro__
        for member in vars(base).values()
    )
    return not (caches or hasattr(kind, "__slots__") or hasattr(kind, "__post_init__"))
