"""`accentor listen`. The extra `lab` is imported only when a step runs, so `--help` needs none."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from accentor.cli import listen_power
from accentor.cli.inputs import line_documents, read_source
from accentor.cli.options import add_address, add_user_rules, stderr_warnings
from accentor.cli.progress import progress_bar
from accentor.lab.extra import require_lab
from accentor.lab.study.designs import designs
from accentor.lab.study.manifest import Study
from accentor.lab.study.store import stored_records
from accentor.planner import make_planner
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.whole_files import whole_file
from accentor.voices.catalogue import default_voice


def add_arguments(parser: argparse.ArgumentParser) -> None:
    steps = parser.add_subparsers(metavar="STEP", required=True)
    parsers = {}
    for name, step in {
        "create": _create,
        "serve": _serve,
        "report": _report,
        "export": _export,
    }.items():
        parsers[name] = steps.add_parser(name, help=step.__doc__, description=step.__doc__)
        parsers[name].add_argument("folder", type=Path, metavar="DIR", help="the study")
        parsers[name].set_defaults(step=step)
    summary = listen_power.run.__doc__
    power = steps.add_parser("power", help=summary, description=summary)
    listen_power.add_arguments(power)
    power.set_defaults(step=listen_power.run)
    create = parsers["create"]
    create.add_argument(
        "-f", "--file", action="append", required=True, help="a sentence on each line; - is stdin"
    )
    create.add_argument(
        "--variants",
        required=True,
        metavar="A,B[,...]",
        help="the conditions: variant names, TOML files, or folders of WAV files",
    )
    create.add_argument("--voice", help="see 'accentor voices'; default: $ACCENTOR_VOICE")
    add_user_rules(create)
    create.add_argument("--test", choices=designs(), default="ab", help="the kind of test")
    create.add_argument(
        "--reference",
        metavar="DIR|none",
        help="MUSHRA's reference recordings; default: the first folder in --variants",
    )
    create.add_argument("--seed", type=int, default=0, help="for the order and sides of trials")
    create.set_defaults(text=[])
    add_address(parsers["serve"], port=8001)
    parsers["report"].add_argument("-o", "--output", type=Path, help="default: DIR/report.html")
    parsers["export"].add_argument("-o", "--output", type=Path, help="default: standard output")


def run(options: argparse.Namespace) -> None:
    require_lab()
    options.step(options)


def _create(options: argparse.Namespace) -> None:
    """render the stimuli into a new folder"""
    from accentor.lab.study.create import create_study
    from accentor.lab.study.recorder import Request

    text = read_source(options)
    conditions = [name.strip() for name in options.variants.split(",") if name.strip()]
    with progress_bar("Rendering", len(text), wanted=True) as advance:
        request = Request(
            line_documents(text),
            conditions,
            options.test,
            options.voice or default_voice(),
            options.seed,
            stderr_warnings(),
            advance,
            options.reference,
            make_planner(rules=options.rules).rules,
        )
        manifest = create_study(options.folder, request)
    kept, dropped = len(manifest.stimuli), len(manifest.dropped)
    print(f"Created {options.folder} with {kept} of {kept + dropped} sentences.")
    print(f"Dropped {dropped} ({dropped / (kept + dropped):.0%}) whose plans do not differ.")
    if manifest.hidden_reference:
        print(f"The hidden reference is {manifest.hidden_reference}; --reference chooses another.")
    print("Edit its consent.md, instructions.md and study.toml, then run 'accentor listen serve'.")


def _serve(options: argparse.Namespace) -> None:
    """run the test for listeners' browsers"""
    from accentor.lab.access import Access
    from accentor.lab.analysis.screening import screening_warning
    from accentor.lab.study.server import study_app
    from accentor.lab.web import run_server

    study, warn = Study(options.folder), stderr_warnings()
    site = Access(options.allow_host).before(study_app(study, warn))
    if warning := screening_warning(study):
        warn(warning)
    run_server(site, options.host, options.port, "Listening test")


def _report(options: argparse.Namespace) -> None:
    """print the results, and write them as one HTML page"""
    from accentor.lab.analysis.report import report_html
    from accentor.lab.analysis.results import analyse
    from accentor.lab.analysis.summary import terminal_summary

    study = Study(options.folder)
    results = analyse(study, stored_records(study))
    if not results.everyone:
        raise InputError(f"{options.folder} has no answers to compare yet")
    path = options.output or options.folder / "report.html"
    study.check_output(path)
    with whole_file(path) as draft:
        draft.write_text(report_html(results), encoding="utf-8")
    print(*terminal_summary(results), f"\nWrote {path}", sep="\n")


def _export(options: argparse.Namespace) -> None:
    """write one CSV row for each judgement"""
    from accentor.lab.analysis.export import write_csv

    study = Study(options.folder)
    records = stored_records(study)
    if options.output is None:
        write_csv(study, records, sys.stdout)
        return
    study.check_output(options.output)
    # Excel takes a file for UTF-8 only if it has a BOM.
    with whole_file(options.output) as draft, draft.open("w", encoding="utf-8-sig") as file:
        write_csv(study, records, file)
