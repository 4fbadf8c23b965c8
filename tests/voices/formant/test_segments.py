import pytest

import accentor
from accentor.voices.formant.allophones import FORMS
from accentor.voices.formant.segments import named_segments
from accentor.voices.formant.speaker import load_speaker, speaker_names


def parts(text, **options):
    phrases = accentor.analyze(text, **options).sentences[0].phrases
    segments = named_segments(phrases)
    return {names[0]: ms for names, ms in zip(segments.names, segments.ms, strict=True)}


@pytest.mark.parametrize(
    ("text", "present", "absent"),
    [
        ("pin", "P.aspiration", "P-after-s.burst"),
        ("spin", "P-after-s.burst", "P.aspiration"),
        ("this pin", "P.aspiration", "P-after-s.burst"),
        ("water", "T-flap", "T.burst"),
        ("attack", "T.aspiration", "T-flap"),
        ("get a dog", "T-tapped", "T-coda.burst"),
        ("key", "K-front.burst", "K.burst"),
        ("seek", "K-after-front.burst", "K-coda.burst"),
        ("act", "K-unreleased.burst", "K-coda.burst"),
        ("tree", "T-before-r.burst", "R"),
        ("play", "L-devoiced", "L"),
        ("ball", "L-coda", "L"),
        ("table", "AH-syllabic-l.start", "AH-weak.start"),
        ("sofa", "AH-weak.start", "AH.start"),
        ("an aim", "glottal.attack", "N"),
        ("a name", "N", "glottal.attack"),
        ("stop that", "DH-stopped.closure", "DH"),
    ],
)
def test_a_phone_takes_the_form_that_its_place_calls_for(text, present, absent):
    found = parts(text)
    assert present in found
    assert absent not in found


def test_a_slow_stop_has_a_long_closure_and_an_ordinary_release():
    slow = parts("a pin", rate=0.1)
    assert slow["P.closure"] > 400
    assert slow["P.burst"] + slow["P.aspiration"] < 90


@pytest.mark.parametrize("name", speaker_names())
def test_every_speaker_has_targets_for_every_part(name):
    names = {part.name for form in FORMS.values() for part in form}
    assert names == {row for row in load_speaker(name).rows if " " not in row}
