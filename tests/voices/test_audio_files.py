import io
import wave

import av
import numpy as np
import pytest
import soundfile

import accentor
from accentor.voices.audio_files import save_audio, write_audio
from accentor.voices.encoding.encoder import encoded
from accentor.voices.encoding.formats import FORMATS, Encoding, Tags

NOISE = np.random.default_rng(1).uniform(-0.5, 0.5, 20_000).astype(np.float32)


@pytest.mark.parametrize("suffix", [".wav", ".flac", ".ogg", ".mp3", ".m4b"])
@pytest.mark.parametrize("share", [0.3, 0.999])
def test_a_full_disk_is_named_and_keeps_the_old_file(tmp_path, suffix, share):
    resource = pytest.importorskip("resource", reason="needs a limit on file size")
    path = tmp_path / f"a{suffix}"
    save_audio(path, [NOISE], 22050)
    old, limits = path.read_bytes(), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (int(share * len(old)), limits[1]))
    try:
        with pytest.raises(accentor.AccentorError, match=f"a{suffix}: File too large"):
            save_audio(path, [NOISE], 22050)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [old]


@pytest.mark.parametrize("suffix", [".wav", ".flac", ".ogg", ".mp3", ".opus"])
def test_no_sound_is_still_a_readable_file(tmp_path, suffix):
    save_audio(tmp_path / f"a{suffix}", [], 22050)
    assert soundfile.info(tmp_path / f"a{suffix}").duration < 0.2


def test_a_wav_stream_into_a_file_gets_its_true_length(tmp_path):
    with (tmp_path / "a.wav").open("wb") as file:
        write_audio(file, [NOISE, NOISE], 22050, Encoding("wav"))
    with wave.open(str(tmp_path / "a.wav")) as file:
        assert file.getnframes() == 2 * len(NOISE)


def test_a_file_opened_for_appending_gets_no_second_header(tmp_path):
    with (tmp_path / "a.wav").open("ab") as file:
        write_audio(file, [NOISE], 22050, Encoding("wav"))
    assert len(soundfile.read(tmp_path / "a.wav")[0]) == len(NOISE)


TONE = (0.5 * np.sin(np.arange(44100) * 2 * np.pi * 440 / 22050)).astype(np.float32)


def decoded(data):
    """Seconds, sample rate and the strongest frequency."""
    with av.open(io.BytesIO(data)) as file:
        frames = list(file.decode(audio=0))
    samples, rate = np.concatenate([f.to_ndarray()[0] for f in frames]), frames[0].sample_rate
    return len(samples) / rate, rate, np.argmax(abs(np.fft.rfft(samples))) * rate / len(samples)


@pytest.mark.parametrize("format", sorted(set(FORMATS) - {"pcm"}))
def test_a_file_object_takes_each_format_at_another_rate(format):
    accentor.Audio(TONE, 22050).save(file := io.BytesIO(), format, sample_rate=48000)
    assert decoded(file.getvalue()) == pytest.approx((2, 48000, 440), rel=0.03)


@pytest.mark.parametrize("format", ["wav", "flac", "mp3", "opus", "aac", "pcm"])
def test_a_stream_has_bytes_before_its_last_chunk(format):
    chunks = [TONE[:22050], TONE[22050:], TONE]
    waiting = iter(chunks)
    parts = encoded(waiting, 22050, Encoding(format, 24000))
    data = next(parts)
    assert waiting.__length_hint__() == 2
    data += b"".join(parts)
    if format == "pcm":
        assert len(data) == 2 * 4 * 24000
    else:
        assert decoded(data)[::2] == pytest.approx((4, 440), rel=0.03)


@pytest.mark.parametrize("format", ["mp3", "aac", "opus", "ogg"])
def test_the_bitrate_sets_the_size(format):
    sizes = []
    for bitrate in ("32k", 64):
        accentor.Audio(np.tile(NOISE, 5), 22050).save(file := io.BytesIO(), format, bitrate=bitrate)
        sizes.append(len(file.getvalue()) * 8 / (100_000 / 22050))
    assert sizes == pytest.approx([32_000, 64_000], rel=0.4)  # noise is costly where it varies


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({}, "needs a format"),
        ({"format": "wma"}, "one of wav"),
        ({"format": "wav", "bitrate": 64}, "lossless"),
        ({"format": "mp3", "bitrate": 65}, "64, 80"),
        ({"format": "mp3", "bitrate": 192, "sample_rate": 22050}, "160 kbit/s, not 192"),
        ({"format": "ogg", "bitrate": 250}, "not 250"),
        ({"format": "opus", "sample_rate": 44100}, "48000 Hz, not 44100"),
    ],
)
def test_what_a_format_cannot_do_is_refused(arguments, cause):
    with pytest.raises(accentor.InputError, match=cause):
        accentor.Audio(TONE, 22050).save(io.BytesIO(), **arguments)


@pytest.mark.parametrize("length", [1, 31 * 1024, 63 * 1024, 80_000])
def test_a_book_has_the_packets_of_a_plain_mp4(length):
    def packets(tags):
        samples = np.tile(TONE, 2)[:length]
        write_audio(file := io.BytesIO(), [samples], 22050, Encoding("m4b"), tags=tags)
        with av.open(io.BytesIO(file.getvalue())) as book:
            return [(p.pts, p.duration, bytes(p)) for p in book.demux(audio=0)]

    assert packets(Tags({"title": "A"})) == packets(None)
