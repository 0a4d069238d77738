import pytest

from compliance import InputError
from tests.support import POUND_PER_HOUR, PSI, assumed_for, audit, case, fact, finding, kelvin, psia, row

# KAFLO Table 3: lb/h, °F, molar mass, P2 and P1 in psia, exit Mach, friction factor.
# Two misprints are corrected: BD's friction factor (0.01327) and CH's Mach number (0.2502).
TABLE_3 = {
    "stack": (350e3, 186.6, 56, 14.7, 15.1647, 0.2297, 0.01132),
    "AB": (350e3, 186.6, 56, 15.1346, 34.1413, 0.6375, 0.01221),
    "BD": (180e3, 233.3, 69.5, 34.1452, 37.8881, 0.2852, 0.01314),
    "DE": (60e3, 340, 55, 37.8689, 41.8312, 0.2324, 0.01433),
    "DF": (120e3, 180, 80, 37.8689, 42.8928, 0.3447, 0.01418),
    "BC": (170e3, 137.6, 46.4, 34.1452, 36.7001, 0.3061, 0.01311),
    "CH": (100e3, 150, 40, 36.6166, 42.5709, 0.260, 0.01362),
    "CG": (70e3, 120, 60, 36.6166, 48.9789, 0.3959, 0.01501),
}
VALVES = {"PSV-E": 45.9, "PSV-F": 45.7, "PSV-H": 44.7, "PSV-G": 58.7}  # its MABPs, psia


@pytest.fixture
def header():
    return case("flare/header")


@pytest.fixture
def tailpipe():
    study = case("flare/steam-tailpipe")
    study["study"]["scope"] = ["flare"]
    return study


def mabp_verdicts(result):
    return {f.subject: f.verdict for f in result.findings if f.rule == "flare.mabp"}


@pytest.mark.parametrize("name", ["study.yaml", "study.json"])
def test_kaflo_table_3_chained(tmp_path, header, name):
    result = audit(tmp_path, header, name)
    for pipe, (flow, temperature, molar_mass, _, inlet, mach, friction) in TABLE_3.items():
        assert fact(result, "flow", pipe).value == pytest.approx(flow * POUND_PER_HOUR)
        assert fact(result, "temperature", pipe).value == pytest.approx(kelvin(temperature), abs=0.15)
        assert fact(result, "molar_mass", pipe).value == pytest.approx(molar_mass, abs=0.1)
        assert psia(fact(result, "inlet_pressure", pipe).value) == pytest.approx(inlet, rel=0.004)
        assert fact(result, "exit_mach", pipe).value == pytest.approx(mach, abs=0.002)
        assert fact(result, "friction_factor", pipe).value == pytest.approx(friction, rel=0.005)
    for valve, limit in VALVES.items():
        assert psia(finding(result, "flare.mabp", valve).limit) == pytest.approx(limit)
    assert result.verdict == "pass"


def test_kaflo_table_3_from_each_printed_exit_pressure(tmp_path, header):
    header["results"] = [
        {"subject": pipe, "scenario": "design", "exit_pressure": f"{line[3]} psia"} for pipe, line in TABLE_3.items()
    ]
    result = audit(tmp_path, header)
    for pipe, line in TABLE_3.items():
        assert psia(fact(result, "inlet_pressure", pipe).value) == pytest.approx(line[4], rel=0.002), pipe


def test_scenarios_do_not_mix(tmp_path, header):
    header["loads"].append({**row(header, "loads", "PSV-G"), "scenario": "fire"})
    result = audit(tmp_path, header)
    assert fact(result, "flow", "AB", "fire").value == pytest.approx(70e3 * POUND_PER_HOUR)
    assert fact(result, "flow", "AB", "design").value == pytest.approx(350e3 * POUND_PER_HOUR)
    idle, downstream = (fact(result, "inlet_pressure", pipe, "fire").value for pipe in ("DE", "AB"))
    assert idle == pytest.approx(downstream)


def test_scenario_names_that_differ_only_in_case_flow_together(tmp_path, header):
    row(header, "loads", "PSV-G")["scenario"] = "Design"
    assert fact(audit(tmp_path, header), "flow", "AB").value == pytest.approx(350e3 * POUND_PER_HOUR)


@pytest.mark.parametrize(
    ("table", "name", "column"),
    [
        *(("loads", "PSV-G", column) for column in ("flow", "temperature", "molar_mass", "viscosity")),
        ("devices", "PSV-G", "node"),
        ("pipes", "AB", "length"),
        ("outlets", "tip", "pressure"),
    ],
)
def test_a_gap_in_shared_piping_leaves_every_valve_incomplete(tmp_path, header, table, name, column):
    del row(header, table, name)[column]
    result = audit(tmp_path, header)
    assert mabp_verdicts(result) == dict.fromkeys(VALVES, "incomplete")
    assert column in finding(result, "flare.mabp", "PSV-E").action


@pytest.mark.parametrize(
    ("table", "name", "column"),
    [("devices", "PSV-G", "type"), ("devices", "PSV-G", "set_pressure"), ("pipes", "CG", "length")],
)
def test_a_gap_in_one_branch_stays_there(tmp_path, header, table, name, column):
    del row(header, table, name)[column]
    assert mabp_verdicts(audit(tmp_path, header)) == {**dict.fromkeys(VALVES, "pass"), "PSV-G": "incomplete"}


@pytest.mark.parametrize("phase", ["liquid", "two-phase"])
def test_only_gas_is_calculated(tmp_path, header, phase):
    row(header, "loads", "PSV-G")["phase"] = phase
    assert mabp_verdicts(audit(tmp_path, header)) == dict.fromkeys(VALVES, "incomplete")


def test_a_valve_without_a_load_is_incomplete_and_the_others_say_so(tmp_path, header):
    header["loads"].remove(row(header, "loads", "PSV-G"))
    result = audit(tmp_path, header)
    assert finding(result, "flare.mabp", "PSV-G").verdict == "incomplete"
    assert finding(result, "flare.mach", "CG").verdict == "incomplete"
    assert assumed_for(result, "no load in any scenario") == {"PSV-G"}


def test_defaults_are_listed(tmp_path, tailpipe):
    result = audit(tmp_path, tailpipe)
    assert assumed_for(result, "roughness") == assumed_for(result, "loss_coefficient") == {"tail"}
    assert assumed_for(result, "z is taken") == assumed_for(result, "phase is taken") == {"PSV-1"}


def test_a_supplied_back_pressure_is_judged_and_the_difference_reported(tmp_path, tailpipe):
    tailpipe["results"] = [{"subject": "PSV-1", "scenario": "design", "back_pressure": "12 psig", "source": "model"}]
    result = audit(tmp_path, tailpipe)
    assert finding(result, "flare.mabp", "PSV-1").verdict == "fail"
    assert fact(result, "back_pressure", "PSV-1").origin == "supplied"
    assert any("PSV-1" in warning for warning in result.warnings)


def test_a_supplied_header_pressure_feeds_the_pipes_upstream(tmp_path, header):
    header["results"] = [{"subject": "AB", "scenario": "design", "inlet_pressure": "60 psia"}]
    assert mabp_verdicts(audit(tmp_path, header)) == dict.fromkeys(VALVES, "fail")


def test_a_scenario_known_only_by_pipe_results_still_judges_the_valve(tmp_path, tailpipe):
    tailpipe["results"] = [{"subject": "tail", "scenario": "power", "inlet_pressure": "50 psig", "exit_mach": 0.5}]
    found = finding(audit(tmp_path, tailpipe), "flare.mabp", "PSV-1", "power")
    assert (found.verdict, found.value) == ("fail", pytest.approx(50 * PSI))


def test_a_makers_limit_cannot_raise_the_fixed_one(tmp_path, tailpipe):
    tailpipe["devices"][0].update(set_pressure="50 psig", max_back_pressure="30 psig")
    result = audit(tmp_path, tailpipe)
    assert finding(result, "flare.mabp", "PSV-1").verdict == "fail"
    assert finding(result, "flare.maker_limit", "PSV-1").verdict == "pass"


@pytest.mark.parametrize("flag", ["pocketed", "intervening_valve"])
def test_a_marked_line_needs_review(tmp_path, tailpipe, flag):
    tailpipe["pipes"][0][flag] = True
    assert finding(audit(tmp_path, tailpipe), "flare.layout", "tail").verdict == "review"


@pytest.mark.parametrize(
    ("table", "name", "change", "words"),
    [
        ("pipes", "CG", {"from": "H"}, "splits"),
        ("pipes", "AB", {"to": "D"}, "loop"),
        ("pipes", "CG", {"to": "nowhere"}, "no pipe starts"),
        ("devices", "PSV-G", {"node": "nowhere"}, "no pipe starts"),
        ("pipes", "CG", {"schedule": "45"}, "no schedule"),
        ("pipes", "CG", {"inner_diameter": "7 in"}, "does not fit"),
    ],
)
def test_impossible_piping_is_refused(tmp_path, header, table, name, change, words):
    row(header, table, name).update(change)
    with pytest.raises(InputError, match=words):
        audit(tmp_path, header)
