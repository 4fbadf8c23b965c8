"""Finds Kokoro's model and speakers: in the user's folder, or on Hugging Face."""

from __future__ import annotations

import os
from pathlib import Path

from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.resources import read_lines
from accentor.synth_frontend.typed_data import suggestion
from accentor.voices.neural.hub import cached, fetch

DEFAULT_SPEAKER = "af_heart"
FOLDER_VARIABLE = "ACCENTOR_KOKORO"
SPEAKERS = tuple(" ".join(read_lines(__file__, "speakers.txt")).split())

_REPOSITORY = "onnx-community/Kokoro-82M-v1.0-ONNX"
_MODEL = "onnx/model.onnx"
_ENGLISH = "ab"  # the first letters of its speakers' names
_OTHERWISE = f"check the network, or set {FOLDER_VARIABLE} to a folder that holds it"


def voice_files(option: str) -> tuple[Path, Path]:
    """The model and the speaker, for a speaker's name, a speaker's file, a folder or nothing."""
    path = Path(os.path.expanduser(option))
    if option.lower().endswith(".bin") or os.path.isfile(path):
        if not os.path.isfile(path):
            raise InputError(f"the Kokoro speaker file {path} does not exist")
        beside = _find(path.parent, _MODEL) or _find(path.absolute().parent.parent, _MODEL, False)
        return beside or model_file(), path
    is_folder = bool(option) and option not in SPEAKERS and os.path.isdir(path)
    if not is_folder and path.name != option and option:
        raise InputError(f"{path} is neither a Kokoro speaker's file nor a folder")
    folder = path if is_folder else _named_folder()
    speaker = _speaker_file(DEFAULT_SPEAKER if is_folder or not option else option, folder)
    return model_file(folder), speaker


def model_file(folder: Path | None = None) -> Path:
    if folder := folder or _named_folder():
        if model := _find(folder, _MODEL):
            return model
        raise InputError(f"the folder {folder} has no Kokoro model: model.onnx or {_MODEL}")
    return fetch(_REPOSITORY, _MODEL, "Kokoro model", _OTHERWISE)


def lack() -> str:
    """What the default speaker needs before it can speak; nothing if it is ready."""
    if os.environ.get(FOLDER_VARIABLE):
        try:
            voice_files("")
        except InputError as error:
            return f"needs other files: {error}"
    elif DEFAULT_SPEAKER not in _ready_speakers():
        size = "0.5 MB" if cached(_REPOSITORY, _MODEL) else "326 MB"
        return f"downloads {size} when it is first used, unless {FOLDER_VARIABLE} names a folder"
    return ""


def other_ready_speakers() -> list[str]:
    """Those of English, and the user's own, that can speak with no download."""
    unlisted = {DEFAULT_SPEAKER, *(name for name in SPEAKERS if name[0] not in _ENGLISH)}
    return [name for name in _ready_speakers() if name not in unlisted]


def _ready_speakers() -> list[str]:
    if folder := os.environ.get(FOLDER_VARIABLE):
        path = Path(os.path.expanduser(folder))
        return _speakers_in(path) if _find(path, _MODEL) else []
    if not cached(_REPOSITORY, _MODEL):
        return []
    return [name for name in SPEAKERS if cached(_REPOSITORY, f"voices/{name}.bin")]


def _speaker_file(name: str, folder: Path | None) -> Path:
    file = f"voices/{name}.bin"
    if folder is None:
        if name not in SPEAKERS:
            raise InputError(f"unknown Kokoro speaker '{name}'; {suggestion(name, SPEAKERS)}")
        return fetch(_REPOSITORY, file, f"Kokoro speaker '{name}'", _OTHERWISE)
    if name in (names := _speakers_in(folder)) and (path := _find(folder, file)):
        return path
    is_slip = names and name not in SPEAKERS
    advice = suggestion(name, names) if is_slip else f"it needs {name}.bin or {file}"
    raise InputError(f"the folder {folder} has no Kokoro speaker '{name}'; {advice}")


def _named_folder() -> Path | None:
    if not (folder := os.path.expanduser(os.environ.get(FOLDER_VARIABLE, ""))):
        return None
    if not os.path.isdir(folder):
        raise InputError(f"{FOLDER_VARIABLE} is set to {folder}, which is not a folder")
    return Path(folder)


def _find(folder: Path, file: str, loose: bool = True) -> Path | None:
    """Where the repository keeps it; or, if `loose`, in the folder itself."""
    places = [folder / file, *([folder / Path(file).name] if loose else [])]
    return next(filter(os.path.isfile, places), None)


def _speakers_in(folder: Path) -> list[str]:
    return sorted({path.stem for files in ("*.bin", "voices/*.bin") for path in folder.glob(files)})
