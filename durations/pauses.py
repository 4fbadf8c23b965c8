"""How long the silence after each phrase lasts."""

from __future__ import annotations

from collections.abc import Mapping

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.facts import Boundary, Role
from accentor.synth_frontend.model import Phrase, Sentence


def time_pauses(sentence: Sentence, context: Context) -> Sentence:
    by_boundary = context.variant.durations.pause_ms
    phrases = [
        replace(phrase, pause_ms=_pause_ms(phrase, by_boundary)) for phrase in sentence.phrases
    ]
    return replace(sentence, phrases=tuple(phrases))


def _pause_ms(phrase: Phrase, by_boundary: Mapping[str, int]) -> int:
    if phrase.pinned_pause_ms is not None:
        return phrase.pinned_pause_ms
    boundaries = list(phrase.ended_by)
    if phrase.role is Role.ALTERNATIVE_QUESTION:  # whatever parted its options
        boundaries.append(Boundary.ALTERNATIVE_QUESTION)
    return max((by_boundary.get(boundary, 0) for boundary in boundaries), default=0)
