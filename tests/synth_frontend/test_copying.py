from dataclasses import make_dataclass

import pytest

from accentor.synth_frontend.copying import replace


@pytest.mark.parametrize("slots", [False, True])
def test_replace_changes_a_field_and_refuses_a_misspelt_one(slots):
    point = make_dataclass("Point", ["x", "y"], frozen=True, slots=slots)
    assert replace(point(1, 2), y=3) == point(1, 3)
    with pytest.raises(TypeError, match="'z'"):
        replace(point(1, 2), z=3)
