"""A researcher's own rules: how they are declared, gathered and safely run."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, Literal, TypeVar

from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.facts import Boundary
from accentor.synth_frontend.records import record
from accentor.synth_frontend.typed_data import suggestion

RuleKind = Literal["accent", "break", "nominal", "vote"]
Function = TypeVar("Function", bound=Callable[..., Any])

MARK = "accentor_rule"  # the attribute that holds a function's `Declaration`
COLLECTED: ContextVar[list[object]] = ContextVar("collected")
"""While a file runs, all that it declares, even in a loop or under one Python name."""
_LONGEST_QUOTE = 200


@record
class Declaration:
    kind: RuleKind
    name: str
    on: bool = True
    weight: float = 0.0  # of a vote
    boundary: Boundary = Boundary.LIGHT_BREAK


@record
class UserRule:
    declared: Declaration
    function: Callable[..., Any]

    @property
    def name(self) -> str:
        return self.declared.name

    @contextmanager
    def blamed(self, sentence: str) -> Iterator[None]:
        """Whatever goes wrong inside becomes one error that names the rule and the sentence."""
        try:
            yield
        except (Exception, SystemExit) as error:
            code = getattr(self.function, "__code__", None)
            fault = describe(error, code.co_filename if code else "")
            quoted = sentence[:_LONGEST_QUOTE]
            raise InputError(f"rule '{self.name}' failed on \"{quoted}\": {fault}") from error


@record
class UserRules:
    rules: tuple[UserRule, ...] = ()
    path: str = ""  # of their file, if they came from one
    source: bytes = b""

    @property
    def names(self) -> list[str]:
        return [rule.name for rule in self.rules]

    @property
    def sha256(self) -> str:
        import hashlib

        return hashlib.sha256(self.source).hexdigest() if self.path else ""

    def on(self, kind: RuleKind, switches: Mapping[str, float]) -> list[UserRule]:
        return [rule for rule in self.rules if rule.declared.kind == kind and switches[rule.name]]

    def __reduce__(self) -> tuple[Any, ...]:
        """A worker process runs the very text that was read, whatever has become of the file."""
        from accentor.synth_frontend.user_rule_files import run_source

        return (run_source, (self.path, self.source)) if self.path else (UserRules, (self.rules,))


NO_RULES = UserRules()


def accent_rule(name: str, *, on: bool = True) -> Callable[[Function], Function]:
    """Declares `rule(phrase: list[AccentedWord]) -> None`, which gives and removes accents."""
    return _declaring(Declaration("accent", name, on))


def break_rule(
    name: str, *, on: bool = True, pause: str = "light-break"
) -> Callable[[Function], Function]:
    """Declares `rule(words: list[Word])`, which gives the places of words that start a phrase.

    `pause` is a key of the variant's `[durations.pause_ms]`.
    """
    if pause not in list(Boundary):
        raise InputError(f"unknown pause {pause!r}; {suggestion(str(pause), Boundary)}")
    return _declaring(Declaration("break", name, on, boundary=Boundary(pause)))


def nominal_rule(
    name: str, *, on: bool = True, weight: float | None = None
) -> Callable[[Function], Function]:
    """Declares `rule(left: Noun, right: Noun)`, which gives "left", "right" or None.

    It decides the stress, unless it has a weight: then it is one vote among the others.
    """
    if weight is None:
        return _declaring(Declaration("nominal", name, on))
    if type(weight) not in (int, float) or not 0 < weight <= 1000:
        raise InputError(f"a weight must be above 0 and at most 1000, not {weight!r}")
    return _declaring(Declaration("vote", name, on, weight))


def _declaring(declared: Declaration) -> Callable[[Function], Function]:
    if not isinstance(declared.name, str) or not re.fullmatch(r"[A-Za-z0-9_-]+", declared.name):
        raise InputError('a rule needs a name of letters, digits and hyphens: @..._rule("my-rule")')

    def declare(function: Function) -> Function:
        setattr(function, MARK, declared)
        if (collected := COLLECTED.get(None)) is not None:
            collected.append(function)
        return function

    return declare


def gathered(functions: Iterable[object]) -> tuple[UserRule, ...]:
    rules: dict[str, UserRule] = {}
    for function in functions:
        declared = getattr(function, MARK, None)
        if not isinstance(declared, Declaration) or not callable(function):
            raise InputError(f"{function!r} is no rule: declare it with one of accentor.rules")
        if rules.setdefault(declared.name, UserRule(declared, function)).function is not function:
            raise InputError(f"two rules are called '{declared.name}'")
    return tuple(rules.values())


def describe(error: BaseException, path: str) -> str:
    """The error, with the last line of the user's file that it passed through."""
    from traceback import walk_tb

    lines = [n for frame, n in walk_tb(error.__traceback__) if frame.f_code.co_filename == path]
    kind = "" if isinstance(error, InputError) else f"{type(error).__name__}: "
    return f"{kind}{error}" + (f" ({path}, line {lines[-1]})" if lines else "")
