"""A Speech Dispatcher with a home and a socket of its own, which plays into nothing."""

from __future__ import annotations

import os
import shutil
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

SYSTEM_PYTHON = "/usr/bin/python3"  # Debian's python3-speechd is installed for this one alone
CLIENT = Path(__file__).with_name("speechd_client.py")


def is_available() -> bool:
    if not (shutil.which("speech-dispatcher") and os.path.exists(SYSTEM_PYTHON)):
        return False
    return not subprocess.run(
        [SYSTEM_PYTHON, "-c", "import speechd"], capture_output=True
    ).returncode


@contextmanager
def private_home() -> Iterator[dict[str, str]]:
    """The environment of a new user, with the system's settings but for the sound device."""
    with tempfile.TemporaryDirectory() as home:
        settings = Path(home, ".config", "speech-dispatcher", "speechd.conf")
        settings.parent.mkdir(parents=True)
        settings.write_text(
            'Include "/etc/speech-dispatcher/speechd.conf"\nAudioOutputMethod "libao"\n'
            # Left to find its own modules, the daemon would look for other synthesizers' servers.
            'AddModule "espeak-ng" "sd_espeak-ng" "espeak-ng.conf"\n'
        )
        Path(home, ".libao").write_text("default_driver=null\n")
        inherited = {name: value for name, value in os.environ.items() if "XDG_" not in name}
        yield inherited | {
            "HOME": home,
            "XDG_CONFIG_HOME": f"{home}/.config",
            "XDG_RUNTIME_DIR": home,
            "SPEECHD_ADDRESS": f"unix_socket:{home}/socket",
        }


@contextmanager
def daemon(environment: dict[str, str], *options: str) -> Iterator[None]:
    socket = Path(environment["HOME"], "socket")
    command = ["speech-dispatcher", "-s", "-t", "0", "-c", "unix_socket", "-S", socket, *options]
    quiet = subprocess.DEVNULL
    with subprocess.Popen(command, env=environment, stdout=quiet, stderr=quiet) as process:
        try:
            while not socket.exists():
                if process.poll() is not None:
                    raise RuntimeError("speech-dispatcher did not start")
                time.sleep(0.05)
            yield
        finally:
            process.kill()  # its modules end with their input
            socket.unlink(missing_ok=True)


def with_client(environment: dict[str, str], program: str, seconds: float = 120) -> str:
    """Runs a program that has the names of speechd_client.py, and gives what it prints."""
    command = [SYSTEM_PYTHON, "-c", f"{CLIENT.read_text()}\n{program}\nclient.close()"]
    return subprocess.check_output(command, env=environment, text=True, timeout=seconds)
