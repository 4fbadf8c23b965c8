"""Which static files belong to a page: `NAME.html`, `NAME.css` and the scripts in `NAME/`."""

from __future__ import annotations

from fastapi import FastAPI

from accentor.lab.web import make_app
from accentor.synth_frontend.resources import data_path


def page_app(name: str) -> FastAPI:
    static = data_path(__file__, "static")
    scripts = [*static.glob("*.js"), *static.glob(f"{name}/*.js")]
    assets = ["base.css", f"{name}.css", *(path.relative_to(static).as_posix() for path in scripts)]
    return make_app(f"{name}.html", assets)
