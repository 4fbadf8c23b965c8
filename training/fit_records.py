"""Records what each model was fitted on, and finds the models that have gone stale.

`data/models.toml` says what each script `writes` and what it depends on: `files` of this
repository, `packages`, `corpora`, a list of `rules`, and what it `sees` of a plan. The last is
recorded as a digest of each word of `data/probe.txt`, so that a change in any earlier stage shows.
A script calls `record_fit` when it has written its model. `python -m training.fit_records` says
what is stale.
"""

from __future__ import annotations

import gzip
import hashlib
import json
import tomllib
from collections.abc import Callable, Iterable
from difflib import SequenceMatcher
from functools import cache
from importlib.metadata import version
from itertools import takewhile
from pathlib import Path
from typing import Any

import accentor
from accentor.synth_frontend.model import Accent, Phrase, Word
from accentor.synth_frontend.variants import load_variant
from training.corpora import ROOT, training_path

MOST_DRIFT = 0.1  # the share of the probe's words that a model may now see differently

_HERE = Path(__file__).parent
MODELS: dict[str, dict[str, Any]] = tomllib.loads((_HERE / "data/models.toml").read_text("utf-8"))

Record = dict[str, Any]

_VIEWS: dict[str, Callable[[Word, Phrase], object]] = {
    "tag": lambda word, phrase: word.pos,
    "stress": lambda word, phrase: [s.stress == 1 for s in word.syllables],
    "phones": lambda word, phrase: [s.phones for s in word.syllables],
    "types": lambda word, phrase: [s.type for s in word.syllables],
    "accents": lambda word, phrase: [s.accent for s in word.syllables],
    "major": lambda word, phrase: word.accent is Accent.MAJOR,
    "phrase-end": lambda word, phrase: word is phrase.words[-1] and phrase.tone,
}


def record_fit(script: str) -> None:
    text = json.dumps(present_inputs(script), indent=2) + "\n"
    _record_path(script).write_text(text, encoding="utf-8")


def stored_record(script: str) -> Record:
    record: Record = json.loads(_record_path(script).read_text(encoding="utf-8"))
    return record


def _record_path(script: str) -> Path:
    return _HERE / "records" / f"{script}.json"


def present_inputs(script: str) -> Record:
    """What the script would be fitted on now. A corpus that is not at hand is left out."""
    model = MODELS[script]
    corpora = {name: training_path(name) for name in model.get("corpora", ())}
    return {
        "writes": _digests(model.get("writes", ())),
        "files": _digests(model.get("files", ())),
        "packages": {name: version(name) for name in model.get("packages", ())},
        "corpora": {
            name: _sha(gzip.decompress(path.read_bytes()))
            for name, path in corpora.items()
            if path.exists()
        },
        "rules": _rule_names(model["rules"]) if "rules" in model else [],
        "probe": _probe(model["sees"]) if "sees" in model else "",
    }


def staleness(then: Record, now: Record) -> list[str]:
    """What has changed since the fit."""
    faults = [
        f"{name} has changed"
        for kind in ("writes", "files", "packages", "corpora")
        for name in sorted(now[kind].keys() | (() if kind == "corpora" else then[kind].keys()))
        if then[kind].get(name) != now[kind].get(name)
    ]
    if then["rules"] != now["rules"]:
        changed = sorted(set(then["rules"]) ^ set(now["rules"]))
        faults.append(f"its rules have changed: {', '.join(changed) or 'their order'}")
    words = then["probe"].split(), now["probe"].split()
    if (drift := 1 - SequenceMatcher(None, *words, autojunk=False).ratio()) > MOST_DRIFT:
        faults.append(f"it sees {drift:.0%} of the probe's words differently")
    return faults


def _digests(patterns: Iterable[str]) -> dict[str, str]:
    """A table's comments may be reworded without a new fit."""
    digests = {}
    for path in (path for pattern in patterns for path in sorted(ROOT.glob(pattern))):
        content = path.read_bytes()
        if path.suffix != ".npz":
            content = b"\n".join(n for n in content.splitlines() if not n.startswith(b"#"))
        digests[path.relative_to(ROOT).as_posix()] = _sha(content)
    return digests


def _sha(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]


def _rule_names(kind: str) -> list[str]:
    default = load_variant("default")
    if kind != "accents":
        return sorted({"votes": default.nominals.votes, "cues": default.nominals.brackets}[kind])
    from accentor.synth_frontend.accents.registry import rules_on
    from accentor.synth_frontend.accents.rule_kinds import AccentRule, BreakRule
    from accentor.synth_frontend.accents.turns import Basis

    accents = rules_on(AccentRule, default.accents)
    earlier = takewhile(lambda rule: rule.basis is not Basis.NETWORK, accents)
    return [rule.name for rule in (*rules_on(BreakRule, default.accents), *earlier)]


def _probe(aspects: Iterable[str]) -> str:
    seen = (
        json.dumps([word.text, *(_VIEWS[aspect](word, phrase) for aspect in aspects)])
        for phrase in _probe_phrases()
        for word in phrase.words
    )
    return " ".join(_sha(each.encode())[:3] for each in seen)


@cache
def _probe_phrases() -> list[Phrase]:
    lines = (_HERE / "data/probe.txt").read_text(encoding="utf-8").splitlines()
    return [p for line in lines for s in accentor.analyze(line).sentences for p in s.phrases]


def main() -> None:
    for script in MODELS:
        faults = staleness(stored_record(script), present_inputs(script))
        print(f"{script}: {'; '.join(faults) or 'fresh'}")


if __name__ == "__main__":
    main()
