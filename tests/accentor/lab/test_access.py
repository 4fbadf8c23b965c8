from fastapi.testclient import TestClient

from accentor.lab import web


def test_a_listening_test_answers_only_to_allowed_hosts(cli, new_study, monkeypatch):
    sites = []
    monkeypatch.setattr(web, "run_server", lambda site, *address: sites.append(site))
    assert cli("listen", "serve", new_study(), "--allow-host", "study.test").status == 0
    client = TestClient(sites[0])
    for host, status in {"study.test:8001": 200, "localhost": 200, "other.test": 400}.items():
        assert client.get("/api/study", headers={"Host": host}).status_code == status
