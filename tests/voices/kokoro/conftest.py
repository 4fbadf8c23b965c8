import os
from pathlib import Path

import pytest

from accentor.voices.catalogue import open_voice

FOLDER = Path(os.environ.get("ACCENTOR_KOKORO") or Path(__file__).parents[3] / "build" / "kokoro")


@pytest.fixture(scope="session")
def kokoro_folder():
    """The real model and two speakers."""
    files = ("model.onnx", "voices/af_heart.bin", "voices/am_michael.bin")
    if not all((FOLDER / file).is_file() for file in files):
        pytest.skip("needs Kokoro's model and speakers: run .ci/fetch-kokoro")
    return FOLDER


@pytest.fixture(scope="session")
def heart(kokoro_folder):
    return open_voice(f"kokoro:{kokoro_folder}")
