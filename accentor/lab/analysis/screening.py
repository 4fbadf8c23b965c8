"""Which listeners are excluded, by rules that are fixed before any answer is seen."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from statistics import mean
from typing import NamedTuple

from accentor.lab.study.designs import Design
from accentor.lab.study.manifest import ANCHOR, REFERENCE, SETTINGS, Study
from accentor.lab.study.schedule import Purpose, Trial, schedule
from accentor.lab.study.store import Answer, Record

NEVER_BEGAN = "left before the first trial"
UNFINISHED = "did not finish"
ONE_ANSWER = "kept giving the same answer"
FAILED_CATCHES = "failed too many catch trials"
MISSED_REFERENCE = "missed the hidden reference too often"

LUCKY_GUESSERS = 0.15  # the share of those who answer at random that may get through
CAREFUL_PASSES = 0.9  # how often a careful listener passes a catch trial
UNLUCKY_CAREFUL = 0.05  # the share of careful listeners that may be lost
MOST_ALIKE = 0.8  # the share of a listener's answers that counts as always
FEWEST_ALIKE = 5  # fewer answers than this may all be the same by chance
REFERENCE_RATING = 90  # ITU-R BS.1534-3's least rating of a hidden reference


class Catch(NamedTuple):
    position: int
    passed: bool
    condition: str = ""  # on a screen of sliders, the hidden one that was checked
    of_reference: bool = False  # these have a pass mark of their own


class Listener(NamedTuple):
    number: int
    prolific_pid: str | None
    answered: int  # these two leave out the practice
    trials: int
    catches: Sequence[Catch]
    exclusion: str  # the reason, or nothing for a listener who is kept

    @property
    def passed(self) -> int:
        return sum(catch.passed for catch in self.catches)


class _Given(NamedTuple):
    position: int
    trial: Trial
    answer: Answer


def screen(records: Sequence[Record], study: Study) -> dict[int, Listener]:
    listeners, anchors = {}, study.manifest.anchors()
    for number, group in groupby(records, key=lambda record: record.listener):
        own = [record for record in group if record.trial.purpose is not Purpose.PRACTICE]
        given = [_Given(r.position, r.trial, r.answer) for r in own if r.answer]
        catches = list(_catches(given, study, anchors))
        reason = _exclusion(given, len(own), catches, study.design)
        pid = own[0].prolific_pid
        listeners[number] = Listener(number, pid, len(given), len(own), catches, reason)
    return listeners


def pass_mark(catches: int, design: Design) -> int:
    """The lowest mark that stops guessers. With few catch trials that would cost careful
    listeners too, and it is then lowered for their sake, though never below half."""
    marks = range(catches + 1)
    stops = (m for m in marks if _reaching(m, catches, design.luck) <= LUCKY_GUESSERS)
    spares = (m for m in marks if _reaching(m, catches, CAREFUL_PASSES) >= 1 - UNLUCKY_CAREFUL)
    return max(math.ceil(catches / 2), min(next(stops, catches), max(spares)))


def screening_warning(study: Study) -> str:
    """Better said before the listeners are paid: the settings give too few catch trials."""
    design, trials = study.design, schedule(study, 1, [])
    unchecked = {Purpose.PRACTICE} if design.has_sliders else {Purpose.PRACTICE, Purpose.TEST}
    catches = sum(trial.purpose not in unchecked for trial in trials)
    lucky = _reaching(pass_mark(catches, design), catches, design.luck)
    if lucky <= LUCKY_GUESSERS:
        return ""
    return (
        f"with {catches} catch trials, {lucky:.0%} of those who answer at random will pass the "
        f"screening; raise anchor_trials in {SETTINGS}"
    )


def _reaching(mark: int, count: int, chance: float) -> float:
    passes = range(mark, count + 1)
    return sum(math.comb(count, n) * chance**n * (1 - chance) ** (count - n) for n in passes)


def _exclusion(
    given: Sequence[_Given], trials: int, catches: Sequence[Catch], design: Design
) -> str:
    if len(given) < trials:
        return UNFINISHED if given else NEVER_BEGAN
    if _one_answer(given, design):
        return ONE_ANSWER
    for of_reference, reason in ((False, FAILED_CATCHES), (True, MISSED_REFERENCE)):
        passes = [catch.passed for catch in catches if catch.of_reference == of_reference]
        if sum(passes) < pass_mark(len(passes), design):
            return reason
    return ""


def _one_answer(given: Sequence[_Given], design: Design) -> bool:
    """Sides are balanced, so always choosing one cannot be a preference. Always hearing no
    difference, or giving one rating, may be honest, unless the anchors got the same answer."""
    if len(given) < FEWEST_ALIKE:
        return False
    if design.has_sliders:
        return _one_pattern([g.answer.ratings for g in given])
    ((usual, count),) = Counter(g.answer.response for g in given).most_common(1)
    anchors = [g.answer.response == usual for g in given if g.trial.purpose is Purpose.ANCHOR]
    takes_a_side = usual != 0 and not design.rates_one_clip
    return count >= MOST_ALIKE * len(given) and (takes_a_side or 2 * sum(anchors) > len(anchors))


def _one_pattern(screens: Sequence[Sequence[int]]) -> bool:
    """Conditions take each slider in turn, so the same ones cannot always be the best."""
    if len({rating for ratings in screens for rating in ratings}) == 1:
        return True
    highest = Counter(
        tuple(place for place, rating in enumerate(ratings) if rating == max(ratings))
        for ratings in screens
    )
    return max(highest.values()) >= MOST_ALIKE * len(screens)


def _catches(given: Sequence[_Given], study: Study, anchors: set[str]) -> Iterator[Catch]:
    design = study.design
    tests = {(g.trial.clips, g.trial.line): g for g in given if g.trial.purpose is Purpose.TEST}
    ordinary = [g.answer.response for g in tests.values() if g.trial.clips[0] not in anchors]
    for one in given:
        position, (purpose, line, clips), response = one.position, one.trial, one.answer.response
        if design.has_sliders:
            yield from _hidden_clips(one, study, anchors)
        elif purpose is Purpose.ANCHOR and not design.rates_one_clip:
            yield Catch(position, design.score(clips, response, REFERENCE) > design.no_effect)
        elif purpose is Purpose.ANCHOR and ordinary:
            yield Catch(position, response < mean(ordinary))
        elif purpose is Purpose.IDENTICAL and not design.rates_one_clip:
            yield Catch(position, abs(response) <= design.tolerance)
        elif purpose is Purpose.IDENTICAL and (first := tests.get((clips, line))):
            yield Catch(position, abs(response - first.answer.response) <= design.tolerance)


def _hidden_clips(given: _Given, study: Study, anchors: set[str]) -> Iterator[Catch]:
    ratings = dict(zip(given.trial.clips, given.answer.ratings, strict=True))
    anchor = ANCHOR if ANCHOR in ratings else min(anchors & ratings.keys())
    others = [rating for name, rating in ratings.items() if name not in anchors]
    yield Catch(given.position, ratings[anchor] <= mean(others) - study.design.tolerance, anchor)
    if (name := study.manifest.hidden_reference) in ratings:
        rivals = [rating for other, rating in ratings.items() if other != name]
        found = ratings[name] >= REFERENCE_RATING or ratings[name] > max(rivals)
        yield Catch(given.position, found, name, of_reference=True)
