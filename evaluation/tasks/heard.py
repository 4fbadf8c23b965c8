"""What models that listen make of the sound: its words, and how natural it is."""

from __future__ import annotations

import re
import sys
import types
from statistics import fmean

from evaluation.alignment import padded
from evaluation.figures import Figures, Miss, edit_distance
from evaluation.plans import Json
from evaluation.speakers import Speaker

RECOGNISER = "facebook/wav2vec2-base-960h"
GOOD_RATING = 4
_NUMBERS = "zero one two three four five six seven eight nine ten"
_NUMBER_NAMES = {str(number): name for number, name in enumerate(_NUMBERS.split())}
_WHISPER_OPTIONS = {"generate_kwargs": {"language": "en", "max_new_tokens": 30, "num_beams": 1}}


def plain_words(text: str) -> list[str]:
    found = re.findall(r"[a-z]+|\d+", text.lower().replace("'", ""))
    return [_NUMBER_NAMES.get(word, word) for word in found]


def score_words(
    speaker: Speaker, rows: list[Json], miss: Miss, recogniser: str = RECOGNISER
) -> Figures:
    """A sentence has at most as many errors as words."""
    import transformers

    transformers.logging.set_verbosity_error()
    hear = transformers.pipeline("automatic-speech-recognition", model=recogniser)
    options = _WHISPER_OPTIONS if "whisper" in recogniser else {}
    lines, errors, total = [row["text"] for row in rows], 0, 0
    for line, clip in zip(lines, speaker.say(lines), strict=True):
        said, heard = plain_words(line), plain_words(hear(padded(clip), **options)["text"])
        wrong = min(edit_distance(said, heard), len(said))
        errors, total = errors + wrong, total + len(said)
        if wrong:
            miss(f"{line}  heard: {' '.join(heard)}")
    return {"word_error": 100 * errors / total}


def score_quality(speaker: Speaker, rows: list[Json], miss: Miss) -> Figures:
    """A listener's rating from 1 to 5, as Distill-MOS predicts it."""
    import torch

    sys.modules.setdefault("torchaudio", types.ModuleType("torchaudio"))  # only its command uses it
    from distillmos import ConvTransformerSQAModel

    model, lines, ratings = ConvTransformerSQAModel().eval(), [row["text"] for row in rows], []
    for line, clip in zip(lines, speaker.say(lines), strict=True):
        with torch.no_grad():
            ratings.append(float(model(torch.tensor(clip)[None])))
        if ratings[-1] < GOOD_RATING:
            miss(f"{ratings[-1]:.2f}: {line}")
    return {"rating": fmean(ratings)}
