"""Gets a model's files from Hugging Face, once. After that they come from its cache."""

from __future__ import annotations

import re
from pathlib import Path

from accentor.synth_frontend.errors import InputError, VoiceError


def cached(repository: str, file: str) -> Path | None:
    from huggingface_hub import try_to_load_from_cache

    path = try_to_load_from_cache(repository, file)
    return Path(path) if isinstance(path, str) else None


def fetch(repository: str, file: str, what: str, otherwise: str) -> Path:
    """For errors, `what` names the file, and `otherwise` is how to do without the network."""
    return cached(repository, file) or _download(repository, file, what, otherwise)


def _download(repository: str, file: str, what: str, otherwise: str) -> Path:
    """The library draws a progress bar, and only on a terminal."""
    from huggingface_hub import get_hf_file_metadata, hf_hub_download, hf_hub_url
    from huggingface_hub.errors import EntryNotFoundError, LocalEntryNotFoundError

    try:
        # With no network, a download would print half a minute of retries. This fails at once.
        get_hf_file_metadata(hf_hub_url(repository, file))
        return Path(hf_hub_download(repository, file))
    except Exception as error:  # its HTTP libraries have errors of their own, with no common base
        if isinstance(error, EntryNotFoundError) and not isinstance(error, LocalEntryNotFoundError):
            raise InputError(f"{repository} on Hugging Face has no {what}") from None
        reason = re.split(r"\.\s|\n", str(error.__cause__ or error).strip())[0]
        raise VoiceError(
            f"the {what} could not be downloaded from {repository} ({reason}); {otherwise}"
        ) from error
