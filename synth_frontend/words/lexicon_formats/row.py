"""Reads one row of a CSV or TSV lexicon."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.noun_class import NounClass
from accentor.synth_frontend.words.lexicon import Syllables
from accentor.synth_frontend.words.lexicon_formats.entry import Entry, penn_tags, quoted
from accentor.synth_frontend.words.lexicon_formats.nominal_marks import (
    has_marks,
    read_nominal,
    without_marks,
)
from accentor.synth_frontend.words.lexicon_formats.notation import (
    alphabet_named,
    read_pronunciation,
)

_CLASSES = frozenset(noun_class.value for noun_class in NounClass)
_BLANKS = frozenset({"-", "–", "—", "n/a", "#n/a"})


def read_row(fields: Mapping[str, str], unknown_headings: Sequence[str]) -> Entry:
    """`fields` holds the row's filled cells by column."""
    if "word" not in fields:
        raise InputError("the row has no word")
    fields = {c: text for c, text in fields.items() if c == "word" or text.lower() not in _BLANKS}
    word, accent, bracketing = (fields.get(name, "") for name in ("word", "accent", "bracketing"))
    nominal = None
    if accent or bracketing or has_marks(word):
        nominal, word = read_nominal(word, accent, bracketing), without_marks(word)
    tags, classes = _tags_and_classes(fields.get("tag", ""), fields.get("class", ""))
    words, alias = _pronunciation(fields, word), fields.get("alias", "")
    if alias and tags and not words:  # aliases are read before there are tags
        words = read_pronunciation(alias, word, "respelling")
    entry = Entry(word, tags, words, "" if words else alias, nominal, classes)
    if not (entry.is_spoken or nominal or classes):
        ignored = "".join(f"; the heading {quoted(text)} is unknown" for text in unknown_headings)
        raise InputError(f"{quoted(word)} has no pronunciation, alias, accent or class{ignored}")
    return entry


def _pronunciation(fields: Mapping[str, str], word: str) -> tuple[Syllables, ...]:
    for column, text in fields.items():
        if column == "pronunciation":
            return read_pronunciation(text, word, fields.get("alphabet", ""))
        if alphabet_named(column):
            return read_pronunciation(text, word, column)
    return ()


def _tags_and_classes(tag_cell: str, class_cell: str) -> tuple[tuple[str, ...], frozenset[str]]:
    """Either cell may hold either, since no tag has the name of a class."""
    tags: list[str] = []
    classes: set[str] = set()
    for name in (*_names(tag_cell), *_names(class_cell)):
        if name.lower() in _CLASSES:
            classes.add(name.lower())
        elif found := penn_tags(name):
            tags += found
        else:
            raise InputError(
                f"unknown tag or class {quoted(name)}: use noun, verb, adjective, adverb, "
                f"a Penn tag, or one of {', '.join(sorted(_CLASSES))}"
            )
    return tuple(dict.fromkeys(tags)), frozenset(classes)


def _names(cell: str) -> list[str]:
    items = [item.strip() for item in re.split(r"[,;|/]", cell)]
    return [name for item in items for name in ([item] if penn_tags(item) else item.split())]
