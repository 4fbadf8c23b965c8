"""Rule variants: TOML files that extend one another, read into typed settings."""

from __future__ import annotations

import os
import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from accentor.synth_frontend.accents.settings import AccentSettings
from accentor.synth_frontend.decoding import read_text
from accentor.synth_frontend.duration_settings import DurationSettings
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.nominals.settings import NominalSettings
from accentor.synth_frontend.resources import data_path
from accentor.synth_frontend.typed_data import build, suggestion
from accentor.synth_frontend.words.settings import WordSettings

FORMAT = 1

_BUILT_IN = data_path(__file__, "variants")

Table = dict[str, Any]


@dataclass(frozen=True, slots=True)
class Variant:
    name: str
    description: str
    lexicons: tuple[str, ...]  # paths; a later file overrides an earlier one
    words: WordSettings
    nominals: NominalSettings
    accents: AccentSettings
    durations: DurationSettings


@dataclass(frozen=True, slots=True)
class _Header:
    format: int = FORMAT
    extends: str = "default"
    description: str = ""
    lexicon: str = ""


@cache
def variant_names() -> tuple[str, ...]:
    """The built-in variants, `default` first."""
    return ("default", *sorted(path.stem for path in _BUILT_IN.glob("*.toml")))


def load_variant(variant: str | os.PathLike[str] | Variant) -> Variant:
    """A built-in variant by name, or a user's by the path of its TOML file."""
    if isinstance(variant, Variant):
        return variant
    name = os.fspath(variant)
    return _built_in(name) if name in variant_names() else _load(name)


def variant_source(name: str) -> str:
    """The variant's own TOML, with its comments."""
    if name == "default":
        return "\n".join(map(read_text, sorted((_BUILT_IN / "default").glob("*.toml"))))
    return read_text(_locate(name, Path()))


@cache
def _built_in(name: str) -> Variant:
    return _load(name)


def _load(name: str) -> Variant:
    return build(Variant, _table(name, Path(), ()))


def _table(name: str, folder: Path, extended_by: tuple[Path, ...]) -> Table:
    """The variant's settings laid over those of all that it extends."""
    if name == "default":
        return _default_table()
    path = _locate(name, folder)
    text = read_text(path)
    try:
        if path.resolve() in extended_by:
            raise InputError("it extends itself")
        changes = tomllib.loads(text)
        header = build(_Header, {k: changes.pop(k) for k in _Header.__slots__ if k in changes})
        if header.format != FORMAT:
            raise InputError(f"it has format {header.format}, and this release reads {FORMAT}")
        parent = _table(header.extends, path.parent, (*extended_by, path.resolve()))
        sections = {key: value for key, value in parent.items() if isinstance(value, dict)}
        sections = _with_only_rules(sections, changes)
        lexicon = [str((path.parent / header.lexicon).resolve())] if header.lexicon else []
        table = {
            **_overlay(sections, changes, ""),
            "name": path.stem,
            "description": header.description,
            "lexicons": parent["lexicons"] + lexicon,
        }
        build(Variant, table)  # here, so that the message names the file at fault
    except (tomllib.TOMLDecodeError, InputError) as error:
        raise InputError(f"variant {path}: {error}") from None
    return table


def _with_only_rules(sections: Table, changes: Table) -> Table:
    """`accents.only_rules` switches off every rule that it does not name, even a future one."""
    accents = changes.get("accents")
    if not isinstance(accents, dict) or "only_rules" not in accents:
        return sections
    names = build(tuple[str, ...], accents.pop("only_rules"), "accents.only_rules")
    none = dict.fromkeys(sections["accents"]["rules"], False)
    rules = _overlay(none, dict.fromkeys(names, True), "accents.rules.")
    return {**sections, "accents": {**sections["accents"], "rules": rules}}


@cache
def _default_table() -> Table:
    return {"name": "default", "lexicons": [], **tomllib.loads(variant_source("default"))}


def _locate(name: str, folder: Path) -> Path:
    if name in variant_names():
        return _BUILT_IN / f"{name}.toml"
    if name.lower().endswith(".toml") or os.path.isfile(folder / name):
        return folder / name
    raise InputError(f"unknown variant '{name}'; {suggestion(name, variant_names())}")


def _overlay(base: Table, changes: Table, where: str) -> Table:
    merged = dict(base)
    for key, value in changes.items():
        if key not in base:
            known = [*base, *(() if where else _Header.__slots__)]
            raise InputError(f"unknown key '{where}{key}'; {suggestion(key, known)}")
        nested = isinstance(value, dict) and isinstance(base[key], dict)
        merged[key] = _overlay(base[key], value, f"{where}{key}.") if nested else value
    return merged
