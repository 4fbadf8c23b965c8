import dataclasses
import pickle

import pytest

from accentor.synth_frontend.records import record


@record
class Vowel:
    name: str
    stress: int = 0
    note: str = dataclasses.field(default="", compare=False, repr=False)


@record
class Diphthong(Vowel):
    pass


def test_a_record_is_compared_hashed_and_shown_by_its_fields():
    assert Vowel("AA", note="x") == Vowel("AA") != Vowel("AA", 1)
    assert len({Vowel("AA"), Vowel("AA"), Diphthong("AA"), ("AA", 0)}) == 3
    assert repr(Diphthong("AY", 1)) == "Diphthong(name='AY', stress=1)"


def test_a_record_is_a_frozen_dataclass():
    assert dataclasses.replace(Vowel("AA"), stress=2) == Vowel("AA", 2)
    with pytest.raises(dataclasses.FrozenInstanceError):
        Vowel("AA").stress = 1


@record
class Stop:
    place: str
    voiced: bool = False


def test_a_record_with_plain_defaults_has_all_that_a_dataclass_has():
    assert dataclasses.astuple(Stop("velar")) == ("velar", False)
    assert dataclasses.replace(Stop(place="velar"), voiced=True) == Stop("velar", True)
    with pytest.raises(TypeError, match=r"Stop.__init__\(\) missing"):
        Stop()
    with pytest.raises(dataclasses.FrozenInstanceError):
        Stop("velar").voiced = True
    with pytest.raises(dataclasses.FrozenInstanceError):
        del Stop("velar").place
    click = dataclasses.make_dataclass("Click", [("loud", bool, True)], bases=(Stop,), frozen=True)
    assert dataclasses.astuple(click("dental")) == ("dental", False, True)


def test_a_models_record_survives_pickling():
    from accentor.synth_frontend.model import Word

    assert pickle.loads(pickle.dumps(Word("a", (0, 1)))) == Word("a", (0, 1))
