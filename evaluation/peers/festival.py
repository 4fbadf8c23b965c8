"""Festival with its voice kal_diphone, run as far as its pitch targets."""

from __future__ import annotations

import math
import re
import shutil
import subprocess
import tempfile
from collections.abc import Sequence

import numpy as np

from evaluation.peers.plan_parts import plan_of, word_of
from evaluation.plans import Json
from evaluation.unavailable import Unavailable
from training.corpora import ROOT

_BATCH = 100  # one process slows to a crawl over a few thousand utterances
_SHARES = np.linspace(0, 1, 11)  # of a syllable, at which its pitch is given


class Festival:
    def __init__(self) -> None:
        if not shutil.which("festival"):
            raise Unavailable("Festival is not installed; Debian's package is festival")

    def analyze(self, lines: Sequence[str]) -> list[Json]:
        starts = range(0, len(lines), _BATCH)
        return [plan for start in starts for plan in self._run(lines[start : start + _BATCH])]

    def _run(self, lines: Sequence[str]) -> list[Json]:
        texts = [re.sub("[^ -~]", "e", line.replace("’", "'").replace("–", "-")) for line in lines]
        with tempfile.NamedTemporaryFile("w", suffix=".scm") as script:
            for text in texts:
                quoted = re.sub(r'["\\]', r"\\\g<0>", text)
                script.write('(format t "utterance\\n")\n')
                script.write(f'(unwind-protect (print_plan (Utterance Text "{quoted}")) nil)\n')
            script.flush()
            scripts = ROOT / "evaluation/data/festival.scm", script.name
            command = ["festival", "--heap", "3000000", "--batch", *scripts]
            printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout
        blocks = re.split(r"(?m)^utterance\n", printed)[1:]
        return [_plan(text, block) for text, block in zip(texts, blocks, strict=True)]


def _plan(text: str, printed: str) -> Json:
    phrases: list[list[Json]] = [[]]
    words, targets, token, at = [], [], (0, 0), 0
    for kind, *fields in (line.split("\t") for line in printed.splitlines()):
        if kind == "token":
            at = text.find(fields[0], token[1])
            token = at, at + len(fields[0])
        elif kind == "word":
            name, tag, boundary = fields
            start = text.lower().find(name.lower(), at, token[1])
            at = start + len(name) if start >= 0 else at
            words.append(word_of(name, (start, at) if start >= 0 else token, tag.upper()))
            phrases[-1].append(words[-1])
            if boundary != "NB":
                phrases.append([])
        elif kind == "syllable":
            _add_syllable(words[-1], *fields)
        elif kind == "target" and float(fields[1]) > 0:
            targets.append((1000 * float(fields[0]), 12 * math.log2(float(fields[1]))))
    for syllable in (syllable for word in words for syllable in word["syllables"]):
        times = syllable["start_ms"] + _SHARES * sum(syllable["phone_ms"])
        pitch = np.interp(times, *zip(*targets or [(0, 0)], strict=True))
        syllable["pitch"] = list(zip(_SHARES.tolist(), pitch.tolist(), strict=True))
    return plan_of(phrases)


def _add_syllable(word: Json, stress: str, accented: str, start: str, *segments: str) -> None:
    """Its lexicon has one level of stress, so a word's first counts as the primary."""
    is_second = stress == "1" and any(syllable["stress"] == 1 for syllable in word["syllables"])
    names, seconds = zip(*(segment.split(":") for segment in segments), strict=True)
    word["syllables"].append(
        {
            "stress": 2 if is_second else int(stress),
            "start_ms": 1000 * float(start),
            "phones": [name.upper().replace("AX", "AH") for name in names],
            "phone_ms": [1000 * float(each) for each in seconds],
        }
    )
    if accented == "1":
        word["accent"] = "minor"
