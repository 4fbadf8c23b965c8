"""One CSV row for each judgement."""

from __future__ import annotations

import csv
from collections.abc import Iterator, Sequence
from typing import TextIO

from accentor.lab.analysis.screening import Listener, screen
from accentor.lab.study.manifest import Study
from accentor.lab.study.store import Answer, Record

COLUMNS = (
    *("listener", "prolific_pid", "excluded", "position", "purpose", "line", "sentence"),
    *("condition_a", "condition_b", "condition_x", "response", "chosen", "catch_passed"),
    *("plays_a", "plays_b", "plays_x", "response_ms", "answered_at"),
    *("study_id", "session_id", "slider"),
)
_FORMULA_STARTS = tuple("=+-@＝＋－＠")

Row = dict[str, object]


def write_csv(study: Study, records: Sequence[Record], out: TextIO) -> None:
    """Text is always quoted, so that no spreadsheet splits it at a semicolon."""
    listeners = screen(records, study)
    writer = csv.DictWriter(out, COLUMNS, quoting=csv.QUOTE_NONNUMERIC, lineterminator="\n")
    writer.writeheader()
    for record in records:
        if record.answer:
            for row in _rows(study, record, record.answer, listeners[record.listener]):
                writer.writerow({column: _inert(cell) for column, cell in row.items()})


def _rows(study: Study, record: Record, answer: Answer, listener: Listener) -> Iterator[Row]:
    """A screen of sliders gives a row for each, which reads as a MOS row does."""
    trial, design = record.trial, study.design
    passed = {c.condition: int(c.passed) for c in listener.catches if c.position == record.position}
    shared: Row = {
        "listener": record.listener,
        "prolific_pid": record.prolific_pid or "",
        "excluded": listener.exclusion,
        "position": record.position,
        "purpose": str(trial.purpose),
        "line": trial.line,
        "sentence": study.stimuli[trial.line].text,
        "response_ms": answer.response_ms,
        "answered_at": record.answered_at or "",
        "study_id": record.study_id or "",
        "session_id": record.session_id or "",
    }
    if design.has_sliders:
        for place, name in enumerate(trial.clips):
            yield shared | {
                "condition_a": name,
                "response": answer.ratings[place],
                "catch_passed": passed.get(name, ""),
                "plays_a": answer.plays[place],
                "slider": design.clips[place],
            }
        return
    chose = answer.response != 0 and not design.rates_one_clip
    yield {
        **shared,
        **dict(zip(("condition_a", "condition_b", "condition_x"), trial.clips, strict=False)),
        **dict(zip(("plays_a", "plays_b", "plays_x"), answer.plays, strict=False)),
        "response": answer.response,
        "chosen": trial.clips[answer.response > 0] if chose else "",
        "catch_passed": passed.get("", ""),
    }


def _inert(cell: object) -> object:
    """A leading apostrophe makes a spreadsheet show as text what it would run as a formula."""
    if isinstance(cell, str) and (cell[:1].isspace() or cell.startswith(_FORMULA_STARTS)):
        return f"'{cell}"
    return cell
