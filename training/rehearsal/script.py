"""Runs one script with less to do. It overwrites the models beside it, so it runs in a copy."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Mapping
from importlib import import_module
from typing import Any

from accentor.synth_frontend import resources
from training.corpora import ROOT
from training.fit_records import MODELS, record_fit

Change = Callable[[Any], Any]


def _every(step: int) -> Change:
    """Thins what a function gives."""

    def thinned(found: Iterable[Any]) -> Any:
        if isinstance(found, Mapping):
            return dict(list(found.items())[::step])
        return list(found)[::step]

    return lambda function: lambda *arguments: thinned(function(*arguments))


_FEWER_WORDS = {"letter_to_sound.headwords": _every(20)}
SMALLER: dict[str, dict[str, Any]] = {
    "letter_to_sound": _FEWER_WORDS,
    "stress_ranker": {"stress_ranker.fitting_words": _every(40)},
    "unlisted_ranker": {
        **_FEWER_WORDS,
        "unlisted_ranker.FOLDS": 2,
        "webster.shapes": _every(400),
    },
    "teacher": {"teacher.wordnet_examples": _every(400)},
    "tagger": {
        "tagger.KEPT_WEIGHTS": 1000,
        "tagger_variations.COMPOUNDS": 50,
        "tagger_variations.COINED_COMPOUNDS": 50,
        "tagger_variations.CONTRACTIONS": 5,
        "tagger_variations.LONE_WORDS": 50,
    },
    "syntax": {"syntax.EPOCHS": 1},
    "nominal_stress": {"nominal_stress.labelled": _every(20)},
    "nominal_brackets": {"nominal_brackets.labelled": _every(5)},
    "heteronyms": {"heteronym_examples.WORDS_PER_FRAME": 1},
    "durations": {"durations.LEAST_COUNT": 1},
    "tune": {"tune_teacher.SENTENCES": 2, "tune_teacher.SPEAKERS": ("af_heart",), "tune.EPOCHS": 2},
    "formant.fit": {
        "formant.fit.RECORDINGS": 6,
        "formant.fit.IMITATING_STEPS": 2,
        "formant.fit.LISTENING_STEPS": 1,
    },
}


def refuse_outside_a_copy() -> None:
    if (ROOT / "pyproject.toml").exists() or not resources.__file__.startswith(str(ROOT)):
        raise SystemExit("this would spoil the models; run make rehearsal, which works in a copy")


def main() -> None:
    refuse_outside_a_copy()
    script = sys.argv[1]
    for target, change in SMALLER.get(script, {}).items():
        place, _, name = target.rpartition(".")
        module = import_module(f"training.{place}")
        usual = getattr(module, name)
        setattr(module, name, change(usual) if callable(change) else change)
    sys.argv = [script]
    import_module(f"training.{script}").main()
    if script in MODELS:
        record_fit(script)


if __name__ == "__main__":
    main()
