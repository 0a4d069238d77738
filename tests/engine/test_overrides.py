import pytest

from tests.engine.packs import HEAD, ROOT, VALVE, finding, pack, refusal, run, step

PSI = 6894.757293168
EXAMPLES = ROOT / "examples" / "packs"


def valve_study(**parameters):
    """8 psig of back pressure on a valve set at 100 psig."""
    results = [{"subject": "PSV-1", "scenario": "fire", "back_pressure": "8 psig", "source": "Test"}]
    return {"study": {"scope": "flare", "parameters": parameters}, "devices": [VALVE], "results": results}


def pipe_study(wall="10 mm", **results):
    """One pipe of 300 mm outer diameter."""
    pipe = {"tag": "P", "from": "a", "to": "b", "length": "1 m", "outer_diameter": "300 mm", "wall": wall}
    return {
        "devices": [{**VALVE, "node": "a"}],
        "pipes": [{**pipe, "inner_diameter": "280 mm"}],
        "outlets": [{"node": "b"}],
        "results": [
            {"subject": "PSV-1", "scenario": "fire", "sound_power": "172 dB", "source": "Test"},
            {"subject": "P", "scenario": "fire", "source": "Test", **results},
        ],
    }


def replacing(name, value):
    return {"pack": "site", "parameters": {name: {"value": value, "source": "Site practice"}}}


def test_editing_a_limit_in_a_copy_of_a_rule_file_changes_the_verdict(tmp_path):
    text = (ROOT / "rules" / "flare.yaml").read_text(encoding="utf-8")
    assert finding(run(tmp_path, text, study=valve_study()), "flare.mabp").verdict == "pass"
    result = run(tmp_path, text.replace("value: 10 %", "value: 5 %"), study=valve_study())
    found = finding(result, "flare.mabp")
    assert (found.verdict, found.limit) == ("fail", pytest.approx(5 * PSI))
    values = [(each.name, each.old, each.new) for each in result.overrides if "flowchart" not in each.new]
    assert values == [("flare.conventional_fraction", "10 %", "5 %")]


def test_a_later_pack_beats_an_earlier_one_and_the_study_beats_both(tmp_path):
    name = "flare.conventional_fraction"
    packs = replacing(name, "5 %"), replacing(name, "6 %")
    assert finding(run(tmp_path, *packs, study=valve_study()), "flare.mabp").limit == pytest.approx(6 * PSI)
    result = run(tmp_path, *packs, study=valve_study(**{name: 0.07}))
    found = finding(result, "flare.mabp")
    assert found.limit == pytest.approx(7 * PSI)
    assert "0.07" in found.path[-1].question
    assert [(each.old, each.new) for each in result.overrides] == [("10 %", "5 %"), ("5 %", "6 %"), ("6 %", "0.07")]
    assert finding(run(tmp_path, study=valve_study()), "flare.mabp").limit == pytest.approx(10 * PSI)


def test_a_pack_replaces_a_rule(tmp_path):
    rule = {**HEAD, "steps": {"only": step("back_pressure <= conventional_fraction * set_pressure / 2")}}
    result = run(tmp_path, {"pack": "site", "rules": {"flare.mabp": rule}}, study=valve_study())
    assert finding(result, "flare.mabp").verdict == "fail"
    assert [each.name for each in result.overrides] == ["flare.mabp"]


@pytest.mark.parametrize(
    ("name", "value", "words"),
    [
        ("flare.mach_limt", "0.5", 'Did you mean "flare.mach_limit"?'),
        ("flare.mach_limit", "5 psig", "not a plain number"),
        ("flare.conventional_fraction", "5", "with a % sign"),
        ("flare.roughness", "-1 mm", "negative"),
        ("aiv.threshold", "150", "has no unit"),
    ],
)
def test_a_faulty_override_is_refused_from_a_pack_and_from_a_study(tmp_path, name, value, words):
    assert words in refusal(tmp_path, replacing(name, value))
    assert words in refusal(tmp_path, study=valve_study(**{name: value}))


@pytest.mark.parametrize(
    "content",
    [
        replacing("mach_limit", "0.5"),
        pack(parameters={"mach_limit": "0.5"}),
        {**pack(parameters={"mach_limt": "0.5"}), "pack": "flare"},
    ],
)
def test_an_override_that_would_miss_its_target_is_refused(tmp_path, content):
    assert "flare.mach_limit" in refusal(tmp_path, content)


def test_a_curve_cannot_be_replaced_by_one_in_other_units(tmp_path):
    curves = {"aiv.lower_curve": {"source": "Test", "points": [[1, "1 m"], [2, "2 m"]]}}
    assert "same units" in refusal(tmp_path, {"pack": "site", "curves": curves})


def test_the_house_rules_example(tmp_path):
    study = pipe_study(exit_mach=0.6)
    assert finding(run(tmp_path, study=study), "flare.mach").verdict == "pass"
    result = run(tmp_path, (EXAMPLES / "house-rules.yaml").read_text(encoding="utf-8"), study=study)
    mach, bore = finding(result, "flare.mach"), finding(result, "house.bore")
    assert (mach.verdict, mach.limit) == ("fail", 0.5)
    assert (bore.verdict, bore.margin) == ("pass", pytest.approx(0.28 - 0.0508))


def test_the_house_rule_finds_the_bore_of_a_pipe_given_by_its_size(tmp_path):
    study = {**pipe_study(), "pipes": [{"tag": "P", "from": "a", "to": "b", "nps": 1.5, "schedule": 40}]}
    result = run(tmp_path, (EXAMPLES / "house-rules.yaml").read_text(encoding="utf-8"), study=study)
    bore = finding(result, "house.bore")
    assert (bore.verdict, bore.value) == ("fail", pytest.approx(0.0483 - 2 * 0.00368))


def test_the_table_2_example(tmp_path):
    text = (EXAMPLES / "table-2-curve.yaml").read_text(encoding="utf-8")
    assert finding(run(tmp_path, study=pipe_study()), "aiv.screening").verdict == "fail"
    result = run(tmp_path, text, study=pipe_study())
    found = finding(result, "aiv.screening")
    at_30 = 174.23 + (30 - 26.79) / (34 - 26.79) * (171.37 - 174.23)
    assert (found.verdict, found.limit) == ("pass", pytest.approx(at_30))
    assert [each.name for each in result.overrides] == ["aiv.lower_curve", "aiv.upper_curve"]
    assert finding(run(tmp_path, text, study=pipe_study(wall="5 mm")), "aiv.screening").verdict == "incomplete"
