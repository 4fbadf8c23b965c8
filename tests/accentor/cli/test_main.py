import subprocess
import sys

import pytest

# Late work, which the command's quick end must wait for.
PROGRAM = """
import atexit, threading
from accentor.cli import main
def run():
    atexit.register(print, "handler")
    threading.Timer(0.05, print, ["thread"]).start()
    return {status}
main.main = run
main.command()
"""


@pytest.mark.parametrize("status", [0, 2])
def test_the_command_ends_after_its_threads_and_exit_handlers(status):
    program = [sys.executable, "-c", PROGRAM.format(status=status)]
    ended = subprocess.run(program, capture_output=True, text=True, check=False)
    assert (ended.returncode, ended.stdout, ended.stderr) == (status, "thread\nhandler\n", "")
