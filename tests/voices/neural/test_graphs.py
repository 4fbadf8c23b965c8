import numpy as np
import onnx
import onnx.parser
import pytest

from accentor.voices.neural.graphs import Graph, Part

WEIGHTS = np.arange(1000, dtype=np.float32)
GRAPH = """
<ir_version: 8, opset_import: ["": 15]>
scale (float[1] x) => (float[1000] y) <float one = {1}>
{
    middle = Add(x, one)
    y = Mul(middle, weights)
}
"""


@pytest.fixture
def path(tmp_path):
    """A link to a file in another folder, as in Hugging Face's cache."""
    model = onnx.parser.parse_model(GRAPH)
    model.graph.initializer.append(onnx.numpy_helper.from_array(WEIGHTS, "weights"))
    (tmp_path / "blobs é").mkdir()
    (tmp_path / "blobs é" / "1f").write_bytes(model.SerializeToString())
    (tmp_path / "model.onnx").symlink_to(tmp_path / "blobs é" / "1f")
    return tmp_path / "model.onnx"


def test_a_tensor_can_be_read_and_replaced(path):
    graph, two = Graph(path), np.full(1, 2, np.float32)
    assert Part(graph, ["middle"]).run({"x": two})[0] == 3
    assert np.array_equal(Part(graph, ["y"], ["middle"]).run({"middle": two})[0], 2 * WEIGHTS)


def test_large_weights_stay_on_the_disk(path):
    assert Graph(path).model.ByteSize() < WEIGHTS.nbytes / 4


def test_a_file_cut_short_in_its_weights_is_refused(path):
    path.write_bytes(path.read_bytes()[:2000])
    with pytest.raises(ValueError, match="cut short"):
        Graph(path)
