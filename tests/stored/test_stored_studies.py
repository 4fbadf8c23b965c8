"""Stored studies still serve, report and export. Their listeners are simulated."""

import csv
import shutil
from pathlib import Path

import pytest
from fastapi.testclient import TestClient

from accentor.lab.study.manifest import Study
from accentor.lab.study.server import study_app


@pytest.fixture
def stored(tmp_path, monkeypatch):
    monkeypatch.setattr(Study, "audio", lambda study, clip: b"")  # the samples leave it out
    return lambda name: shutil.copytree(Path(__file__).parent / name / "study", tmp_path / name)


def exported(cli, folder):
    return list(csv.DictReader(cli("listen", "export", folder).out.splitlines()))


def test_reading_format_1_leaves_its_database_as_it_was(cli, stored):
    folder = stored("format-1")
    before = (folder / "answers.sqlite").read_bytes()
    assert "created before rules were recorded" in cli("listen", "report", folder).out
    assert len(exported(cli, folder)) == 9
    assert (folder / "answers.sqlite").read_bytes() == before


def test_format_1_takes_new_listeners_and_keeps_its_old_ones(cli, stored):
    folder = stored("format-1")
    before = exported(cli, folder)
    client = TestClient(study_app(Study(folder)))
    token = client.post("/api/listeners", json={"prolific_pid": "p", "study_id": "s"}).json()[
        "token"
    ]
    answer = {"response": 1, "plays": [1, 1], "response_ms": 1}
    for position in range(9):
        ending = client.put(f"/api/listeners/{token}/trials/{position}", json=answer).json()
    assert ending["completion_code"] == "545F9C1C"
    after = exported(cli, folder)
    assert after[:9] == before
    assert [row["study_id"] for row in after[9:]] == ["s"] * 9


def test_format_2_keeps_its_sliders_and_prolifics_ids(cli, stored):
    folder = stored("format-2")
    assert TestClient(study_app(Study(folder))).get("/api/study").json()["sliders"]
    tests = [row for row in exported(cli, folder) if row["purpose"] == "test"]
    assert {(row["condition_a"], row["response"], row["session_id"]) for row in tests} == {
        ("human", "100", "session-1"),
        ("default", "60", "session-1"),
        (":flat", "10", "session-1"),
    }
    assert "+40.0 points for human" in cli("listen", "report", folder).out
