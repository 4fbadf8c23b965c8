"""The weighted grammars of NVIDIA's NeMo-text-processing."""

from __future__ import annotations

from collections.abc import Sequence

from nemo_text_processing.text_normalization.normalize import Normalizer

from evaluation.peers.plan_parts import plan_of, word_of
from evaluation.plans import Json
from training.corpora import CACHE


class Nemo:
    def __init__(self) -> None:
        self._grammars = Normalizer("cased", cache_dir=str(CACHE / "nemo"))

    def analyze(self, lines: Sequence[str]) -> list[Json]:
        return [
            plan_of([[word_of(self._grammars.normalize(line), (0, len(line)))]]) for line in lines
        ]
