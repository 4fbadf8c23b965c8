"""`python -m evaluation.audit draw | sheet | tally`."""

import argparse
import json
import sys
from collections import Counter
from dataclasses import asdict
from pathlib import Path

import accentor
from evaluation.audit import sample, sheet, tally


def read_sample(path: Path) -> dict[str, sample.Item]:
    """The items by label: `news-1`, `news-2` and so on."""
    counts: Counter[str] = Counter()
    items = {}
    for line in path.read_text(encoding="utf-8").splitlines():
        try:
            item = sample.Item(**json.loads(line))
        except (TypeError, ValueError):
            raise ValueError(f"{path} is not a sample that `draw` wrote") from None
        counts[item.genre] += 1
        items[f"{item.genre}-{counts[item.genre]}"] = item
    if not items:
        raise ValueError(f"{path} has no sentences")
    return items


def _draw(options: argparse.Namespace) -> None:
    seen = {item.text for path in options.seen for item in read_sample(path).values()}
    for item in sample.draw(options.pool, options.size, options.seed, seen):
        print(json.dumps(asdict(item)))


def _sheet(options: argparse.Namespace) -> None:
    items = read_sample(options.sample)
    print(sheet.KEY)
    for label, item in items.items():
        plan = json.loads(accentor.analyze(item.passage, input="text").to_json())
        print(sheet.entry(label, item, plan))


def _tally(options: argparse.Namespace) -> None:
    genres = {label: item.genre for label, item in read_sample(options.sample).items()}
    verdicts = tally.read_verdicts(options.verdicts.read_text(encoding="utf-8-sig"), genres)
    print(tally.table(genres, verdicts))


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python -m evaluation.audit")
    verbs = parser.add_subparsers(required=True)
    verb = verbs.add_parser("draw", help="print a random sample of sentences")
    verb.add_argument("pool", type=Path, help="a folder with a folder of text files for each genre")
    verb.add_argument("--size", type=int, default=40, help="sentences from each genre")
    verb.add_argument("--seed", type=int, default=1)
    verb.add_argument("--seen", type=Path, nargs="+", default=[], help="samples to leave out")
    verb.set_defaults(run=_draw)
    verb = verbs.add_parser("sheet", help="print a sample's plans for a reader")
    verb.add_argument("sample", type=Path)
    verb.set_defaults(run=_sheet)
    verb = verbs.add_parser("tally", help="count the reader's verdicts")
    verb.add_argument("sample", type=Path)
    verb.add_argument("verdicts", type=Path)
    verb.set_defaults(run=_tally)
    options = parser.parse_args(arguments)
    try:
        options.run(options)
    except (OSError, ValueError) as error:
        sys.exit(f"audit: {error}")


if __name__ == "__main__":
    main()
