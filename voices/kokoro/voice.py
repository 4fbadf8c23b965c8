"""The `kokoro` voice: a neural model that is given the plan's durations and pitch."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from accentor.synth_frontend.errors import InputError
from accentor.voices.kokoro.files import voice_files
from accentor.voices.neural.extra import require_extra
from accentor.voices.voice import Voice

if TYPE_CHECKING:
    from accentor.voices.kokoro.network import Network


def open_voice(option: str) -> Voice:
    """`option` is a speaker's name, the path of its .bin file, or a folder."""
    require_extra("kokoro")
    from accentor.voices.kokoro.engine import KokoroVoice
    from accentor.voices.kokoro.speaker import read_styles, try_out

    model, path = voice_files(option)
    styles, network = read_styles(path), _open_network(model)
    if (speaker := try_out(styles, network)) is None:
        raise InputError(f"the Kokoro speaker {path} or the model {model} is damaged: no voice")
    return KokoroVoice(network, speaker)


@lru_cache(maxsize=1)  # speakers share it
def _open_network(model: Path) -> Network:
    from accentor.voices.kokoro.network import Network

    try:
        return Network(model)
    except OSError as error:
        raise InputError(f"cannot read the Kokoro model {model}: {error.strerror}") from None
    except Exception as error:  # protobuf's and onnxruntime's errors have no common base
        raise InputError(
            f"{model} is damaged, or is not Kokoro v1.0's model.onnx; delete it and get it again"
        ) from error
