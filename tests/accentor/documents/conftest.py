import zipfile

import pytest

import accentor


@pytest.fixture
def said():
    """Each sentence's words, with emphasis in stars, and the block that it ends."""

    def read(source, **options):
        return [
            " ".join(f"*{w.text}*" if w.pins.emphasis else w.text for w in sentence.words)
            + (f" <{sentence.ends_block}>" if sentence.ends_block else "")
            for sentence in accentor.analyze(source, **options).sentences
        ]

    return read


@pytest.fixture
def archive(tmp_path):
    def write(name, entries):
        with zipfile.ZipFile(tmp_path / name, "w", zipfile.ZIP_DEFLATED) as file:
            for path, content in entries.items():
                file.writestr(path, content)
        return tmp_path / name

    return write
