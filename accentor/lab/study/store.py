"""Listeners, their trials and their answers, in SQLite."""

from __future__ import annotations

import hashlib
import json
import secrets
import sqlite3
import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from datetime import UTC, datetime, timedelta
from typing import Any, NamedTuple

from accentor.lab.study import schema
from accentor.lab.study.manifest import DATABASE, Study
from accentor.lab.study.schedule import Purpose, Trial, schedule
from accentor.synth_frontend.errors import AccentorError

LOCKED_SECONDS = 5  # how long to wait for another program that has the database open
ABANDONED_AFTER = timedelta(hours=1)  # then a listener's unanswered trials go to others too


class Answer(NamedTuple):
    response: int  # 0 on a screen of sliders
    plays: Sequence[int]  # of each clip, to its end
    response_ms: int
    ratings: Sequence[int] = ()  # each slider's


class Record(NamedTuple):
    listener: int
    prolific_pid: str | None
    position: int
    trial: Trial
    answer: Answer | None
    answered_at: str | None
    study_id: str | None = None  # these two are Prolific's
    session_id: str | None = None


class Store:
    """A method returns only after its change is on the disk.

    Only a change creates the tables or upgrades them, so an archived study can be read, and a
    database that is deleted under a running server starts afresh.
    """

    def __init__(self, study: Study) -> None:
        self._study, self._path = study, study.folder / DATABASE
        self._lock = threading.Lock()  # queues threads fairly, where SQLite would have them poll

    def check_writable(self) -> None:
        with self._changing() as database:
            database.execute(f"PRAGMA user_version = {schema.FORMAT}")

    def join(
        self,
        prolific_pid: str | None,
        study_id: str | None = None,
        session_id: str | None = None,
        key: str | None = None,
    ) -> str:
        """A new listener's token, or that of the one who already has this ID or this key.

        The browser makes up the key, so that it can ask again if the reply is lost.
        """
        token = hashlib.sha256(key.encode() if key else secrets.token_bytes()).hexdigest()[:32]
        with self._changing() as database:
            known = "SELECT token FROM listeners WHERE prolific_pid = ? OR token = ?"
            if row := database.execute(known, (prolific_pid, token)).fetchone():
                return str(row["token"])
            (number,) = database.execute(
                "INSERT INTO listeners VALUES (NULL, ?, ?, ?, ?, ?) RETURNING number",
                (token, prolific_pid, _time(), study_id, session_id),
            ).fetchone()
            given = database.execute(
                """SELECT purpose, line, clips FROM trials JOIN listeners ON listener = number
                WHERE response IS NOT NULL OR consented_at > ?""",
                (_time(ago=ABANDONED_AFTER),),
            )
            trials = schedule(self._study, number, map(_trial, given))
            database.executemany(
                "INSERT INTO trials (listener, position, purpose, line, clips) VALUES (?,?,?,?,?)",
                [(number, n, t.purpose, t.line, json.dumps(t.clips)) for n, t in enumerate(trials)],
            )
            return token

    def answer(self, listener: int, position: int, answer: Answer) -> None:
        """The first answer to a trial stands, so a repeated request is stored once."""
        plays, ratings = json.dumps(answer.plays), json.dumps(answer.ratings)
        with self._changing() as database:
            database.execute(
                """UPDATE trials
                SET response = ?, plays = ?, response_ms = ?, ratings = ?, answered_at = ?
                WHERE listener = ? AND position = ? AND response IS NULL""",
                (answer.response, plays, answer.response_ms, ratings, _time(), listener, position),
            )

    def records(self, token: str | None = None) -> list[Record]:
        """One listener's trials in order, answered or not; without a token, everyone's."""
        if not self._path.exists():
            return []
        query = f"""SELECT * FROM trials JOIN listeners ON listener = number
            {"" if token is None else "WHERE token = :token"} ORDER BY listener, position"""
        with self._transaction("DEFERRED") as database:
            if not schema.stored_format(database, self._study.manifest.id):
                return []
            rows = database.execute(query, {"token": token}).fetchall()
        return [_record(dict(row)) for row in rows]

    @contextmanager
    def _changing(self) -> Iterator[sqlite3.Connection]:
        """A change starts IMMEDIATE: one that had read first would not wait for another writer."""
        with self._transaction("IMMEDIATE") as database:
            schema.upgrade(database, self._study.manifest.id)
            yield database

    @contextmanager
    def _transaction(self, kind: str) -> Iterator[sqlite3.Connection]:
        """No write-ahead log is used, so the one file holds every answer and can be copied."""
        try:
            with (
                self._lock,
                closing(sqlite3.connect(self._path, timeout=LOCKED_SECONDS)) as database,
                database,
            ):
                database.row_factory = sqlite3.Row
                database.execute("PRAGMA synchronous = EXTRA")
                database.execute(f"BEGIN {kind}")
                yield database
        except sqlite3.Error as error:
            raise AccentorError(f"cannot use {DATABASE}: {error}") from None


def stored_records(study: Study) -> list[Record]:
    return Store(study).records()


def _trial(row: Mapping[str, Any]) -> Trial:
    return Trial(Purpose(row["purpose"]), row["line"], tuple(json.loads(row["clips"])))


def _record(row: Mapping[str, Any]) -> Record:
    """A row of format 1 lacks the columns that are read with `get`."""
    answer = None
    if row["response"] is not None:
        ratings = json.loads(row.get("ratings") or "[]")
        answer = Answer(row["response"], json.loads(row["plays"]), row["response_ms"], ratings)
    return Record(
        *(row["listener"], row["prolific_pid"], row["position"], _trial(row)),
        *(answer, row["answered_at"], row.get("study_id"), row.get("session_id")),
    )


def _time(ago: timedelta = timedelta()) -> str:
    return (datetime.now(UTC) - ago).isoformat(timespec="milliseconds")
