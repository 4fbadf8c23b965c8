"""What the two web servers share: limits, headers, error bodies, static files and the socket."""

from __future__ import annotations

import socket
import sys
from collections.abc import Awaitable, Callable, Collection
from pathlib import Path

import uvicorn
from fastapi import FastAPI, HTTPException, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse, JSONResponse

from accentor.synth_frontend.errors import AccentorError, InputError
from accentor.synth_frontend.resources import data_path

MOST_BODY_BYTES = 16_384

_STATIC = data_path(__file__, "static")
_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}
_HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": "default-src 'self'; media-src blob:; img-src data:",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
}


def make_app(page: str, assets: Collection[str]) -> FastAPI:
    """An app that serves `page` at `/`, and no file but the named assets."""
    app = FastAPI(docs_url=None, redoc_url=None, openapi_url=None)  # its docs pages need a CDN
    app.middleware("http")(_guard)
    app.exception_handler(AccentorError)(_accentor_error)
    app.exception_handler(RequestValidationError)(_invalid_request)

    @app.get("/")
    def index() -> Response:
        return _static(page)

    @app.get("/static/{name:path}")
    def asset(name: str) -> Response:
        if name not in {"base.css", "common.js", *assets}:
            raise HTTPException(404, "no such file")
        return _static(name)

    return app


def run_server(app: FastAPI, host: str, port: int, title: str) -> None:
    """Serves until Ctrl-C. Port 0 takes any free port."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    if not 0 <= port <= 65535:
        raise InputError(f"--port must be from 0 to 65535, not {port}")
    try:
        listener = socket.create_server((host, port), family=family, backlog=1024)
    except OSError as error:
        raise AccentorError(f"cannot listen on {host} port {port}: {error.strerror}") from None
    with listener:
        shown = f"[{host}]" if family == socket.AF_INET6 else host
        print(f"{title}: http://{shown}:{listener.getsockname()[1]}/ (Ctrl-C stops it)", flush=True)
        uvicorn.Server(uvicorn.Config(app, log_level="warning")).run([listener])


def _refusal(status: int, message: str) -> Response:
    return JSONResponse({"detail": message}, status)


def _static(name: str) -> Response:
    return FileResponse(_STATIC / name, media_type=_MEDIA_TYPES[Path(name).suffix])


async def _guard(request: Request, call_next: Callable[[Request], Awaitable[Response]]) -> Response:
    """The server reads no more of a body than its declared length, so checking that is enough."""
    if "transfer-encoding" in request.headers:
        return _refusal(411, "a request needs a Content-Length")
    if int(request.headers.get("content-length", 0)) > MOST_BODY_BYTES:
        return _refusal(413, f"a request may hold at most {MOST_BODY_BYTES} bytes")
    response = await call_next(request)
    response.headers.update(_HEADERS)
    return response


async def _accentor_error(request: Request, error: AccentorError) -> Response:
    if isinstance(error, InputError):
        return _refusal(400, str(error))
    print(f"accentor: {error}", file=sys.stderr)  # whoever runs the server must mend it
    return _refusal(503, str(error))


async def _invalid_request(request: Request, error: RequestValidationError) -> Response:
    first = error.errors()[0]
    return _refusal(422, f"{first['loc'][-1]}: {first['msg']}")
