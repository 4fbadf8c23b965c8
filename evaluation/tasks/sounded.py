"""Whether the sound has the plan's times and accents, and the readers' melody."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from evaluation.alignment import RATE, Clip, spoken_words, word_starts
from evaluation.figures import Figures, Miss, percent
from evaluation.plans import Json, nucleus, primary, words
from evaluation.speakers import OwnSpeaker, Speaker
from evaluation.tasks.melody import WordMelody, melody_figures
from evaluation.tasks.nominals import in_sentence

ON_TIME_MS = 50
CLEAR_MOVE = 2  # semitones


def _plans_and_clips(speaker: OwnSpeaker, lines: list[str]) -> list[tuple[Json, Clip]]:
    return list(zip(speaker.product.analyze(lines), speaker.say(lines), strict=True))


def score_timing(speaker: OwnSpeaker, rows: list[Json], miss: Miss) -> Figures:
    """Each word's start by forced alignment, against the plan's."""
    offsets, aligned, lines = [], [], [row["text"] for row in rows]
    for line, (plan, clip) in zip(lines, _plans_and_clips(speaker, lines), strict=True):
        starts = word_starts(clip, [word["text"].lower() for word in words(plan)])
        aligned.append(bool(starts))
        if not starts:
            miss(f"not aligned: {line}")
        for start, word in zip(starts, words(plan), strict=False):
            offsets.append(abs(start - word["syllables"][0]["start_ms"]))
    return {
        "median_error_ms": float(np.median(offsets or [np.inf])),
        "within_50_ms": percent([offset <= ON_TIME_MS for offset in offsets]),
        "aligned": percent(aligned),
    }


def _last_step(plan: Json, clip: Clip) -> float:
    """Semitones from the last word but one to the last, on their stressed syllables."""
    import parselmouth

    track = parselmouth.Sound(clip.astype("float64"), RATE).to_pitch(0.005, 55, 450)
    hertz, times, levels = track.selected_array["frequency"], 1000 * track.xs(), []
    for word in words(plan)[-2:]:
        syllable = word["syllables"][max(primary(word["syllables"]), 1) - 1]
        start, end = syllable["start_ms"], syllable["start_ms"] + sum(syllable["phone_ms"])
        voiced = hertz[(times >= start) & (times < end) & (hertz > 0)]
        levels.append(12 * np.log2(np.median(voiced)) if len(voiced) else np.nan)
    return float(levels[1] - levels[0])


def score_accents(speaker: OwnSpeaker, rows: list[Json], miss: Miss) -> Figures:
    """Each compound is said with the accent on its left, and then on its right."""
    lines, moved = list(map(in_sentence, rows)), []
    lefts, rights = (
        _plans_and_clips(replace(speaker, product=replace(speaker.product, variant=name)), lines)
        for name in ("noun-noun-left", "right-stress")
    )
    for line, left, right in zip(lines, lefts, rights, strict=True):
        if len({str((nucleus(plan) or {}).get("span")) for plan, _ in (left, right)}) > 1:
            move = _last_step(*right) - _last_step(*left)
            moved.append(move >= CLEAR_MOVE)
            if not moved[-1]:
                miss(f"pitch moved {move:.1f} semitones: {line}")
    return {"moved_2_semitones": percent(moved), "pairs_that_differ": 100 * len(moved) / len(lines)}


def score_melody(speaker: Speaker, rows: list[Json], miss: Miss) -> Figures:
    lines = [row["text"] for row in rows]
    sentences = (
        [WordMelody(sum(p.ms for p in word.phones), word.semitones) for word in spoken]
        for spoken in map(spoken_words, speaker.say(lines), lines)
    )
    return melody_figures(rows, sentences, miss)
