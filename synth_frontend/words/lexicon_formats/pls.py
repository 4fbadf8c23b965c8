"""Reads W3C's Pronunciation Lexicon Specification 1.0."""

from __future__ import annotations

import re
from collections.abc import Callable

from lxml import etree

from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.words.lexicon import plain_spelling
from accentor.synth_frontend.words.lexicon_formats.entry import Entry, at_line, penn_tags, quoted
from accentor.synth_frontend.words.lexicon_formats.notation import (
    known_alphabet,
    read_pronunciation,
)

VERSION = "1.0"

_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
_DEFAULT_ROLE = "default"  # Amazon Polly's name for no role


def read_pls(text: str, name: str, warn: Callable[[str], None]) -> list[Entry]:
    root = _parse(text, name)
    with at_line(name, root.sourceline):
        _check_root(root)
    if not (language := root.get(_LANGUAGE, "en")).lower().startswith("en"):
        warn(f"{name} is for the language {quoted(language)}; it is read with English sounds")
    chosen: dict[tuple[str, tuple[str, ...]], tuple[Entry, bool]] = {}
    for lexeme in root.iterchildren("{*}lexeme"):
        roles = [role.rpartition(":")[2] for role in lexeme.get("role", "").split()]
        tags = tuple(dict.fromkeys(tag for role in roles for tag in penn_tags(role)))
        if roles and not tags and _DEFAULT_ROLE not in map(str.lower, roles):
            warn(f"{name}, line {lexeme.sourceline}: unknown role {quoted(roles[0])}; skipped")
            continue
        try:
            entries, preferred = _lexeme(lexeme, tags, root.get("alphabet", "ipa"), name)
        except InputError as error:
            warn(f"{error}; skipped")
            continue
        for entry in entries:  # the first that is preferred wins, or else the first
            key = entry.spelling, tags
            if key not in chosen or preferred > chosen[key][1]:
                chosen[key] = entry, preferred
    return [entry for entry, _ in chosen.values()]


def _parse(text: str, name: str) -> etree._Element:
    """No DTD or entity is ever fetched or expanded."""
    parser = etree.XMLParser(
        encoding="utf-8", resolve_entities=False, no_network=True, load_dtd=False
    )
    # The text is decoded already. Blanking the declaration also forgives space before it.
    text = re.sub(r"\A\s*<\?xml\s[^>]*>", lambda found: "\n" * found[0].count("\n"), text)
    try:
        root = etree.fromstring(text.encode("utf-8", "replace"), parser)
    except etree.XMLSyntaxError as error:
        cause = re.sub(r", line \d+, column \d+$", "", error.msg)
        raise InputError(f"{name}, line {error.lineno}: not well-formed XML: {cause}") from None
    for entity in root.iter(etree.Entity):
        with at_line(name, next(entity.iterancestors()).sourceline):
            raise InputError(f"the entity {entity.text} is not read: write its text in place")
    return root


def _check_root(root: etree._Element) -> None:
    tag, version = etree.QName(root).localname, root.get("version", VERSION)
    if tag != "lexicon":
        raise InputError(f"a PLS file starts with <lexicon>, not <{tag}>")
    if version != VERSION:
        raise InputError(f"PLS version {quoted(version)} is unknown; this Accentor reads {VERSION}")
    if root.find(".//{*}phoneme") is not None and root.find(".//{*}phoneme[@alphabet]") is None:
        known_alphabet(root.get("alphabet") or "ipa")
    for child in root.iterchildren(etree.Element):
        if (tag := etree.QName(child).localname) not in ("lexeme", "meta", "metadata"):
            raise InputError(f"<lexicon> holds <{tag}>, on line {child.sourceline}, not <lexeme>")


def _lexeme(
    lexeme: etree._Element, tags: tuple[str, ...], alphabet: str, name: str
) -> tuple[list[Entry], bool]:
    """An entry for each grapheme, and whether their pronunciation is marked as preferred."""
    spellings = [_text(grapheme) for grapheme in lexeme.iterchildren("{*}grapheme")]
    readings = list(lexeme.iterchildren("{*}phoneme", "{*}alias"))
    with at_line(name, lexeme.sourceline):
        if not spellings or not all(spellings):
            raise InputError("a <lexeme> needs a <grapheme> with a word in it")
        if not readings:
            raise InputError(f"{quoted(spellings[0])} has no <phoneme> or <alias>")
    reading = max(readings, key=_is_preferred)
    with at_line(name, reading.sourceline):
        entries = [_entry(spelling, tags, reading, alphabet) for spelling in spellings]
    return entries, _is_preferred(reading)


def _entry(spelling: str, tags: tuple[str, ...], reading: etree._Element, alphabet: str) -> Entry:
    kind, text = etree.QName(reading).localname, _text(reading)
    if not text:
        raise InputError(f"the <{kind}> of {quoted(spelling)} is empty")
    if kind == "alias" and not tags:
        return Entry(spelling, alias=text)
    # Aliases are read before there are tags, so one with a role becomes a pronunciation.
    alphabet = "respelling" if kind == "alias" else reading.get("alphabet", alphabet)
    return Entry(spelling, tags, read_pronunciation(text, spelling, alphabet))


def _is_preferred(reading: etree._Element) -> bool:
    return reading.get("prefer", "").strip().lower() == "true"


def _text(element: etree._Element) -> str:
    return plain_spelling("".join(map(str, element.itertext(etree.Element))))
