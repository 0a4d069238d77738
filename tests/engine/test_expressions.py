import itertools

import numpy as np
import pytest

from compliance.engine.comparison import compare
from tests.engine.packs import VALVE, answer, finding, pack, refusal, run, step

UNKNOWN = "(max_back_pressure > 0)"


@pytest.mark.parametrize(
    ("test", "expected"),
    [
        ("2 + 3 * 4 == 14 and (2 + 3) * 4 == 20 and 7 / 2 == 3.5 and 2 ** 3 == 8 and 1 - 3 == -2", True),
        ("min(3, 1, 2) == 1 and max(3, 1, 2) == 3 and abs(1 - 3) == 2", True),
        ("1 < 2 < 2", False),
        ("-set_pressure < 0", True),
        ("set_pressure ** 2 / set_pressure == set_pressure", True),
        ('type in ["bellows", "conventional"]', True),
        ('type not in ["bellows", "conventional"]', False),
        ('tag == "psv-1"', True),
        ('tag != "PSV #1"', True),
        ("(1 if frequent_use else 2) == 2", True),
        ("given(set_pressure) and not given(max_back_pressure)", True),
        ("(set_pressure if true else max_back_pressure) > 0", True),
        (f"(1 if {UNKNOWN} else 1) == 1", None),
        (f'("a" if {UNKNOWN} else "b") != "c"', None),
        (f"not {UNKNOWN}", None),
        ('node != "A"', None),
        ('node not in ["A"]', None),
        ("min(set_pressure, max_back_pressure) <= set_pressure", None),
        ("0 * max_back_pressure == 0", None),
        ("(max_back_pressure / set_pressure) ** 0 == 1", None),
        ("1 / 0 > 1", None),
        ("1 / (1 / 0) < 1", None),
        ("(-1) ** 0.5 < 1", None),
        ("9 ** 9 ** 9 ** 9 > 1", None),
    ],
)
def test_an_expression_is_yes_no_or_unknown(tmp_path, test, expected):
    assert answer(tmp_path, test) is expected


@pytest.mark.parametrize(("word", "kleene"), [("and", min), ("or", max)])
def test_and_and_or_follow_kleenes_tables(tmp_path, word, kleene):
    rising = ["false", UNKNOWN, "true"]
    for a, b in itertools.product(range(3), repeat=2):
        assert answer(tmp_path, f"{rising[a]} {word} {rising[b]}") is (False, None, True)[kleene(a, b)]


@pytest.mark.parametrize(
    ("test", "words"),
    [
        ("open('notes.txt')", "not a curve, table or function"),
        ("tag.lower.x == 1", "not allowed"),
        ("tag[0] == 'P'", "not allowed"),
        ("(lambda: true)()", "not allowed"),
        ("[x for x in tag]", "not allowed"),
        ("f'{tag}' == 'a'", "not allowed"),
        ("(x := 1) == 1", "not allowed"),
        ("5 % 2 == 1", "not allowed"),
        ("max(1, 2, key=abs) == 1", "not allowed"),
        ("tag is tag", "not allowed"),
        ("set_pressure <= 10 psig", "under `parameters`"),
        ("type = 'pilot'", "Test equality with =="),
        ("set_presure > 0", 'Did you mean "set_pressure"?'),
        ("type == 'belows'", 'Did you mean "bellows"?'),
        ("set_pressure <= 100", "mixes a pressure with a number"),
        ("temperature > 0", "mixes a temperature with a number"),
        ("set_pressure", "not a yes or no"),
        ("tag < 'Q'", "not a number"),
        ("set_pressure ** 0.5 > 0", "no meaningful unit"),
        ("min(1) == 1", "two or more"),
        ("true  # the first\nand false", "holds a comment"),
        pytest.param("1" + "+1" * 200 + ">0", "nested more than", id="deep"),
        pytest.param("1" * 2001, "longer than", id="long"),
    ],
)
def test_anything_else_is_refused(tmp_path, test, words):
    assert words in refusal(tmp_path, pack(test))


@pytest.mark.parametrize(
    ("test", "value", "words"),
    [
        ("set_pressure <= x", "3 m", "mixes a pressure with a length"),
        ("set_pressure <= x", "7 bar", "gauge or absolute"),
        ("type == x", "belows", 'Did you mean "bellows"?'),
        ("temperature <= temperature + x", "10 degF", "delta degF"),
        ("temperature - temperature <= x", "10 degF", "delta degF"),
        ("temperature >= temperature - x", "10 degF", "delta degF"),
    ],
)
def test_a_parameter_that_would_be_misread_is_refused(tmp_path, test, value, words):
    assert words in refusal(tmp_path, pack(test, {"x": value}))


@pytest.mark.parametrize(
    ("test", "a", "b", "c"),
    [
        ("a + b == c and c - b == a and c - a == b", "32 degF", "18 delta degF", "10 degC"),
        ("a + b == c and c - a == b", "1 barg", "50 kPa", "2.51325 bara"),
        ("a + b == c and c - a == b", "2024-02-28", "2 days", "2024-03-01"),
        ("a * b == c", "110 %", "400 psig", "440 psig"),
        ("a / b == c", "3 ft", "2 s", "0.4572 m/s"),
    ],
)
def test_arithmetic_keeps_units(tmp_path, test, a, b, c):
    assert answer(tmp_path, test, {"a": a, "b": b, "c": c}) is True


@pytest.mark.parametrize("limit", [1e-12, 0.7, 3e9, -5.0])
@pytest.mark.parametrize(
    ("sign", "expected"),
    [
        ("<", [1, 0, 0, 0]),
        ("<=", [1, 1, 1, 0]),
        ("==", [0, 1, 1, 0]),
        ("!=", [1, 0, 0, 1]),
        (">=", [0, 1, 1, 1]),
        (">", [0, 0, 0, 1]),
    ],
)
def test_the_tolerance_is_one_part_in_a_billion(sign, expected, limit):
    values = limit + abs(limit) * np.array([-2e-9, -0.5e-9, 0.5e-9, 2e-9])
    assert compare(sign, values, limit).tolist() == expected
    assert np.isnan(compare(sign, np.array([np.nan, np.inf, -np.inf]), limit)).all()


def test_each_row_takes_its_own_path_and_none_is_dropped(tmp_path):
    steps = {"pilot": step("type == 'pilot'", {"verdict": "review"}, "low"), "low": step("set_pressure <= most")}
    devices = [
        {"tag": "A", "type": "pilot"},
        {"tag": "B", "type": "bellows", "set_pressure": "2 barg"},
        {"tag": "C", "type": "bellows", "set_pressure": "4 barg"},
        {"tag": "D", "type": "bellows"},
        {"tag": "E"},
    ]
    result = run(tmp_path, pack(parameters={"most": "3 barg"}, rule={"steps": steps}), study={"devices": devices})
    found = {each.subject: each for each in result.findings if each.rule == "mine.check"}
    assert {tag: (each.verdict, [s.answer for s in each.path]) for tag, each in found.items()} == {
        "A": ("review", [True]),
        "B": ("pass", [False, True]),
        "C": ("fail", [False, False]),
        "D": ("incomplete", [False, None]),
        "E": ("incomplete", [None]),
    }
    assert (found["C"].value, found["C"].limit, found["C"].margin, found["C"].unit) == (4e5, 3e5, -1e5, "Pa(g)")
    operands = [(each.name, each.value, each.origin) for each in found["C"].path[-1].operands]
    assert operands == [("set_pressure", 4e5, "entered"), ("most", 3e5, "rule")]
    assert found["D"].reason == "No value for set_pressure."


def test_a_minimum_has_a_positive_margin_above_it(tmp_path):
    study = {"devices": [{**VALVE, "set_pressure": "5 barg"}]}
    assert finding(run(tmp_path, pack("set_pressure >= least", {"least": "3 barg"}), study=study)).margin == 2e5


def test_needs_stops_a_step_that_could_otherwise_be_answered(tmp_path):
    found = finding(run(tmp_path, pack(rule={"steps": {"only": step("true", needs=["max_back_pressure"])}})))
    assert (found.verdict, found.reason) == ("incomplete", "No value for max_back_pressure.")


def test_a_pass_that_went_on_without_an_input_is_listed_as_an_assumption(tmp_path):
    result = run(tmp_path, pack("not given(max_back_pressure)"))
    assert [each.subjects for each in result.assumptions if "mine.check went on without" in each.text] == [("PSV-1",)]
