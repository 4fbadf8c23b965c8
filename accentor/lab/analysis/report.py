"""The report as one HTML page that needs no other file."""

from __future__ import annotations

from datetime import UTC, datetime

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from accentor.lab import extra
from accentor.lab.analysis import plots, summary
from accentor.lab.analysis.methods import methods
from accentor.lab.analysis.results import Results
from accentor.synth_frontend.resources import data_path

SENTENCES_SHOWN = 8


def report_html(results: Results) -> str:
    loader = FileSystemLoader(data_path(extra.__file__, ""))
    environment = Environment(loader=loader, autoescape=True, undefined=StrictUndefined)
    days = sorted({record.answered_at[:10] for record in results.records if record.answered_at})
    return environment.get_template("report.html").render(
        results=results,
        study=results.study,
        design=results.study.design,
        summary=summary,
        plots=plots,
        now=datetime.now(UTC),
        days=days,
        sentences_shown=SENTENCES_SHOWN,
        methods=methods(results),
    )
