"""The installed command, run as a user would run it."""

from __future__ import annotations

import json
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass

from evaluation.plans import Json


@dataclass(frozen=True)
class Product:
    variant: str = "default"
    command: Sequence[str] = (sys.executable, "-m", "accentor")

    def analyze(self, lines: Sequence[str]) -> list[Json]:
        return self._answers(["analyze", "--lines"], lines)

    def stress(self, pronunciations: Sequence[str]) -> list[Json]:
        return self._answers(["word", "--phones"], pronunciations)

    def run(self, arguments: Sequence[str], lines: Sequence[str]) -> str:
        done = subprocess.run(
            [*self.command, *arguments, "--variant", self.variant, "-f", "-"],
            input="".join(f"{line}\n" for line in lines),
            capture_output=True,
            encoding="utf-8",
        )
        if done.returncode:
            raise SystemExit(done.stderr.strip() or f"accentor ended with {done.returncode}")
        return done.stdout

    def _answers(self, arguments: Sequence[str], lines: Sequence[str]) -> list[Json]:
        printed = self.run([*arguments, "--json"], lines)
        return [json.loads(line) for line in printed.split("\n") if line]
