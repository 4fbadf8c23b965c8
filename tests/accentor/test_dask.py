import numpy as np
import pytest
from distributed import Client, LocalCluster

import accentor

DOCUMENTS = ["The dog catcher.", "Is it in the parking lot?", "The dog catcher.", "Siobhan left."]


@pytest.fixture(scope="module")
def executor():
    cluster = LocalCluster(n_workers=1, threads_per_worker=2, dashboard_address=None)
    with cluster, Client(cluster) as client:
        yield client.get_executor()


def test_a_batch_on_a_cluster_gives_the_samples_of_one_process(executor, tmp_path):
    lexicon = tmp_path / "names.csv"
    lexicon.write_text("word,pronunciation\nSiobhan,SH IH0 V AO1 N\n", encoding="utf-8")
    expected = list(accentor.synthesize_batch(DOCUMENTS, lexicon=lexicon))
    clips = accentor.synthesize_batch(DOCUMENTS, lexicon=lexicon, executor=executor)
    lexicon.unlink()  # workers need no file of the caller's
    for clip, wanted in zip(clips, expected, strict=True):
        assert np.array_equal(clip.samples, wanted.samples) and clip.marks == wanted.marks


def test_one_text_can_be_rendered_on_a_cluster(executor):
    text = " ".join(DOCUMENTS * 4)
    spread = accentor.synthesize(text, executor=executor)
    assert np.array_equal(spread.samples, accentor.synthesize(text).samples)


def test_an_error_on_a_worker_names_its_document(executor):
    with pytest.raises(accentor.InputError, match="document 2"):
        list(accentor.synthesize_batch(["Go.", "<speak><p></speak>"], executor=executor))
