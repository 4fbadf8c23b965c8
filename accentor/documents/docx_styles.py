"""What a Word file's styles and numbering say about a paragraph or a run."""

from __future__ import annotations

import re
from collections.abc import Iterator

from lxml.etree import _Element as Element

from accentor.documents.small_marks import letter_label

_LONGEST_CHAIN = 20  # of styles based on one another, which may go round
_BODY_LEVEL = 9


def attribute(element: Element | None, name: str = "val") -> str | None:
    """In whichever of the format's two namespaces."""
    pairs = () if element is None else element.items()
    return next((str(value) for key, value in pairs if str(key).endswith("}" + name)), None)


class WordStyles:
    def __init__(self, styles: Element | None, numbering: Element | None) -> None:
        self._styles = _by_attribute(styles, "style", "styleId")
        self._lists = _by_attribute(numbering, "num", "numId")
        self._patterns = _by_attribute(numbering, "abstractNum", "abstractNumId")
        self._counts: dict[str, dict[int, int]] = {}  # lists of one pattern count on together
        self._begun: set[tuple[str, int]] = set()  # a list and a depth

    def name(self, owner: Element) -> str:
        """Of a paragraph's or a run's style, in English whatever the author's language."""
        key = _style_key(owner)
        style = self._styles.get(key)
        return ((None if style is None else attribute(style.find("{*}name"))) or key).lower()

    def value(self, owner: Element, path: str) -> str | None:
        """A property such as "rPr/i": the owner's own, or its style's. "" if it has no value."""
        path = "/".join("{*}" + step for step in path.split("/"))
        for source in self._sources(owner):
            if (found := source.find(path)) is not None:
                return attribute(found) or ""
        return None

    def is_on(self, owner: Element, path: str) -> bool:
        return self.value(owner, path) not in (None, "0", "false", "off")

    def heading_level(self, paragraph: Element) -> int:
        name = self.name(paragraph)
        if named := re.fullmatch(r"heading ?(\d)|(?:sub)?title", name):
            return int(named[1] or 0) + 1
        level = _number(self.value(paragraph, "pPr/outlineLvl"), _BODY_LEVEL)
        return level + 2 if level < _BODY_LEVEL else 0

    def label(self, paragraph: Element) -> str | None:
        """The next number of the paragraph's list, "" for a bullet, or None outside a list."""
        key = self.value(paragraph, "pPr/numPr/numId") or ""
        if (listed := self._lists.get(key)) is None:
            return "" if self.name(paragraph).startswith("list bullet") else None
        depth = _number(self.value(paragraph, "pPr/numPr/ilvl"), 0)
        pattern = attribute(listed.find("{*}abstractNumId")) or ""
        level = _by_attribute(self._patterns.get(pattern), "lvl", "ilvl").get(str(depth))
        if level is None or attribute(level.find("{*}numFmt")) in ("bullet", "none"):
            return ""
        override = _by_attribute(listed, "lvlOverride", "ilvl").get(str(depth))
        restart = None if override is None else attribute(override.find("{*}startOverride"))
        counts = {d: n for d, n in self._counts.get(pattern, {}).items() if d <= depth}
        if restart and (key, depth) not in self._begun:
            self._begun.add((key, depth))
            counts.pop(depth, None)
        first = _number(restart or attribute(level.find("{*}start")), 1)
        counts[depth] = counts.get(depth, first - 1) + 1
        self._counts[pattern] = counts
        template = attribute(level.find("{*}lvlText")) or ""
        if re.fullmatch(r"\W*(?:%\d)?\W*", template):
            is_letter = "Letter" in (attribute(level.find("{*}numFmt")) or "")
            return f"{letter_label(counts[depth]) if is_letter else counts[depth]}. "
        return re.sub(r"%(\d)", lambda place: str(counts.get(int(place[1]) - 1, 1)), template) + " "

    def _sources(self, owner: Element) -> Iterator[Element]:
        yield owner
        key = _style_key(owner)
        for _ in range(_LONGEST_CHAIN):
            if (style := self._styles.get(key)) is None:
                return
            yield style
            key = attribute(style.find("{*}basedOn")) or ""


def _style_key(owner: Element) -> str:
    is_run = str(owner.tag).endswith("}r")
    return attribute(owner.find("{*}rPr/{*}rStyle" if is_run else "{*}pPr/{*}pStyle")) or ""


def _by_attribute(parent: Element | None, tag: str, key: str) -> dict[str, Element]:
    children = () if parent is None else parent.iterfind("{*}" + tag)
    return {attribute(child, key) or "?": child for child in children}


def _number(text: str | None, default: int) -> int:
    return int(text) if text and re.fullmatch("[0-9]{1,6}", text) else default
