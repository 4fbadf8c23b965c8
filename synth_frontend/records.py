"""`@record` and `@compact_record`: frozen dataclasses that are quick to define, and to use.

`dataclass` compiles six methods for each class, which took a sixth of the time to a first sentence.
Records share all but `__init__`, and have a shorter one.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import MISSING, Field, FrozenInstanceError, dataclass, field, fields, is_dataclass
from functools import partial
from operator import attrgetter
from typing import Any, NoReturn, TypeVar, dataclass_transform

from accentor.synth_frontend.compiled import kernel

T = TypeVar("T")

COMPACT_KINDS: set[type] = set()


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def record(kind: type[T]) -> type[T]:
    has_options = any(isinstance(member, Field) for member in vars(kind).values())
    if has_options or is_dataclass(kind) or hasattr(kind, "__post_init__"):
        return _as_record(kind, dataclass(frozen=True, eq=False, repr=False))
    made = _as_record(kind, _frozen_fields)
    pairs = ", ".join(f"'{name}': {name}" for name in vars(made)["__match_args__"])
    _add_init(made, f"_store(self, '__dict__', {{{pairs}}})", _store=object.__setattr__)
    return made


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
    slotted = type(kind.__name__, (_Slotted,), body)
    made: Any = _as_record(slotted, partial(_frozen_fields, slots=True))
    names = made.__match_args__
    listed, values = ", ".join(names), attrgetter(*names)
    _add_init(made, f"_fill(self, _names, {listed})", _fill=kernel.fill_record, _names=names)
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


def _frozen_fields(kind: type, slots: bool = False) -> type:
    """A frozen dataclass with no method of its own."""
    made: Any = dataclass(kind, init=False, eq=False, repr=False, slots=slots)
    made.__setattr__ = made.__delattr__ = _refuse
    made.__dataclass_params__.frozen = True
    frozen: type = made
    return frozen


def _refuse(self: object, name: str, value: object = None) -> NoReturn:
    raise FrozenInstanceError(f"cannot change field {name!r}")


def _add_init(kind: Any, body: str, **scope: Any) -> None:
    exec(f"def __init__(self, {', '.join(kind.__match_args__)}): {body}", scope)
    init = kind.__init__ = scope["__init__"]
    init.__defaults__ = tuple(each.default for each in fields(kind) if each.default is not MISSING)
    init.__qualname__ = f"{kind.__qualname__}.__init__"


def _as_record(kind: type[T], as_dataclass: Callable[[type], type]) -> type[T]:
    kind.__doc__ = kind.__doc__ or kind.__name__  # or one is slowly made from the signature
    made: Any = as_dataclass(kind)
    values = attrgetter("__class__", *(each.name for each in fields(made) if each.compare))

    def equals(self: T, other: object) -> Any:
        return values(self) == values(other) if type(other) is type(self) else NotImplemented

    made.__eq__, made.__hash__, made.__repr__ = equals, lambda self: hash(values(self)), _shown
    frozen: type[T] = made
    return frozen


def _shown(self: Any) -> str:
    shown = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"
