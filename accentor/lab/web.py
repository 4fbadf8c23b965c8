"""What the two web servers share: error bodies, static files and the socket."""

from __future__ import annotations

import sys
from collections.abc import Collection, Sequence
from pathlib import Path

import uvicorn
from fastapi import FastAPI, HTTPException, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse
from starlette.types import ASGIApp

from accentor.addresses import listening_socket
from accentor.lab.bad_requests import cause_of
from accentor.lab.guard import Guard, Refuse, refusal
from accentor.synth_frontend.errors import AccentorError, InputError
from accentor.synth_frontend.resources import data_path

GOODBYE_SECONDS = 2  # how long Ctrl-C waits for answers that are under way
MOST_WARNING_HEADERS = 8

_STATIC = data_path(__file__, "static")
_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}


def make_app(page: str, assets: Collection[str]) -> FastAPI:
    """An app that serves `page` at `/`, and no file but the named assets."""
    app = FastAPI(docs_url=None, redoc_url=None, openapi_url=None)  # its docs pages need a CDN
    app.add_middleware(Guard)
    app.exception_handler(AccentorError)(lambda request, error: error_response(error))
    app.exception_handler(RequestValidationError)(_invalid_request)

    @app.get("/")
    def index() -> Response:
        return _static(page)

    @app.get("/static/{name:path}")
    def asset(name: str) -> Response:
        if name not in assets:
            raise HTTPException(404, "no such file")
        return _static(name)

    return app


def run_server(app: ASGIApp, host: str, port: int, title: str) -> None:
    """Serves until Ctrl-C. Port 0 takes any free port."""
    with listening_socket(host, port) as (listener, address):
        print(f"{title}: http://{address}/ (Ctrl-C stops it)", flush=True)
        settings = uvicorn.Config(
            app, log_level="warning", timeout_graceful_shutdown=GOODBYE_SECONDS
        )
        uvicorn.Server(settings).run([listener])


def with_warnings(response: Response, warnings: Sequence[str]) -> Response:
    """For a body of sound, which has no room for them."""
    for message in warnings[:MOST_WARNING_HEADERS]:
        printable = message[:200].encode("unicode_escape").decode().strip()
        response.headers.append("X-Accentor-Warning", printable)
    return response


def _static(name: str) -> Response:
    return FileResponse(_STATIC / name, media_type=_MEDIA_TYPES[Path(name).suffix])


def error_response(error: AccentorError, refuse: Refuse = refusal) -> Response:
    if isinstance(error, InputError):
        return refuse(400, str(error))
    print(f"accentor: {error}", file=sys.stderr)  # whoever runs the server must mend it
    return refuse(503, str(error))


async def _invalid_request(request: Request, error: RequestValidationError) -> Response:
    return refusal(422, cause_of(error.errors()[0]))
