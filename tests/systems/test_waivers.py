"""The valve of the waiver case sees 12 psig against a limit of 10, on 2026-06-30."""

import pytest

import compliance
from tests.support import audit, case, finding


def waived(**changes):
    study = case("change/waiver-current")
    study["waivers"][0] |= changes
    return study


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"expires": "2026-06-30"}, "applied"),
        ({"expires": "2026-06-29"}, "expired"),
        ({"up_to": "12 psig"}, "applied"),
        ({"up_to": "26.6959487756 psia"}, "applied"),
        ({"up_to": "11.999 psig"}, "lapsed"),
        ({"up_to": "900 ft"}, "lapsed"),
        ({"up_to": "15"}, "lapsed"),
        ({"up_to": None}, "applied"),
        ({"scenario": None}, "applied"),
        ({"scenario": "fire"}, "unmatched"),
        ({"rule": "flare.mach"}, "unmatched"),
        ({"rule": "flare"}, "unmatched"),
        ({"subject": "PSV-2"}, "unmatched"),
        ({"rule": "Flare.MABP", "subject": "psv-1", "scenario": "Power Failure"}, "applied"),
        *(({name: blank}, "invalid") for name in ("rule", "reason", "approved_by", "expires") for blank in (None, " ")),
    ],
)
def test_edges(tmp_path, changes, status):
    result = audit(tmp_path, waived(**changes))
    found = finding(result, "flare.mabp", "PSV-1")
    assert [waiver.status for waiver in result.waivers] == [status]
    assert (found.verdict, found.original_verdict) == (("waived", "fail") if status == "applied" else ("fail", None))
    assert any("The waiver of" in warning for warning in result.warnings) == (status != "applied")


@pytest.mark.parametrize("up_to", ["plenty", "15 psi", "15 furlongs", "2026-01-01"])
def test_an_unusable_bound_is_refused_at_its_place(tmp_path, up_to):
    with pytest.raises(compliance.InputError) as error:
        audit(tmp_path, waived(up_to=up_to), "study.yaml")
    assert "study.yaml, line" in str(error.value.problems[0])


@pytest.mark.parametrize(("says_so", "verdict"), [(None, "incomplete"), ("yes", "waived")])
def test_missing_data_is_covered_only_if_it_says_so(tmp_path, says_so, verdict):
    study = waived(covers_incomplete=says_so, up_to=None)
    del study["devices"][0]["set_pressure"]
    assert finding(audit(tmp_path, study), "flare.mabp", "PSV-1").verdict == verdict


def test_a_bound_cannot_cover_a_finding_with_no_value(tmp_path):
    study = waived(covers_incomplete="yes", scenario=None)
    del study["results"]
    assert finding(audit(tmp_path, study), "flare.mabp", "PSV-1").verdict == "incomplete"


def test_every_scenario_is_held_to_the_bound(tmp_path):
    study = waived(scenario=None)
    study["results"].append({"subject": "PSV-1", "scenario": "fire", "back_pressure": "16 psig"})
    result = audit(tmp_path, study)
    assert [finding(result, "flare.mabp", "PSV-1", s).verdict for s in ("power failure", "fire")] == ["waived", "fail"]


@pytest.mark.parametrize(
    ("up_to", "verdict"), [("2900 scfh", "waived"), ("3000 scfh", "waived"), ("3100 scfh", "fail")]
)
def test_below_a_minimum_the_worse_value_is_the_lower(tmp_path, up_to, verdict):
    study = case("part192/relief-sizing")  # SMALL is rated at 3000 scfh, and needs 3152
    own = {"rule": "part192.relief_capacity", "subject": "SMALL", "scenario": None, "expires": "2999-01-01"}
    study["waivers"] = waived(up_to=up_to, **own)["waivers"]
    assert finding(audit(tmp_path, study), "part192.relief_capacity", "SMALL").verdict == verdict


@pytest.mark.parametrize("step", [1, -1])
def test_a_renewal_beside_an_expired_waiver(tmp_path, step):
    study = waived()
    study["waivers"] = [*waived(expires="2025-12-31")["waivers"], *study["waivers"] * 2][::step]
    result = audit(tmp_path, study)
    assert [waiver.status for waiver in result.waivers] == ["expired", "applied", "applied"][::step]
    assert finding(result, "flare.mabp", "PSV-1").original_verdict == "fail"


def test_a_tag_in_another_case_is_another_item(tmp_path):
    study = waived()
    study["devices"].append(study["devices"][0] | {"tag": "psv-1"})
    study["results"].append(study["results"][0] | {"subject": "psv-1"})
    result = audit(tmp_path, study)
    assert [finding(result, "flare.mabp", tag).verdict for tag in ("PSV-1", "psv-1")] == ["waived", "fail"]
