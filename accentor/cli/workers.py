"""The processes behind `--jobs`. Each imports this module first, so it is kept light.

The standard process pool has one pipe for all results, and waits for ever if a worker dies while it
writes there. Here each worker has a socket of its own, which its death closes. Results are pickled
straight into it and out of it, so that audio is not copied on the way.
"""

from __future__ import annotations

import gc
import os
import pickle
import signal
import socket
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from io import BufferedIOBase
from multiprocessing import get_context, parent_process
from queue import SimpleQueue
from typing import Any, TypeVar

from accentor.synth_frontend.errors import VoiceError

T = TypeVar("T")

_SOCKET_BYTES = 1 << 21  # room for a whole result, if the system allows it


@contextmanager
def process_pool(jobs: int) -> Iterator[Executor]:
    """Workers start afresh: eSpeak's state and onnxruntime's threads do not survive a fork.

    They hold nothing that needs saving, so when the block ends they are killed.
    """
    context, processes, pool = get_context("spawn"), [], _Pool(jobs)
    try:
        for _ in range(jobs):
            our_end, its_end = socket.socketpair()
            process = context.Process(target=_work, args=(its_end, gc.get_threshold()), daemon=True)
            with our_end, its_end, _holding_signals():
                process.start()
                processes.append(process)
                pool.idle.put(our_end.makefile("rwb"))
        yield pool
    finally:
        with _holding_signals():
            for process in processes:
                process.kill()
            pool.shutdown(cancel_futures=True)
            for process in processes:
                process.join()
            while not pool.idle.empty():
                with suppress(OSError):  # part of a task may be left to write
                    pool.idle.get().close()


class _Pool(ThreadPoolExecutor):
    """Each thread hands a task to an idle worker, and waits for its answer."""

    def __init__(self, jobs: int) -> None:
        super().__init__(jobs)
        self.idle: SimpleQueue[BufferedIOBase] = SimpleQueue()

    def submit(self, work: Callable[..., T], /, *arguments: Any, **options: Any) -> Future[T]:
        with _holding_signals():  # a new thread inherits this, so signals wake the main one
            return super().submit(self._run, (work, arguments, options))

    def _run(self, task: tuple[Any, ...]) -> Any:
        pipe = self.idle.get()
        try:
            _send(pipe, pickle.dumps(task))
            result, error = pickle.load(pipe)
        except (EOFError, OSError, pickle.UnpicklingError):
            raise VoiceError("a worker process died; try again with fewer --jobs") from None
        finally:
            self.idle.put(pipe)
        if error:
            raise error
        return result


def _send(pipe: BufferedIOBase, message: object) -> None:
    pickle.dump(message, pipe, pickle.HIGHEST_PROTOCOL)
    pipe.flush()


@contextmanager
def _holding_signals() -> Iterator[None]:
    """Ctrl-C and the like wait until the block ends, where the platform allows."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, _stop_signals())
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _stop_signals() -> set[signal.Signals]:
    return {signal.SIGINT, signal.SIGTERM, signal.SIGHUP}


def _work(end: socket.socket, collection_thresholds: tuple[int, int, int]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches all, and the parent decides
    if hasattr(signal, "pthread_sigmask"):
        signal.pthread_sigmask(signal.SIG_UNBLOCK, _stop_signals())
    gc.set_threshold(*collection_thresholds)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with suppress(OSError):
        end.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, _SOCKET_BYTES)
    with suppress(EOFError, OSError, pickle.UnpicklingError), end.makefile("rwb") as pipe:
        while True:
            _send(pipe, _answer(pickle.load(pipe)))


def _answer(task: bytes) -> tuple[Any, Exception | None]:
    try:
        work, arguments, options = pickle.loads(task)
        return work(*arguments, **options), None
    except Exception as error:
        return None, error


def _end_with_parent() -> None:
    """If it was killed outright, no one else will end this worker."""
    if parent := parent_process():
        parent.join()
        os._exit(1)
