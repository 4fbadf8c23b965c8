"""Speaks the README's sentence with each of its accents, into docs/samples/. It needs Kokoro."""

import sys
from pathlib import Path

import accentor

SENTENCES = {
    "money": "I never said she took the money.",
    "said": "I never *said* she took the money.",
    "she": "I never said *she* took the money.",
    "took": "I never said she *took* the money.",
}


def main() -> None:
    out = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parents[1] / "docs" / "samples"
    voice = sys.argv[2] if len(sys.argv) > 2 else "kokoro"
    out.mkdir(parents=True, exist_ok=True)
    for accented, sentence in SENTENCES.items():
        accentor.synthesize(sentence, voice=voice).save(out / f"{accented}.mp3")
    print(f"Wrote {len(SENTENCES)} samples into {out}")


if __name__ == "__main__":
    main()
