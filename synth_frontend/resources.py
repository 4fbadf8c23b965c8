"""Reads the data files that sit in a `data` folder beside the module that uses them."""

from __future__ import annotations

import tomllib
from pathlib import Path
from typing import Any


def data_path(module_file: str, name: str) -> Path:
    return Path(module_file).parent / "data" / name


def read_lines(module_file: str, name: str) -> list[str]:
    """The lines of a text file (gzipped if it ends in .gz), without blanks and `# ` comments."""
    content = data_path(module_file, name).read_bytes()
    if name.endswith(".gz"):
        import gzip

        content = gzip.decompress(content)
    lines = content.decode("utf-8").replace("\r\n", "\n").split("\n")
    return [line for line in lines if line and (line[0] != "#" or line[:2] not in ("#", "# "))]


def read_rows(module_file: str, name: str) -> list[list[str]]:
    """The rows of a tab-separated file."""
    return [line.split("\t") for line in read_lines(module_file, name)]


def read_weights(module_file: str, name: str) -> dict[str, float]:
    """A tab-separated file of names and numbers."""
    cells = "\t".join(read_lines(module_file, name)).split("\t")
    return dict(zip(cells[::2], map(float, cells[1::2]), strict=True))


def read_toml(module_file: str, name: str) -> dict[str, Any]:
    return tomllib.loads(data_path(module_file, name).read_text(encoding="utf-8"))


def read_word_lists(module_file: str, name: str) -> dict[str, frozenset[str]]:
    """A TOML file in which each key has words with spaces between them."""
    return {key: frozenset(words.split()) for key, words in read_toml(module_file, name).items()}
