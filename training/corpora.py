"""Where the training scripts find their data and put their results."""

from __future__ import annotations

import gzip
import json
import os
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
SHARED = Path(os.environ.get("ACCENTOR_DATA", ROOT.parent / "shared"))
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "accentor"
WORDNET = Path(os.environ.get("ACCENTOR_WORDNET", "/usr/share/wordnet"))


def _existing(path: Path) -> Path:
    if not path.exists():
        raise SystemExit(f"{path} is missing; set ACCENTOR_DATA to the folder that holds train/")
    return path


def training_rows(name: str) -> list[dict[str, Any]]:
    with gzip.open(
        _existing(SHARED / "train" / f"{name}.jsonl.gz"), "rt", encoding="utf-8"
    ) as rows:
        return [json.loads(row) for row in rows]


def held_out(name: str, key: str = "text") -> set[str]:
    """The items of an evaluation set, which are read only to keep them out of a fit."""
    with _existing(SHARED / "gold" / f"{name}.jsonl").open(encoding="utf-8") as rows:
        return {json.loads(row)[key].lower() for row in rows}


def write_data(relative_path: str, text: str) -> None:
    """Writes a data file; gzipped ones carry no time, so that a rebuild gives the same bytes."""
    path, content = ROOT / relative_path, text.encode("utf-8")
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(gzip.compress(content, mtime=0) if path.suffix == ".gz" else content)
