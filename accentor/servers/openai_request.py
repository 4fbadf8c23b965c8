"""The body of OpenAI's `POST /v1/audio/speech`."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, model_validator

from accentor.durations.delivery import BOUNDS
from accentor.synth_frontend.model import Delivery

MOST_CHARACTERS = 4096
OPENAI_MODELS = ("tts-1", "tts-1-hd", "gpt-4o-mini-tts")
OPENAI_VOICES = (
    *("alloy", "ash", "ballad", "cedar", "coral", "echo", "fable"),
    *("marin", "nova", "onyx", "sage", "shimmer", "verse"),
)
OUR_MODEL = "accentor"


class CustomVoice(BaseModel):
    id: str


class SpeechRequest(BaseModel):
    model_config = ConfigDict(extra="allow")

    input: Annotated[str, Field(max_length=MOST_CHARACTERS)]
    model: str = OUR_MODEL
    voice: str | CustomVoice = ""
    response_format: Literal["mp3", "opus", "aac", "flac", "wav", "pcm"] = "mp3"
    speed: Annotated[float, Field(ge=0.25, le=4)] = 1.0
    stream_format: Literal["audio", "sse"] = "audio"
    instructions: str = ""
    # These are ours.
    pitch: Annotated[float, Field(ge=BOUNDS["pitch"][0], le=BOUNDS["pitch"][1])] = 0.0
    volume: Annotated[float, Field(ge=BOUNDS["volume"][0], le=BOUNDS["volume"][1])] = 0.0
    punctuation: Literal["none", "some", "most", "all"] | None = None

    @model_validator(mode="before")
    @classmethod
    def _without_nulls(cls, body: object) -> object:
        """Many clients send null for what the user left unset."""
        if isinstance(body, dict):
            return {name: value for name, value in body.items() if value is not None}
        return body

    @property
    def our_voice(self) -> str | None:
        name = self.voice if isinstance(self.voice, str) else self.voice.id
        return None if name.lower() in OPENAI_VOICES else name

    @property
    def delivery(self) -> Delivery:
        return Delivery(rate=self.speed, pitch=self.pitch, volume=self.volume)

    def warnings(self, variants: Collection[str]) -> Iterator[str]:
        """Programs made for other servers send these, and should still get speech."""
        if self.model not in variants and not self.model.startswith((OUR_MODEL, *OPENAI_MODELS)):
            yield f"the model {self.model[:80]!r} is unknown, so the default is used"
        if self.instructions:
            yield "'instructions' is ignored; SSML in 'input' can set emphasis, pitch and rate"
        for name in self.model_extra or ():
            yield f"the field {name[:80]!r} is unknown, and is ignored"
