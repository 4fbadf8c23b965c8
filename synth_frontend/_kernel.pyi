from array import array
from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

T = TypeVar("T")

def fill_record(record: object, names: tuple[str, ...], /, *values: object) -> None: ...
def quick_replace(kinds: set[type], reference: Callable[..., Any], /) -> Callable[..., Any]: ...
def replace_each(
    kinds: set[type], record: T, path: tuple[str, ...], columns: dict[str, list[Any]], /
) -> T | None: ...
def hash_features(
    width: int,
    values: bytes,
    offsets: NDArray[np.int64],
    factors: NDArray[np.uint64],
    seeds: NDArray[np.uint64],
    keys: NDArray[np.uint32],
    /,
) -> None: ...
def find_rows(
    keys: NDArray[np.uint32], wanted: NDArray[np.uint32], places: NDArray[np.int64], /
) -> None: ...
def add_weights(
    tokens: int,
    rows: NDArray[np.intp],
    starts: NDArray[np.int32],
    tags: NDArray[np.uint8],
    weights: NDArray[np.int8],
    sums: NDArray[np.float32],
    /,
) -> None: ...
def likeliest_graphones(
    graphone: memoryview,
    cost: memoryview,
    backoff: memoryview,
    first_child: memoryview,
    primary: bytes,
    letters: array[int],
    beam: int,
    /,
) -> list[tuple[int, ...]]: ...
def graphones_cost(
    graphone: memoryview,
    cost: memoryview,
    backoff: memoryview,
    first_child: memoryview,
    primary: bytes,
    graphones: list[int],
    /,
) -> int: ...
def add_vectors(
    tokens: int, rows: NDArray[np.intp], vectors: NDArray[np.int8], sums: NDArray[np.float32], /
) -> None: ...
def apply_layer(
    step: int,
    rectified: bool,
    rows: NDArray[np.float32],
    weights: NDArray[np.float32],
    bias: NDArray[np.float32],
    found: NDArray[np.float32],
    /,
) -> None: ...
def read_both_ways(
    size: int,
    inputs: NDArray[np.float32],
    recurrent: NDArray[np.float32],
    outputs: NDArray[np.float32],
    /,
) -> None: ...
def search_tags(
    first_state: tuple[int, int, int],
    margin: float,
    after: bytes,
    transitions: NDArray[np.float32],
    scores: NDArray[np.float32],
    tags: bytearray,
    /,
) -> float: ...
