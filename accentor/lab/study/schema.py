"""The tables of a study's database, as the steps that bring each format to the next."""

from __future__ import annotations

import sqlite3

from accentor.lab.study.manifest import DATABASE
from accentor.synth_frontend.errors import InputError

_STEPS = (
    (
        "CREATE TABLE study (id TEXT NOT NULL)",
        "INSERT INTO study VALUES (:id)",
        """CREATE TABLE listeners (
            number INTEGER PRIMARY KEY, token TEXT NOT NULL UNIQUE, prolific_pid TEXT UNIQUE,
            consented_at TEXT NOT NULL)""",
        """CREATE TABLE trials (
            listener INTEGER NOT NULL REFERENCES listeners, position INTEGER NOT NULL,
            purpose TEXT NOT NULL, line INTEGER NOT NULL, clips TEXT NOT NULL,
            response INTEGER, plays TEXT, response_ms INTEGER, answered_at TEXT,
            PRIMARY KEY (listener, position))""",
    ),
    (
        "ALTER TABLE listeners ADD COLUMN study_id TEXT",
        "ALTER TABLE listeners ADD COLUMN session_id TEXT",
        "ALTER TABLE trials ADD COLUMN ratings TEXT",
    ),
)
FORMAT = len(_STEPS)


def stored_format(database: sqlite3.Connection, study_id: str) -> int:
    """0 for an empty database. One of a later release, or of another study, is refused."""
    version: int = database.execute("PRAGMA user_version").fetchone()[0]
    if version not in range(FORMAT + 1):
        raise InputError(f"{DATABASE} has format {version}; this release reads up to {FORMAT}")
    if version and not database.execute("SELECT 1 FROM study WHERE id = ?", (study_id,)).fetchone():
        raise InputError(f"{DATABASE} holds the answers of another study")
    return version


def upgrade(database: sqlite3.Connection, study_id: str) -> None:
    for version in range(stored_format(database, study_id), FORMAT):
        for statement in _STEPS[version]:
            database.execute(statement, {"id": study_id})
        database.execute(f"PRAGMA user_version = {version + 1}")
