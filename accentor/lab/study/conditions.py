"""Where a condition's speech comes from: a variant and a voice, or a folder of recordings."""

from __future__ import annotations

import hashlib
import json
import re
from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from dataclasses import asdict, replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

import soundfile

from accentor.lab.study.manifest import Condition
from accentor.lab.tunes import tune_of
from accentor.planner import Planner, make_planner
from accentor.synth_frontend.context import Warn
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Sentence
from accentor.synth_frontend.plan import Plan
from accentor.synth_frontend.user_rules import NO_RULES, UserRules
from accentor.synth_frontend.variants import variant_names
from accentor.voices.audio import Audio
from accentor.voices.catalogue import open_voice
from accentor.voices.parallel import render_whole


class Take(NamedTuple):
    identity: Hashable  # equal for two takes that sound the same
    record: Callable[[], Audio]
    sentences: Sequence[Sentence] = ()  # as planned
    tune: str = ""  # its kind; a recording has none that we know


class PlannedSource:
    def __init__(self, variant: str, voice: str, warn: Warn, own: UserRules = NO_RULES) -> None:
        self.planner: Planner = replace(make_planner(variant, rules=own), warn=warn)
        self.rate = open_voice(voice).rate
        self._voice = voice
        rules = self.planner.variant
        lexicons = [hashlib.sha256(Path(path).read_bytes()).hexdigest() for path in rules.lexicons]
        settings = json.dumps({**asdict(rules), "lexicon_sha256": lexicons})
        self.condition = Condition(rules.name, "variant", variant, settings)

    def take(self, place: int, text: str) -> Take:
        plan = self.planner.plan(text)
        if not plan.words:
            raise InputError("it has no words to speak")
        record = partial(render_whole, self._voice, plan.sentences)
        return Take(_audible(plan), record, plan.sentences, tune_of(self.planner.variant))


class RecordedSource:
    """WAV files in the order of their names, one for each sentence, as `say --lines` writes."""

    def __init__(self, folder: Path, sentences: int) -> None:
        files = [p for p in folder.iterdir() if p.suffix.lower() == ".wav" and p.name[0] != "."]
        if len(files) != sentences:
            raise InputError(f"{folder} has {len(files)} WAV files for {sentences} sentences")
        self._files = sorted(files, key=_by_number)
        self.rate = max(_read(path).rate for path in files)
        self.condition = Condition(folder.resolve().name, "recordings", str(folder))

    def take(self, place: int, text: str) -> Take:
        audio = _read(self._files[place])
        return Take((audio.rate, hashlib.sha256(audio.samples.tobytes()).digest()), lambda: audio)


Source = PlannedSource | RecordedSource


def open_sources(
    names: Sequence[str], voice: str, sentences: int, warn: Warn, own: UserRules
) -> dict[str, Source]:
    """By the conditions' names, in the order given."""
    sources: list[Source] = [
        RecordedSource(Path(name), sentences)
        if name not in variant_names() and Path(name).is_dir()
        else PlannedSource(name, voice, warn, own)
        for name in names
    ]
    for name, count in Counter(source.condition.name for source in sources).items():
        if count > 1:
            raise InputError(f"two conditions are called '{name}'; rename one")
        if name.startswith(":"):
            raise InputError(f"a condition's name cannot start with a colon: '{name}'")
    return {source.condition.name: source for source in sources}


def _audible(plan: Plan) -> Hashable:
    """What a voice takes from a plan. Variants that reach it by different rules sound the same."""
    syllables = (syllable for word in plan.words for syllable in word.syllables)
    return tuple((s.phones, s.stress, s.start_ms, s.phone_ms, s.pitch) for s in syllables)


def _by_number(path: Path) -> list[str | int]:
    """So that 2.wav comes before 10.wav."""
    parts = re.split(r"([0-9]+)", path.name.lower())
    return [int(part) if place % 2 else part for place, part in enumerate(parts)]


def _read(path: Path) -> Audio:
    try:
        channels, rate = soundfile.read(path, dtype="float32", always_2d=True)
    except soundfile.SoundFileError as error:
        raise InputError(f"cannot read {path} as audio: {error}") from None
    return Audio(channels.mean(axis=1), rate)
