"""Debian's own client, with its events in a queue. It runs under the system's Python."""

import os
import queue
import sys
import time

import speechd

client = speechd.SSIPClient("accentor-check", autospawn=False)
events = queue.SimpleQueue()


def _note(message_id, client_id, kind, index_mark=None):
    events.put((index_mark or kind, time.perf_counter()))


def _fail(*error):
    """The client's reading thread would keep a failed program alive."""
    sys.__excepthook__(*error)
    os._exit(1)


def until(kind):
    """The events up to this one, with their times."""
    seen = [events.get(timeout=60)]
    while seen[-1][0] != kind:
        seen.append(events.get(timeout=60))
    return seen


def names_until(kind):
    return [name for name, _ in until(kind)]


sys.excepthook = _fail
client._conn.set_callback(_note)  # the public `callback` is not offered for keys or characters
