"""Checks a whole SSML document, and its limits, before any of it is read."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import suppress

from accentor.ssml.element_types import Element, Structure
from accentor.ssml.xml_parser import Attributes, Parser
from accentor.synth_frontend.errors import InputError

MOST_LEVELS = 200
MOST_ENTITIES = 100
MOST_ENTITY_CHARACTERS = 1_000_000  # all uses together

_LARGE_BYTES = 1 << 20  # below this, importing lxml costs more than it saves
_MOST_REMEMBERED = 1 << 14  # tags
_TOO_DEEP = f"elements are nested deeper than the limit of {MOST_LEVELS}"

CheckElement = Callable[[str, Attributes], Element | None]


def check_xml(text: str, check_element: CheckElement) -> None:
    """Raises an InputError with the line and column of a fault."""
    Checker(text, check_element).check()


class _NoTree:
    """A target for lxml's parser that builds nothing."""

    def close(self) -> None:
        pass


class Checker(Parser):
    def __init__(self, text: str, check_element: CheckElement) -> None:
        super().__init__(text)
        self._check_element = check_element
        self._entities = self._entity_characters = 0
        self._unspoken_level = 0  # of the open element whose content is not ours to check
        self._passed: dict[object, object] = {}  # good tags, with the prefixes that they had
        self._expat.StartElementHandler = self._start
        self._expat.EndElementHandler = lambda _: self._prefixes.pop()
        self._expat.EntityDeclHandler = self._entity
        self._expat.SkippedEntityHandler = self._undefined_entity

    def check(self) -> None:
        if len(self._data) > _LARGE_BYTES:
            self._skim()
        for _ in self.parse():
            pass

    def _skim(self) -> None:
        """lxml finds malformed or very deep XML ten times as fast, with no call for each tag."""
        from lxml import etree

        parser = etree.XMLParser(
            target=_NoTree(),  # type: ignore[arg-type]  # the stubs ask for every optional method
            encoding="utf-8",
            resolve_entities=False,
            no_network=True,
        )
        with suppress(etree.XMLSyntaxError):  # also raised for a prefix that is not declared
            etree.fromstring(self._data, parser)
        for error in parser.error_log.filter_from_fatals():
            blank_lines = self._text.count("\n", 0, self._character)  # before the first tag
            place = f"line {error.line + blank_lines}, column {error.column}"
            if "depth" in error.message:
                raise InputError(f"SSML at {place}: {_TOO_DEEP}")
            raise InputError(f"malformed SSML at {place}: {' '.join(error.message.split()):.200}")

    def _fault(self, cause: object) -> InputError:
        return InputError(f"SSML at {self._place(self._expat.CurrentByteIndex)}: {cause}")

    def _start(self, name: str, attributes: Attributes) -> None:
        tag, prefixes = (name, *attributes.items()) if attributes else name, self._prefixes
        if len(prefixes) <= self._unspoken_level:
            self._unspoken_level = 0
        if self._passed.get(tag) is prefixes[-1] and len(prefixes) <= MOST_LEVELS:
            prefixes.append(prefixes[-1])
            return
        try:
            self._check_tag(*self._open(name, attributes))
        except InputError as error:
            raise self._fault(error) from None
        if len(self._passed) < _MOST_REMEMBERED and not self._unspoken_level:
            self._passed[tag] = prefixes[-1]

    def _check_tag(self, name: str, attributes: Attributes) -> None:
        level = len(self._prefixes) - 1
        if level > MOST_LEVELS:
            raise InputError(_TOO_DEEP)
        if level == 1 and name != "speak":
            raise InputError(f"the outermost element must be <speak>, not <{name:.40}>")
        element = None if self._unspoken_level else self._check_element(name, attributes)
        if element and element.meaning is Structure.UNSPOKEN:
            self._unspoken_level = level

    def _entity(self, name: str, is_parameter: bool, value: str | None, *_: object) -> None:
        if value is None:
            raise self._fault(f"the entity '{name:.40}' is external, and those are never read")
        if is_parameter or re.search(r"<|&(?!#|(?:amp|lt|gt|quot|apos);)", value):
            raise self._fault(f"the entity '{name:.40}' may hold only plain text")
        self._entities += 1
        self._entity_characters += len(value) * self._text.count(f"&{name};")
        if self._entities > MOST_ENTITIES or self._entity_characters > MOST_ENTITY_CHARACTERS:
            raise self._fault(
                f"the limit is {MOST_ENTITIES} entities "
                f"that give {MOST_ENTITY_CHARACTERS:,} characters in all"
            )

    def _undefined_entity(self, name: str, _: bool) -> None:
        raise self._fault(f"undefined entity '{name:.40}'")
