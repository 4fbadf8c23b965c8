"""Single decisions, each with a pattern that the plan must match."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import replace

from evaluation import plans
from evaluation.figures import Figures, Miss, percent
from evaluation.plans import Json
from evaluation.product import Product


def _accents(plan: Json) -> list[str]:
    return [
        f"{word['text'].lower()}:{number}"
        for word in plans.words(plan)
        for number, syllable in enumerate(word["syllables"], 1)
        if syllable["accent"] != "none"
    ]


def _spoken(words: Iterable[Json]) -> str:
    return " ".join(word["text"].lower() for word in words)


_OF_A_WORD: dict[str, Callable[[Json, int, int], Iterable[object]]] = {
    "stress": lambda *word: [plans.primary(plans.syllables_at(*word))],
    "phones": lambda *word: plans.phones(plans.syllables_at(*word)),
    "tag": lambda *word: [each["pos"] for each in plans.words_at(*word)],
}
_OF_A_PLAN: dict[str, Callable[[Json], Iterable[object]]] = {
    "nucleus": lambda plan: [_spoken(filter(None, [plans.nucleus(plan)]))],
    "accents": _accents,
    "types": lambda plan: [
        "".join(str(syllable["type"]) for syllable in word["syllables"])
        for word in plans.words(plan)
    ],
    "tree": plans.trees,
    "tone": lambda plan: [phrase["tone"] for phrase in plans.phrases(plan)],
    "pause": lambda plan: [round(phrase["pause_ms"]) for phrase in plans.phrases(plan)],
    "spoken": lambda plan: [_spoken(plans.words(plan))],
    "phrases": lambda plan: [" / ".join(_spoken(p["words"]) for p in plans.phrases(plan))],
}


def observed(case: Json, plan: Json) -> str:
    """What was planned, in the notation of the case's `expect`."""
    if case["check"] in _OF_A_WORD:
        *_, match = re.finditer(rf"(?<!\w){re.escape(case['word'])}(?!\w)", case["text"])
        found = _OF_A_WORD[case["check"]](plan, *match.span())
    else:
        found = _OF_A_PLAN[case["check"]](plan)
    return " ".join(map(str, found))


def score_cases(product: Product, rows: list[Json], miss: Miss) -> Figures:
    by_variant, hits = defaultdict(list), defaultdict(list)
    for row in rows:
        by_variant[row.get("variant", product.variant)].append(row)
    for variant, cases in by_variant.items():
        for case, plan in plans.planned(replace(product, variant=variant), cases):
            want, got = case["expect"], observed(case, plan)
            hit = want == got if case["check"] == "tree" else bool(re.fullmatch(want, got))
            for group in filter(None, ("accuracy", case.get("paper"))):
                hits[group].append(hit)
            if not hit:
                miss(f"{case['check']}: {case['text']}  want {want}  got {got}")
    return {group: percent(found) for group, found in hits.items()}
