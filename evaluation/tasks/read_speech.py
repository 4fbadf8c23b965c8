"""Accents, breaks and durations, against people reading aloud."""

from __future__ import annotations

from statistics import fmean

from evaluation.figures import Figures, Miss, pearson, percent
from evaluation.plans import Json, System, phones, phrases, planned, syllables_at, words_at

STRONG_BOUNDARY = 2


def score_prominence(system: System, rows: list[Json], miss: Miss) -> Figures:
    """Whether each word is accented, and the F1 of strong boundaries inside the sentence."""
    hits, breaks = [], []
    for row, plan in planned(system, rows):
        final = {id(phrase["words"][-1]) for phrase in phrases(plan) if phrase["words"]}
        for number, (start, end, prominence, boundary) in enumerate(row["words"], 1):
            spoken = words_at(plan, start, end)
            hits.append(any(word["accent"] != "none" for word in spoken) == (prominence > 0))
            if not hits[-1]:
                miss(f"{row['text'][start:end]} has prominence {prominence} in: {row['text']}")
            if number < len(row["words"]):
                is_final = bool(spoken) and id(spoken[-1]) in final
                breaks.append((is_final, boundary == STRONG_BOUNDARY))
    f1 = 2 * sum(map(all, breaks)) / sum(map(sum, breaks))
    return {"accuracy": percent(hits), "break_f1": 100 * f1}


def score_durations(system: System, rows: list[Json], miss: Miss) -> Figures:
    """Over the words that have as many phones as the aligner found."""
    of_phones, of_syllables, covered = [], [], []
    for row, plan in planned(system, rows):
        for start, end, natural in row["words"]:
            syllables = syllables_at(plan, start, end)
            covered.append(len(phones(syllables)) == len(natural))
            if not covered[-1]:
                miss(f"{row['text'][start:end]}: {phones(syllables)} against {len(natural)} phones")
                continue
            remaining = iter(natural)
            for syllable in syllables:
                pairs = [(ms, next(remaining)) for ms in syllable["phone_ms"]]
                of_phones += pairs
                of_syllables.append((sum(syllable["phone_ms"]), sum(ms for _, ms in pairs)))
    return {
        "phone_r": pearson(of_phones),
        "syllable_r": pearson(of_syllables),
        "phone_rmse_ms": fmean((ours - theirs) ** 2 for ours, theirs in of_phones) ** 0.5,
        "covered": percent(covered),
    }
