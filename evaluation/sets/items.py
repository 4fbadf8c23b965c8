"""Which items of a corpus are for measuring. The lists hold places or digests, and no text."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable

from training.corpora import ROOT


def listed(name: str) -> list[str]:
    lines = (ROOT / f"evaluation/data/items/{name}.txt").read_text(encoding="utf-8").splitlines()
    return [item for line in lines if not line.startswith("#") for item in line.split()]


def digest(text: str) -> str:
    return hashlib.sha256(text.encode("utf-8")).hexdigest()[:10]


def chosen(name: str, texts: Iterable[str]) -> list[str]:
    """Those whose digests are listed, in the list's order."""
    by_digest = {digest(text): text for text in texts}
    return [by_digest[item] for item in listed(name)]
