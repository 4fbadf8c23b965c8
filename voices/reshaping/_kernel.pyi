import numpy as np
from numpy.typing import NDArray

_Floats = NDArray[np.float64]

def find_periods(
    analysis: tuple[int, int, int, float, int, int],
    costs_and_thresholds: tuple[float, float, float, float, float],
    samples: NDArray[np.float32],
    lags: _Floats,
    voiced: _Floats,
    centres: _Floats,
    /,
) -> int: ...
def place_marks(
    start: int,
    count: int,
    rate: int,
    grid: int,
    noise_hertz: int,
    voicing_at: _Floats,
    voicing: _Floats,
    warp_at: _Floats,
    warp: _Floats,
    hertz_at: _Floats,
    hertz: _Floats,
    marks: NDArray[np.int64],
    /,
) -> int: ...
def lay_grains(
    samples: NDArray[np.float32],
    voicing_at: _Floats,
    voicing: _Floats,
    warp_at: _Floats,
    warp: _Floats,
    centres: _Floats,
    marks: NDArray[np.int64],
    chances: _Floats,
    scatter: float,
    shared_grain: _Floats,
    output: NDArray[np.float32],
    /,
) -> int: ...
