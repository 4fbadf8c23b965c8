"""Checks that an extra is installed, without importing it."""

from __future__ import annotations

from collections.abc import Iterable
from importlib.util import find_spec

from accentor.synth_frontend.errors import AccentorError


def require_extra(extra: str, modules: Iterable[str]) -> None:
    if missing := [name for name in modules if find_spec(name) is None]:
        raise AccentorError(
            f"this needs the extra '{extra}' ({missing[0]} is missing): "
            f'run pip install ".[{extra}]" in a clone of Accentor'
        )
