"""Runs a researcher's file of rules. Only `--rules` and `rules=` lead here, and never a variant."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from types import ModuleType

from accentor.synth_frontend.decoding import decode, open_input, read_bounded
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.user_rules import (
    COLLECTED,
    MARK,
    Declaration,
    UserRules,
    describe,
    gathered,
)


def load_rules(rules: object) -> UserRules:
    """From a file's path, a module, or one or several declared functions."""
    if isinstance(rules, UserRules):
        return rules
    if isinstance(rules, str | os.PathLike):
        return run_source(os.fspath(rules), _read(Path(rules)))
    if isinstance(rules, ModuleType):
        return UserRules(gathered(_declared_in(rules, rules.__name__)))
    return UserRules(gathered(rules if isinstance(rules, Iterable) else [rules]))


def _read(path: Path) -> bytes:
    if path.suffix.lower() != ".py":
        raise InputError(f"a file of rules is Python, and ends in .py: not '{path}'")
    with open_input(path) as file:
        return read_bounded(file, str(path))


@lru_cache(maxsize=16)
def run_source(path: str, source: bytes) -> UserRules:
    """Runs a text once, however many variants and documents use it."""
    module = ModuleType(f"accentor_rules_{Path(path).stem}")
    module.__file__ = path
    sys.modules[module.__name__] = module  # dataclasses look their module up
    collected: list[object] = []
    token = COLLECTED.set(collected)
    try:
        exec(compile(decode(source, path), path, "exec", dont_inherit=True), vars(module))
    except (Exception, SystemExit) as error:
        raise InputError(f"cannot load the rules in {path}: {describe(error, path)}") from error
    finally:
        COLLECTED.reset(token)
    return UserRules(gathered(_declared_in(module, path, collected)), path, source)


def _declared_in(module: ModuleType, name: str, collected: Iterable[object] = ()) -> list[object]:
    members = [*collected, *vars(module).values()]
    found = [f for f in members if isinstance(getattr(f, MARK, None), Declaration)]
    if not found:
        raise InputError(
            f"{name} declares no rule with @accent_rule, @break_rule or @nominal_rule "
            "from accentor.rules"
        )
    return found
