"""OpenAI's speech API: the routes under `/v1`."""

from __future__ import annotations

import base64
import json
from codecs import BOM_UTF8
from collections.abc import Callable, Iterator
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import JSONResponse, StreamingResponse
from pydantic import ValidationError
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Receive, Scope, Send

from accentor.lab.access import Access
from accentor.lab.bad_requests import cause_of, field_at_fault
from accentor.lab.guard import Guard, while_client_waits
from accentor.lab.web import error_response, with_warnings
from accentor.servers.openai_request import OPENAI_MODELS, OUR_MODEL, SpeechRequest
from accentor.servers.service import Service, log_warning
from accentor.ssml.detect import looks_like_ssml
from accentor.synth_frontend.errors import AccentorError, InputError
from accentor.voices.encoding.encoder import check_encoding, encoded
from accentor.voices.encoding.formats import FORMATS, Encoding

SAMPLE_RATE = 24_000  # OpenAI's; its clients assume it, since `pcm` has no header
MOST_BODY_BYTES = 131_072  # JSON may spend twelve bytes on a character

_FLAC_LENGTH = slice(22, 26)  # the low 32 bits of STREAMINFO's count of samples
_WITHOUT_V1 = "/audio/"  # what a client asks for when its address was set without the /v1
_CODES = {401: "invalid_api_key", 429: "rate_limit_exceeded"}

Json = dict[str, Any]


class _Stream(StreamingResponse):
    """Ends the synthesis with the answer, however that ends."""

    def __init__(self, parts: Iterator[bytes], media_type: str, stop: Callable[[], None]) -> None:
        # nginx would otherwise gather the answer before passing it on.
        super().__init__(parts, headers={"X-Accel-Buffering": "no"}, media_type=media_type)
        self._stop = stop

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        try:
            await super().__call__(scope, receive, send)
        finally:
            self._stop()


def with_openai_routes(site: ASGIApp, service: Service, access: Access) -> ASGIApp:
    guarded = Guard(_routes(service), _refusal, MOST_BODY_BYTES, needs_length=False)
    ours, others = access.before(guarded, _refusal), access.before(site)

    async def dispatch(scope: Scope, receive: Receive, send: Send) -> None:
        is_ours = scope.get("path", "").startswith(("/v1", _WITHOUT_V1))
        await (ours if is_ours else others)(scope, receive, send)

    return dispatch


def _routes(service: Service) -> FastAPI:
    app = FastAPI(openapi_url=None)
    app.exception_handler(AccentorError)(lambda request, error: error_response(error, _refusal))
    app.exception_handler(HTTPException)(_no_such_route)
    app.exception_handler(ValidationError)(_invalid_body)
    app.exception_handler(Exception)(lambda request, error: _refusal(500, "the server failed"))
    models = {
        name: {"id": name, "object": "model", "created": 0, "owned_by": "accentor"}
        for name in (OUR_MODEL, *OPENAI_MODELS, *service.planners)
    }
    voices = [{"id": name, "name": name, "object": "audio.voice"} for name in service.voices]

    @app.post("/v1/audio/speech")
    async def speech(request: Request) -> Response:
        body = (await request.body()).removeprefix(BOM_UTF8)  # PowerShell writes one
        asked = SpeechRequest.model_validate_json(body)
        return await run_in_threadpool(_speech, service, asked)

    # The second key of each list, and the route /v1/audio/models, are what Open WebUI reads.
    @app.get("/v1/models")
    @app.get("/v1/audio/models")
    async def list_models() -> Json:
        return {"object": "list", "data": [*models.values()], "models": [*models.values()]}

    @app.get("/v1/audio/voices")
    async def list_voices() -> Json:
        return {"object": "list", "data": voices, "voices": voices}

    @app.get("/v1/models/{name}")
    async def model(name: str) -> Response:
        if name not in models:
            return _refusal(404, f"there is no model {name!r}", "model")
        return JSONResponse(models[name])

    return app


def _speech(service: Service, asked: SpeechRequest) -> Response:
    if not asked.input.strip():
        return _refusal(400, "input is empty", "input")
    try:
        voice = service.offered_voice(asked.our_voice)
    except InputError as error:
        return _refusal(400, str(error), "voice")
    encoding = check_encoding(Encoding(asked.response_format, SAMPLE_RATE), SAMPLE_RATE)
    warnings: list[str] = []

    def warn(message: str) -> None:
        warnings.append(message)
        log_warning(message)

    for message in asked.warnings(service.planners):
        warn(message)
    rate, chunks, frames = service.speak(
        asked.input,
        voice=voice,
        variant=asked.model if asked.model in service.planners else None,
        delivery=asked.delivery,
        punctuation=asked.punctuation,
        warn=warn,
        plan_first=encoding.format == "flac" or looks_like_ssml(asked.input),
    )
    parts = encoded((chunk.samples for chunk in while_client_waits(chunks)), rate, encoding)
    if encoding.format == "flac" and frames:
        parts = _with_flac_length(parts, int(frames * SAMPLE_RATE / rate + 0.5))
    if asked.stream_format == "sse":
        response = _Stream(_events(parts), "text/event-stream", chunks.close)
    else:
        response = _Stream(parts, FORMATS[encoding.format].media_type, chunks.close)
    return with_warnings(response, warnings)


def _with_flac_length(parts: Iterator[bytes], frames: int) -> Iterator[bytes]:
    """An encoder that streams leaves the length unstated, and libsndfile cannot read that."""
    first = bytearray(next(parts))
    first[_FLAC_LENGTH] = frames.to_bytes(4)
    yield bytes(first)
    yield from parts


def _events(parts: Iterator[bytes]) -> Iterator[bytes]:
    def event(**fields: object) -> bytes:
        return f"data: {json.dumps(fields)}\n\n".encode()

    for part in parts:
        yield event(type="speech.audio.delta", audio=base64.b64encode(part).decode())
    usage = {"input_tokens": 0, "output_tokens": 0, "total_tokens": 0}
    yield event(type="speech.audio.done", usage=usage)


def _refusal(status: int, message: str, field: str | None = None) -> Response:
    kind = "server_error" if status >= 500 else "invalid_request_error"
    error = {"message": message, "type": kind, "param": field, "code": _CODES.get(status)}
    return JSONResponse({"error": error}, status)


async def _no_such_route(request: Request, error: HTTPException) -> Response:
    message = f"{error.detail}: {request.method} {request.url.path}"
    if request.url.path.startswith(_WITHOUT_V1):
        message += "; the address that the client is given must end in /v1"
    return _refusal(error.status_code, message)


async def _invalid_body(request: Request, error: ValidationError) -> Response:
    first = error.errors()[0]
    return _refusal(400, cause_of(first), field_at_fault(first))
