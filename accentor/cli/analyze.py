"""`accentor analyze`."""

from __future__ import annotations

import argparse
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain, islice
from pathlib import Path

from accentor.cli.inputs import arriving_documents, read_documents
from accentor.cli.options import add_planning, planner_from
from accentor.explain.differences import explain_differences
from accentor.explain.text import explain_sentence
from accentor.planner import Document, Planner
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Sentence
from accentor.synth_frontend.plan import json_pieces
from accentor.synth_frontend.user_rules import NO_RULES


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_planning(parser)
    parser.add_argument("--json", action="store_true", help="one JSON line for each document")
    parser.add_argument("--plot", metavar="FILE", help="also draw the plan: .png, .svg or .pdf")
    parser.add_argument("--against", metavar="VARIANT", help="show only where this variant differs")


def run(options: argparse.Namespace) -> None:
    if "" in (options.against, options.plot):  # as from an unset shell variable
        raise InputError("--against and --plot each need a name")
    if options.against and (options.json or options.plot):
        raise InputError("--against cannot be combined with --json or --plot")
    planner = planner_from(options)
    if options.against:
        _print_blocks(_differences(read_documents(options), *_rivals(planner, options)))
        return
    sources = read_documents(options) if options.plot else arriving_documents(options)
    documents: Iterable[Iterable[Sentence]] = (source.planned(planner) for source in sources)
    if options.plot:
        from accentor.explain.plot import save_plot

        documents = [list(document) for document in documents]
        save_plot(list(chain.from_iterable(documents)), Path(options.plot))
    if options.json:
        for document in documents:
            _print_json(iter(document))
    else:
        _print_blocks(map(explain_sentence, chain.from_iterable(documents)))


def _rivals(ours: Planner, options: argparse.Namespace) -> tuple[Planner, Planner]:
    """A variant that is set against itself shows what the user's rules do."""
    theirs = planner_from(argparse.Namespace(**{**vars(options), "variant": options.against}))
    if options.rules and theirs.variant == ours.variant:
        named = replace(ours.variant, name=f"{ours.variant.name}+{Path(options.rules).stem}")
        ours, theirs = replace(ours, variant=named), replace(theirs, rules=NO_RULES)
    return ours, replace(theirs, warn=ours.warn, choose=ours.choose)


def _print_json(sentences: Iterator[Sentence]) -> None:
    first = list(islice(sentences, 1))  # bad input fails here, before half a line is printed
    for piece in json_pieces(chain(first, sentences)):
        print(piece, end="", flush=True)
    print(flush=True)


def _print_blocks(blocks: Iterable[Iterable[str]]) -> None:
    for number, lines in enumerate(blocks):
        print("\n" * bool(number) + "\n".join(lines), flush=True)


def _differences(sources: list[Document], ours: Planner, theirs: Planner) -> Iterator[list[str]]:
    names, differing, total = (ours.variant.name, theirs.variant.name), 0, 0
    for source in sources:
        for one, other in zip(source.planned(ours), source.planned(theirs), strict=True):
            total += 1
            if lines := explain_differences(one, other, names):
                differing += 1
                yield lines
    yield [f"Sentences that differ: {differing} of {total}."]
