"""Reads the user's lexicon files into one `Lexicon`."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from pathlib import Path

from accentor.synth_frontend.decoding import read_text
from accentor.synth_frontend.files_in_use import note_input
from accentor.synth_frontend.words.dictionary import lookup
from accentor.synth_frontend.words.lexicon import ROOT_LETTERS, TOKEN, Lexicon
from accentor.synth_frontend.words.lexicon_formats.entry import Entry
from accentor.synth_frontend.words.lexicon_formats.notation import as_one_word
from accentor.synth_frontend.words.lexicon_formats.table import read_table

_CACHED_LEXICONS = 8
_XML_SUFFIXES = (".pls", ".xml")


def load_lexicon(paths: Sequence[Path]) -> Lexicon:
    """One lexicon from several files; a later file overrides an earlier one."""
    for path in paths:
        note_input(path, str(path))  # even if the cache saves reading it
    stamps = tuple(map(_stamp, paths))
    load = _load.__wrapped__ if None in stamps else _load
    return load(tuple(paths), stamps)


def _stamp(path: Path) -> tuple[int, ...] | None:
    """What changes when a file does. A pipe has nothing of the kind, so it is never cached."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None  # reading it will say why
    if not path.is_file():
        return None
    return status.st_dev, status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns


@lru_cache(maxsize=_CACHED_LEXICONS)
def _load(paths: tuple[Path, ...], stamps: object) -> Lexicon:
    entries: list[Entry] = []
    warnings: list[str] = []
    for path in paths:
        later = _read_file(path, warnings)
        respoken = {e.spelling.lower() for e in later if e.is_spoken and not e.tags}
        entries = [e.unspoken() if e.spelling.lower() in respoken else e for e in entries] + later
    return _assemble(entries, warnings)


def _read_file(path: Path, warnings: list[str]) -> list[Entry]:
    text = read_text(path)
    is_xml = re.match(r"\s*<(\?xml|!|(\w+:)?lexicon\b)", text)
    if is_xml or (path.suffix.lower() in _XML_SUFFIXES and text.strip()):
        from accentor.synth_frontend.words.lexicon_formats.pls import read_pls  # lxml is slow

        if not (entries := read_pls(text, str(path), warnings.append)):
            warnings.append(f"the lexicon {path} has no entries")
        return entries
    return read_table(text, str(path), warnings.append)


def _assemble(entries: list[Entry], warnings: list[str]) -> Lexicon:
    spoken = [entry for entry in entries if entry.is_spoken]
    keyed = list(zip(_keys(spoken), spoken, strict=True))
    untagged = {key: entry for key, entry in keyed if not entry.tags}
    classes = {entry.spelling.lower(): entry.classes for entry in entries if entry.classes}
    return Lexicon(
        pronunciations={
            (key, tag): as_one_word(entry.words)
            for key, entry in keyed
            if entry.words
            for tag in entry.tags or ("",)
        },
        nominals={entry.nominal_words: entry.nominal for entry in entries if entry.nominal},
        noun_classes=classes,
        aliases={key: entry.alias for key, entry in untagged.items() if entry.alias},
        word_by_word={key: entry.words for key, entry in untagged.items() if len(entry.words) > 1},
        lengths=_lengths(key for key, _ in keyed),
        roots=_roots(key.lower() for key, entry in keyed if entry.words),
        warnings=tuple(warnings),
    )


def _keys(entries: list[Entry]) -> list[str]:
    """Case counts only between entries that differ in nothing else, and in *US* against *us*."""
    capitalizations = defaultdict(set)
    for entry in entries:
        capitalizations[entry.spelling.lower(), entry.tags].add(entry.spelling)
    return [
        entry.spelling
        if len(capitalizations[entry.spelling.lower(), entry.tags]) > 1 or _hides_a_word(entry)
        else entry.spelling.lower()
        for entry in entries
    ]


def _hides_a_word(entry: Entry) -> bool:
    """Capitals with a long reading, such as *WHO*, that in lower case are a short word."""
    if not entry.spelling.isupper() or not (entry.alias or len(as_one_word(entry.words)) > 1):
        return False
    readings = lookup(entry.spelling.lower())
    return any(sum(phone[-1].isdigit() for phone in phones) == 1 for phones in readings)


def _lengths(spellings: Iterable[str]) -> dict[str, tuple[int, ...]]:
    lengths = defaultdict(set)
    for spelling in spellings:
        tokens = re.findall(TOKEN, spelling.lower())
        lengths[tokens[0]].add(len(tokens))
    return {first: tuple(sorted(found, reverse=True)) for first, found in lengths.items()}


def _roots(spellings: Iterable[str]) -> dict[str, tuple[str, ...]]:
    """A suffix may take a stem's last vowel, as in *routing* and *Chomskian*."""
    roots = defaultdict(list)
    for spelling in spellings:
        start, rest = spelling[:ROOT_LETTERS], spelling[ROOT_LETTERS:]
        roots[start].append(start + rest.rstrip("aeiouy"))
    return {start: tuple(found) for start, found in roots.items()}
