"""Drives the server over loopback with the `wyoming` library's client."""

import asyncio
import signal
import socket
import subprocess
import sys

import pytest
from wyoming.client import AsyncClient, AsyncTcpClient
from wyoming.event import Event
from wyoming.info import Describe, Info
from wyoming.tts import (
    Synthesize,
    SynthesizeChunk,
    SynthesizeStart,
    SynthesizeStop,
    SynthesizeVoice,
)

import accentor
from accentor.servers.wyoming import connection, framing
from accentor.servers.wyoming.server import serve
from accentor.voices.audio_files import pcm16


@pytest.fixture
def talk(service):
    """Runs a conversation, and then checks that the server still answers a new client."""

    async def run(conversation):
        with socket.create_server(("127.0.0.1", 0)) as listener:
            server = asyncio.create_task(serve(service, listener))
            for step in (conversation, describe):
                async with AsyncTcpClient(*listener.getsockname()) as client:
                    await asyncio.wait_for(step(client), 30)
            server.cancel()
            await asyncio.wait([server])

    return lambda conversation: asyncio.run(run(conversation))


async def send(client, *messages):
    for message in messages:
        await client.write_event(message if isinstance(message, Event) else message.event())


async def until(client, kind):
    events = [await client.read_event()]
    while events[-1].type != kind:
        events.append(await client.read_event())
    return events


async def describe(client):
    await send(client, Describe())
    (program,) = Info.from_event(await client.read_event()).tts
    assert program.installed and program.supports_synthesize_streaming
    assert (program.voices[0].name, program.voices[0].languages) == ("formant", ["en-US"])


def assert_sounds_like(events, text, **options):
    audio = accentor.synthesize(text, **options)
    assert (events[0].type, events[0].data["rate"]) == ("audio-start", audio.rate)
    assert b"".join(event.payload or b"" for event in events) == pcm16(audio.samples).tobytes()


@pytest.mark.parametrize(
    ("text", "voice", "kind"),
    [
        ("The dog catcher left.", None, None),
        ("<speak>Go<break/>on.</speak>", "formant:female", None),
        ("<speak>Go</speak>", "formant", "text"),
    ],
)
@pytest.mark.filterwarnings("ignore:the text has SSML tags")
def test_synthesize(talk, text, voice, kind):
    async def conversation(client):
        for _ in range(2):
            await send(client, Synthesize(text, SynthesizeVoice(voice), kind))
            events = await until(client, "audio-stop")
            assert_sounds_like(events, text, voice=voice or "formant", input=kind)

    talk(conversation)


def test_streamed_text_is_heard_before_it_ends_and_keeps_its_context(talk):
    fragments = ["I saw a red c", "ar. You ", "saw a blue car for $1", "2.50."]
    whole = "".join(fragments)

    async def conversation(client):
        await send(client, SynthesizeStart(), *map(SynthesizeChunk, fragments[:3]))
        early = await until(client, "audio-chunk")
        # Home Assistant repeats the whole text, for servers that cannot stream.
        await send(client, SynthesizeChunk(fragments[3]), Synthesize(whole), SynthesizeStop())
        events = early + await until(client, "synthesize-stopped")
        assert events[-2].type == "audio-stop"
        assert_sounds_like(events, whole)

    talk(conversation)


@pytest.mark.parametrize(
    ("fragments", "kind"),
    [(['{"format": 1, ', '"sentences": []}'], "text"), (["<spe", "ak>Go.</speak>"], "ssml")],
)
def test_streamed_text_is_text_or_ssml_and_no_other_document(talk, fragments, kind):
    async def conversation(client):
        await send(client, SynthesizeStart(), *map(SynthesizeChunk, fragments), SynthesizeStop())
        assert_sounds_like(await until(client, "audio-stop"), "".join(fragments), input=kind)

    talk(conversation)


def test_a_sentence_is_spoken_when_no_more_text_comes(talk):
    async def conversation(client):
        await send(client, SynthesizeStart(), SynthesizeChunk("The light is on."))
        early = await until(client, "audio-chunk")
        await send(client, SynthesizeStop())
        events = early + await until(client, "synthesize-stopped")
        samples = sum(len(event.payload or b"") for event in events) / 2
        seconds = accentor.synthesize("The light is on.").seconds
        assert samples / events[0].data["rate"] == pytest.approx(seconds, abs=0.1)

    talk(conversation)


def test_a_stream_that_fails_is_still_stopped(talk):
    async def conversation(client):
        start = SynthesizeStart(SynthesizeVoice("nope"))
        await send(client, start, SynthesizeChunk("Go."), SynthesizeStop())
        error, _ = await until(client, "synthesize-stopped")
        assert "unknown voice 'nope'" in error.data["text"]

    talk(conversation)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (b"GET / HTTP/1.1", "JSON"),
        (b"[" * 100_000, "JSON"),
        (b'{"data": {}}', "'type'"),
        (b'{"type": "describe", "data_length": 1}\n', "JSON"),
        (b'{"type": "synthesize"}', "'text'"),
        (b'{"type": "synthesize", "data": {"text": 7}}', "'text'"),
        (b'{"type": "synthesize", "data": {"text": "Go", "voice": "x"}}', "'voice'"),
        (b'{"type": "synthesize", "data": {"text": "Go", "text_format": "plan"}}', "text_format"),
        (b'{"type": "synthesize", "data": {"text": "<speak>cut"}}', "SSML"),
        (b'{"type": "synthesize", "data": {"text": "%b"}}' % (b"a" * 100_001), "100000"),
        (b'{"type": "synthesize-stop"}', "out of turn"),
    ],
    ids=range(11),
)
def test_a_bad_event_gets_an_error_and_the_connection_goes_on(talk, line, cause):
    async def conversation(client):
        client._writer.write(line + b"\n")
        assert cause in (await until(client, "error"))[0].data["text"]
        await send(client, Event("not-yet-invented"))
        await describe(client)

    talk(conversation)


@pytest.mark.parametrize(
    ("sent", "cause"),
    [
        (b'{"type": "synth', "cut off"),
        (b'{"type": "synthesize", "data_length": 50}\n{"text"', "cut off"),
        (b'{"type": "synthesize", "payload_length": 99999999999}\n', "payload_length"),
        (b"a" * (framing.MOST_BYTES + 2), "at most"),
        (b'{"type": "synthesize"}\n', "'text'"),
    ],
    ids=range(5),
)
def test_no_client_is_left_waiting_after_an_error(talk, monkeypatch, sent, cause):
    monkeypatch.setattr(framing, "PART_SECONDS", 0.2 if cause == "cut off" else 60)
    monkeypatch.setattr(connection, "SECONDS_AFTER_ERROR", 0.1)

    async def conversation(client):
        client._writer.write(sent)
        assert cause in (await client.read_event()).data["text"]
        assert await client.read_event() is None

    talk(conversation)


@pytest.mark.parametrize("sent", [[Synthesize("Go.")], [SynthesizeStart(), SynthesizeChunk("Go")]])
def test_a_client_that_leaves_stops_its_synthesis(talk, endless, sent):
    async def conversation(client):
        await send(client, *sent)
        await until(client, "audio-chunk")
        await client.disconnect()
        await asyncio.to_thread(endless)

    talk(conversation)


def test_the_command_serves_until_it_is_ended():
    async def conversation(uri):
        async with AsyncClient.from_uri(uri) as client:
            await send(client, Synthesize("Go on."))
            assert_sounds_like(
                await until(client, "audio-stop"), "Go on.", rate=2, punctuation="all"
            )
            await send(client, SynthesizeStart(), Describe())
            await until(client, "info")
            server.terminate()
            assert server.wait(60) == 128 + signal.SIGTERM

    command = [sys.executable, "-m", "accentor", "wyoming", "--uri=tcp://127.0.0.1:0"]
    command += ["--rate=2", "--punctuation=all"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            asyncio.run(conversation(server.stdout.readline().split()[1]))
        finally:
            server.kill()


@pytest.mark.parametrize("uri", ["127.0.0.1:10200", "tcp://127.0.0.1", "tcp://127.0.0.1:99999"])
def test_a_bad_uri(cli, uri):
    status, _, err = cli("wyoming", "--uri", uri)
    assert (status, "tcp://HOST:PORT" in err) == (2, True)
