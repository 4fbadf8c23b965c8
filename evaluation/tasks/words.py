"""Pronunciation and word stress."""

from __future__ import annotations

from collections.abc import Sequence

from evaluation.figures import Figures, Miss, edit_distance, percent
from evaluation.plans import Json, System, phones, planned, primary, syllables_at
from evaluation.product import Product

WRONG_STRESS = 3  # as bad as this many wrong phones


def _reduced(sounds: Sequence[str]) -> list[str]:
    """Dictionaries disagree on whether a weak vowel is IH or AH."""
    return ["AH" if phone == "IH" else phone for phone in sounds]


def is_right_reading(syllables: Sequence[Json], row: Json) -> bool:
    """It is nearer to the right reading than to any other."""
    right, *wrong = (
        edit_distance(_reduced(phones(syllables)), _reduced(reading["phones"].split()))
        + WRONG_STRESS * (primary(syllables) != reading["stress"])
        for reading in (row["right"], *row["wrong"])
    )
    return bool(right < min(wrong))


def score_heteronyms(system: System, rows: list[Json], miss: Miss) -> Figures:
    hits = []
    for row, plan in planned(system, rows):
        syllables = syllables_at(plan, *row["span"])
        hits.append(is_right_reading(syllables, row))
        if not hits[-1]:
            miss(f"want {row['right']['phones']}, got {' '.join(phones(syllables))}: {row['text']}")
    return {"accuracy": percent(hits)}


def score_unknown_words(system: System, rows: list[Json], miss: Miss) -> Figures:
    """Both the count of syllables and the place of the main stress must be right."""
    hits = []
    for row, plan in planned(system, rows):
        syllables = syllables_at(plan, 0, len(row["text"]))
        got = [primary(syllables), len(syllables)]
        hits.append(got in row["stress_of"])
        if not hits[-1]:
            miss(f"{row['text']}: want syllable/of {row['stress_of']}, got {got}")
    return {"accuracy": percent(hits)}


def score_stress_rules(product: Product, rows: list[Json], miss: Miss) -> Figures:
    """Stress from phones alone, as McPeters and Tharp measured it."""
    main, whole = [], []
    for row, word in zip(rows, product.stress([row["text"] for row in rows]), strict=True):
        got = "".join(str(syllable["stress"]) for syllable in word["syllables"])
        main.append(got.rfind("1") == row["pattern"].index("1"))
        whole.append(got == row["pattern"])
        if not whole[-1]:
            miss(f"{row['word']} ({row['text']}): want {row['pattern']}, got {got}")
    return {"primary": percent(main), "pattern": percent(whole)}
