import random
import re
from pathlib import Path

from accentor.synth_frontend.text.kinds import order
from accentor.synth_frontend.text.kinds.reading import LETTER, first_reading

LINES = Path(__file__).with_name("readings.tsv").read_text(encoding="utf-8").splitlines()
TEXTS = [line.partition("\t")[0] for line in LINES]


def test_leaving_rules_untried_changes_no_reading():
    rng = random.Random(3)
    pieces = re.findall(r"\d+|[A-Za-z]+|.", " ".join(TEXTS))
    for text in TEXTS + ["".join(rng.choices(pieces, k=8)) for _ in range(1500)]:
        for start in re.finditer(f"([0-9]+)|[{LETTER}]+", text):
            every = list(order._AT_DIGIT if start[1] else order._AT_LETTER)
            fitting = order.rules_for(text, start.start())
            at = start.start()
            assert first_reading(fitting, text, at) == first_reading(every, text, at), text
