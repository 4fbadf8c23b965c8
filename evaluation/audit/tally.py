"""Counts a reader's verdicts by genre and by kind of fault."""

from collections import Counter
from collections.abc import Collection
from math import sqrt

KINDS = ("words", "pronunciation", "accent", "breaks", "tune")
Z_95 = 1.96


def read_verdicts(text: str, labels: Collection[str]) -> dict[str, set[str]]:
    """The kinds of fault in each sentence, from lines such as `news-7 words,breaks a note`."""
    verdicts: dict[str, set[str]] = {}
    for number, line in enumerate(text.splitlines(), 1):
        if not line.strip() or line.lstrip().startswith("#"):
            continue
        label, *rest = line.split()
        if label not in labels:
            raise ValueError(f"line {number}: the sample has no sentence {label}")
        kinds = set(rest[0].split(",")) if rest else set()
        if not kinds or not kinds <= set(KINDS):
            raise ValueError(f"line {number}: give one or more of {','.join(KINDS)}")
        verdicts.setdefault(label, set()).update(kinds)
    return verdicts


def interval(faulty: int, total: int) -> tuple[float, float]:
    """Wilson's (1927) 95% interval for a proportion."""
    centre = faulty + Z_95**2 / 2
    spread = Z_95 * sqrt(faulty * (total - faulty) / total + Z_95**2 / 4)
    return max(0.0, centre - spread) / (total + Z_95**2), (centre + spread) / (total + Z_95**2)


def table(genres: dict[str, str], verdicts: dict[str, set[str]]) -> str:
    """A Markdown table with a row for each genre and one for all. `genres` is keyed by label."""
    rows = [["Genre", "Faulty", "95% interval", *KINDS], ["---"] * (3 + len(KINDS))]
    for genre in dict.fromkeys(genres.values()):
        rows.append(_row(genre, [label for label in genres if genres[label] == genre], verdicts))
    rows.append(_row("all", genres, verdicts))
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def _row(name: str, labels: Collection[str], verdicts: dict[str, set[str]]) -> list[str]:
    faults = [verdicts[label] for label in labels if label in verdicts]
    kinds = Counter(kind for fault in faults for kind in fault)
    low, high = interval(len(faults), len(labels))
    share = f"{len(faults)} of {len(labels)}, {len(faults) / len(labels):.1%}"
    return [name, share, f"{low:.0%} to {high:.0%}", *(str(kinds[kind]) for kind in KINDS)]
