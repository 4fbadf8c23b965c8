"""The servers under their real clients, with the formant voice and a warm process."""

from __future__ import annotations

import argparse
import json
import re
import statistics
import subprocess
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import openai

from benchmarks.private_speechd import daemon, is_available, private_home, with_client
from benchmarks.speed import ACCENTOR

CLIENTS = 20
MOST_GROWTH = 1.05
FORMATS = ("pcm", "mp3", "wav", "opus", "flac", "aac")
SENTENCE = "The dog catcher left the parking lot before noon, and he never came back. "

# The modules take turns, so that both meet the same load. Each key is new to its module.
LATENCIES = """
import json
keys = [*"abcdefghijklmnopqrstuvwxyz0123456789", "enter", "tab", "space", "escape", "left", "f5"]
figures = {}

def timed(name, call, event):
    started = time.perf_counter()
    call()
    figures.setdefault(name, {}).setdefault(module, []).append(until(event)[-1][1] - started)

for module in ("espeak-ng", "accentor"):
    client.set_output_module(module)
    client.key("shift")
    until("end")
time.sleep(2)
for key in keys[:ROUNDS]:
    for module in ("espeak-ng", "accentor"):
        client.set_output_module(module)
        for name, pressed in (("a key's name starts", key), ("a chord's starts", f"alt_{key}")):
            timed(name, lambda: client.key(pressed), "begin")
            until("end")
            time.sleep(0.05)
        timed("a long text starts", lambda: client.speak(f"{key}. " + SENTENCE * 30), "begin")
        time.sleep(0.05)
        timed("a stop takes effect", client.cancel, "cancel")
        time.sleep(0.05)
print(json.dumps(figures))
"""


def speech_dispatcher(rounds: int) -> None:
    """From the client's call to the daemon's event. We send `begin` with the first samples."""
    with private_home() as environment:
        install = [*ACCENTOR, "speechd", "install"]
        subprocess.run(install, env=environment, check=True, stdout=subprocess.DEVNULL)
        with daemon(environment):
            program = f"ROUNDS, SENTENCE = {rounds}, {SENTENCE!r}\n{LATENCIES}"
            figures = json.loads(with_client(environment, program, seconds=600))
    print(f"\n{'Speech Dispatcher, median ms':30} espeak-ng  accentor  ratio")
    for name, seconds in figures.items():
        stock, ours = (1000 * statistics.median(seconds[m]) for m in ("espeak-ng", "accentor"))
        print(f"  {name:28} {stock:9.1f} {ours:9.1f} {ours / stock:6.2f}")


def speech(client: openai.OpenAI, text: str, kind: str = "pcm") -> tuple[bytes, float]:
    """The audio, and the seconds until its first part came."""
    started = time.perf_counter()
    with client.audio.speech.with_streaming_response.create(
        model="tts-1", voice="alloy", input=text, response_format=kind
    ) as answer:
        parts = answer.iter_bytes()
        first, waited = next(parts), time.perf_counter() - started
        return first + b"".join(parts), waited


def clients_at_once(client: openai.OpenAI) -> bool:
    texts = [f"This is client {number}. {SENTENCE * 10}" for number in range(CLIENTS)]
    alone, start = [speech(client, text) for text in texts], threading.Barrier(CLIENTS)

    def with_the_others(text: str) -> tuple[bytes, float]:
        start.wait()
        return speech(client, text)

    with ThreadPoolExecutor(CLIENTS) as pool:
        together = list(pool.map(with_the_others, texts))
    whole = sum(one[0] == other[0] for one, other in zip(alone, together, strict=True))
    waits = [1000 * statistics.median(wait for _, wait in run) for run in (alone, together)]
    print(f"\n{CLIENTS} OpenAI clients at once")
    print(f"  {whole} got the very audio that they get alone")
    print(f"  first audio (median): {waits[0]:.0f} ms alone, {waits[1]:.0f} ms together")
    return whole == CLIENTS


def memory_is_level(client: openai.OpenAI, pid: int, requests: int) -> bool:
    """Each request has a number and a word that are new, to fill any cache that has no bound."""
    sizes = []
    print(f"\nResident memory over {requests} requests")
    for number in range(1, requests + 1):
        word = "".join("bakodimule"[int(digit)] for digit in str(number))
        speech(client, f"Order {number} is for Z{word}.", FORMATS[number % len(FORMATS)])
        if number % max(requests // 10, 1) == 0:
            status = Path(f"/proc/{pid}/status").read_text()
            sizes.append(int(re.findall(r"VmRSS:\s*(\d+)", status)[0]) / 1024)
            print(f"  {sizes[-1]:.1f} MiB after {number}", flush=True)
    return sizes[-1] <= MOST_GROWTH * sizes[len(sizes) // 5]


def openai_server(requests: int) -> None:
    command = [*ACCENTOR, "serve", "--port", "0", "--api-key", "bench"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            (address,) = re.findall(r"http://\S+", server.stdout.readline())
            client = openai.OpenAI(
                base_url=f"{address}v1",
                api_key="bench",
                max_retries=0,
                http_client=openai.DefaultHttpxClient(trust_env=False),
            )
            passed = [clients_at_once(client), memory_is_level(client, server.pid, requests)]
        finally:
            server.kill()
    if not all(passed):
        raise SystemExit("audio was not whole, or memory grew")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--keys", type=int, default=42, help="keys and stops; 0 skips them")
    parser.add_argument("--requests", type=int, default=10_000, help="0 skips OpenAI's route")
    options = parser.parse_args()
    if options.keys and is_available():
        speech_dispatcher(options.keys)
    elif options.keys:
        print("Speech Dispatcher is skipped: it needs speech-dispatcher and python3-speechd")
    if options.requests:
        openai_server(options.requests)


if __name__ == "__main__":
    main()
