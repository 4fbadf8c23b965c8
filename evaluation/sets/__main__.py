"""Builds the sets that the cache lacks: `python -m evaluation.sets [SET ...]`."""

from __future__ import annotations

import argparse

from evaluation.sets.catalogue import SETS, UNREAD_BY_FITS, build
from evaluation.unavailable import Unavailable


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m evaluation.sets", description=__doc__)
    parser.add_argument("sets", nargs="*", metavar="SET", help=", ".join(SETS))
    parser.add_argument("--again", action="store_true", help="also those that are in the cache")
    parser.add_argument("--for-training", action="store_true", help="only those that a fit reads")
    options = parser.parse_args()
    if unknown := [name for name in options.sets if name not in SETS]:
        parser.error(f"no set is named {unknown[0]}; there are {', '.join(SETS)}")
    failures = []  # one missing clone should not hide that others are missing too
    for name in options.sets or SETS:
        if options.for_training and name in UNREAD_BY_FITS:
            continue
        if options.again or not SETS[name][0].exists():
            try:
                print(f"{name}: {build(name)} rows in {SETS[name][0]}", flush=True)
            except Unavailable as error:
                failures.append(f"{name}: {error}")
    if failures:
        raise SystemExit("\n".join(failures))


if __name__ == "__main__":
    main()
