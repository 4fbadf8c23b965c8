"""Every answer in these tests is simulated, and is thrown away with its temporary folder."""

import re
import shutil
import socket
import subprocess
import sys
import threading
from functools import cache
from urllib.parse import urljoin

import pytest

from accentor.cli.main import main

SENTENCES = [
    "=1+1 in a parking lot.",
    "<script>alert(1)</script> dog catcher",
    "A coffee cup.",
    "Hello.",
    "A frying pan.",
    "The phone bill.",
    "A fire station.",
]
QUICK_PLAYBACK = """
const play = HTMLMediaElement.prototype.play;
HTMLMediaElement.prototype.play = async function () {
  if (!window.playbackRate) return this.dispatchEvent(new Event("ended"));
  this.playbackRate = window.playbackRate;
  return play.call(this);
};
"""


@pytest.fixture(scope="session")
def created(tmp_path_factory):
    """Creates each kind of study once."""

    @cache
    def create(test, variants):
        folder = tmp_path_factory.mktemp(test)
        (folder / "in.txt").write_text("\n".join(SENTENCES))
        if "human" in variants:
            say = ["say", "--lines", "-f", str(folder / "in.txt"), "--voice", "formant:female"]
            assert main([*say, "-o", f"{folder}/human/"]) == 0
            variants = variants.replace("human", f"{folder}/human")
        arguments = ["-f", str(folder / "in.txt"), "--variants", variants, "--test", test]
        assert main(["listen", "create", str(folder / "study"), *arguments]) == 0
        return folder / "study"

    return create


@pytest.fixture
def new_study(created, tmp_path, capsys):
    """The folder of a study with no answers; keywords change its study.toml."""

    def copy(test="ab", variants="default,right-stress", **settings):
        folder = shutil.copytree(created(test, variants), tmp_path / "study")
        capsys.readouterr()
        text = (folder / "study.toml").read_text()
        for key, value in settings.items():
            text = re.sub(rf"(?m)^{key} = .*", f"{key} = {value!r}", text)
        (folder / "study.toml").write_text(text)
        return folder

    return copy


@pytest.fixture
def serve():
    """Starts a server on a free loopback port, and gives its process and its address."""
    servers = []

    def start(*arguments):
        command = [sys.executable, "-m", "accentor", *map(str, arguments), "--port", "0"]
        servers.append(subprocess.Popen(command, stdout=subprocess.PIPE, text=True))
        (address,) = re.findall(r"http://127\.0\.0\.1:\d+/", servers[-1].stdout.readline())
        return servers[-1], address

    yield start
    for server in servers:
        server.kill()
        server.communicate()


@pytest.fixture(scope="module")
def tab():
    """One tab of headless Chromium, with a touch screen and a clock that tests may put forward.

    A clip ends as soon as it starts, unless the test sets `window.playbackRate`. The tab is not
    kept for the whole session, since its event loop would be in the way of other tests' own.
    """
    chromium = next(
        filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
    )
    if chromium is None:
        pytest.skip("needs Chromium on the PATH")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        flags = ["--disable-quic", "--disable-gpu"]
        browser = playwright.chromium.launch(executable_path=chromium, args=flags)
        clipboard = ["clipboard-read", "clipboard-write"]
        context = browser.new_context(permissions=clipboard, has_touch=True)
        context.add_init_script(QUICK_PLAYBACK)
        context.clock.install()
        yield context.new_page()
        browser.close()


@pytest.fixture
def page(tab):
    """The tab, as if in a new browser. A script error fails the test."""
    tab.set_viewport_size({"width": 700, "height": 500})
    faults = []

    def record(fault):
        faults.append(fault.error)

    tab.context.on("weberror", record)
    yield tab
    tab.context.remove_listener("weberror", record)
    tab.unroute_all()
    tab.evaluate("localStorage.clear(); sessionStorage.clear()")
    tab.goto(urljoin(tab.url, "/static/base.css"))  # another site would need another process
    assert faults == []


@pytest.fixture
def phone(page):
    page.set_viewport_size({"width": 390, "height": 660})
    return page


@pytest.fixture(scope="module")
def host():
    """Puts an app behind one server in this process, and gives its address."""
    import uvicorn

    apps = []

    async def latest_app(scope, receive, send):
        await apps[-1](scope, receive, send)

    def put(app):
        apps[:] = [app]
        return f"http://127.0.0.1:{listener.getsockname()[1]}/"

    server = uvicorn.Server(uvicorn.Config(latest_app, lifespan="off", log_config=None))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        yield put
        server.should_exit = server.force_exit = True
        thread.join()
