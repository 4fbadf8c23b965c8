"""Long sentences as Kokoro would pitch them, since the readers' sentences are all short.

The rows have the shape of the `melody` set's. They take a few minutes to make, and are cached.
"""

from __future__ import annotations

import json
import math
import random
from collections.abc import Iterator
from itertools import cycle

from accentor.synth_frontend.phones import VOWELS
from accentor.synth_frontend.tune.drawing import draw_tune
from accentor.voices.kokoro.files import voice_files
from training.corpora import WORK, training_rows
from training.kokoro_teacher import teach
from training.partial_plans import Row, plan_before

SPEAKERS = ("af_heart", "af_bella", "am_michael", "am_fenrir")
SENTENCES = 900
WORDS = range(12, 46)


def taught_rows() -> list[Row]:
    path = WORK / "kokoro-melody.json"
    if not path.exists():
        rows = json.dumps(list(_ask_kokoro()))
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(rows, encoding="utf-8")
    found: list[Row] = json.loads(path.read_text(encoding="utf-8"))
    return found


def _ask_kokoro() -> Iterator[Row]:
    rows = [row for row in training_rows("breaks") if len(row["text"].split()) in WORDS]
    random.Random(0).shuffle(rows)
    planned = plan_before(draw_tune, rows[:SENTENCES])
    for (row, sentences), speaker in zip(planned, cycle(SPEAKERS)):
        if len(sentences) == 1:
            taught = teach(sentences[0], voice_files(speaker)[1])
            words = [
                [
                    *word.span,
                    [h and 12 * math.log2(h) for p in phones if p.phone in VOWELS for h in p.hertz],
                ]
                for word, phones in zip(sentences[0].words, taught, strict=True)
            ]
            yield {"text": row["text"], "reader": speaker, "words": words}
