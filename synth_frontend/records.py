"""`@record` and `@compact_record`: frozen dataclasses that are quick to define, and to use.

`dataclass` compiles six methods for each class, which took a sixth of the time to a first sentence.
Records share the three that need not be their own.
"""

from __future__ import annotations

from dataclasses import MISSING, dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

from accentor.synth_frontend.compiled import kernel

T = TypeVar("T")

COMPACT_KINDS: set[type] = set()


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def record(kind: type[T]) -> type[T]:
    return _frozen(kind)


@dataclass_transform(frozen_default=True)
def compact_record(kind: type[T]) -> type[T]:
    """For records made by the thousand: it has slots, which the kernel fills and copies.

    The class has no base, and its defaults are plain values. Python alone fills slots slowly, so
    without the kernel this is an ordinary record.
    """
    if not kernel:
        return record(kind)
    body = {name: member for name, member in vars(kind).items() if name not in vars(_Slotted)}
    body |= {"__module__": kind.__module__, "__doc__": kind.__doc__}
    made: Any = _frozen(type(kind.__name__, (_Slotted,), body), init=False, slots=True)
    names = made.__match_args__
    listed, values = ", ".join(names), attrgetter(*names)
    scope = {"fill": kernel.fill_record, "names": names}
    exec(f"def __init__(self, {listed}): fill(self, names, {listed})", scope)
    made.__init__ = scope["__init__"]
    made.__init__.__defaults__ = tuple(f.default for f in fields(made) if f.default is not MISSING)
    made.__init__.__qualname__ = f"{kind.__qualname__}.__init__"
    made.__reduce__ = lambda self: (type(self), values(self))
    made.__setstate__ = lambda self, state: self.__init__(**state)  # as an ordinary one is pickled
    COMPACT_KINDS.add(made)
    compact: type[T] = made
    return compact


class _Slotted:
    """Gives a record with slots what an ordinary one has: `vars` and weak references."""

    __slots__ = ("__weakref__",)

    @property
    def __dict__(self) -> dict[str, Any]:  # type: ignore[override]
        return {each.name: getattr(self, each.name) for each in fields(self)}  # type: ignore[arg-type]


def _frozen(kind: type[T], **options: bool) -> type[T]:
    kind.__doc__ = kind.__doc__ or kind.__name__  # or one is slowly made from the signature
    made: Any = dataclass(kind, frozen=True, eq=False, repr=False, **options)
    values = attrgetter("__class__", *(each.name for each in fields(made) if each.compare))

    def equals(self: T, other: object) -> Any:
        return values(self) == values(other) if type(other) is type(self) else NotImplemented

    made.__eq__, made.__hash__, made.__repr__ = equals, lambda self: hash(values(self)), _shown
    frozen: type[T] = made
    return frozen


def _shown(self: Any) -> str:
    shown = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"
