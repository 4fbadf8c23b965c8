"""The six dialects, each as what the document writer needs to know of it."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass

from accentor.ssml.added_marks import AddedMark, every_mark
from accentor.ssml.markup import quoted
from accentor.ssml.splitting import Size
from accentor.synth_frontend.context import Warn
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Sentence

DIALECTS = ("w3c", "espeak", "polly", "polly-neural", "google", "azure")

_LONGEST_VOICE_NAME = 200


@dataclass(frozen=True, slots=True)
class Dialect:
    name: str
    opening: str
    sentence_markup: Callable[[Sentence], str]
    closing: str = "</speak>"
    paragraph_gap: Callable[[Sentence], str] | None = None  # for a target that takes no <p>
    limit: Size | None = None
    not_carried: Collection[str] = ()  # complete once every sentence is written
    added: Callable[[Sentence], Iterable[AddedMark]] = every_mark  # to the sentence just written


def check_target(name: str, target_voice: str | None) -> None:
    if name not in DIALECTS:
        raise InputError(f"unknown dialect {name!r}: choose from {', '.join(DIALECTS)}")
    if target_voice is not None and not _is_voice_name(target_voice):
        raise InputError(
            f"the target voice must be a name of 1 to {_LONGEST_VOICE_NAME} characters"
        )


def voice_is_in_request(name: str, target_voice: str) -> str:
    return f"{name} takes its voice from the request: name '{target_voice}' there too"


def open_dialect(name: str, full: bool, target_voice: str | None, warn: Warn) -> Dialect:
    """Only the writer in use is imported."""
    check_target(name, target_voice)
    if name == "w3c":
        from accentor.ssml import w3c

        return _with_voice(Dialect(name, w3c.OPENING, w3c.sentence_markup), target_voice)
    if name == "espeak":
        return _with_voice(_espeak(), target_voice)
    return _cloud(name, full, target_voice, warn)


def _is_voice_name(name: object) -> bool:
    return isinstance(name, str) and bool(name.strip()) and len(name) <= _LONGEST_VOICE_NAME


def _with_voice(dialect: Dialect, voice: str | None) -> Dialect:
    if voice is None:
        return dialect
    opening = f"{dialect.opening}<voice name={quoted(voice)}>"
    return replace(dialect, opening=opening, closing=f"</voice>{dialect.closing}")


def _espeak() -> Dialect:
    from accentor.ssml.espeak import NOT_CARRIED, sentence_markup

    not_carried = dict.fromkeys(NOT_CARRIED)

    def markup(sentence: Sentence) -> str:
        if any(word.delivery.voice for word in sentence.words):
            not_carried["changes of voice"] = None
        return sentence_markup(sentence)

    # Each of its sentences already ends in a break.
    return Dialect("espeak", "<speak>", markup, paragraph_gap=lambda _: "", not_carried=not_carried)


def _cloud(name: str, full: bool, target_voice: str | None, warn: Warn) -> Dialect:
    from accentor.ssml.cloud import CloudWriter
    from accentor.ssml.services import load_service

    service = load_service(name, target_voice)
    writer = CloudWriter(service, full)
    opening, closing = service.frame(target_voice)
    if target_voice and not service.names_voice:
        warn(voice_is_in_request(name, target_voice))
    return Dialect(
        name,
        opening,
        writer.sentence_markup,
        closing,
        paragraph_gap=None if service.has_structure else writer.paragraph_gap,
        limit=service.limit,
        not_carried=writer.not_carried,
        added=lambda _: writer.added,
    )
