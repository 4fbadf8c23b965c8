"""Turns MathML and Word's equations into TeX, so that a formula is read as it is in Markdown."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache

from lxml.etree import _Element as Element

from accentor.documents.docx_styles import attribute
from accentor.synth_frontend.resources import read_toml

_DELIMITED = r"(?s)\s*(?:\$\$?|\\[(\[])(.*?)(?:\$\$?|\\[)\]])\s*"
_EMPTY_ARGUMENT = r"[_^]\{\s*\}|(?<=\\sqrt)\[\s*\]"
_DEEPEST = 50  # elements; below that only the text is kept


def as_tex(formula: Element) -> str:
    """The author's own TeX, where the formula still has it."""
    for note in formula.iter("annotation"):
        if "tex" in note.get("encoding", "").lower() and note.text:
            return note.text
    tex = _tex(formula, 0)
    if delimited := re.fullmatch(_DELIMITED, tex):
        return delimited[1]
    signs = _table("signs")
    tex = "".join(f" {signs[sign]} " if sign in signs else sign for sign in tex)
    return re.sub(_EMPTY_ARGUMENT, "", tex)


def _tex(element: Element, depth: int) -> str:
    if depth > _DEEPEST:
        return " ".join(map(str, element.itertext()))
    children = [child for child in element if not _name(child).endswith("Pr")]  # Word's settings
    parts = [_tex(child, depth + 1) for child in children]
    tails = (f"{part} {child.tail or ''}" for part, child in zip(parts, children, strict=True))
    arguments = dict(enumerate([(element.text or "") + "".join(tails), *parts]))
    return re.sub(r"\$(\d)", lambda n: arguments.get(int(n[1]), "").strip(), _template(element))


def _template(element: Element) -> str:
    def setting(name: str, default: str) -> str:
        found = element.find(f"*/{{*}}{name}")
        return default if found is None else attribute(found) or ""

    name = _name(element)
    if name == "d":  # Word's brackets
        return f"{setting('begChr', '(')}$0{setting('endChr', ')')}"
    template = _table("html").get(str(element.tag)) or _table("elements").get(name, "$0")
    return setting("chr", "∫") + template if name == "nary" else template


def _name(element: Element) -> str:
    return re.split("[}:]", str(element.tag))[-1]


@cache
def _table(name: str) -> Mapping[str, str]:
    table: Mapping[str, str] = read_toml(__file__, "formulas.toml")[name]
    return table
