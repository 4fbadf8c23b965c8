"""As much of CSS as says whether text is hidden, italic, raised, numbered or a block."""

from __future__ import annotations

import re
from collections import defaultdict
from typing import NamedTuple

from lxml.etree import _Element as Element

_PROPERTIES = r"""(?ix) (?<![\w-])
    ( display | visibility | opacity | left | top | text-indent | font(?:-style|-size)?
    | vertical-align | list-style(?:-type)? ) \s*:\s* ([^;!]+)"""
_EVERY_SCREEN = r"(?i)\s*@media\s+(?:only\s+)?(?:all|screen|speech)\s*(?:,[^{}]*)?"
_MOST_RULES = 200  # for one tag, class or id, since each is tried on every such element
_COMPOUND = r"""([\w-]+|\*)?((?:[.#][\w-]+|\[[\w|:-]+(?:~?=["']?[^\]"']*["']?)?\])*)"""
_CONDITION = r"""([.#])([\w-]+)|\[([\w|:-]+)(?:~?=["']?([^\]"']*))?"""


class _Compound(NamedTuple):
    tag: str
    conditions: tuple[tuple[str, str], ...]  # an attribute, and a word in it or ""
    is_child: bool  # of the compound before it

    def matches(self, element: Element) -> bool:
        return self.tag in ("", element.tag) and all(
            word in element.get(name, "").split() if word else name in element.attrib
            for name, word in self.conditions
        )


class _Rule(NamedTuple):
    rank: tuple[int, ...]  # specificity, then order
    selector: tuple[_Compound, ...]
    declarations: dict[str, str]


class Styles:
    """Rules with a pseudo-class or a sibling, or that hold only on some screens, are left out."""

    def __init__(self, css: str) -> None:
        self._rules: dict[str, list[_Rule]] = defaultdict(list)
        css = re.sub(r"(?s)/\*.*?(?:\*/|\Z)|<!--|-->|@[^;{}]{0,500};", "", css)
        selectors, blocks = "", list[str]()  # of this block, and of all that are open
        for order, token in enumerate(re.finditer(r"([^{}]*+)([{}]|\Z)", css)):
            if token[2] == "{":
                blocks.append(selectors := token[1])
                continue
            holds = len(blocks) == 1 or (
                len(blocks) == 2 and re.fullmatch(_EVERY_SCREEN, blocks[0])
            )
            if holds and selectors and (declarations := _declarations(token[1])):
                for selector in selectors.split(","):
                    self._add(selector, declarations, order)
            selectors = ""
            del blocks[-1:]

    def of(self, element: Element) -> dict[str, str]:
        """What is declared for the element itself."""
        keys = ["", str(element.tag), element.get("id"), *element.get("class", "").split()]
        rules = [rule for key in keys if key in self._rules for rule in self._rules[key]]
        style: dict[str, str] = {}
        for rule in sorted(rules, key=lambda rule: rule.rank):
            if _matches(rule.selector, element):
                style |= rule.declarations
        return style | _declarations(element.get("style", ""))

    def _add(self, text: str, declarations: dict[str, str], order: int) -> None:
        selector, is_child = [], False
        for part in text.replace(">", " > ").split():
            if found := re.fullmatch(_COMPOUND, part):
                conditions = tuple(
                    ({".": "class", "#": "id"}.get(sign) or name.replace("|", ":"), word or value)
                    for sign, word, name, value in re.findall(_CONDITION, found[2])
                )
                selector.append(
                    _Compound((found[1] or "").strip("*").lower(), conditions, is_child)
                )
            elif part != ">":
                return
            is_child = part == ">"
        if selector:
            names = [name for compound in selector for name, _ in compound.conditions]
            rank = names.count("id"), len(names), sum(bool(c.tag) for c in selector), order
            last = selector[-1]
            key = next((w for name, w in last.conditions if name in ("class", "id")), last.tag)
            if len(self._rules[key]) < _MOST_RULES:
                self._rules[key].append(_Rule(rank, tuple(selector), declarations))


def _declarations(text: str) -> dict[str, str]:
    found = {name.lower(): value.strip().lower() for name, value in re.findall(_PROPERTIES, text)}
    if "italic" in found.pop("font", ""):
        found.setdefault("font-style", "italic")
    return found


def _matches(selector: tuple[_Compound, ...], element: Element) -> bool:
    """Each compound takes the nearest ancestor that fits it, so the time stays linear."""
    if not selector[-1].matches(element):
        return False
    ancestors = element.iterancestors()
    for outer, inner in zip(selector[-2::-1], selector[:0:-1], strict=True):
        if inner.is_child:
            parent = next(ancestors, None)
            if parent is None or not outer.matches(parent):
                return False
        elif not any(map(outer.matches, ancestors)):
            return False
    return True
