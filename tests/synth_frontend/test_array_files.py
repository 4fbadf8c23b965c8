import numpy as np
import pytest

from accentor.synth_frontend.array_files import read_npz
from accentor.synth_frontend.errors import AccentorError

ARRAYS = {
    "format": np.array(1),
    "source": np.array("fitted"),
    "names": np.array(["a", "x K S"]),
    "columns": np.arange(6, dtype=np.int8).reshape(2, 3).T,
    "weights": np.linspace(0, 1, 24_000, dtype=np.float16).reshape(2, 3, -1),
    "none": np.zeros((0, 4), np.uint32),
}


@pytest.mark.parametrize("save", [np.savez, np.savez_compressed])
def test_arrays_come_back_as_they_were_saved(tmp_path, save):
    save(tmp_path / "a.npz", **ARRAYS)
    found = read_npz(tmp_path / "a.npz")
    assert list(found) == list(ARRAYS)
    for name, array in ARRAYS.items():
        np.testing.assert_array_equal(found[name], array, strict=True)


@pytest.mark.parametrize("kept", [0, 20_000, None])
def test_a_cut_file_or_a_wrong_header_is_an_error(tmp_path, kept):
    np.savez(path := tmp_path / "a.npz", **ARRAYS)
    path.write_bytes(path.read_bytes().replace(b"(0, 4), }", b"(0, 4), ]")[:kept])
    with pytest.raises(AccentorError, match="damaged"):
        read_npz(path)
