"""Finds the likeliest readings of a spelling by beam search."""

from __future__ import annotations

from accentor.synth_frontend.words.letter_to_sound.alignment import Alignment
from accentor.synth_frontend.words.letter_to_sound.ngrams import COST_PER_NAT, EDGE, History, Ngrams

_MARGIN = 9 * COST_PER_NAT
_NO_BOUND = 1 << 30

_Path = tuple[int, History, Alignment]


def likeliest_readings(spelling: str, model: Ngrams, beam: int) -> list[Alignment]:
    """Readings of the letters a to z, the best first, with one primary stress if any has one.

    The beam holds that many paths with a primary stress, and as many without one.
    """
    unstressed: list[_Path] = [(0, model.start, ())]
    stressed: list[_Path] = []
    for letter in spelling[:: model.direction]:
        keeping = _extend(stressed, letter, model, beam)[0]
        staying, gaining = _extend(unstressed, letter, model, beam, keeping)
        unstressed = _best(staying, model, beam)
        stressed = _best(gaining, model, beam)
    ended = [(c + model.step(h, EDGE)[0], sounds) for c, h, sounds in stressed or unstressed]
    return [sounds[:: model.direction] for _, sounds in sorted(ended)]


_Step = tuple[int, int, History, Alignment]


def _extend(
    paths: list[_Path], letter: str, model: Ngrams, beam: int, stressed: list[_Step] | None = None
) -> tuple[list[_Step], list[_Step]]:
    """The ways to read one more letter: without a primary stress, and with one.

    The second join the `stressed` steps, and with none given are not wanted. A path's search stops
    where its steps could enter no beam.
    """
    steps: tuple[list[_Step], list[_Step]] = ([], stressed or [])
    wants_primary = stressed is not None and letter in model.stressable
    primary, bound = model.primary, _NO_BOUND
    for cost, history, sounds in paths:
        if cost > bound:
            break
        limit = min(paths[0][0] + _MARGIN, bound) - cost
        for graphone, more in model.readings(history, letter, limit).items():
            if cost + more <= bound:
                steps[primary[graphone]].append((cost + more, graphone, history, sounds))
        bound = max(_bound(steps[0], beam), _bound(steps[1], beam) if wants_primary else 0)
    return steps


def _bound(steps: list[_Step], beam: int) -> int:
    """The cost above which a step cannot be among the best."""
    if not steps:
        return _NO_BOUND
    steps.sort()
    del steps[beam:]
    return min(steps[0][0] + _MARGIN, steps[-1][0] if len(steps) == beam else _NO_BOUND)


def _best(steps: list[_Step], model: Ngrams, beam: int) -> list[_Path]:
    steps.sort()
    return [
        (cost, model.step(history, graphone)[1], (*sounds, model.sounds[graphone]))
        for cost, graphone, history, sounds in steps[:beam]
        if cost <= steps[0][0] + _MARGIN
    ]
