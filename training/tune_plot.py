"""Draws docs/tune.png: both tunes beside the readers', on sentences of the `melody` training set.

python -m training.tune_plot
"""

from __future__ import annotations

import random

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

import accentor
from accentor.synth_frontend.model import Accent, Sentence
from accentor.synth_frontend.phones import vowel_place
from accentor.voices.voice import pitch_points
from training.corpora import ROOT, training_rows
from training.partial_plans import Row
from training.tune import reading_pitch

SENTENCES = 3
TUNES = {"rule-tune": ("the rule tune", "tab:orange"), "default": ("the fitted tune", "tab:blue")}


def draw(axes: Axes, readings: list[Row]) -> None:
    for variant, (label, colour) in TUNES.items():
        sentence = accentor.analyze(readings[0]["text"], variant).sentences[0]
        times, pitch = pitch_points(sentence.phrases)
        axes.plot(times, pitch - pitch.mean(), color=colour, linewidth=2, label=label, zorder=3)
    for number, reading in enumerate(readings):
        heard, label = reading_pitch(sentence, reading).ravel(), None if number else "readers"
        axes.plot(_vowel_quarters(sentence), heard, ".-", color="0.7", linewidth=1, label=label)
    for word in sentence.words:
        text = word.text.upper() if word.accent is Accent.MAJOR else word.text
        axes.text((word.start_ms + word.end_ms) / 2, -8, text, ha="center")
    axes.set(ylim=(-8.7, 7.5), xticks=[], ylabel="semitones")


def _vowel_quarters(sentence: Sentence) -> list[float]:
    times = []
    for syllable in (syllable for word in sentence.words for syllable in word.syllables):
        vowel = vowel_place(syllable.phones)
        start = syllable.start_ms + sum(syllable.phone_ms[:vowel])
        times += list(start + syllable.phone_ms[vowel] * np.array([0.25, 0.75]))
    return times


def main() -> None:
    rows = training_rows("melody")
    texts = random.Random(0).sample(sorted({row["text"] for row in rows}), SENTENCES)
    figure = Figure(figsize=(10, 7), layout="tight")
    for axes, text in zip(figure.subplots(SENTENCES), texts, strict=True):
        draw(axes, [row for row in rows if row["text"] == text])
    figure.axes[0].legend(loc="upper right", ncols=3)
    figure.savefig(ROOT / "docs/tune.png", dpi=80)


if __name__ == "__main__":
    main()
