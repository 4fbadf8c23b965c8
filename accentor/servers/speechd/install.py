"""Adds the module to the current user's Speech Dispatcher, and takes it away again."""

from __future__ import annotations

import glob
import os
import re
import shlex
import sys
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from accentor.synth_frontend.whole_files import whole_file

SYSTEM_CONFIGURATION = Path("/etc/speech-dispatcher/speechd.conf")

_NOTE = "# Added by 'accentor speechd install'."
_OUR_LINES = re.compile(rf'(\n?){re.escape(_NOTE)}\r?\nAddModule "accentor" .*\n?')
_DEEPEST_INCLUDE = 4


def install(arguments: Sequence[str], variables: Mapping[str, str]) -> list[Path]:
    """Returns the files written. `arguments` and `variables` are for `accentor speechd run`.

    The daemon finds the modules in its folders by itself, unless its configuration names some:
    then it loads only those. So ours is named only if others are, or they would be lost.
    """
    launcher, configuration = _launcher(), _configuration()
    _data_home().mkdir(parents=True, exist_ok=True)  # the daemon's path to the launcher leads here
    command = shlex.join([sys.executable, "-P", "-m", "accentor", "speechd", "run", *arguments])
    exports = "".join(f"export {name}={shlex.quote(value)}\n" for name, value in variables.items())
    _write(launcher, f"#!/bin/sh\n{_NOTE}\n{exports}exec {command}\n")
    launcher.chmod(0o755)
    written = [launcher, *_forget_module()]
    # The user's file replaces the system's, so a new one must bring that in.
    settings = _read(configuration) if configuration.exists() else _inheritance()
    if set(_modules_named(settings)) - {"accentor"}:
        path = re.sub(r'(["\\])', r"\\\1", str(launcher))
        _write(
            configuration, f'{settings}\n{_NOTE}\nAddModule "accentor" "{path}" "accentor.conf"\n'
        )
        written.append(configuration)
    return list(dict.fromkeys(written))


def uninstall() -> list[Path]:
    """Returns the files changed or removed."""
    changed = _forget_module()
    if (launcher := _launcher()).exists():
        launcher.unlink()
        changed.append(launcher)
        _remove_if_empty(*launcher.parents[:2])
    return changed


def _forget_module() -> list[Path]:
    configuration = _configuration()
    settings = _read(configuration)
    if not (ours := _OUR_LINES.search(settings)):
        return []
    before, after = settings[: ours.start()], settings[ours.end() :]
    rest = before + (ours[1] if after and not before.endswith("\n") else "") + after
    if rest == _inheritance():
        configuration.unlink()
        _remove_if_empty(configuration.parent)
    else:
        _write(configuration, rest)
    return [configuration]


def _modules_named(settings: str, depth: int = 0) -> list[str]:
    names = re.findall(r"""(?im)^[ \t]*AddModule[ \t]+["']?([^"'\s]+)""", settings)
    if depth < _DEEPEST_INCLUDE:
        for pattern in re.findall(r"""(?im)^[ \t]*Include[ \t]+["']?([^"'\r\n]+)""", settings):
            for path in glob.glob(str(SYSTEM_CONFIGURATION.parent / pattern.strip())):
                names += _modules_named(_read(Path(path)), depth + 1)
    return names


def _inheritance() -> str:
    return f'# The system\'s settings still apply.\nInclude "{SYSTEM_CONFIGURATION}"\n'


def _data_home() -> Path:
    return Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")


def _launcher() -> Path:
    return _data_home().resolve().parent / "libexec" / "speech-dispatcher-modules" / "sd_accentor"


def _configuration() -> Path:
    home = Path(os.environ.get("XDG_CONFIG_HOME") or Path.home() / ".config")
    return home / "speech-dispatcher" / "speechd.conf"


def _read(path: Path) -> str:
    """Any bytes survive, whatever their encoding."""
    return os.fsdecode(path.read_bytes()) if path.is_file() else ""


def _write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with whole_file(path) as draft:
        draft.write_bytes(os.fsencode(text))


def _remove_if_empty(*folders: Path) -> None:
    with suppress(OSError):
        for folder in folders:
            folder.rmdir()
