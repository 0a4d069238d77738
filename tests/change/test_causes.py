"""Which changes a review names for a finding. Gas reaches only the pipes downstream, and their neighbours."""

import pytest

import compliance
from compliance.change.causes import MOST_TRIALS
from tests.support import EXAMPLES, case, row, write_study

RAISED = "PSV-G / design, flow: 70000 lb/h → 112000 lb/h"
GAS = {"scenario": "design", "temperature": "150 degF", "molar_mass": 40, "viscosity": "0.01 cP"}


@pytest.fixture
def changed(tmp_path):
    def run(before, after):
        review = compliance.compare(write_study(tmp_path, before, "a.json"), write_study(tmp_path, after, "b.json"))
        return {(each.rule, each.subject): each for each in review.findings}

    return run


def causes(finding):
    return {str(cause) for cause in finding.causes}


def with_valve(study, name, to, flow="30000 lb/h"):
    study["devices"].append({"tag": name, "type": "bellows", "set_pressure": "300 psig", "node": f"{name} out"})
    study["loads"].append({"device": name, "flow": flow, **GAS})
    pipe = {"tag": f"{name} tail", "from": f"{name} out", "to": to, "length": "20 ft", "nps": 8, "schedule": 40}
    study["pipes"].append(pipe)
    if not any(pipe["from"] == to for pipe in study["pipes"]):
        study["outlets"].append({"node": to, "pressure": "0 psig"})
    return study


def test_a_neighbour_is_harmed_by_the_one_change_that_reaches_it(changed):
    after = case("change/one-load-raised")
    row(after, "devices", "PSV-E")["set_pressure"] = "80 psig"
    found = changed(case("change/before"), after)
    neighbour = found["flare.mabp", "PSV-H"]
    assert (neighbour.untouched, neighbour.got_worse, neighbour.causes_are_exact) == (True, True, True)
    assert causes(neighbour) == {RAISED}
    assert not found["flare.mabp", "PSV-G"].untouched


def test_a_note_or_a_waiver_does_not_touch_an_item(changed):
    after = case("change/one-load-raised")
    row(after, "devices", "PSV-H")["note"] = "Repainted."
    waiver = {"rule": "flare.mabp", "subject": "PSV-H", "reason": "Tested.", "approved_by": "Authority"}
    after["waivers"] = [waiver | {"expires": "2999-01-01"}]
    neighbour = changed(case("change/before"), after)["flare.mabp", "PSV-H"]
    assert (neighbour.change, neighbour.untouched, neighbour.got_worse) == ("waived", True, True)


def test_a_seals_own_vent_line_touches_it():
    review = compliance.compare(EXAMPLES / "seal-mitigated.yaml", EXAMPLES / "seal-as-built.yaml")
    (found,) = (each for each in review.findings if each.rule == "api692.separation_seal")
    assert (found.got_worse, found.untouched) == (True, False)
    assert "Primary vent line" in {cause.item for cause in found.causes}


@pytest.mark.parametrize("is_added", [True, False])
def test_a_branch_is_blamed_only_on_its_own_header(changed, is_added):
    small = with_valve(case("change/before"), "Far", "vent")
    large = with_valve(with_valve(case("change/before"), "Far", "vent", "40000 lb/h"), "New", "C")
    found = changed(*((small, large) if is_added else (large, small)))
    assert {cause.item for cause in found["flare.mabp", "Far"].causes} == {"Far / design"}
    assert found["flare.mabp", "Far"].causes_are_exact
    near = {cause.item for cause in found["flare.mabp", "PSV-H"].causes}
    assert "New / design" in near
    assert near <= {"New", "New / design", "New tail"}


def test_a_pipe_put_into_a_line(changed):
    after = case("change/before")
    row(after, "pipes", "CH")["to"] = "X"
    after["pipes"].append({"tag": "XC", "from": "X", "to": "C", "length": "200 ft", "nps": 8, "schedule": 40})
    found = changed(case("change/before"), after)
    assert causes(found["flare.mabp", "PSV-H"]) == {"CH, to: C → X", "XC added to pipes"}
    assert found["flare.mabp", "PSV-G"].change == "unchanged"


def test_each_override_is_tried_alone(changed):
    after = case("change/before")
    after["study"]["parameters"] = {"flare.mach_limit": 0.5, "flare.bellows_fraction": "30 %"}
    found = changed(case("change/before"), after)
    assert causes(found["flare.mach", "AB"]) == {"flare.mach_limit, value: 0.7 → 0.5"}
    assert causes(found["flare.mabp", "PSV-G"]) == {"flare.bellows_fraction, value: 40 % → 30 %"}


def test_a_new_atmosphere_is_one_change(changed):
    after = case("change/before")
    after["study"]["atmosphere"] = "12 psia"
    found = changed(case("change/before"), after)["flare.mabp", "PSV-H"]
    assert causes(found) == {"study, atmosphere: 14.7 psia → 12 psia"}


def test_two_changes_that_are_each_enough_are_both_named(changed):
    after = case("change/before")
    for tag in ("AB", "stack"):
        del row(after, "pipes", tag)["length"]
    found = changed(case("change/before"), after)["flare.mabp", "PSV-H"]
    assert found.after.verdict == "incomplete"
    assert {cause.item for cause in found.causes} == {"AB", "stack"}


def test_many_changes_are_tried_in_groups_that_hold_the_true_cause(changed):
    tags = [f"V{n}" for n in range(2 * MOST_TRIALS)]

    def study(psig):
        return {
            "study": {"scope": ["flare"]},
            "devices": [{"tag": tag, "type": "conventional", "set_pressure": "100 psig"} for tag in tags],
            "results": [{"subject": tag, "scenario": "fire", "back_pressure": f"{psig} psig"} for tag in tags],
        }

    found = changed(study(8), study(12))
    for tag in tags:
        each = found["flare.mabp", tag]
        assert f"{tag} / fire, back_pressure: 8 psig → 12 psig" in causes(each)
        assert (len(each.causes), each.causes_are_exact) == (2, False)


def test_a_boilers_supplied_pressure(changed):
    after = case("boiler/example-1")
    after["results"][0]["steady_pressure"] = "140 psig"  # beyond the hydrotest pressure and the NFPA 69 limit
    found = changed(case("boiler/example-1"), after)["whb.tube_rupture", "first condenser"]
    assert found.change == "newly-open"
    assert causes(found) == {"first condenser / all-steam, steady_pressure: 68 psig → 140 psig"}
