"""Drives the server over loopback with the `openai` package."""

import base64
import io
import json
import socket
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import av
import httpx
import numpy as np
import openai
import pytest
import soundfile
import soxr
import uvicorn

import accentor
from accentor.lab import guard, web
from accentor.lab.access import Access
from accentor.lab.playground import playground_app
from accentor.servers.openai_routes import with_openai_routes

KEY, MOST_REQUESTS, TEXT = "sesame", 8, "The dog catcher left."
HEAD = f"POST /v1/audio/speech HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer {KEY}\r\n"


@pytest.fixture(scope="module")
def access():
    return Access(["tts.test", "*.lab.test:8000"], KEY, MOST_REQUESTS)


@pytest.fixture(scope="module")
def port(service, access):
    site = with_openai_routes(playground_app(service.planners, service.voices), service, access)
    server = uvicorn.Server(uvicorn.Config(site, log_level="warning"))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        thread.start()
        yield listener.getsockname()[1]
        server.should_exit = True
        thread.join()


@pytest.fixture(scope="module")
def client(port):
    direct = openai.DefaultHttpxClient(trust_env=False)
    address = f"http://127.0.0.1:{port}/v1"
    with openai.OpenAI(base_url=address, api_key=KEY, max_retries=0, http_client=direct) as client:
        yield client


@pytest.fixture(scope="module")
def http(port):
    key = {"Authorization": f"Bearer {KEY}"}
    with httpx.Client(base_url=f"http://127.0.0.1:{port}", headers=key, trust_env=False) as http:
        yield http


def speech(client, **fields):
    usual = {"model": "tts-1", "voice": "alloy", "input": TEXT, "response_format": "pcm"}
    return client.audio.speech.create(**usual | fields)


def assert_sounds_like(pcm, text=TEXT, **options):
    audio = accentor.synthesize(text, **options)
    wanted = soxr.resample(audio.samples, audio.rate, 24000)
    assert np.frombuffer(pcm, "<i2") / 32767 == pytest.approx(wanted, abs=1e-3)


@pytest.mark.parametrize(
    ("name", "codec"),
    [("mp3", "mp3"), ("opus", "opus"), ("aac", "aac"), ("flac", "flac"), ("wav", "pcm_s16le")],
)
def test_each_format_holds_the_whole_speech(client, name, codec):
    answer = speech(client, response_format=name)
    assert answer.response.headers["transfer-encoding"] == "chunked"
    with av.open(io.BytesIO(answer.content)) as file:
        assert file.streams.audio[0].codec.canonical_name == codec
        seconds = sum(frame.samples / frame.sample_rate for frame in file.decode(audio=0))
    assert seconds == pytest.approx(accentor.synthesize(TEXT).seconds, abs=0.12)


@pytest.mark.parametrize(
    ("fields", "options"),
    [
        ({}, {}),
        ({"speed": 2}, {"rate": 2}),
        ({"voice": {"id": "formant:female"}}, {"voice": "formant:female"}),
        ({"model": "right-stress"}, {"variant": "right-stress"}),
        ({"extra_body": {"pitch": 3, "volume": -6, "speed": None}}, {"pitch": 3, "volume": -6}),
        ({"extra_body": {"punctuation": "all"}}, {"punctuation": "all"}),
        ({"input": "<speak>Go<break time='1s'/>on.</speak>"}, {}),
    ],
)
def test_pcm_is_the_librarys_speech_at_24_khz(client, fields, options):
    assert_sounds_like(speech(client, **fields).content, fields.get("input", TEXT), **options)


def test_text_that_looks_like_subtitles_is_only_text(client):
    cue = "1\n00:00:30,000 --> 00:00:31,000\nGo.\n"
    assert_sounds_like(speech(client, input=cue).content, cue, input="text")


@pytest.mark.parametrize("text", [TEXT, "Go.", "One, two. Three!"])
def test_flac_states_its_length(client, text):
    samples, _ = soundfile.read(
        io.BytesIO(speech(client, input=text, response_format="flac").content), dtype="int16"
    )
    assert_sounds_like(samples.tobytes(), text)


def test_server_sent_events(client):
    lines = speech(client, stream_format="sse").text.split("\n\n")[:-1]
    *deltas, done = [json.loads(line.removeprefix("data: ")) for line in lines]
    assert done["type"] == "speech.audio.done"
    assert_sounds_like(b"".join(base64.b64decode(delta["audio"]) for delta in deltas))


def test_lists(client, http):
    assert {"accentor", "tts-1", "right-stress"} <= {model.id for model in client.models.list()}
    assert client.models.retrieve("tts-1").owned_by == "accentor"
    voices = http.get("/v1/audio/voices").json()["voices"]
    assert [voice["id"] for voice in voices] == ["formant", "formant:female"]
    with pytest.raises(openai.NotFoundError, match="nope"):
        client.models.retrieve("nope")


def test_what_is_ignored_is_warned_of(client):
    answer = speech(client, model="other", instructions="Sing.", extra_body={"té\r\nx": 1})
    model, instructions, field = answer.response.headers.get_list("x-accentor-warning")
    assert "'other'" in model and "instructions" in instructions and r"t\xe9" in field


@pytest.mark.parametrize(
    ("fields", "param", "cause"),
    [
        ({"input": "😀" * 4097}, "input", "4096"),
        ({"input": ""}, "input", "empty"),
        ({"input": 7}, "input", "string"),
        ({"speed": 4.1}, "speed", "4"),
        ({"response_format": "wma"}, "response_format", "mp3"),
        ({"voice": "piper:model.onnx"}, "voice", "unknown voice"),
        ({"input": f"<speak>{'Go on. ' * 50}<prosody rate='x'>no</prosody></speak>"}, None, "rate"),
    ],
)
def test_a_bad_request_gets_openais_error(client, fields, param, cause):
    with pytest.raises(openai.BadRequestError, match=cause) as raised:
        speech(client, **fields)
    assert (raised.value.type, raised.value.param) == ("invalid_request_error", param)


@pytest.mark.parametrize(
    ("body", "status"),
    [
        (b'{"input": "cut', 400),
        (b"[" * 50_000, 400),
        (b"\xff\xfe", 400),
        (b'{"input": "\\ud800"}', 400),
        (b'{"input": "Go", "speed": NaN}', 400),
        (b" " * 200_000, 413),
    ],
    ids=range(6),
)
def test_a_malformed_or_oversized_body(http, body, status):
    for content in (body, iter([body])):
        answer = http.post("/v1/audio/speech", content=content)
        assert (answer.status_code, bool(answer.json()["error"]["message"])) == (status, True)
    assert http.post("/v1/audio/speech", content=iter([b'{"input":', b'"Go"}'])).is_success


def test_a_body_that_is_cut_off(port, monkeypatch):
    monkeypatch.setattr(guard, "BODY_SECONDS", 0.1)
    with socket.create_connection(("127.0.0.1", port)) as connection:
        connection.sendall(f"{HEAD}Content-Length: 99\r\n\r\n{{".encode())
        assert connection.recv(1000).startswith(b"HTTP/1.1 408")


def test_the_key_guards_all_but_the_page(client, http):
    with pytest.raises(openai.AuthenticationError) as raised:
        speech(client.with_options(api_key="wrong"))
    assert raised.value.code == "invalid_api_key"
    no_key = {"Authorization": ""}
    for route in ("/api/plan", "/api/speak", "/api/ssml"):
        assert http.post(route, json={"text": "Go."}, headers=no_key).status_code == 401
        assert http.post(route, json={"text": "Go."}).status_code == 200
    for route, status in {"/": 200, "/static/base.css": 200, "/v1/models": 401}.items():
        assert http.get(route, headers=no_key).status_code == status


@pytest.mark.parametrize(
    ("host", "status"),
    [
        *[(host, 200) for host in ("TTS.test:1", "a.lab.test", "[::1]:80", "localhost.")],
        *[(host, 400) for host in ("other.test", "tts.test.other.test", "tts.test@x", "")],
    ],
)
def test_allowed_hosts(http, host, status):
    for route in ("/", "/v1/models"):
        assert http.get(route, headers={"Host": host}).status_code == status


def test_clients_at_once_all_get_whole_audio(client):
    with ThreadPoolExecutor(MOST_REQUESTS // 2) as pool:
        (pcm,) = set(pool.map(lambda _: speech(client).content, range(MOST_REQUESTS)))
    assert_sounds_like(pcm)


def test_a_full_server_refuses_until_clients_leave_and_their_synthesis_stops(
    client, access, endless
):
    streaming = client.audio.speech.with_streaming_response
    with ExitStack() as clients:
        for _ in range(MOST_REQUESTS):
            clients.enter_context(streaming.create(model="tts-1", voice="nova", input=TEXT))
        with pytest.raises(openai.RateLimitError, match=str(MOST_REQUESTS)):
            speech(client)
    endless()
    while access.in_hand:
        time.sleep(0.01)
    with streaming.create(model="tts-1", voice="nova", input=TEXT) as answer:
        assert next(answer.iter_bytes())
    endless()


@pytest.mark.parametrize(
    ("host", "key", "warns"),
    [("0.0.0.0", "", True), ("0.0.0.0", KEY, False), ("localhost", "", False)],
)
def test_serving_beyond_loopback_without_a_key_warns(cli, monkeypatch, host, key, warns):
    monkeypatch.setattr(web, "run_server", lambda *arguments: None)  # nothing really listens
    monkeypatch.setenv("ACCENTOR_API_KEY", key)
    status, _, err = cli("serve", "--host", host)
    assert (status, "--api-key" in err) == (0, warns)


@pytest.mark.parametrize("option", ["--api-key=", "--allow-host=http://x/", "--max-requests=0"])
def test_a_bad_option(cli, option):
    assert cli("serve", option).status == 2


def test_a_byte_order_mark_is_no_fault(http):
    body = json.dumps({"input": TEXT, "response_format": "pcm"}).encode("utf-8-sig")
    assert_sounds_like(http.post("/v1/audio/speech", content=body).content)


def test_an_address_without_v1_is_explained(http):
    answer = http.post("/audio/speech", json={"input": TEXT})
    assert (answer.status_code, "end in /v1" in answer.json()["error"]["message"]) == (404, True)
