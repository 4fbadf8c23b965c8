"""Finds the rows and columns of a CSV or TSV lexicon, as people and spreadsheets save it."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.resources import read_rows
from accentor.synth_frontend.words.lexicon import plain_spelling
from accentor.synth_frontend.words.lexicon_formats.entry import Entry, at_line, quoted
from accentor.synth_frontend.words.lexicon_formats.notation import alphabet_named, guess_alphabet
from accentor.synth_frontend.words.lexicon_formats.row import read_row

FORMAT = 1

_DELIMITERS = "\t;,|=:"  # a tie goes to the first
_SAMPLE_LINES = 200
_HEADER_WITHIN = 10  # rows
_DEFAULT_COLUMNS = ["word", "pronunciation", "tag"]
# Also Markdown's fence, and the rule under its table's header.
_COMMENT = r"""\s*"?(#(\s|#|$)|;;;|//\s|```|\|? ?:?---[-:| ]*$)"""
_NAMES_PRONUNCIATION = r"prono?unc|phonetic|how to say"  # anywhere in a heading
_PLAINLY_A_HEADING = rf"{_NAMES_PRONUNCIATION}|phonem|transcr|alias|replacement|bracket|\w \w"
_VERSION = r"""(?im)^"?#\s*accentor lexicon (\d{1,9})"""
_CMUDICT_LINE = r"(\S+)\s+((?:[A-Za-z]{1,3} )*[A-Za-z]{2}[012](?: [A-Za-z]{1,3}[012]?)*)"


class _Row(NamedTuple):
    line: int
    cells: list[str]


def read_table(text: str, name: str, warn: Callable[[str], None]) -> list[Entry]:
    _check_version(text, name)
    rows = list(_rows(text, name))
    start = next((n for n, row in enumerate(rows[:_HEADER_WITHIN]) if _is_header(rows, n)), None)
    header = [] if start is None else rows[start].cells
    if start is None:
        rows = _without_margin(rows)
        _refuse_header_without_word(rows, name)
    elif titles := [row for row in rows[:start] if sum(map(bool, row.cells)) > 1]:
        warn(f"{name}, line {titles[0].line}: the rows above the header are skipped")
    entries: list[Entry] = []
    seen: dict[tuple[str, tuple[str, ...]], Entry] = {}
    for line, cells in rows[start or 0 :]:
        if cells != header and not _is_unedited(cells, header):
            with at_line(name, line):
                entries.append(entry := _entry(cells, header))
            key = entry.spelling, entry.tags
            if entry.is_spoken and seen.setdefault(key, entry) != entry:
                warn(f"{name}, line {line}: {quoted(entry.spelling)} replaces an earlier row")
    if not entries and "unedited" not in map(_column, header):
        warn(f"the lexicon {name} has no entries")
    return entries


def _check_version(text: str, name: str) -> None:
    if (stated := re.search(_VERSION, text)) and int(stated[1]) != FORMAT:
        raise InputError(f"{name} is in lexicon format {stated[1]}; this Accentor reads {FORMAT}")


def _rows(text: str, name: str) -> Iterator[_Row]:
    """The rows that hold anything, without their empty cells at the right."""
    lines = ["\n" if re.match(_COMMENT, line) else line for line in io.StringIO(text, newline=None)]
    if lines and (stated := re.fullmatch(r'"?sep=(.)"?\n', lines[0])):
        lines[0], delimiter = "\n", stated[1]
    else:
        delimiter = _likeliest_delimiter([line for line in lines if line.strip()][:_SAMPLE_LINES])
    reader = csv.reader([*lines, "\n"], delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if reader.line_num > len(lines) and cells:
                raise InputError(f"{name}, line {line}: a '\"' is never closed")
            if cells := _tidied(cells):
                yield _Row(line, cells)
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"{name}, line {line}: {error}") from None


def _likeliest_delimiter(lines: list[str]) -> str:
    """The one in most lines; a comma can also be a stress mark, so it loses ties."""
    unquoted = [re.sub(r'"[^"\t]*"', "x", line).strip() for line in lines]
    counts = {mark: sum(mark in line for line in unquoted) for mark in _DELIMITERS}
    return max(_DELIMITERS, key=counts.__getitem__)


def _tidied(cells: list[str]) -> list[str]:
    cells = [plain_spelling(re.sub("[\u200b\ufeff\x1a\0]", "", cell)) for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    if len(cells) == 1 and (spaced := re.fullmatch(_CMUDICT_LINE, cells[0])):
        return list(spaced.groups())
    return cells


def _without_margin(rows: list[_Row]) -> list[_Row]:
    """A table need not start in a spreadsheet's first column."""
    margin = min((next(n for n, cell in enumerate(row.cells) if cell) for row in rows), default=0)
    return [_Row(line, cells[margin:]) for line, cells in rows]


def _is_header(rows: list[_Row], place: int) -> bool:
    cells = rows[place].cells
    columns = set(map(_column, cells)) - {""}
    if columns == {"word"} and not place and cells[0].lower() == "word":
        return all(guess_alphabet(cell) == "respelling" for cell in cells)
    return "word" in columns and len(columns) > 1


def _refuse_header_without_word(rows: list[_Row], name: str) -> None:
    """Some headings are also respellings, as in the entry "trie, tree", so they prove nothing."""
    line, cells = next((row for row in rows if len(row.cells) > 1), _Row(0, []))
    headings = [cell for cell in cells[1:] if _column(cell)]
    is_plain = any(re.search(_PLAINLY_A_HEADING, h.lower()) or alphabet_named(h) for h in headings)
    if is_plain or (headings and _column(cells[0]) not in ("", _column(headings[0]))):
        raise InputError(
            f"{name}, line {line}: the header has no column for the word: head one 'word'"
        )


def _is_unedited(cells: list[str], header: list[str]) -> bool:
    """`accentor check` writes its reading twice, and only a row that someone has changed acts."""
    columns = list(map(_column, header))
    if "unedited" not in columns:
        return False
    fields = {column: cell for column, cell in zip(columns, cells, strict=False) if cell}
    written = {cell for column, cell in fields.items() if column not in ("", "word", "tag")}
    return written <= {fields.get("unedited")}


@lru_cache(maxsize=64)
def _column(heading: str) -> str:
    """What a heading means; for a column of pronunciations, the alphabet if it names one."""
    label, _, note = heading.lower().partition("(")
    column = alphabet_named(label) or _headings().get(re.sub(r"[\W_]", "", label), "")
    if not column and re.search(_NAMES_PRONUNCIATION, label):
        column = "pronunciation"
    return (column == "pronunciation" and alphabet_named(note)) or column


@cache
def _headings() -> dict[str, str]:
    rows = read_rows(__file__, "headings.tsv")
    return {name.replace(" ", ""): column for column, names in rows for name in names.split(", ")}


def _entry(cells: list[str], header: list[str]) -> Entry:
    columns = list(map(_column, header)) or _DEFAULT_COLUMNS
    if len(cells) > len(columns):
        advice = "quote a cell that holds the separator, or name every column in a header"
        raise InputError(f"{quoted(cells[-1])} is in no column: {advice}")
    fields: dict[str, str] = {}
    for column, cell in zip(columns, cells, strict=False):
        if column and cell:
            fields.setdefault(column, cell)
    unknown = [text for text, column in zip(header, columns, strict=False) if text and not column]
    return read_row(fields, unknown)
