import sqlite3
from contextlib import closing

import httpx
import pytest
from fastapi.testclient import TestClient

from accentor import AccentorError
from accentor.lab.study.manifest import Study
from accentor.lab.study.server import study_app
from accentor.lab.study.store import Store

HEARD = {"response": 1, "plays": [1, 1], "response_ms": 900}


@pytest.fixture
def study(new_study):
    return Study(new_study())


@pytest.fixture
def client(study):
    return TestClient(study_app(study))


def join(client, **consent):
    return "/api/listeners/" + client.post("/api/listeners", json=consent).json()["token"]


def responses(study):
    return [record.answer.response for record in Store(study).records() if record.answer]


def test_nothing_that_the_browser_receives_names_a_condition(study, client):
    listener = join(client)
    received = [client.get(path) for path in ("/api/study", "/api/level", listener)]
    for position in range(received[-1].json()["total"]):
        assert study.settings.completion_code not in received[-1].text
        received += [client.get(f"{listener}/trials/{position}/clips/{n}") for n in (0, 1)]
        received.append(client.put(f"{listener}/trials/{position}", json=HEARD))
    assert received[-1].json() == {"completion_code": study.settings.completion_code}
    hashes = [clip.sha256 for s in study.stimuli.values() for clip in s.clips.values()]
    for response in received:
        assert response.status_code == 200
        everything = response.content + str(response.headers).encode()
        for secret in ("default", "right-stress", ":flat", "anchor", "identical", *hashes):
            assert secret.encode() not in everything.replace(b"default-src", b"")
        assert not {"etag", "last-modified"} & set(response.headers)


@pytest.mark.parametrize("name", ["manifest.json", "answers.sqlite", "study.toml", "audio/"])
def test_the_studys_files_are_not_served(client, name):
    for path in (f"/{name}", f"/static/{name}", f"/static/..%2F{name}"):
        assert client.get(path).status_code == 404


def test_an_answer_needs_every_clip_a_real_choice_and_its_turn(study, client):
    listener = join(client)
    assert client.put(f"{listener}/trials/0", json=HEARD | {"plays": [1, 0]}).status_code == 409
    assert client.put(f"{listener}/trials/0", json=HEARD | {"response": 3}).status_code == 422
    assert client.put(f"{listener}/trials/1", json=HEARD).status_code == 404
    assert client.put("/api/listeners/nobody/trials/0", json=HEARD).status_code == 404
    assert responses(study) == []


def test_a_repeat_is_stored_once(study, client):
    listener = join(client)
    for response in (1, 1, -1):
        answer = client.put(f"{listener}/trials/0", json=HEARD | {"response": response})
        assert answer.json()["position"] == 1
    assert responses(study) == [1]


def test_a_prolific_id_resumes_and_stays_text(study, client):
    pid = "x'); DROP TABLE trials; --"
    assert join(client, prolific_pid=pid) == join(client, prolific_pid=pid) != join(client)
    assert {record.prolific_pid for record in Store(study).records()} == {pid, None}


def test_edited_texts_are_shown_and_their_html_stays_text(study):
    (study.folder / "consent.md").write_text("**Café** <script>x</script>", encoding="utf-16")
    consent = TestClient(study_app(study)).get("/api/study").json()["consent"]
    assert consent == "<p><strong>Café</strong> &lt;script&gt;x&lt;/script&gt;</p>\n"


def test_kill_9_loses_nothing_that_was_acknowledged(study, serve):
    server, address = serve("listen", "serve", study.folder)
    with httpx.Client(base_url=address, trust_env=False) as client:
        listener = join(client)
        for position in range(3):
            client.put(f"{listener}/trials/{position}", json=HEARD).raise_for_status()
    server.kill()
    server.wait()
    assert TestClient(study_app(study)).get(listener).json()["position"] == 3


def test_a_database_from_a_later_release_is_left_alone(cli, study):
    Store(study).check_writable()
    with closing(sqlite3.connect(study.folder / "answers.sqlite")) as database:
        assert database.execute("PRAGMA user_version").fetchone() == (2,)
        database.execute("PRAGMA user_version = 3")
    status, _, err = cli("listen", "export", study.folder)
    assert (status, "format 3" in err) == (2, True)


def test_another_studys_database_is_refused(cli, study):
    Store(study).check_writable()
    with closing(sqlite3.connect(study.folder / "answers.sqlite")) as database, database:
        database.execute("UPDATE study SET id = 'other'")
    status, _, err = cli("listen", "export", study.folder)
    assert (status, "another study" in err) == (2, True)


def test_a_locked_database_is_reported_at_both_ends(study, client, monkeypatch, capsys):
    monkeypatch.setattr("accentor.lab.study.store.LOCKED_SECONDS", 0)
    trial = f"{join(client)}/trials/0"
    with closing(sqlite3.connect(study.folder / "answers.sqlite")) as other:
        other.execute("BEGIN IMMEDIATE")
        assert client.put(trial, json=HEARD).status_code == 503
        assert "locked" in capsys.readouterr().err
        with pytest.raises(AccentorError, match="locked"):
            study_app(study)
    assert client.put(trial, json=HEARD).status_code == 200
    assert responses(study) == [1]


def finish(client, listener):
    for position in range(client.get(listener).json()["total"]):
        ending = client.put(f"{listener}/trials/{position}", json=HEARD).json()
    return ending


def edit(study, old, new):
    path = study.folder / "study.toml"
    path.write_text(path.read_text().replace(old, new))


def test_only_prolifics_listeners_are_sent_back_there(study, client):
    edit(study, study.settings.completion_code, "A&B")
    assert finish(client, join(client)) == {"completion_code": "A&B"}
    ending = finish(client, join(client, prolific_pid="abc"))
    assert ending["redirect"] == "https://app.prolific.com/submissions/complete?cc=A%26B"


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"completion_code": ""}, "completion_code is empty"),
        ({"completion_code": " "}, "completion_code is empty"),
        ({"prolific_redirect": "javascript:alert(1)"}, "must start with https"),
        ({"prolific_redirect": "http://127.0.0.1/?cc=OTHER"}, "prolific_redirect has 'OTHER'"),
    ],
)
def test_settings_that_would_fail_listeners_are_refused(new_study, settings, cause):
    with pytest.raises(AccentorError, match=cause):
        study_app(Study(new_study(**settings)))


def test_a_bad_edit_while_serving_is_reported_and_stops_no_listener(study):
    warnings, code = [], study.settings.completion_code
    client = TestClient(study_app(study, warnings.append))
    edit(study, code, "")
    (study.folder / "consent.md").write_text("![seal](missing.png)")
    assert "your choice" in client.get("/api/study").json()["consent"]
    assert finish(client, join(client))["completion_code"] == code
    assert "missing.png" in warnings[0]
    assert "completion_code is empty" in warnings[-1]


@pytest.mark.parametrize("name", ["manifest.json", "../outside.png"])
def test_consent_can_show_only_pictures_of_its_own_folder(study, name):
    (study.folder.parent / "outside.png").write_bytes(b"x")
    (study.folder / "consent.md").write_text(f"![x]({name})")
    with pytest.raises(AccentorError, match="not a picture in the study's folder"):
        study_app(study)


def test_a_comment_in_code_is_shown_and_a_remote_picture_is_a_link(study):
    (study.folder / "consent.md").write_text("`<!-- a -->` <!-- b --> ![c](http://127.0.0.1/c.png)")
    consent = TestClient(study_app(study)).get("/api/study").json()["consent"]
    assert consent.startswith('<p><code>&lt;!-- a --&gt;</code>  <a href="http://127.0.0.1/c.png"')


def test_a_screen_needs_a_rating_from_0_to_100_for_each_clip(new_study):
    client = TestClient(study_app(Study(new_study("mushra"))))
    trial, heard = f"{join(client)}/trials/0", {"plays": [1, 1], "response_ms": 1}
    for bad in ({"response": 20}, {"ratings": [5]}, {"ratings": [5, 101]}):
        assert client.put(trial, json=heard | bad).status_code == 422
    assert client.get(f"{trial}/reference").status_code == 404
    assert client.put(trial, json=heard | {"ratings": [0, 100]}).json()["position"] == 1
