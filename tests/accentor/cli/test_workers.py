import os
import time

import pytest

from accentor.cli.workers import process_pool
from accentor.synth_frontend.errors import VoiceError

ENDLESS = "import time; open({!r}, 'w').close()\nwhile True: time.sleep(0.01)"
# The worker's next large write stops halfway, and the worker dies.
DYING_IN_MID_RESULT = """
import os, socket
def half(self, data, *rest):
    sent = os.write(self.fileno(), data[: len(data) // 2 if len(data) > 100 else None])
    if len(data) > 100:
        os._exit(9)
    return sent
socket.socket.send = half
"""


def test_workers_give_up_their_tasks_when_the_pool_is_left(tmp_path):
    begun = tmp_path / "begun"
    with process_pool(1) as pool:
        task = pool.submit(exec, ENDLESS.format(str(begun)))
        while not (begun.exists() or task.done()):
            time.sleep(0.01)
    assert isinstance(task.exception(), VoiceError)


def test_a_tasks_error_comes_back_and_the_worker_goes_on():
    with process_pool(1) as pool:
        assert isinstance(pool.submit(int, "x").exception(), ValueError)
        assert pool.submit(int, "7").result() == 7


@pytest.mark.skipif(os.name != "posix", reason="needs a POSIX pipe")
def test_a_worker_that_dies_while_it_writes_its_result_is_an_error():
    with process_pool(1) as pool:
        pool.submit(exec, DYING_IN_MID_RESULT, {}).result()
        for _ in range(2):
            with pytest.raises(VoiceError, match="a worker process died"):
                pool.submit(bytes, 100_000).result()
