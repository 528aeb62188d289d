import pytest

from virtuallab import load_plan
from virtuallab.base.errors import InputError
from virtuallab.base.settings_files import parse_toml


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a = 1\r\nb =\u00a02\r\n", "line 2.*no-break space"),
        ("a = \u201cx\u201d", "left double quotation mark"),
        ("a = 1\rb = 2\r", "carriage return"),
        ("a = \n", r"column 5\)\.$"),
    ],
)
def test_a_character_that_only_looks_right_is_named(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_toml(text, "bench.toml")


def test_a_number_in_place_of_a_table_is_explained_without_a_class_name():
    plan = {"rig": "stabinger", "sample": "water", "temperatures_K": [300], "stability": 3}
    with pytest.raises(InputError, match=r"stability = 3: it must be a table of keys and values\.$"):
        load_plan(plan)
