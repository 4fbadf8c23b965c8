"""eSpeak NG, through the events of its library. A primary stress mark counts as an accent."""

from __future__ import annotations

import ctypes
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import espeakng_loader

from evaluation.peers.plan_parts import plan_of, syllables_of, word_of
from evaluation.plans import Json

_WORD, _CLAUSE_END, _PHONEME = 1, 5, 7
_SYNCHRONOUS, _WITH_PHONEME_EVENTS, _BY_CHARACTER, _UTF8 = 2, 1, 1, 1
_SYMBOLS = """
    A:=AA 0=AA a=AE aa=AE a#=AH V=AH @=AH @2=AH @-=AH @5=AH O:=AO O=AO O2=AO o:=AO aU=AW aI=AY E=EH
    3:=ER 3=ER eI=EY I=IH I2=IH I#=IH i:=IY i=IY oU=OW OI=OY U=UH u:=UW tS=CH dZ=JH S=SH Z=ZH T=TH
    D=DH N=NG h=HH j=Y t#=T t2=T ?=T @L=AH+L n-=AH+N A@=AA+R O@=AO+R o@=AO+R e@=EH+R i@3=IH+R
    i@=IY+AH U@=UH+R aI@=AY+AH aI3=AY+ER
"""
_PHONES = dict(re.findall(r"(\S+)=(\S+)", _SYMBOLS))
_STRESSES = {"'": 1, ",": 2}
_SOUNDLESS = re.compile(";|r-|_.*|")


class _LibraryEvent(ctypes.Structure):
    _fields_ = (
        *((name, ctypes.c_int) for name in ("kind", "id", "at", "length", "ms", "sample")),
        ("user", ctypes.c_void_p),
        ("name", ctypes.c_char * 8),
    )


class Event(NamedTuple):
    kind: int
    span: tuple[int, int]
    ms: int
    name: str


class ESpeak:
    def __init__(self) -> None:
        self._events: list[Event] = []
        self._library = ctypes.CDLL(espeakng_loader.get_library_path())
        data = espeakng_loader.get_data_path().encode()
        self._library.espeak_Initialize(_SYNCHRONOUS, 0, data, _WITH_PHONEME_EVENTS)
        self._library.espeak_SetVoiceByName(b"en-us")
        arguments = ctypes.c_void_p, ctypes.c_int, ctypes.POINTER(_LibraryEvent)
        self._callback = ctypes.CFUNCTYPE(ctypes.c_int, *arguments)(self._collect)
        self._library.espeak_SetSynthCallback(self._callback)

    def analyze(self, lines: Sequence[str]) -> list[Json]:
        return [_plan(line, self._speak(line)) for line in lines]

    def _speak(self, text: str) -> list[Event]:
        self._events, raw = [], text.encode() + b"\0"
        self._library.espeak_Synth(raw, len(raw), 0, _BY_CHARACTER, 0, _UTF8, None, None)
        return self._events

    def _collect(self, _samples: int, _count: int, events: Any) -> int:
        for event in events:
            if not event.kind:
                break
            span = event.at - 1, event.at - 1 + event.length
            self._events.append(Event(event.kind, span, event.ms, event.name.decode("latin-1")))
        return 0


def _plan(text: str, events: Sequence[Event]) -> Json:
    phrases: list[list[Json]] = [[]]
    for place, event in enumerate(events):
        if event.kind == _WORD:
            phrases[-1].append(word_of("", event.span) | {"sounds": []})
        elif event.kind == _CLAUSE_END:
            phrases.append([])
        elif event.kind == _PHONEME and phrases[-1]:
            end = next((e.ms for e in events[place + 1 :] if e.kind == _PHONEME), event.ms)
            phrases[-1][-1]["sounds"] += _sounds(event.name, end - event.ms)
    words = [word for phrase in phrases for word in phrase]
    for word in words:
        word["syllables"] = syllables_of(word.pop("sounds"))
        if any(syllable["stress"] == 1 for syllable in word["syllables"]):
            word["accent"] = "minor"
    for word, after in pairwise(words):  # "of the" and its like come as one word
        if re.search("[a-z]", text[word["span"][1] : after["span"][0]]):
            word["span"] = word["span"][0], after["span"][0] - 1
    return plan_of(phrases)


def _sounds(name: str, ms: int) -> Iterator[tuple[str, int, float]]:
    bare = name.lstrip("',%=")
    if not _SOUNDLESS.fullmatch(bare):
        phones = _PHONES.get(bare, bare.upper()).split("+")
        for place, phone in enumerate(phones):
            yield phone, 0 if place else _STRESSES.get(name[0], 0), ms / len(phones)
