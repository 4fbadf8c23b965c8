"""spaCy's large English model, which is also our tagger's teacher."""

from __future__ import annotations

from collections.abc import Sequence

from evaluation.peers.plan_parts import plan_of, word_of
from evaluation.plans import Json
from training.teacher import spacy_model


class Spacy:
    def __init__(self) -> None:
        self._model = spacy_model()

    def analyze(self, lines: Sequence[str]) -> list[Json]:
        return [
            plan_of([[word_of(t.text, (t.idx, t.idx + len(t)), t.tag_) for t in document]])
            for document in self._model.pipe(lines)
        ]
