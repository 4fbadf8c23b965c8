"""Every compressed format but Vorbis, with tags, cover and chapters, through PyAV's FFmpeg."""

from __future__ import annotations

import io
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from fractions import Fraction
from typing import IO, Any

import av
import numpy as np

from accentor.voices.encoding.formats import FORMATS, Encoding, Tags
from accentor.voices.encoding.mp4_index import Bundler
from accentor.voices.encoding.wav import Write, can_rewrite, flush, pcm16
from accentor.voices.voice import Samples

_MILLISECOND = Fraction(1, 1000)


@contextmanager
def ffmpeg_encoder(out: IO[bytes], encoding: Encoding, tags: Tags | None) -> Iterator[Write]:
    kind, rate = FORMATS[encoding.format], encoding.sample_rate
    sink = _Sink(out)
    options = _container_options(encoding.format, sink.seekable())
    container: Any = av.open(sink, "w", format=kind.container, container_options=options)
    is_book = bool(tags) and kind.container == "mp4" and sink.seekable() and out.readable()
    bundler, written = Bundler() if is_book else None, 0

    def encode(frame: Any) -> None:
        packets = stream.encode(frame)
        container.mux(list(bundler.bundled(packets, frame is None)) if bundler else packets)

    def write(samples: Samples) -> None:
        nonlocal written
        if len(samples):
            frame = av.AudioFrame.from_ndarray(pcm16(samples)[None], format="s16", layout="mono")
            frame.sample_rate, frame.pts = stream.rate, written
            written += len(samples)
            encode(frame)
            sink.deliver()

    try:
        # AAC's default search for the best quantizer takes longer than making the speech.
        codec_options = {"aac_coder": "fast"} if kind.codec == "aac" else {}
        stream = container.add_stream(kind.codec, rate, codec_options, layout="mono")
        if kind.lossy:
            stream.bit_rate = encoding.bitrate or _usual_bitrate(kind.codec, stream.rate)
        if tags:
            container.metadata.update(tags.fields)
            if tags.cover and kind.has_cover:
                _attach_cover(container, tags.cover)
        yield write
        if not written:  # with no sample at all, there would be no header
            write(np.zeros(1, np.float32))
        encode(None)
        if tags and tags.chapters:
            container.set_chapters(_chapter_records(tags))
        container.close()
        sink.deliver()
        if bundler:
            bundler.rewrite_index(out, sink.start)
    except av.FFmpegError as error:
        raise OSError(error.errno, error.strerror) from None
    finally:
        with suppress(av.FFmpegError):
            container.close()


def picture_codec(picture: bytes) -> str | None:
    """Players show JPEG and PNG."""
    return {b"\xff\xd8\xff": "mjpeg", b"\x89PN": "png"}.get(picture[:3])


def picture_size(picture: bytes) -> tuple[int, int] | None:
    """None unless it is a whole JPEG or PNG."""
    if codec := picture_codec(picture):
        with suppress(av.FFmpegError):
            decoder: Any = av.CodecContext.create(codec, "r", None)
            decoder.options = {"max_pixels": str(50_000_000)}
            for frame in decoder.decode(av.Packet(picture)):
                return frame.width, frame.height
    return None


def _usual_bitrate(codec: str, rate: int) -> int:
    """Ample for one voice."""
    return {"libmp3lame": 64_000, "aac": min(64_000, 3 * rate), "libopus": 32_000}[codec]


def _container_options(format: str, seekable: bool) -> dict[str, str]:
    options = {} if seekable else {"flush_packets": "1"}
    if format == "opus" and not seekable:
        options["page_duration"] = "100000"  # microseconds; a page is sent only when it is full
    if format == "mp3":
        options["id3v2_version"] = "3"  # Windows and many car stereos read no later one
    if FORMATS[format].container == "mp4":
        options["brand"] = f"{format.upper()} "
        if not seekable:
            options |= {"movflags": "empty_moov", "frag_duration": "1000000"}
    return options


def _attach_cover(container: Any, picture: bytes) -> None:
    if size := picture_size(picture):
        stream = container.add_mux_stream(picture_codec(picture), width=size[0], height=size[1])
        stream.disposition = av.stream.Disposition.attached_pic
        stream.metadata["comment"] = "Cover (front)"
        packet = av.Packet(picture)
        packet.stream, packet.pts, packet.dts, packet.time_base = stream, 0, 0, _MILLISECOND
        container.mux(packet)


def _chapter_records(tags: Tags) -> list[dict[str, object]]:
    return [
        {"id": n, "start": start, "end": end, "time_base": _MILLISECOND, "metadata": {"title": t}}
        for n, (t, start, end) in enumerate(tags.chapters or (), 1)
    ]


class _Sink:
    """Holds FFmpeg's writes until it has returned, so that no error has to pass through C."""

    def __init__(self, out: IO[bytes]) -> None:
        self._out, self._seekable = out, can_rewrite(out)
        self.start = out.tell() if self._seekable else 0
        self._position = self._size = 0
        self._held: list[tuple[int, bytes]] = []

    def seekable(self) -> bool:
        return self._seekable

    def tell(self) -> int:
        return self._position

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        self._position = offset + (0, self._position, self._size)[whence]
        return self._position

    def write(self, data: bytes) -> int:
        self._held.append((self._position, bytes(data)))
        self._position += len(data)
        self._size = max(self._size, self._position)
        return len(data)

    def deliver(self) -> None:
        for position, data in self._held:
            if self._seekable:
                self._out.seek(self.start + position)
            self._out.write(data)
        if self._seekable:
            self._out.seek(self.start + self._size)
        self._held.clear()
        flush(self._out)
