"""A batch of documents on a local Dask cluster, beside the same batch in one process.

python -m benchmarks.cluster [--workers N] [--words N]
"""

from __future__ import annotations

import argparse
import time
import zlib
from concurrent.futures import Executor

from distributed import Client, LocalCluster

import accentor
from benchmarks.speed import MANY_WORDS, show
from benchmarks.texts import prose_lines, text_of

DOCUMENT_LINES = 10


def timed_batch(documents: list[str], executor: Executor | None) -> tuple[float, list[int]]:
    """The seconds that it takes, and a checksum of each document's samples."""
    started = time.perf_counter()
    clips = accentor.synthesize_batch(documents, "formant", executor=executor)
    sums = [zlib.crc32(clip.samples.data) for clip in clips]
    return time.perf_counter() - started, sums


def main() -> None:
    parser = argparse.ArgumentParser(description="Measure a batch on a local Dask cluster.")
    parser.add_argument("--workers", type=int, default=2)
    parser.add_argument("--words", type=int, default=MANY_WORDS)
    options = parser.parse_args()
    lines = text_of(prose_lines(), options.words).splitlines()
    documents = [
        " ".join(lines[n : n + DOCUMENT_LINES]) for n in range(0, len(lines), DOCUMENT_LINES)
    ]
    alone, expected = timed_batch(documents, None)
    cluster = LocalCluster(n_workers=options.workers, threads_per_worker=1, dashboard_address=None)
    with cluster, Client(cluster) as client:
        spread, sums = timed_batch(documents, client.get_executor())
    rows = [
        ("one process, s", f"{alone:.1f}"),
        (f"{options.workers} Dask workers, s", f"{spread:.1f}"),
        ("the same samples", "yes" if sums == expected else "NO"),
    ]
    show(f"{len(documents)} documents, {options.words:,} words, the formant voice", rows)


if __name__ == "__main__":
    main()
