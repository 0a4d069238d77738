"""Bennett's example in part D, with the rows of its Tables 1 and 3 that bear on it."""

import math

import pytest

from tests.support import assumed_for, audit, fact, finding, row

SCFH = 0.028328 / 3600
FIRST = "1/8 x 3/16"
CAPACITIES = {
    FIRST: {5: 250, 10: 350, 30: 600, 40: 750, 60: 1000},
    "3/16": {1: 175, 5: 450, 10: 700, 30: 1400, 40: 1700, 60: 2400},
    "1/4": {1: 250, 5: 650, 10: 1000, 30: 2300, 40: 2500, 60: 2500},
}
SPRINGS = {"Blue": (3.5, 6), "Tan": (3.5, 7.5), "Yellow": (5.5, 8.5), "Brown": (6, 12), "Purple": (6, 15)}


@pytest.fixture
def study():
    station = {"tag": "S", "system": "service", "inlet_maop": "60 psig", "min_inlet_pressure": "40 psig"}
    station |= {"set_pressure": "7 inWC", "load": "300 scfh", "specific_gravity": 0.6, "safe_pressure": "2 psig"}
    station |= {"protection": "internal-relief", "internal_relief_peak": "22 inWC"}
    table = {"model": "M", "specific_gravity": 0.6, "set_pressure": "7 inWC"}
    return {
        "stations": [station | {"model": "M", "orifice": FIRST, "spring": "yellow"}],
        "regulator_capacities": [
            table | {"orifice": orifice, "inlet_pressure": f"{inlet} psig", "capacity": f"{capacity} scfh"}
            for orifice, entries in reversed(CAPACITIES.items())
            for inlet, capacity in entries.items()
        ],
        "regulator_springs": [
            {"model": "M", "spring": name, "lowest": f"{low} inWC", "highest": f"{high} inWC"}
            for name, (low, high) in SPRINGS.items()
        ],
    }


def changed(folder, study, **changes):
    row(study, "stations", "S").update(changes)
    return audit(folder, study)


def test_the_papers_choice(tmp_path, study):
    result = audit(tmp_path, study)
    capacity = finding(result, "part192.regulator_capacity", "S")
    assert (capacity.value / SCFH, capacity.limit / SCFH) == pytest.approx((750, 375), rel=1e-4)
    assert fact(result, "smallest_orifice", "S").value == FIRST
    assert fact(result, "best_spring", "S").value == "Yellow"
    for rule in ("regulator_capacity", "regulator_spring", "pressure_limit", "service_regulator"):
        assert finding(result, f"part192.{rule}", "S").verdict == "pass"


@pytest.mark.parametrize(
    ("changes", "capacity", "verdict", "smallest"),
    [
        ({"load": "600 scfh"}, 750, "pass", FIRST),
        ({"load": "601 scfh"}, 750, "fail", "3/16"),
        ({"load": "2001 scfh"}, 750, "fail", "none in the table"),
        ({"min_inlet_pressure": "35 psig"}, 675, "pass", FIRST),
        ({"specific_gravity": 1.53, "load": "400 scfh"}, 750 * math.sqrt(0.6 / 1.53), "fail", "3/16"),
        ({"set_pressure": "17.4 mbarg"}, 750, "pass", FIRST),
    ],
)
def test_capacity_and_the_smallest_that_serves(tmp_path, study, changes, capacity, verdict, smallest):
    judged = finding(changed(tmp_path, study, **changes), "part192.regulator_capacity", "S")
    assert (judged.verdict, judged.value / SCFH) == (verdict, pytest.approx(capacity, rel=1e-4))
    assert judged.action == f"The smallest orifice that serves: {smallest}."


@pytest.mark.parametrize(
    "changes", [{"min_inlet_pressure": "3 psig"}, {"set_pressure": "14 inWC"}, {"orifice": "1/2"}, {"model": "N"}]
)
def test_what_the_table_does_not_cover_is_incomplete(tmp_path, study, changes):
    assert finding(changed(tmp_path, study, **changes), "part192.regulator_capacity", "S").verdict == "incomplete"


@pytest.mark.parametrize(("inlet", "verdict"), [(40, "incomplete"), (35, "incomplete"), (30, "pass")])
def test_a_blank_entry_is_not_bridged(tmp_path, study, inlet, verdict):
    del study["regulator_capacities"][-2]["capacity"]
    result = changed(tmp_path, study, min_inlet_pressure=f"{inlet} psig")
    assert finding(result, "part192.regulator_capacity", "S").verdict == verdict


def test_beyond_the_table_the_last_capacity_is_assumed(tmp_path, study):
    result = changed(tmp_path, study, inlet_maop="100 psig", min_inlet_pressure="80 psig")
    assert fact(result, "regulator_capacity", "S").value / SCFH == pytest.approx(1000, rel=1e-4)
    assert assumed_for(result, "last listed capacity") == {"S"}


def test_the_wrong_spring_fails_and_the_right_one_is_named(tmp_path, study):
    judged = finding(changed(tmp_path, study, spring="Blue"), "part192.regulator_spring", "S")
    assert (judged.verdict, judged.action) == ("fail", "The spring nearest to mid-range: Yellow.")
