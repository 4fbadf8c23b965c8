"""`accentor listen power`."""

from __future__ import annotations

import argparse
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from accentor.explain.columns import aligned
from accentor.lab.study.designs import Design, designs
from accentor.lab.study.manifest import Study
from accentor.lab.study.store import stored_records
from accentor.planner import checked_number
from accentor.synth_frontend.errors import InputError

if TYPE_CHECKING:
    from accentor.lab.analysis.power import Question
    from accentor.lab.analysis.simulation import Spread

_COUNTS = {
    "listeners": (4, 2000, "fix their number, and find the sentences"),
    "sentences": (4, 2000, "fix their number, and find the listeners"),
    "conditions": (2, 20, "default: 2, or the pilot's"),
    "trials": (1, 1000, "for each listener; default: 40, or 15 in MUSHRA"),
    "runs": (20, 100_000, "simulated studies for each size; default: 500"),
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("folder", nargs="?", type=Path, metavar="PILOT", help="a study to take the variances from")
    add("--effect", required=True, help="the least that matters: 60%% in AB or ABX, else points")
    add("--test", choices=designs(), help="default: ab, or the pilot's")
    add("--power", default="80%", help="the chance of finding the effect; default: 80%%")
    add("--listener-sd", metavar="SD", help="how far listeners differ, in the effect's unit")
    add("--sentence-sd", metavar="SD", help="how far sentences differ, likewise")
    add("--noise-sd", metavar="SD", help="how far single answers stray, in CMOS, MOS and MUSHRA")
    add("--ties", metavar="SHARE", help="how often 'no preference' is chosen, in AB")
    for name, (_, _, meaning) in _COUNTS.items():
        add(f"--{name}", type=int, metavar="N", help=meaning)


def run(options: argparse.Namespace) -> None:
    """find how many listeners and sentences an effect needs"""
    power = _number(options, "power", (0.05, 0.99), share=True)
    question = _question(options)
    print(*_assumptions(question, options.folder), "", sep="\n", flush=True)
    answers = question.needed(power, options.listeners, options.sentences)
    fixed = options.listeners and options.sentences
    rows = [
        (
            str(a.sentences),
            str(a.listeners),
            f"{a.power:.0%}",
            "" if a.power >= power else "too few",
        )
        for a in answers
    ]
    print(*aligned([("sentences", "listeners", "power", ""), *rows]), sep="\n")
    if not fixed:
        print(f"\nEach row is the least size with a power of {power:.0%}, unless marked too few.")
    if options.folder:
        print("A small pilot gives rough variances: try larger ones too, as with --listener-sd.")
    print("Listeners are those who are kept: recruit more, to allow for exclusions.")


def _question(options: argparse.Namespace) -> Question:
    from accentor.lab.analysis.pilot import piloted_spread
    from accentor.lab.analysis.power import USUAL_SPREADS, Question
    from accentor.lab.analysis.results import analyse

    for name, (low, high, _) in _COUNTS.items():
        if (count := getattr(options, name)) is not None:
            checked_number(f"--{name}", count, (low, high))
    test, conditions = options.test or "ab", 2
    spread = USUAL_SPREADS[test]
    if options.folder:
        pilot = Study(options.folder)
        test, conditions = pilot.manifest.test, len(pilot.manifest.conditions)
        if options.test not in (None, test):
            raise InputError(f"the pilot's test is {test}, so it says nothing of {options.test}")
        spread = piloted_spread(analyse(pilot, stored_records(pilot)).kept, pilot.design)
    design = designs()[test]
    spread = _as_stated(spread, options, test)
    effect = _number(options, "effect", design.scale, design.is_share)
    if design.is_share and effect < design.no_effect:
        raise InputError("--effect is a share of 50% or more: write 60% for 10 points above chance")
    if abs(effect - design.no_effect) > (1 - spread.ties) * (design.scale[1] - design.no_effect):
        raise InputError(f"with {spread.ties:.0%} of ties, the effect cannot be {effect:.0%}")
    if effect == design.no_effect and not (options.listeners and options.sentences):
        raise InputError(
            f"--effect {options.effect} is no difference at all; to see how often one is wrongly "
            "found, give --listeners and --sentences"
        )
    trials, runs = options.trials or design.most_trials, options.runs or 500
    return Question(design, effect, spread, options.conditions or conditions, trials, runs)


def _as_stated(spread: Spread, options: argparse.Namespace, test: str) -> Spread:
    design = designs()[test]
    if options.noise_sd is not None and design.is_share:
        raise InputError(f"--noise-sd is not for {test}, whose noise follows from the effect")
    if options.ties is not None and test != "ab":
        raise InputError("--ties is only for ab")
    bounds = (0, 0.35 * (design.scale[1] - design.scale[0]))
    stated = {
        name: _number(options, f"{name}_sd", bounds, design.is_share)
        for name in ("listener", "sentence", "noise")
        if getattr(options, f"{name}_sd") is not None
    }
    if options.ties is not None:
        stated["ties"] = _number(options, "ties", (0, 0.95), share=True)
    return replace(spread, **stated)


def _number(
    options: argparse.Namespace, name: str, bounds: tuple[float, float], share: bool
) -> float:
    """A share may be written as 60%, 60 or 0.6."""
    text, flag = getattr(options, name).strip(), f"--{name.replace('_', '-')}"
    try:
        number = float(text.removesuffix("%") if share else text)
    except ValueError:
        unit = "" if share else " of points"
        raise InputError(f"{flag} must be a number{unit}, not {text!r}") from None
    if not share:
        return checked_number(flag, number, bounds)
    percent = number if text.endswith("%") or number >= 1 else 100 * number
    return (
        checked_number(f"{flag}, in per cent,", percent, (100 * bounds[0], 100 * bounds[1])) / 100
    )


def _assumptions(question: Question, pilot: Path | None) -> Iterator[str]:
    design, spread = question.design, question.spread
    yield f"Test: {design.title}, {question.conditions} conditions."
    yield f"Trials: up to {question.trials} for each listener."
    yield f"True effect: {_shown(question.effect, design)}, as the {design.measure}."
    parts = [f"listeners {_shown(spread.listener, design)}"]
    parts.append(f"sentences {_shown(spread.sentence, design)}")
    if not design.is_share:
        parts.append(f"single answers {_shown(spread.noise, design)}")
    source = f"from the pilot {pilot}" if pilot else "guessed"
    yield f"Standard deviations ({source}, unless you stated them): {', '.join(parts)}."
    if spread.ties:
        yield f"Ties: {spread.ties:.0%}."


def _shown(value: float, design: Design) -> str:
    return f"{100 * value:.3g}%" if design.is_share else f"{value:.3g}"
