"""Runs the named scripts in turn, in a copy of the source, and then speaks with what they wrote."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from training.corpora import ROOT

SOURCE = ("accentor", "durations", "evaluation", "ssml", "synth_frontend", "training", "voices")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder).resolve()
        for name in SOURCE:
            shutil.copytree(ROOT / name, copy / name, symlinks=True)
        places = {"ACCENTOR_DATA": str(copy / "data"), "ACCENTOR_SPACY": str(copy / "teacher")}

        def run(*arguments: str) -> None:
            print("==", *arguments, flush=True)
            command = [sys.executable, "-m", *arguments]
            if subprocess.run(command, cwd=copy, env=os.environ | places).returncode:
                raise SystemExit(f"the rehearsal failed at {' '.join(arguments)}")

        run("training.rehearsal.stand_ins")
        for script in sys.argv[1:]:
            run("training.rehearsal.script", script)
        run("accentor", "say", "-o", "said.wav", "The dog catcher zorbled, and we record it.")


if __name__ == "__main__":
    main()
