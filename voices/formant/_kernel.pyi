import numpy as np
from numpy.typing import NDArray

LANES: int
STATE_BYTES: int

def control_tracks(
    rows: NDArray[np.int64],
    edges_ms: NDArray[np.float64],
    gesture_ms: NDArray[np.float64],
    table: NDArray[np.float32],
    times_ms: NDArray[np.float64],
    tracks: NDArray[np.float32],
    /,
) -> None: ...
def synthesize(
    speaker: NDArray[np.float32],
    noise: NDArray[np.float32],
    state: bytearray,
    tracks: NDArray[np.float32],
    hertz: NDArray[np.float64],
    samples: NDArray[np.float32],
    /,
) -> None: ...
