import itertools
import time

import numpy as np
import pytest

from accentor.planner import make_planner
from accentor.servers import service as service_module
from accentor.servers.service import Service
from accentor.voices.audio import Audio


@pytest.fixture(scope="session")
def service():
    planners = {name: make_planner(name) for name in ("default", "right-stress")}
    return Service(planners, ["formant", "formant:female"])


@pytest.fixture
def endless(monkeypatch):
    """Makes all speech endless. Call it to wait until the server has dropped every synthesis."""
    running = []

    def render(sentences, voice):
        running.append(True)
        try:
            for _ in itertools.count():
                time.sleep(0.01)
                yield Audio(np.zeros(2000, np.float32), voice.rate)
        finally:
            running.pop()

    def wait_until_dropped():
        deadline = time.monotonic() + 30
        while running:
            assert time.monotonic() < deadline, "the synthesis went on"
            time.sleep(0.01)

    monkeypatch.setattr(service_module, "render", render)
    return wait_until_dropped
