"""The one `replace`: a quick `dataclasses.replace`, since every stage copies word by word."""

import dataclasses
from functools import cache, cached_property
from typing import TYPE_CHECKING

__all__ = ["replace"]

if TYPE_CHECKING:  # mypy checks the field names only for the standard function
    from dataclasses import replace
else:

    def replace(record, /, **changes):
        """Several times as fast, since it skips `__init__` where that only stores the fields."""
        kind = type(record)
        if not _is_only_its_fields(kind):
            return dataclasses.replace(record, **changes)
        fields = record.__dict__ | changes
        if len(fields) != len(record.__dict__):
            unknown = min(changes.keys() - record.__dict__.keys())
            raise TypeError(f"{kind.__name__} has no field '{unknown}'")
        copy = object.__new__(kind)
        object.__setattr__(copy, "__dict__", fields)
        return copy


@cache
def _is_only_its_fields(kind: type) -> bool:
    caches = any(
        isinstance(member, cached_property)
        for base in kind.__mro__
        for member in vars(base).values()
    )
    return not (caches or hasattr(kind, "__slots__") or hasattr(kind, "__post_init__"))
