"""Where the training scripts and the scorers find their data, and where results are put."""

from __future__ import annotations

import gzip
import json
import os
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "accentor"
DATA = Path(os.environ.get("ACCENTOR_DATA") or CACHE / "data")
WORK = ROOT / "build" / "models"  # what one script leaves for the next
WORDNET = Path(os.environ.get("ACCENTOR_WORDNET", "/usr/share/wordnet"))
TREEBANK = DATA / "treebank.jsonl.gz"
WIKTIONARY = DATA / "wiktionary.jsonl.gz"

Row = dict[str, Any]


def training_path(name: str) -> Path:
    return DATA / "train" / f"{name}.jsonl.gz"


def measuring_path(name: str) -> Path:
    """The model-labelled sets are in the repository, and the others are built."""
    own = ROOT / "evaluation" / "data" / f"{name}.jsonl"
    return own if own.exists() else DATA / "gold" / own.name


def read_set(path: Path) -> list[Row]:
    if not path.exists():
        raise SystemExit(f"{path} is missing; build it with python -m evaluation.sets")
    content = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    return [json.loads(line) for line in content.splitlines()]


def training_rows(name: str) -> list[Row]:
    return read_set(training_path(name))


def held_out(name: str, key: str = "text") -> set[str]:
    """The items of a measuring set, which are read only to keep them out of a fit."""
    return {row[key].lower() for row in read_set(measuring_path(name))}


def write_data(relative_path: str | Path, text: str) -> None:
    """Writes a file whole. Gzipped ones carry no time, so that a rebuild gives the same bytes."""
    path, content = ROOT / relative_path, text.encode("utf-8")
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f"{path.name}.{os.getpid()}.part")
    partial.write_bytes(gzip.compress(content, 6, mtime=0) if path.suffix == ".gz" else content)
    partial.replace(path)


def write_set(path: Path, rows: list[Row]) -> None:
    lines = (json.dumps(row, ensure_ascii=False, separators=(",", ":")) + "\n" for row in rows)
    write_data(path.absolute(), "".join(lines))
