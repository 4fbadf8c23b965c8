"""The listeners' routes. A clip is known only by its trial and its button, so the test is blind."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Sequence
from dataclasses import asdict, replace
from typing import Annotated, Any

from fastapi import FastAPI, HTTPException, Response
from pydantic import BaseModel, Field

from accentor.lab.pages import page_app
from accentor.lab.study.designs import Design
from accentor.lab.study.editable import Editable, redirect_address
from accentor.lab.study.manifest import CONSENT, INSTRUCTIONS, Settings, Study
from accentor.lab.study.schedule import Purpose, Trial
from accentor.lab.study.store import Answer, Record, Store
from accentor.planner import make_planner
from accentor.ssml.detect import looks_like_ssml
from accentor.synth_frontend.context import Warn, issue_warning

Json = dict[str, Any]
ProlificId = Annotated[str, Field(min_length=1, max_length=100)] | None

_PLACEHOLDER = re.compile(r"[{}%]|(PROLIFIC_P|STUDY_|SESSION_)ID", re.IGNORECASE)


class Consent(BaseModel):
    prolific_pid: ProlificId = None
    study_id: ProlificId = None
    session_id: ProlificId = None
    key: Annotated[str, Field(pattern="^[0-9A-Za-z_-]{16,100}$")] | None = None
    consent_version: str | None = None  # of the text that the listener read


class Judgement(BaseModel):
    response: int | None = None
    ratings: list[Annotated[int, Field(ge=0, le=100)]] = []
    plays: list[Annotated[int, Field(ge=0, le=10**6)]]
    response_ms: Annotated[int, Field(ge=0, le=10**12)]


def study_app(study: Study, warn: Warn = issue_warning) -> FastAPI:
    study.check_audio()
    store, editable = Store(study), Editable(study, warn)
    store.check_writable()
    app = page_app("listen")

    def records_of(token: str) -> list[Record]:
        if records := store.records(token):
            return records
        raise HTTPException(404, "no such listener")

    def wav(trial: Trial, condition: str) -> Response:
        clip = study.stimuli[trial.line].clips[condition]
        return Response(study.audio(clip), media_type="audio/wav")

    def filled(value: str | None) -> str | None:
        if value and _PLACEHOLDER.search(value):
            warn(f"a listener's link still held {value!r}, which is not stored as an ID")
            return None
        return (value or "").strip() or None

    @app.get("/api/study")
    def describe() -> Json:
        return _introduction(study, editable)

    @app.get("/api/level")
    def level() -> Response:
        return Response(study.audio(study.manifest.level), media_type="audio/wav")

    @app.post("/api/listeners")
    def join(consent: Consent) -> Json:
        if consent.consent_version not in (None, _version(editable.page(CONSENT))):
            raise HTTPException(409, "the consent text has changed")
        editable.settings()
        pid, study_id, session_id = map(
            filled, (consent.prolific_pid, consent.study_id, consent.session_id)
        )
        return {"token": store.join(pid, study_id, session_id, consent.key)}

    @app.get("/api/listeners/{token}")
    def progress(token: str) -> Json:
        records = records_of(token)
        if records[-1].answer:
            return _ending(editable.settings(), records[0].prolific_pid)
        return _next_trial(study, records)

    @app.get("/api/listeners/{token}/trials/{position}/clips/{button}")
    def clip(token: str, position: int, button: int) -> Response:
        trial = _reached(records_of(token), position).trial
        if button not in range(len(trial.clips)):
            raise HTTPException(404, "no such clip")
        return wav(trial, trial.clips[button])

    @app.get("/api/listeners/{token}/trials/{position}/reference")
    def reference(token: str, position: int) -> Response:
        trial = _reached(records_of(token), position).trial
        if study.manifest.hidden_reference not in trial.clips:
            raise HTTPException(404, "no such clip")
        return wav(trial, study.manifest.hidden_reference)

    @app.put("/api/listeners/{token}/trials/{position}")
    def answer(token: str, position: int, judgement: Judgement) -> Json:
        record = _reached(records_of(token), position)
        given = _checked(judgement, record.trial, study.design)
        store.answer(record.listener, position, given)
        stands = records_of(token)[position].answer == given
        return progress(token) | ({} if stands else {"already_answered": True})

    return app


def _introduction(study: Study, editable: Editable) -> Json:
    design, consent = study.design, editable.page(CONSENT)
    return {
        "id": study.manifest.id,
        "title": editable.settings().title,
        "consent": consent,
        "consent_version": _version(consent),
        "instructions": editable.page(INSTRUCTIONS),
        "clips": design.clips,
        "question": design.question,
        "choices": [asdict(choice) for choice in design.choices],
        "sliders": design.has_sliders,
    }


def _version(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def _checked(judgement: Judgement, trial: Trial, design: Design) -> Answer:
    if design.has_sliders:
        if len(judgement.ratings) != len(trial.clips) or judgement.response is not None:
            raise HTTPException(422, "give one rating for each recording, and no response")
    elif judgement.ratings or judgement.response not in [c.value for c in design.choices]:
        raise HTTPException(422, "that is not one of the choices")
    if len(judgement.plays) != len(trial.clips) or 0 in judgement.plays:
        raise HTTPException(409, "play every recording before you answer")
    response = judgement.response or 0
    return Answer(response, judgement.plays, judgement.response_ms, judgement.ratings)


def _answered(records: Sequence[Record]) -> int:
    return sum(record.answer is not None for record in records)


def _reached(records: Sequence[Record], position: int) -> Record:
    if not 0 <= position <= min(_answered(records), len(records) - 1):
        raise HTTPException(404, "no such trial yet")
    return records[position]


def _ending(settings: Settings, prolific_pid: str | None) -> Json:
    ending = {"completion_code": settings.completion_code}
    if prolific_pid and settings.prolific_redirect:
        ending["redirect"] = redirect_address(settings)
    return ending


def _next_trial(study: Study, records: Sequence[Record]) -> Json:
    position = _answered(records)
    trial = records[position].trial
    return {
        "position": position,
        "total": len(records),
        "practice": sum(record.trial.purpose is Purpose.PRACTICE for record in records),
        "text": _as_shown(study.stimuli[trial.line].text),
        "clips": len(trial.clips),
        "reference": study.manifest.hidden_reference in trial.clips,
    }


def _as_shown(text: str) -> str:
    """SSML and `*emphasis*` are shown without their markup, which would hint at an answer."""
    if not looks_like_ssml(text) and "*" not in text:
        return text
    planner = replace(make_planner(), warn=lambda message: None)
    return " ".join(sentence.text for sentence in planner.sentences(text))
