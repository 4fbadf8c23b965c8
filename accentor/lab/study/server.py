"""The listeners' routes. A clip is known only by its trial and its button, so the test is blind."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, replace
from typing import Annotated, Any

from fastapi import FastAPI, HTTPException, Response
from markdown_it import MarkdownIt
from pydantic import BaseModel, Field

from accentor.lab.study.manifest import CONSENT, INSTRUCTIONS, Study
from accentor.lab.study.schedule import Purpose
from accentor.lab.study.store import Answer, Record, Store
from accentor.lab.web import make_app
from accentor.planner import make_planner
from accentor.ssml.detect import looks_like_ssml
from accentor.synth_frontend.decoding import read_text

Json = dict[str, Any]


class Consent(BaseModel):
    prolific_pid: Annotated[str, Field(min_length=1, max_length=100)] | None = None


class Judgement(BaseModel):
    response: int
    plays: list[Annotated[int, Field(ge=0, le=10**6)]]
    response_ms: Annotated[int, Field(ge=0, le=10**12)]


def study_app(study: Study) -> FastAPI:
    study.check_audio()
    store, introduction = Store(study), _introduction(study)
    store.check_writable()
    app = make_app("listen.html", ("listen.css", "listen.js"))

    def records_of(token: str) -> list[Record]:
        if records := store.records(token):
            return records
        raise HTTPException(404, "no such listener")

    @app.get("/api/study")
    def describe() -> Json:
        return introduction

    @app.get("/api/level")
    def level() -> Response:
        return Response(study.audio(study.manifest.level), media_type="audio/wav")

    @app.post("/api/listeners")
    def join(consent: Consent) -> Json:
        return {"token": store.join(consent.prolific_pid)}

    @app.get("/api/listeners/{token}")
    def progress(token: str) -> Json:
        return _progress(study, records_of(token))

    @app.get("/api/listeners/{token}/trials/{position}/clips/{button}")
    def clip(token: str, position: int, button: int) -> Response:
        trial = _reached(records_of(token), position).trial
        if button not in range(len(trial.clips)):
            raise HTTPException(404, "no such clip")
        wav = study.audio(study.stimuli[trial.line].clips[trial.clips[button]])
        return Response(wav, media_type="audio/wav")

    @app.put("/api/listeners/{token}/trials/{position}")
    def answer(token: str, position: int, judgement: Judgement) -> Json:
        record = _reached(records_of(token), position)
        if judgement.response not in [choice.value for choice in study.design.choices]:
            raise HTTPException(422, "that is not one of the choices")
        if len(judgement.plays) != len(record.trial.clips) or 0 in judgement.plays:
            raise HTTPException(409, "play every recording before you answer")
        store.answer(record.listener, position, Answer(**judgement.model_dump()))
        return _progress(study, records_of(token))

    return app


def _introduction(study: Study) -> Json:
    markdown, design = MarkdownIt("commonmark", {"html": False}), study.design
    return {
        "id": study.manifest.id,
        "title": study.settings.title,
        "consent": markdown.render(read_text(study.folder / CONSENT)),
        "instructions": markdown.render(read_text(study.folder / INSTRUCTIONS)),
        "clips": design.clips,
        "question": design.question,
        "choices": [asdict(choice) for choice in design.choices],
    }


def _answered(records: Sequence[Record]) -> int:
    return sum(record.answer is not None for record in records)


def _reached(records: Sequence[Record], position: int) -> Record:
    if not 0 <= position <= min(_answered(records), len(records) - 1):
        raise HTTPException(404, "no such trial yet")
    return records[position]


def _progress(study: Study, records: Sequence[Record]) -> Json:
    position = _answered(records)
    if position == len(records):
        return {"completion_code": study.settings.completion_code}
    return {
        "position": position,
        "total": len(records),
        "practice": sum(record.trial.purpose is Purpose.PRACTICE for record in records),
        "text": _as_shown(study.stimuli[records[position].trial.line].text),
    }


def _as_shown(text: str) -> str:
    """SSML and `*emphasis*` are shown without their markup, which would hint at an answer."""
    if not looks_like_ssml(text) and "*" not in text:
        return text
    planner = replace(make_planner(), warn=lambda message: None)
    return " ".join(sentence.text for sentence in planner.sentences(text))
