"""What a researcher may edit while the study is served. It is read afresh whenever it is needed."""

from __future__ import annotations

from pathlib import Path
from urllib.parse import parse_qs, quote, urlsplit

from accentor.lab.study.manifest import CONSENT, INSTRUCTIONS, SETTINGS, Settings, Study
from accentor.lab.study.markdown import page_html
from accentor.synth_frontend.context import Warn
from accentor.synth_frontend.errors import InputError


class Editable:
    """A fault stops the server from starting. Later it must not stop people in mid-test, so the
    last good version stays in use, and the researcher is warned."""

    def __init__(self, study: Study, warn: Warn) -> None:
        self._study, self._warn = study, warn
        _check(study.settings, study.folder / SETTINGS)
        self._pages = {name: _page(study.folder / name) for name in (CONSENT, INSTRUCTIONS)}

    def settings(self) -> Settings:
        """Also brings the study's own up to date, for the next listener's trials."""
        try:
            settings = self._study.read_settings()
            _check(settings, self._study.folder / SETTINGS)
            self._study.settings = settings
        except InputError as error:
            self._warn(f"{error}; the last good version stays in use")
        return self._study.settings

    def page(self, name: str) -> str:
        try:
            self._pages[name] = _page(self._study.folder / name)
        except InputError as error:
            self._warn(f"{error}; the last good version stays in use")
        return self._pages[name]


def redirect_address(settings: Settings) -> str:
    return settings.prolific_redirect.replace("{code}", quote(settings.completion_code, safe=""))


def _page(path: Path) -> str:
    html = page_html(path)
    if path.name == CONSENT and not html.strip():
        raise InputError(f"{path} is empty, so listeners would have nothing to agree to")
    return html


def _check(settings: Settings, path: Path) -> None:
    code = settings.completion_code
    if not code.strip():
        raise InputError(f"{path}: completion_code is empty")
    if not settings.prolific_redirect:
        return
    try:
        address = urlsplit(redirect_address(settings))
    except ValueError as error:
        raise InputError(f"{path}: prolific_redirect is no address: {error}") from None
    if address.scheme not in ("http", "https") or not address.netloc:
        raise InputError(f"{path}: prolific_redirect must start with https://")
    if (sent := parse_qs(address.query).get("cc", [code])[0]) != code:
        raise InputError(f"{path}: completion_code is '{code}', but prolific_redirect has '{sent}'")
