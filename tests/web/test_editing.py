import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pumpcheck.reading.problems import Unreadable
from pumpcheck.reading.tree import parse
from pumpcheck.spec.editing import edited
from pumpcheck.spec.pumps import CurvePoint
from pumpcheck.web.pasting import table
from tests.helpers import ALL_SPECS


@pytest.mark.parametrize(
    ("before", "path", "value", "after"),
    [
        ("a: 1  # one\nb: 2\n", ("a",), "3,4 m", "a: 3,4 m  # one\nb: 2\n"),
        ("a: 1 # one\n", ("a",), None, "a: # one\n"),
        ("a:   # one\nb: 2\n", ("a",), "x", "a: x   # one\nb: 2\n"),
        ("a: {b: 1}\n", ("a", "c"), "3,4 m", 'a: {b: 1, c: "3,4 m"}\n'),
        ("a: # one\nz: 1\n", ("a", "b", "c"), "1", "a: # one\n  b:\n    c: 1\nz: 1\n"),
        ("a:\n- x: 1 # one\n- x: 2\n", ("a", 0), None, "a:\n# one\n- x: 2\n"),
        ("a:\n- x: 1\nz: 1\n", ("a", 1, "x"), "2", "a:\n- x: 1\n- x: 2\nz: 1\n"),
        ("a: {x: 1}\n", ("a", 0, "x"), "2", "a: {x: 2}\n"),
        ("a: {x: 1}\n", ("a", 1), {}, "a: [{x: 1}, {}]\n"),
        ("a: [1, 2, 3]\n", ("a", 2), None, "a: [1, 2]\n"),
        ("a: &n 1\nb: *n\n", ("a",), "2", "a: &n 2\nb: 1\n"),
        ("a: &n {x: 1}\nb:\n  <<: *n\n", ("b", "x"), "2", "a: &n {x: 1}\nb:\n  <<: *n\n  x: 2\n"),
        ("a: |\n  two\n  lines\nb: 1\n", ("a",), "x: #y", 'a: "x: #y"\nb: 1\n'),
    ],
)
def test_an_edit_touches_only_its_value(before, path, value, after):
    assert edited(before, path, value) == after


@given(st.sampled_from(ALL_SPECS), st.data(), st.text(min_size=1).map(str.strip).filter(bool))
def test_any_text_can_go_in_any_field_and_the_comments_stay(spec, data, value):
    text = spec.read_text("utf-8")
    path = data.draw(st.sampled_from([path for path in parse(text).marks if path]))
    after = edited(text, path, value)
    assert parse(after).typed(path) == value
    assert all(comment in after for comment in re.findall(r"#.*", text))


UNITS = ["L/s", "m", "%", "m"]


@pytest.mark.parametrize(
    ("text", "second"),
    [
        (
            "0\t24\n80\t16,3\t75\t4\n",
            {"flow": "80 L/s", "head": "16,3 m", "efficiency": "75 %", "npsh_required": "4 m"},
        ),
        ("0;24\r\n80;16;0,75", {"flow": "80 L/s", "head": "16 m", "efficiency": "0,75"}),
        ("H (ft)\tQ [gpm]\n80\t0\n50\t1200", {"head": "50 ft", "flow": "1200 gpm"}),
        ("0 L/s 24 m\n80 L/s 16 m", {"flow": "80 L/s", "head": "16 m"}),
        ("0,24\n80,16.3", {"flow": "80 L/s", "head": "16.3 m"}),
    ],
)
def test_pasting(text, second):
    assert table(text, CurvePoint, UNITS)[1] == second


@pytest.mark.parametrize("text", ["", "1\t2", "Q\tkW\n0\t1\n1\t2", "0\t24\n80\tx", "Q (m)\tH\n0\t1\n1\t2"])
def test_a_doubtful_table_is_refused(text):
    with pytest.raises(Unreadable):
        table(text, CurvePoint, UNITS)


@pytest.mark.parametrize(
    "text",
    [
        "Punto\tCaudal\tAltura manométrica\tPotencia\n\tm3/h\tft\tkW\n1\t0\t80\t5\n2\t200\t60\t9",
        "Q (m3/h)\t0\t200\nH (ft)\t80\t60",
    ],
)
def test_a_table_with_more_columns_a_row_of_units_or_running_across(text):
    assert table(text, CurvePoint, UNITS)[1] == {"flow": "200 m3/h", "head": "60 ft"}
