import shutil
import subprocess

import pytest

from evaluation.sets import repositories
from evaluation.sets.repositories import Repository
from evaluation.unavailable import Unavailable

pytestmark = pytest.mark.skipif(not shutil.which("git"), reason="needs git")


def git(folder, *arguments):
    someone = ("-c", "user.name=test", "-c", "user.email=test@example.org")
    return subprocess.check_output(["git", "-C", folder, *someone, *arguments], text=True).strip()


@pytest.fixture
def corpus(tmp_path, monkeypatch):
    """A repository that has moved on since the commit that we name."""
    folder = tmp_path / "owner" / "corpus"
    (folder / "data").mkdir(parents=True)
    git(folder, "init", "--quiet")
    git(folder, "config", "uploadpack.allowFilter", "true")
    git(folder, "config", "uploadpack.allowAnySHA1InWant", "true")
    for version in ("then", "now"):
        for name in ("train é", "test"):
            (folder / "data" / name).write_text(f"{name}\n{version}\n", encoding="utf-8")
        git(folder, "add", ".")
        git(folder, "commit", "--quiet", "--message", version)
    monkeypatch.setattr(repositories, "CACHE", tmp_path / "cache")
    monkeypatch.setenv("ACCENTOR_CLONES", str(tmp_path / "clones"))
    return Repository("owner/corpus", git(folder, "rev-parse", "HEAD~"), tmp_path.as_uri())


def test_a_local_clone_is_read_at_the_commit(corpus, tmp_path, monkeypatch):
    monkeypatch.setenv("ACCENTOR_CLONES", str(tmp_path / "owner"))
    assert list(corpus.texts(corpus.paths("data"))) == ["test\nthen\n", "train é\nthen\n"]
    assert not (tmp_path / "cache").exists()


def test_a_download_brings_only_the_files_that_are_read(corpus, tmp_path):
    assert corpus.text("data/train é") == "train é\nthen\n"
    download = tmp_path / "cache" / "downloads" / corpus.commit
    assert git(download, "cat-file", "--batch-all-objects", "--batch-check").count("blob") == 1


def test_a_failed_download_says_where_a_clone_would_do(corpus, tmp_path):
    shutil.rmtree(tmp_path / "owner")
    with pytest.raises(Unavailable, match=r"cannot read owner/corpus .* a clone .*clones"):
        corpus.text("data/test")
