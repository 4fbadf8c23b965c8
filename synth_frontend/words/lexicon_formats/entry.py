"""One entry of a lexicon, in whichever format it was written."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache

from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.resources import read_rows
from accentor.synth_frontend.words.lexicon import ListedNominal, Syllables

_LONGEST_QUOTED = 60


@dataclass(frozen=True, slots=True)
class Entry:
    spelling: str
    tags: tuple[str, ...] = ()
    words: tuple[Syllables, ...] = ()  # one item, or one for each word of the spelling
    alias: str = ""
    nominal: ListedNominal | None = None
    classes: frozenset[str] = frozenset()

    @property
    def is_spoken(self) -> bool:
        return bool(self.words or self.alias)

    @property
    def nominal_words(self) -> tuple[str, ...]:
        return nominal_words(self.spelling)

    def unspoken(self) -> Entry:
        return replace(self, words=(), alias="")


def nominal_words(spelling: str) -> tuple[str, ...]:
    """A hyphen divides words here, as it does in a sentence."""
    return tuple(re.findall(r"[^\s-]+", spelling.lower()))


def penn_tags(name: str) -> tuple[str, ...]:
    """The tags that a name such as "noun", "VBD" or CLAWS's "VVI" stands for, if any."""
    return _tag_names().get(name.lower().rstrip("."), ())


@cache
def _tag_names() -> dict[str, tuple[str, ...]]:
    rows = [(tuple(tags.split()), names) for tags, names in read_rows(__file__, "tags.tsv")]
    own = {tag.lower(): (tag,) for tags, _ in rows for tag in tags}
    return own | {name: tags for tags, names in rows for name in names.split(", ")}


def quoted(text: str) -> str:
    return repr(text if len(text) <= _LONGEST_QUOTED else text[:_LONGEST_QUOTED] + "…")


@contextmanager
def at_line(name: str, line: object) -> Iterator[None]:
    """Gives any `InputError` its place in the file."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{name}, line {line}: {error}") from None
