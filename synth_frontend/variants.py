"""Rule variants: TOML files that extend one another, read into typed settings."""

from __future__ import annotations

import os
import tomllib
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from accentor.synth_frontend.accents.settings import AccentSettings
from accentor.synth_frontend.decoding import read_text
from accentor.synth_frontend.duration_settings import DurationSettings
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.nominals.settings import NominalSettings
from accentor.synth_frontend.records import record
from accentor.synth_frontend.resources import data_path
from accentor.synth_frontend.toml_tables import Table, as_toml, merged
from accentor.synth_frontend.tune.settings import choose_tune
from accentor.synth_frontend.typed_data import build, suggestion
from accentor.synth_frontend.user_rules import NO_RULES, UserRules
from accentor.synth_frontend.words.settings import WordSettings

FORMAT = 1

_BUILT_IN = data_path(__file__, "variants")

# Where each kind of a user's rule has its switch or its weight.
_SWITCHES = {
    "accent": ("accents", "rules"),
    "break": ("accents", "rules"),
    "nominal": ("nominals", "rules"),
    "vote": ("nominals", "votes"),
}

VariantLike = str | os.PathLike[str] | Mapping[str, Any]


@record
class Variant:
    name: str
    description: str
    lexicons: tuple[str, ...]  # paths; a later file overrides an earlier one
    words: WordSettings
    nominals: NominalSettings
    accents: AccentSettings
    durations: DurationSettings


@record
class _Header:
    format: int = FORMAT
    extends: str = "default"
    description: str = ""
    lexicon: str = ""


@cache
def variant_names() -> tuple[str, ...]:
    """The built-in variants, `default` first."""
    return ("default", *sorted(path.stem for path in _BUILT_IN.glob("*.toml")))


def load_variant(variant: VariantLike | Variant, rules: UserRules = NO_RULES) -> Variant:
    """A built-in variant by name, or a user's: the path of its TOML file, or the same as a dict."""
    if isinstance(variant, Variant):
        return variant
    if isinstance(variant, Mapping):
        return _from_dict(variant, rules)
    name = os.fspath(variant)
    return _built_in(name) if name in variant_names() and not rules.rules else _load(name, rules)


def variant_source(name: str) -> str:
    """The variant's own TOML, with its comments."""
    if name == "default":
        return "\n".join(map(read_text, sorted((_BUILT_IN / "default").glob("*.toml"))))
    return read_text(_locate(name, Path()))


@cache
def _built_in(name: str) -> Variant:
    return _load(name, NO_RULES)


def _load(name: str, rules: UserRules) -> Variant:
    return build(Variant, _table(name, Path(), (), _with_switches(rules)))


def _from_dict(variant: Mapping[str, Any], rules: UserRules) -> Variant:
    default = _with_switches(rules)
    try:
        changes = as_toml(variant)
        name = build(str, changes.pop("name", "custom"), "name")
        return build(Variant, _extended(name, changes, Path(), (), default))
    except InputError as error:
        raise InputError(f"variant: {error}") from None


def _table(name: str, folder: Path, extended_by: tuple[Path, ...], default: Table) -> Table:
    """The variant's settings laid over those of all that it extends."""
    if name == "default":
        return default
    path = _locate(name, folder)
    text = read_text(path)
    try:
        if path.resolve() in extended_by:
            raise InputError("it extends itself")
        chain = (*extended_by, path.resolve())
        return _extended(path.stem, tomllib.loads(text), path.parent, chain, default)
    except (tomllib.TOMLDecodeError, InputError) as error:
        raise InputError(f"variant {path}: {error}") from None


def _extended(
    name: str, changes: Table, folder: Path, extended_by: tuple[Path, ...], default: Table
) -> Table:
    header = build(_Header, {k: changes.pop(k) for k in _Header.__match_args__ if k in changes})
    if header.format != FORMAT:
        raise InputError(f"it has format {header.format}, and this release reads {FORMAT}")
    parent = _table(header.extends, folder, extended_by, default)
    sections = {key: value for key, value in parent.items() if isinstance(value, dict)}
    choose_tune(sections["accents"], changes.get("accents"))
    lexicon = [str((folder / header.lexicon).resolve())] if header.lexicon else []
    table = {
        **_overlay(_with_only_rules(sections, changes), changes, ""),
        "name": name,
        "description": header.description,
        "lexicons": parent["lexicons"] + lexicon,
    }
    build(Variant, table)  # here, so that the message names the file at fault
    return table


def _with_switches(rules: UserRules) -> Table:
    """The default variant, with a key for each of the user's rules."""
    table = _default_table()
    for rule in rules.rules:
        declared = rule.declared
        section, key = _SWITCHES[declared.kind]
        if any(rule.name in table[s][k] for s, k in _SWITCHES.values()):
            raise InputError(f"a built-in rule is called '{rule.name}'; give yours another name")
        value = declared.weight * declared.on if declared.kind == "vote" else bool(declared.on)
        table = merged(table, {section: {key: {rule.name: value}}})
    return table


def _with_only_rules(sections: Table, changes: Table) -> Table:
    """`accents.only_rules` switches off every built-in rule that it does not name."""
    accents = changes.get("accents")
    if not isinstance(accents, dict) or "only_rules" not in accents:
        return sections
    names = build(tuple[str, ...], accents.pop("only_rules"), "accents.only_rules")
    none = sections["accents"]["rules"] | dict.fromkeys(_default_table()["accents"]["rules"], False)
    rules = _overlay(none, dict.fromkeys(names, True), "accents.rules.")
    return {**sections, "accents": {**sections["accents"], "rules": rules}}


@cache
def _default_table() -> Table:
    unwritten = {"name": "default", "lexicons": [], "nominals": {"rules": {}}}
    return merged(unwritten, tomllib.loads(variant_source("default")))


def _locate(name: str, folder: Path) -> Path:
    if name in variant_names():
        return _BUILT_IN / f"{name}.toml"
    if name.lower().endswith(".toml") or os.path.isfile(folder / name):
        return folder / name
    raise InputError(f"unknown variant '{name}'; {suggestion(name, variant_names())}")


def _overlay(base: Table, changes: Table, where: str) -> Table:
    laid = dict(base)
    for key, value in changes.items():
        if key not in base:
            known = [*base, *(() if where else _Header.__match_args__)]
            hints = [suggestion(key, known)] if known else []
            if tuple(where.split(".")[:-1]) in _SWITCHES.values():
                hints.append("(A rule of your own needs its file, with --rules.)")
            raise InputError(f"unknown key '{where}{key}'; {' '.join(hints)}")
        nested = isinstance(value, dict) and isinstance(base[key], dict)
        laid[key] = _overlay(base[key], value, f"{where}{key}.") if nested else value
    return laid
