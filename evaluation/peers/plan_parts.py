"""Builds a plan from what a peer tells."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from evaluation.plans import Json, is_vowel


def word_of(text: str, span: tuple[int, int], tag: str = "") -> Json:
    return {"text": text, "span": span, "pos": tag, "accent": "none", "syllables": []}


def syllables_of(sounds: Iterable[tuple[str, int, float]]) -> list[Json]:
    """From each phone, its stress and its ms. A vowel starts a syllable, unless it is the first."""
    syllables: list[Json] = [{"stress": None, "phones": [], "phone_ms": []}]
    for phone, stress, ms in sounds:
        if is_vowel(phone):
            if syllables[-1]["stress"] is not None:
                syllables.append({"phones": [], "phone_ms": []})
            syllables[-1]["stress"] = stress
        syllables[-1]["phones"].append(phone)
        syllables[-1]["phone_ms"].append(ms)
    return [syllable for syllable in syllables if syllable["stress"] is not None]


def plan_of(phrases: Sequence[list[Json]]) -> Json:
    """No peer names a nucleus, so the last accent of each phrase counts as one."""
    for words in phrases:
        for word in [word for word in words if word["accent"] != "none"][-1:]:
            word["accent"] = "major"
    return {"sentences": [{"phrases": [{"words": words} for words in phrases if words]}]}
