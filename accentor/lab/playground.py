"""The playground's routes. A request chooses among what the server offers, and names no file."""

from __future__ import annotations

import json
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Annotated, Any

from fastapi import FastAPI, Response
from pydantic import BaseModel, Field

from accentor.explain.plot import TYPE_COLOURS, TYPE_NAMES
from accentor.lab.pages import page_app
from accentor.planner import Planner
from accentor.ssml.writer import DIALECTS, write_parts
from accentor.synth_frontend.alphabets import to_ipa
from accentor.synth_frontend.context import Context, Stage
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Ambiguity, Emphasis, Sentence, Word
from accentor.synth_frontend.plan import Plan
from accentor.synth_frontend.typed_data import suggestion
from accentor.voices.audio_files import wav_bytes
from accentor.voices.parallel import render_whole

MOST_CHARACTERS = 1000
MOST_SPEECH_MS = 120_000

Json = dict[str, Any]


class PlanRequest(BaseModel):
    text: Annotated[str, Field(min_length=1, max_length=MOST_CHARACTERS)]
    variant: str = "default"
    focus: list[tuple[int, str]] = []  # each is a word's start in the text, and the word
    readings: dict[int, Annotated[int, Field(ge=0)]] = {}  # by an ambiguity's start in the text


class SpeakRequest(PlanRequest):
    voice: str = "formant"


class SsmlRequest(PlanRequest):
    dialect: str = "w3c"
    full: bool = False


def playground_app(planners: Mapping[str, Planner], voices: Sequence[str]) -> FastAPI:
    app = page_app("playground")

    def planned(request: PlanRequest, warnings: list[str]) -> Plan:
        planner = planners[_offered("variant", request.variant, planners)]
        emphasise: Stage = partial(_emphasise, frozenset(request.focus))
        stages = (emphasise, *planner.stages)
        choose = partial(_chosen_reading, request.readings)
        plan = replace(planner, warn=warnings.append, choose=choose, stages=stages).plan(
            request.text
        )
        if plan.duration_ms > MOST_SPEECH_MS:
            raise InputError(f"the playground takes at most {MOST_SPEECH_MS // 1000} s of speech")
        return plan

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
            "most_characters": MOST_CHARACTERS,
        }

    @app.post("/api/plan")
    def plan(request: PlanRequest) -> Json:
        warnings: list[str] = []
        result = planned(request, warnings)
        ipa = [[to_ipa([syllable]) for syllable in word.syllables] for word in result.words]
        return {"plan": json.loads(result.to_json()), "ipa": ipa, "warnings": warnings}

    @app.post("/api/speak")
    def speak(request: SpeakRequest) -> Response:
        audio = render_whole(
            _offered("voice", request.voice, voices), planned(request, []).sentences
        )
        return Response(wav_bytes(audio.samples, audio.rate), media_type="audio/wav")

    @app.post("/api/ssml")
    def ssml(request: SsmlRequest) -> Json:
        warnings: list[str] = []
        sentences = planned(request, []).sentences
        parts = write_parts(sentences, request.dialect, full=request.full, warn=warnings.append)
        return {"parts": list(parts), "warnings": warnings}

    return app


def _offered(kind: str, name: str, names: Collection[str]) -> str:
    if name not in names:
        raise InputError(f"unknown {kind} {name!r}; {suggestion(name, names)}")
    return name


def _chosen_reading(readings: Mapping[int, int], sentence: Sentence, ambiguity: Ambiguity) -> int:
    """Another variant may have fewer readings; it then keeps its own."""
    wanted = readings.get(sentence.words[ambiguity.start].span[0], ambiguity.chosen)
    return wanted if wanted < len(ambiguity.readings) else ambiguity.chosen


def _emphasise(focus: frozenset[tuple[int, str]], sentence: Sentence, context: Context) -> Sentence:
    """A click on a word does what `*word*` does, also for one word of several in a token."""

    def pinned(word: Word) -> Word:
        if (word.span[0], word.text) not in focus:
            return word
        return replace(word, pins=replace(word.pins, emphasis=Emphasis.STRONG))

    return sentence.with_words([pinned(word) for word in sentence.words])
