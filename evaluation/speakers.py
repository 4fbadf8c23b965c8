"""Makes the sound that `score_audio` measures: with one of our voices, or with a peer's command."""

from __future__ import annotations

import shutil
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from evaluation.alignment import Clip, load
from evaluation.product import Product
from evaluation.unavailable import Unavailable

PEER_COMMANDS = {
    "espeak-ng": "espeak-ng -v en-us -w {out} -f {text}",
    "espeak-ng-fast": "espeak-ng -v en-us -s 335 -w {out} -f {text}",  # as fast as --rate 2.5
    "espeak-klatt": "espeak-ng -v en-us+klatt -w {out} -f {text}",
    "flite": "flite -voice kal16 -o {out} -f {text}",
    "flite-slt": "flite -voice slt -o {out} -f {text}",
    "festival": "text2wave -o {out} {text}",
    # The whole model with its own prosody, on our phones.
    "kokoro": "{python} -m benchmarks.uncut kokoro {text} {out}",
    "piper": "piper -m en_US-john-medium.onnx -f {out} -i {text}",  # from the current folder
}


@dataclass(frozen=True)
class OwnSpeaker:
    product: Product
    voice: str
    rate: float = 1.0

    def say(self, lines: Sequence[str]) -> list[Clip]:
        with tempfile.TemporaryDirectory() as folder:
            options = ["--voice", self.voice, "--rate", str(self.rate)]
            self.product.run(["say", "--lines", *options, "-o", folder], lines)
            return [load(Path(folder, f"{n:04}.wav")) for n in range(1, len(lines) + 1)]


@dataclass(frozen=True)
class PeerSpeaker:
    name: str

    def say(self, lines: Sequence[str]) -> list[Clip]:
        with tempfile.TemporaryDirectory() as folder:
            text, out = Path(folder, "in.txt"), Path(folder, "out.wav")
            parts, clips = PEER_COMMANDS[self.name].split(), []
            command = [part.format(python=sys.executable, text=text, out=out) for part in parts]
            if not shutil.which(command[0]):
                raise Unavailable(f"{command[0]} is not installed")
            for line in lines:
                text.write_text(f"{line}\n", encoding="utf-8")
                subprocess.run(command, check=True)
                clips.append(load(out))
        return clips


Speaker = OwnSpeaker | PeerSpeaker
