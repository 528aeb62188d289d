import pytest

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
