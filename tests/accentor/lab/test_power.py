import re

import numpy as np
import pytest

from accentor.lab.analysis.pilot import spread_of
from accentor.lab.analysis.simulation import Size, Spread, estimate, simulated_studies
from accentor.lab.study.designs import designs
from accentor.lab.study.manifest import Study
from accentor.lab.study.store import Answer, Store

TRUTHS = [
    ("ab", 0.6, Spread(0.05, 0.15, ties=0.2)),
    ("abx", 0.7, Spread(0.12, 0.06)),
    ("cmos", 0.5, Spread(0.5, 0.25, 1.0)),
    ("mos", 0.4, Spread(0.25, 0.5, 0.6)),
    ("mushra", 8, Spread(8, 4, 15)),
]


def rows(cli, *arguments):
    status, out, err = cli("listen", "power", "--runs", 100, *arguments)
    assert status == 0, err
    return [tuple(map(int, row)) for row in re.findall(r"(?m)^(\d+) +(\d+) +(\d+)%", out)]


@pytest.mark.parametrize(("test", "effect", "spread"), TRUTHS)
def test_a_simulation_has_the_effect_and_the_spread_that_a_pilot_finds_again(test, effect, spread):
    design = designs()[test]
    studies = list(simulated_studies(design, effect, spread, Size(40, 40, 40), runs=40))
    assert np.mean([estimate(design, s).effect for s in studies]) == pytest.approx(effect, rel=0.07)
    found = [spread_of(study, design) for study in studies]
    for name in ("listener", "sentence", "ties", *([] if design.is_share else ["noise"])):
        piloted = np.sqrt(np.mean([getattr(one, name) ** 2 for one in found]))
        assert piloted == pytest.approx(getattr(spread, name), rel=0.2)


def test_a_smaller_effect_or_more_conditions_need_more_listeners(cli):
    options = (["--effect", "70%"], ["--effect", 0.62], ["--effect", 62, "--conditions", 3])
    found = [rows(cli, "--sentences", 40, *each)[0] for each in options]
    assert found[0][1] < found[1][1] < found[2][1]
    assert all(sentences == 40 and power >= 80 for sentences, _, power in found)


def test_listeners_cannot_make_up_for_too_few_sentences(cli):
    out = cli("listen", "power", "--effect", 55, "--sentences", 5, "--runs", 50).out
    assert re.search(r"(?m)^5 +300 +\d+% +too few", out)


def test_it_finds_the_sentences_for_a_number_of_listeners(cli):
    ((sentences, listeners, power),) = rows(
        cli, "--test", "mushra", "--effect", 6, "--listeners", 25
    )
    assert (8 <= sentences <= 25, listeners, power >= 80) == (True, 25, True)


def test_a_pilot_gives_the_test_and_the_variances(cli, new_study):
    study = Study(new_study("cmos", anchor_trials=0, identical_trials=0))
    assert "a pilot needs 4 listeners" in cli("listen", "power", study.folder, "--effect", 1).err
    store = Store(study)
    for taste in (-1, 1, -1, 1):
        for record in store.records(store.join(None)):
            response = taste if record.trial.clips[1] == "default" else -taste
            store.answer(record.listener, record.position, Answer(response, [1, 1], 1))
    out = cli("listen", "power", study.folder, "--effect", 1, "--sentences", 9, "--runs", 20).out
    assert "comparative mean opinion" in out
    assert "listeners 1.15, sentences 0, single answers 0" in out


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--effect 50%", "no difference"),
        ("--effect 120", "from 0 to 100"),
        ("--effect 10%", "write 60% for 10 points"),
        ("--effect 60% --test mos", "a number of points"),
        ("--effect big", "must be a number"),
        ("--effect nan", "must be a number"),
        ("--effect 5 --test cmos", "from -3 to 3"),
        ("--effect 60 --noise-sd 3", "not for ab"),
        ("--effect 1 --test mos --ties 10", "only for ab"),
        ("--effect 90 --ties 50", "cannot be 90%"),
        ("--effect 60 --listeners 2", "--listeners must be"),
    ],
)
def test_a_bad_question_is_refused(cli, arguments, cause):
    status, _, err = cli("listen", "power", *arguments.split())
    assert (status, cause in err) == (2, True)
