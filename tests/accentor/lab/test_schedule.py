from collections import Counter, defaultdict

import pytest

from accentor.lab.study.manifest import Study
from accentor.lab.study.schedule import Purpose, schedule


def schedules(folder, listeners):
    study, all_trials = Study(folder), []
    for listener in range(1, listeners + 1):
        all_trials.append(schedule(study, listener, [t for own in all_trials for t in own]))
    return all_trials


def only_tests(trials):
    return [trial for trial in trials if trial.purpose is Purpose.TEST]


@pytest.mark.parametrize(("test", "layouts"), [("ab", 2), ("abx", 4), ("cmos", 2)])
def test_every_layout_of_every_sentence_is_used_equally(new_study, test, layouts):
    uses = Counter(t for own in schedules(new_study(test), 8) for t in only_tests(own))
    assert len(uses) == 6 * layouts
    assert set(uses.values()) == {8 // layouts}


def test_each_listener_has_each_condition_first_equally_often(new_study):
    for own in schedules(new_study(), 4):
        assert Counter(t.clips[0] for t in only_tests(own)) == {"default": 3, "right-stress": 3}


def test_every_sentence_has_the_same_mean_position(new_study):
    positions, orders = defaultdict(int), set()
    for own in schedules(new_study(), 6):
        orders.add(tuple(trial.line for trial in only_tests(own)))
        for position, trial in enumerate(only_tests(own)):
            positions[trial.line] += position
    assert set(positions.values()) == {15}
    assert len(orders) == 6


@pytest.mark.parametrize(("test", "items"), [("ab", 6), ("mos", 12)])
def test_a_large_pool_is_shared_out_evenly(new_study, test, items):
    everyone = [only_tests(own) for own in schedules(new_study(test, trials=4), 7)]
    uses = Counter((t.line, frozenset(t.clips)) for own in everyone for t in own)
    assert {len(own) for own in everyone} == {4}
    assert len(uses) == items
    assert max(uses.values()) - min(uses.values()) <= 1


def test_practice_comes_first_and_catches_are_among_the_tests(new_study):
    (trials,) = schedules(new_study(), 1)
    assert [trial.purpose for trial in trials[:2]] == [Purpose.PRACTICE] * 2
    anchors = [trial.clips for trial in trials if trial.purpose is Purpose.ANCHOR]
    assert len(anchors) == 8
    assert {clips.index(":flat") for clips in anchors} == {0, 1}
    identical = [trial.clips for trial in trials if trial.purpose is Purpose.IDENTICAL]
    assert [len(set(clips)) for clips in identical] == [1, 1]


def test_mushra_gives_each_condition_each_slider_equally_often(new_study):
    everyone = schedules(new_study("mushra", "default,right-stress,human"), 4)
    uses = Counter(
        (trial.line, place, name)
        for own in everyone
        for trial in only_tests(own)
        for place, name in enumerate(trial.clips)
    )
    assert (len(uses), set(uses.values())) == (7 * 4 * 4, {1})
