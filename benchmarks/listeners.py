"""Simulated listeners take a throwaway study at once, over loopback. None may be lost."""

from __future__ import annotations

import argparse
import csv
import random
import re
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx

from benchmarks.speed import ACCENTOR
from training.corpora import ROOT

LISTENERS = 50

Acknowledged = dict[tuple[str, int], int]


def take_study(
    address: str, name: str, start: threading.Barrier
) -> tuple[Acknowledged, list[float]]:
    """Fetches every clip and answers at once, so the load is far above that of people."""
    rng, answers, delays = random.Random(name), {}, []
    with httpx.Client(base_url=address, timeout=120, trust_env=False) as client:
        start.wait()
        token = client.post("api/listeners", json={"prolific_pid": name}).json()["token"]
        total = client.get(f"api/listeners/{token}").json()["total"]
        for position in range(total):
            trial, response = f"api/listeners/{token}/trials/{position}", rng.choice((-1, 0, 1))
            for button in (0, 1):
                client.get(f"{trial}/clips/{button}").raise_for_status()
            started = time.perf_counter()
            judgement = {"response": response, "plays": [1, 1], "response_ms": 0}
            client.put(trial, json=judgement).raise_for_status()
            delays.append(1000 * (time.perf_counter() - started))
            answers[name, position] = response
    return answers, delays


def load_server(study: Path, listeners: int) -> tuple[Acknowledged, list[float]]:
    """The server is killed without warning afterwards, so only what it committed survives."""
    command = [*ACCENTOR, "listen", "serve", str(study), "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            (address,) = re.findall(r"http://\S+", server.stdout.readline())
            start = threading.Barrier(listeners)
            with ThreadPoolExecutor(listeners) as pool:
                runs = list(
                    pool.map(lambda n: take_study(address, f"p{n}", start), range(listeners))
                )
        finally:
            server.kill()
    answers = {key: response for own, _ in runs for key, response in own.items()}
    return answers, [delay for _, delays in runs for delay in delays]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--listeners", type=int, default=LISTENERS)
    listeners = parser.parse_args().listeners
    with tempfile.TemporaryDirectory() as scratch:
        study = Path(scratch, "study")
        make = [sys.executable, str(ROOT / "demo" / "make_study.py"), str(study)]
        subprocess.run(make, check=True, stdout=subprocess.DEVNULL)
        answers, delays = load_server(study, listeners)
        export = subprocess.check_output([*ACCENTOR, "listen", "export", str(study)], text=True)
    rows = list(csv.DictReader(export.splitlines()))
    stored = {(row["prolific_pid"], int(row["position"])): int(row["response"]) for row in rows}
    lost = len(answers.items() - stored.items())
    slow = statistics.quantiles(delays, n=100)[-1]
    print(f"\n{listeners} listeners at once")
    print(f"  {len(answers)} answers acknowledged, {len(rows)} stored after kill -9, {lost} lost")
    print(f"  an answer took {statistics.median(delays):.0f} ms (median), {slow:.0f} ms (p99)")
    if lost or len(rows) != len(answers):
        raise SystemExit("answers were lost or doubled")


if __name__ == "__main__":
    main()
