"""Simulated listeners take each kind of test. Set LISTENERS=2000 for finer figures."""

import os
from random import Random

import pytest

from accentor.lab.analysis.screening import pass_mark, screen, screening_warning
from accentor.lab.study.designs import designs
from accentor.lab.study.manifest import Study
from accentor.lab.study.schedule import schedule
from accentor.lab.study.store import Answer, Record

LISTENERS = int(os.environ.get("LISTENERS", 250))
PAIR, WITH_REFERENCE = "default,right-stress", "default,right-stress,human"
STUDIES = [*((test, PAIR) for test in designs()), ("mushra", WITH_REFERENCE)]
QUALITY = {":flat": 0.2, "right-stress": 0.55, "default": 0.65, ":reference": 0.65, "human": 0.97}


def values(design):
    return range(101) if design.has_sliders else [choice.value for choice in design.choices]


def at_random(design, clips, rng):
    return [rng.choice(values(design)) for _ in (clips if design.has_sliders else "1")]


def careful(design, clips, rng):
    """Hears each clip's quality with some error, and one time in twenty is not attending at all."""
    if rng.random() < 0.05:
        return at_random(design, clips, rng)
    heard = [QUALITY[name] + rng.gauss(0, 0.12) for name in clips]
    if design.has_x:
        return [1 if abs(heard[1] - heard[2]) < abs(heard[0] - heard[2]) else -1]
    if design.rates_conditions:
        low, high = design.rating_scale
        return [min(high, max(low, round(low + (high - low) * quality))) for quality in heard]
    reach = design.choices[-1].value
    return [min(reach, max(-reach, round((heard[1] - heard[0]) * (3 + reach / 2))))]


def excluded(study, respond, listeners=LISTENERS):
    rng, records = Random(0), []
    for number in range(1, listeners + 1):
        for position, trial in enumerate(schedule(study, number, [])):
            given = respond(study.design, trial.clips, rng)
            answer = Answer(0, [], 1, given) if study.design.has_sliders else Answer(*given, [], 1)
            records.append(Record(number, None, position, trial, answer, ""))
    return sum(bool(one.exclusion) for one in screen(records, study).values()) / listeners


@pytest.mark.parametrize(("test", "variants"), STUDIES)
def test_guessers_are_excluded_and_careful_listeners_kept(new_study, test, variants):
    study = Study(new_study(test, variants))
    guessers, unlucky = excluded(study, at_random), excluded(study, careful)
    print(f"{test} ({variants}): excluded {guessers:.1%} at random, {unlucky:.1%} of the careful")
    assert guessers >= 0.8
    assert unlucky <= 0.05
    assert screening_warning(study) == ""


@pytest.mark.parametrize("slips", [0, 0.05])
@pytest.mark.parametrize(("test", "variants"), STUDIES)
def test_one_button_does_not_pass_even_with_slips(new_study, test, variants, slips):
    study = Study(new_study(test, variants))
    for button in [0, 50, 100] if study.design.has_sliders else values(study.design):

        def pressing(design, clips, rng, button=button):
            return [
                other if rng.random() < slips else button for other in at_random(design, clips, rng)
            ]

        assert excluded(study, pressing, LISTENERS // 6) >= (0.9 if slips else 1)


@pytest.mark.parametrize(("test", "button"), [("cmos", -1), ("abx", -1)])
def test_one_button_is_caught_with_few_catch_trials_too(new_study, test, button):
    study = Study(new_study(test, anchor_trials=3))
    assert excluded(study, lambda *_: [button], 20) == 1
    assert "raise anchor_trials" in screening_warning(study)


@pytest.mark.parametrize("variants", [PAIR, WITH_REFERENCE])
@pytest.mark.parametrize("pattern", [(100, 0, 0, 0), (90, 60, 30, 0), (90, 90, 0, 0)])
def test_setting_the_sliders_alike_on_every_screen_does_not_pass(new_study, variants, pattern):
    study = Study(new_study("mushra", variants))
    assert excluded(study, lambda _, clips, rng: pattern[: len(clips)], 20) >= 0.95


def test_few_catch_trials_need_only_a_majority():
    assert [pass_mark(count, designs()["ab"]) for count in (0, 1, 3, 5, 10)] == [0, 1, 2, 3, 6]


def test_finding_the_anchor_does_not_make_up_for_missing_the_reference(new_study):
    study = Study(new_study("mushra", WITH_REFERENCE))
    ratings = {":flat": 5, "human": 50}
    assert excluded(study, lambda _, clips, rng: [ratings.get(c, 70) for c in clips], 3) == 1


def test_flat_among_the_conditions_is_mushras_anchor(new_study):
    study = Study(new_study("mushra", "default,flat"))
    for flat, share in ((10, 0), (80, 1)):
        ratings = {"flat": flat, ":flat": 10}
        assert excluded(study, lambda _, cs, rng, r=ratings: [r.get(c, 70) for c in cs], 2) == share
