"""The playground's routes."""

from __future__ import annotations

import json
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import partial

from fastapi import FastAPI, Response

from accentor.annotating import annotate
from accentor.durations.delivery import BOUNDS
from accentor.explain.plot import TYPE_COLOURS, TYPE_NAMES
from accentor.lab.guard import while_client_waits
from accentor.lab.pages import page_app
from accentor.lab.playground.clicks import unmet_clicks, with_clicks
from accentor.lab.playground.contrasts import contrasts
from accentor.lab.playground.explanations import Json, explained
from accentor.lab.playground.requests import (
    MOST_CHARACTERS,
    MOST_WITH_TAGS,
    PlanRequest,
    SpeakRequest,
    SsmlRequest,
    TextRequest,
)
from accentor.lab.web import with_warnings
from accentor.planner import Planner
from accentor.ssml.detect import looks_like_ssml
from accentor.ssml.writer import DIALECTS, write_parts
from accentor.synth_frontend.alphabets import to_ipa
from accentor.synth_frontend.context import PUNCTUATION_LEVELS, Warn
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Ambiguity, Sentence
from accentor.synth_frontend.plan import Plan
from accentor.synth_frontend.typed_data import suggestion
from accentor.voices.audio import joined
from accentor.voices.audio_files import wav_bytes
from accentor.voices.catalogue import open_voice
from accentor.voices.rendering import render

MOST_SPEECH_MS = 120_000


def playground_app(planners: Mapping[str, Planner], voices: Sequence[str]) -> FastAPI:
    app = page_app("playground")

    def planner_of(variant: str) -> Planner:
        return planners[_offered("variant", variant, planners)]

    @app.get("/api/options")
    def options() -> Json:
        return {
            "variants": {name: planner.variant.description for name, planner in planners.items()},
            "voices": voices,
            "dialects": list(DIALECTS),
            "types": [
                {"name": name, "colour": colour}
                for name, colour in zip(TYPE_NAMES, TYPE_COLOURS, strict=True)
            ],
            "punctuation": PUNCTUATION_LEVELS,
            "default_punctuation": next(iter(planners.values())).punctuation,
            "bounds": {name: BOUNDS[name] for name in ("rate", "pitch", "volume")},
            "most_characters": MOST_CHARACTERS,
            "most_with_tags": MOST_WITH_TAGS,
        }

    @app.post("/api/plan")
    def plan(request: PlanRequest) -> Json:
        warnings = list(request.warnings())
        planner = planner_of(request.variant)
        ours, differences = _plan(planner, request, warnings.append), []
        if request.against is not None:
            other = planner_of(request.against)
            theirs = _plan(other, request, lambda message: None)
            differences = contrasts(ours, theirs, planner.variant, other.variant)
        return {
            "plan": json.loads(ours.to_json()),
            "ipa": [[to_ipa([syllable]) for syllable in word.syllables] for word in ours.words],
            "reasons": [explained(sentence) for sentence in ours.sentences],
            "differences": [one._asdict() for one in differences],
            "warnings": warnings,
        }

    @app.post("/api/speak")
    def speak(request: SpeakRequest) -> Response:
        warnings = list(request.warnings())
        name = voices[0] if request.voice is None else _offered("voice", request.voice, voices)
        sentences = _plan(planner_of(request.variant), request, warnings.append).sentences
        voice = open_voice(name)
        audio = joined(while_client_waits(render(sentences, voice)), voice.rate)
        wav = Response(wav_bytes(audio.samples, audio.rate), media_type="audio/wav")
        return with_warnings(wav, warnings)

    @app.post("/api/ssml")
    def ssml(request: SsmlRequest) -> Json:
        warnings = list(request.warnings())
        planner = replace(planner_of(request.variant), keeps_placeholders=True)
        if request.annotate:
            parts = annotate(
                request.text,
                _as_asked(planner, request, warnings.append),
                request.dialect,
                full=request.full,
                adapted=lambda planner, words: _with_choices(planner, request.moved_to(words)),
            )
        else:
            sentences = _plan(planner, request, warnings.append).sentences
            parts = write_parts(sentences, request.dialect, full=request.full, warn=warnings.append)
        return {"parts": list(parts), "warnings": warnings}

    return app


def _as_asked(planner: Planner, request: TextRequest, warn: Warn) -> Planner:
    return replace(
        planner,
        delivery=request.delivery().within(planner.delivery),
        input="ssml" if looks_like_ssml(request.text) else "text",  # and no other kind of document
        punctuation=request.punctuation or planner.punctuation,
        warn=warn,
    )


def _with_choices(planner: Planner, request: TextRequest) -> Planner:
    return replace(
        planner,
        choose=partial(_chosen_reading, request.readings),
        stages=with_clicks(planner.stages, frozenset(request.focus)),
    )


def _plan(planner: Planner, request: TextRequest, warn: Warn) -> Plan:
    plan = _with_choices(_as_asked(planner, request, warn), request).plan(request.text)
    if plan.duration_ms > MOST_SPEECH_MS:
        raise InputError(f"the playground takes at most {MOST_SPEECH_MS // 1000} s of speech")
    for message in unmet_clicks(plan.words, request.focus, planner.variant):
        warn(message)
    return plan


def _offered(kind: str, name: str, names: Collection[str]) -> str:
    if name not in names:
        raise InputError(f"unknown {kind} {name!r}; {suggestion(name, names)}")
    return name


def _chosen_reading(readings: Mapping[int, int], sentence: Sentence, ambiguity: Ambiguity) -> int:
    """Another variant may have fewer readings; it then keeps its own."""
    wanted = readings.get(sentence.words[ambiguity.start].span[0], ambiguity.chosen)
    return wanted if wanted < len(ambiguity.readings) else ambiguity.chosen
