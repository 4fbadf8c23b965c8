"""Finds the likeliest readings of a spelling by beam search."""

from __future__ import annotations

from array import array

from accentor.synth_frontend.compiled import kernel
from accentor.synth_frontend.words.letter_to_sound.alignment import Alignment
from accentor.synth_frontend.words.letter_to_sound.ngrams import COST_PER_NAT, EDGE, History, Ngrams

_MARGIN = 9 * COST_PER_NAT
_NO_BOUND = 1 << 30
_KERNEL_LETTERS, _KERNEL_BEAM = 64, 16  # the most that it has room for

_Graphones = tuple[int, ...]
_Path = tuple[int, History, _Graphones]
_Step = tuple[int, int, History, _Graphones]


def likeliest_readings(spelling: str, model: Ngrams, beam: int) -> list[Alignment]:
    """Readings of the letters a to z, the best first, with one primary stress if any has one.

    The beam holds that many paths with a primary stress, and as many without one.
    """
    letters = spelling[:: model.direction]
    if kernel and len(letters) <= _KERNEL_LETTERS and beam <= _KERNEL_BEAM:
        ranges = array("H", [edge for letter in letters for edge in model.of_letter[letter]])
        found = kernel.likeliest_graphones(*model.trie, ranges, beam)
    else:
        found = _likeliest_graphones(letters, model, beam)
    return [tuple(map(model.sounds.__getitem__, each[:: model.direction])) for each in found]


def _likeliest_graphones(letters: str, model: Ngrams, beam: int) -> list[_Graphones]:
    unstressed: list[_Path] = [(0, model.start, ())]
    stressed: list[_Path] = []
    for letter in letters:
        keeping = _extend(stressed, letter, model, beam)[0]
        staying, gaining = _extend(unstressed, letter, model, beam, keeping)
        unstressed = _best(staying, model, beam)
        stressed = _best(gaining, model, beam)
    ended = [(c + model.step(h, EDGE)[0], taken) for c, h, taken in stressed or unstressed]
    return [taken for _, taken in sorted(ended)]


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
    for cost, history, taken in paths:
        if cost > bound:
            break
        limit = min(paths[0][0] + _MARGIN, bound) - cost
        for graphone, more in model.readings(history, letter, limit).items():
            if cost + more <= bound:
                steps[primary[graphone]].append((cost + more, graphone, history, taken))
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
        (cost, model.step(history, graphone)[1], (*taken, graphone))
        for cost, graphone, history, taken in steps[:beam]
        if cost <= steps[0][0] + _MARGIN
    ]
