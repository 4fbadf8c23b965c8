"""Makes a study's folder: stimuli, manifest, and the texts that a researcher may edit."""

from __future__ import annotations

import json
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict, replace
from itertools import permutations
from pathlib import Path
from string import Template

from accentor.lab import extra
from accentor.lab.analysis.inference import FEWEST_GROUPS
from accentor.lab.study import manifest as stored
from accentor.lab.study.designs import designs
from accentor.lab.study.manifest import Cause, Manifest
from accentor.lab.study.recorder import NO_REFERENCE, Recorder, Request
from accentor.lab.tunes import FITTED_TUNE, RULE_TUNE
from accentor.planner import Document
from accentor.synth_frontend.context import Warn
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.resources import data_path
from accentor.synth_frontend.whole_files import naming_errors

_REFERENCE_TASK = (
    " Where a screen has a *Reference*, one of the other recordings is a copy of it: find that one,"
    " and rate it 100."
)


def create_study(folder: Path, request: Request) -> Manifest:
    request = _with_reference(request)
    design = designs()[request.test]
    if len(request.conditions) < 2:
        raise InputError(
            "a study needs at least two conditions, as in --variants default,no-rhythm"
        )
    if design.has_sliders and len(request.conditions) >= len(design.clips):
        raise InputError(f"a screen has room for {len(design.clips) - 1} conditions and the anchor")
    _warn_of_repeats(request)
    with naming_errors(folder), _new_folder(folder) as draft:
        (draft / stored.AUDIO).mkdir()
        manifest = Recorder(request, draft / stored.AUDIO).record()
        text = json.dumps(asdict(manifest), indent=1, ensure_ascii=False)
        (draft / stored.MANIFEST).write_text(text + "\n", encoding="utf-8")
        _write_editable_files(draft, manifest)
    _warn_of_thin_comparisons(manifest, request.warn)
    _warn_of_mixed_tunes(manifest, request.warn)
    return manifest


def _with_reference(request: Request) -> Request:
    """The reference is rated like the rest, so it is a condition, named there or not."""
    reference = request.reference
    if reference is not None and not designs()[request.test].has_sliders:
        raise InputError("--reference is only for --test mushra")
    if reference in (None, NO_REFERENCE):
        return request
    if not reference or not Path(reference).is_dir():
        raise InputError(f"--reference must be a folder of WAV files, and {reference!r} is not")
    folder = Path(reference).resolve()
    if any(Path(name).resolve() == folder for name in request.conditions):
        return request
    return replace(request, conditions=[*request.conditions, str(folder)])


def _warn_of_repeats(request: Request) -> None:
    firsts: dict[str, Document] = {}
    for document in request.sentences:
        first = firsts.setdefault(document.text.strip(), document)
        if first is not document:
            request.warn(f"line {document.line} repeats line {first.line}, yet counts separately")


def _warn_of_thin_comparisons(manifest: Manifest, warn: Warn) -> None:
    """Better said now than after the listeners have been paid."""
    for (a, b), lines in manifest.differing_lines().items():
        if (count := len(lines)) < FEWEST_GROUPS:
            warn(f"{a} and {b} differ on {count} of the sentences; a verdict needs {FEWEST_GROUPS}")


def _warn_of_mixed_tunes(manifest: Manifest, warn: Warn) -> None:
    """The papers' variants keep the rule tune, and listeners may judge that in place of a rule."""
    causes = {cause for stimulus in manifest.stimuli for cause in stimulus.causes}
    for a, b in permutations([condition.name for condition in manifest.conditions], 2):
        rules = {cause.rule for cause in causes if {cause.condition, cause.against} == {a, b}}
        if {Cause(FITTED_TUNE, a, b), Cause(RULE_TUNE, b, a)} <= causes and len(rules) > 2:
            warn(
                f"{a} has the fitted tune and {b} the rule tune, so listeners will judge that as "
                f"well as their other rules; the variant {RULE_TUNE} is default with the rule tune"
            )


@contextmanager
def _new_folder(folder: Path) -> Iterator[Path]:
    """A draft that becomes `folder` when it is complete. Nothing that exists is replaced."""
    target = folder.resolve()
    if target.exists() and (target.is_file() or any(target.iterdir())):
        raise InputError(f"{folder} already exists, and a study is never overwritten")
    draft = target.with_name(f".{secrets.token_hex(6)}.part")
    try:
        draft.mkdir(parents=True)
    except OSError as error:
        raise InputError(f"cannot create {folder}: {error.strerror}") from None
    try:
        yield draft
        with suppress(FileNotFoundError):
            target.rmdir()  # fails unless it is still empty
        draft.rename(target)
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _write_editable_files(folder: Path, manifest: Manifest) -> None:
    design = designs()[manifest.test]
    trials = min(design.most_trials, sum(len(stimulus.items) for stimulus in manifest.stimuli))
    values = {
        "task": design.task + (_REFERENCE_TASK if manifest.hidden_reference else ""),
        "code": secrets.token_hex(4).upper(),
        "redirect": stored.PROLIFIC_REDIRECT,
        "trials": trials,
        "anchors": max(0, design.anchor_trials - (trials if design.has_sliders else 0)),
        "identicals": design.identical_trials,
    }
    for name in (stored.SETTINGS, stored.CONSENT, stored.INSTRUCTIONS):
        template = data_path(extra.__file__, f"study/{name}").read_text(encoding="utf-8")
        (folder / name).write_text(Template(template).substitute(values), encoding="utf-8")
