import ctypes.util
import os
import shutil
import subprocess
import sys
from pathlib import Path

import espeakng_loader
import pytest

from accentor.voices.espeak.driver import shared_driver

CAT = "[[k|'a|t]] "
PREAMBLE = f"""
import os, signal, sys, threading
from accentor.voices.espeak.driver import shared_driver
def cat():
    return bytes(shared_driver().synthesize("{CAT}").pcm)
"""


def run_fresh(script, **environment):
    """eSpeak starts once in a process, so each way of starting it needs a new one."""
    done = subprocess.run(
        [sys.executable, "-W", "ignore::DeprecationWarning", "-c", PREAMBLE + script],
        env=os.environ | environment,
        cwd=Path(__file__).parents[3],
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.strip()


def test_markup_is_obeyed_and_phonemes_are_timed():
    speech = shared_driver().synthesize(f'<mark name="hello"/>{CAT}')
    names, starts = zip(*speech.phonemes[:3], strict=True)
    assert names == ("k", "a", "t")
    assert 0 < starts[0] < starts[1] < starts[2] < len(speech.pcm) / 2


def test_it_subclasses_the_stock_driver():
    assert type(shared_driver()).__base__.__name__ == "EspeakDriver"


@pytest.mark.skipif(os.name != "posix", reason="Windows limits the length of paths")
def test_deep_folders_work_and_nothing_is_left_in_them(tmp_path):
    deep = tmp_path / ("é" * 60) / ("deep " * 30)
    shutil.copytree(Path(espeakng_loader.__file__).parent, deep / "espeakng_loader")
    script = "import espeakng_loader as e; print('deep' in e.__file__, len(cat()))"
    said = run_fresh(script, PYTHONPATH=str(deep), TMPDIR=str(deep))
    assert said == f"True {len(shared_driver().synthesize(CAT).pcm)}"
    assert os.listdir(deep) == ["espeakng_loader"]


def test_the_first_utterance_sounds_like_any_other():
    script = """
markup = "[[w|I|D]] [[D|i]] [[I|n|T|'u:|z|i|,a|z|@|m]] [[@|v]] [[D|i]] [[,A:|k|S|@|n|'i@3]] "
print(shared_driver().synthesize(markup) == shared_driver().synthesize(markup))
"""
    assert run_fresh(script) == "True"


def test_missing_data_is_a_voice_error():
    script = """
import espeakng_loader
espeakng_loader.get_data_path = lambda: "no such folder"
try:
    cat()
except Exception as error:
    print(type(error).__name__, error)
"""
    assert run_fresh(script).startswith("VoiceError eSpeak NG could not be started")


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_child_forked_while_a_thread_speaks_can_speak():
    script = """
expected, done = cat(), threading.Event()
def chatter():
    while not done.wait(0.001):
        cat()
threading.Thread(target=chatter).start()
for _ in range(5):
    if not os.fork():
        os._exit(cat() != expected)
    print(os.wait()[1], end="")
done.set()
"""
    assert run_fresh(script) == "00000"


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")
@pytest.mark.parametrize("first", ["", "sys.modules[shared_driver.__module__].kernel = None"])
def test_ctrl_c_during_synthesis_is_not_lost(first):
    script = f"""
{first}
expected, driver = cat(), shared_driver()
signal.signal(signal.SIGALRM, signal.default_int_handler)
signal.setitimer(signal.ITIMER_REAL, 0.01)
try:
    driver.synthesize("[[k|'a|t]] , " * 1000)
except KeyboardInterrupt:
    print(cat() == expected)
"""
    assert run_fresh(script) == "True"


@pytest.mark.skipif(not ctypes.util.find_library("espeak-ng"), reason="needs the system's eSpeak")
@pytest.mark.parametrize("first", ["", "cat()"])
def test_the_stock_driver_and_ours_leave_each_other_alone(first, tmp_path):
    script = f"""
import pyttsx3, time
{first}
engine = pyttsx3.init("espeak")
before, finished = cat(), threading.Event()
engine.connect("finished-utterance", lambda **_: finished.set())
engine.setProperty("rate", 300)
engine.save_to_file("Hello there", {str(tmp_path / "stock.wav")!r})
engine.runAndWait()
finished.wait(60)
print(cat() == before, len(before), len(engine.getProperty("voices")) > 50)
"""
    assert run_fresh(script).endswith(f"True {len(shared_driver().synthesize(CAT).pcm)} True")
    assert (tmp_path / "stock.wav").stat().st_size > 10_000
