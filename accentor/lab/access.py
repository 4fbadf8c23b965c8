"""Who may use a web server, under which names, and how many at once."""

from __future__ import annotations

import hmac
import re
from collections.abc import Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase

from starlette.datastructures import Headers
from starlette.responses import Response
from starlette.types import ASGIApp, Receive, Scope, Send

from accentor.addresses import is_loopback
from accentor.lab.guard import Refuse, refusal
from accentor.synth_frontend.errors import InputError

_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([\w*.-]+?)\.?)(?::\d+)?|([0-9a-f:]+)")
_PAGE = re.compile(r"/|/favicon\.ico|/static/[\w/-]+\.\w+")


@dataclass
class Access:
    """One for each server, so that all its apps share the count of requests."""

    hosts: Sequence[str] = ()  # with none, any name will do
    api_key: str | None = None
    most_requests: int | None = None
    in_hand: int = 0

    def __post_init__(self) -> None:
        for host in self.hosts:
            if not _host_name(host):
                raise InputError(f"--allow-host takes a name such as tts.example.org, not {host!r}")
        if self.api_key is not None and not re.fullmatch(r"[!-~]+", self.api_key):
            raise InputError("the API key must be ASCII, with no spaces, and not empty")
        if self.most_requests is not None and self.most_requests < 1:
            raise InputError(f"--max-requests must be 1 or more, not {self.most_requests}")

    def before(self, app: ASGIApp, refuse: Refuse = refusal) -> ASGIApp:
        async def admit(scope: Scope, receive: Receive, send: Send) -> None:
            if scope["type"] != "http":
                return await app(scope, receive, send)
            if response := self._refusal(scope, refuse):
                return await response(scope, receive, send)
            is_work = scope["method"] == "POST"
            self.in_hand += is_work
            try:
                await app(scope, receive, send)
            finally:
                self.in_hand -= is_work

        return admit

    def _refusal(self, scope: Scope, refuse: Refuse) -> Response | None:
        headers = Headers(scope=scope)
        if not self._answers_to(_host_name(headers.get("host", ""))):
            return refuse(400, "the server does not answer to that Host; see --allow-host")
        if not _PAGE.fullmatch(scope["path"]) and not self._has_key(headers):
            response = refuse(401, "send the server's API key as 'Authorization: Bearer KEY'")
            response.headers["WWW-Authenticate"] = "Bearer"
            return response
        if scope["method"] == "POST" and self.in_hand == self.most_requests:
            response = refuse(429, f"the server takes {self.most_requests} requests at once")
            response.headers["Retry-After"] = "1"
            return response
        return None

    def _answers_to(self, name: str) -> bool:
        """No other site can be reached under loopback's names, so they are always safe."""
        if not self.hosts or is_loopback(name):
            return True
        return any(fnmatchcase(name, _host_name(host)) for host in self.hosts)

    def _has_key(self, headers: Headers) -> bool:
        if self.api_key is None:
            return True
        scheme, _, key = headers.get("authorization", "").partition(" ")
        matches = hmac.compare_digest(key.strip().encode(), self.api_key.encode())
        return matches and scheme.lower() == "bearer"


def _host_name(host: str) -> str:
    """Without its port, brackets or final dot; empty if it is not a host."""
    found = _HOST.fullmatch(host.lower())
    return (found[1] or found[2] or found[3]) if found else ""
