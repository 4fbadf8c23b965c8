"""Checks that the extra `lab` is installed."""

from __future__ import annotations

from accentor.synth_frontend.extras import require_extra

_MODULES = ("fastapi", "jinja2", "markdown_it", "matplotlib", "pyloudnorm", "scipy", "uvicorn")


def require_lab() -> None:
    require_extra("lab", _MODULES)
