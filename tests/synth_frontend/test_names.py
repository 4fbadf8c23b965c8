import re
from collections import Counter
from pathlib import Path

FRONT_END = Path(__file__).parents[2] / "synth_frontend"
DEFINITION = re.compile(
    r"^(?:class )?(Reading|Token|Part|Draft|Derivation)(?:[(:]| =)", re.MULTILINE
)


def test_each_common_name_has_one_meaning_in_the_front_end():
    sources = (path.read_text(encoding="utf-8") for path in FRONT_END.rglob("*.py"))
    counts = Counter(name for source in sources for name in DEFINITION.findall(source))
    assert set(counts.values()) == {1}, counts
