"""Chooses a new listener's trials so that items, sides and order even out across listeners."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from enum import StrEnum
from random import Random
from typing import NamedTuple

from accentor.lab.study.designs import Arrangement
from accentor.lab.study.manifest import ANCHOR, REFERENCE, Study


class Purpose(StrEnum):
    PRACTICE = "practice"
    TEST = "test"
    ANCHOR = "anchor"
    IDENTICAL = "identical"


class Trial(NamedTuple):
    purpose: Purpose
    line: int
    clips: Arrangement


class _Item(NamedTuple):
    line: int
    conditions: tuple[str, ...]


def schedule(study: Study, listener: int, given: Iterable[Trial]) -> list[Trial]:
    """Listeners count from 1. `given` holds the trials that others have answered or still may."""
    rng = Random(f"{study.manifest.seed}/{listener}")
    uses = Counter(given)
    tests = _arranged(study, _least_used_items(study, uses, rng), uses, rng)
    # Every second listener hears the order of the one before, backwards.
    order_seed = f"{study.manifest.seed}/order/{(listener - 1) // 2}"
    tests.sort(
        key=lambda trial: Random(f"{order_seed}/{trial.line}/{sorted(set(trial.clips))}").random()
    )
    if listener % 2 == 0:
        tests.reverse()
    catches = [*_anchors(study, rng), *_identicals(study, tests, rng)]
    rng.shuffle(catches)
    return [*_practice(study, rng), *_spread(catches, tests, rng)]


def _least_used_items(study: Study, uses: Counter[Trial], rng: Random) -> list[_Item]:
    """Among equally used items, prefers a sentence and a comparison new to the listener."""
    pool = [_Item(s.line, item) for s in study.manifest.stimuli for item in s.items]
    rng.shuffle(pool)
    load = {item: sum(uses[trial] for trial in _layouts(study, item)) for item in pool}
    lines: Counter[int] = Counter()
    comparisons: Counter[tuple[str, ...]] = Counter()
    chosen = []
    for _ in range(min(study.settings.trials, len(pool))):
        item = min(load, key=lambda i: (load[i], lines[i.line], comparisons[i.conditions]))
        del load[item]
        lines[item.line] += 1
        comparisons[item.conditions] += 1
        chosen.append(item)
    return chosen


def _layouts(study: Study, item: _Item) -> list[Trial]:
    return [Trial(Purpose.TEST, item.line, a) for a in study.design.arrangements(item.conditions)]


def _arranged(study: Study, items: list[_Item], uses: Counter[Trial], rng: Random) -> list[Trial]:
    """Each item gets its rarest layout so far; where that is free, this listener's rarest."""
    own: Counter[Arrangement] = Counter()
    trials = []
    for item in items:
        layouts = _layouts(study, item)
        rng.shuffle(layouts)
        sides: Counter[str] = Counter()
        for layout in layouts:
            sides[layout.clips[0]] += uses[layout]
        *_, trial = min(
            ((uses[t], sides[t.clips[0]], own[t.clips], n, t) for n, t in enumerate(layouts))
        )
        own[trial.clips] += 1
        trials.append(trial)
    return trials


def _practice(study: Study, rng: Random) -> list[Trial]:
    lines = [stimulus.line for stimulus in study.manifest.practice]
    if study.design.rates_one_clip:  # shows both ends of the scale
        return _in_turn(Purpose.PRACTICE, lines, [(REFERENCE,), (ANCHOR,)], rng)
    return _in_turn(Purpose.PRACTICE, lines, study.design.arrangements((REFERENCE, ANCHOR)), rng)


def _anchors(study: Study, rng: Random) -> list[Trial]:
    lines = [stimulus.line for stimulus in study.manifest.stimuli if REFERENCE in stimulus.clips]
    rng.shuffle(lines)
    conditions = (ANCHOR,) if study.design.rates_one_clip else (REFERENCE, ANCHOR)
    wanted = [lines[n % len(lines)] for n in range(study.settings.anchor_trials)]
    return _in_turn(Purpose.ANCHOR, wanted, study.design.arrangements(conditions), rng)


def _in_turn(
    purpose: Purpose, lines: Sequence[int], layouts: Sequence[Arrangement], rng: Random
) -> list[Trial]:
    """The layouts rotate, so that always pressing one button cannot pass."""
    first = rng.randrange(len(layouts))
    return [Trial(purpose, line, layouts[n % len(layouts)]) for n, line in enumerate(lines, first)]


def _identicals(study: Study, tests: Sequence[Trial], rng: Random) -> list[Trial]:
    """One clip on both sides, or in MOS a second rating of it. Some tests have no such trial."""
    count = min(study.settings.identical_trials, len(tests)) if study.design.identical_trials else 0
    return [
        Trial(Purpose.IDENTICAL, test.line, test.clips[:1] * len(test.clips))
        for test in rng.sample(tests, count)
    ]


def _spread(catches: Sequence[Trial], tests: Sequence[Trial], rng: Random) -> list[Trial]:
    """One catch trial falls in each equal stretch of the test."""
    stretch = len(tests) / max(len(catches), 1)
    placed = [((n + rng.random()) * stretch, catch) for n, catch in enumerate(catches)]
    return [trial for _, trial in sorted([*enumerate(tests), *placed], key=lambda pair: pair[0])]
