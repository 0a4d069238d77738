import datetime
import json
import math

import pytest

from compliance import InputError, load_study

PSI = 6894.757293168


@pytest.fixture
def load(tmp_path):
    def loaded(content, name="study.yaml"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return load_study(tmp_path / name)

    return loaded


@pytest.fixture
def problems(load):
    def found(*arguments):
        with pytest.raises(InputError) as caught:
            load(*arguments)
        return caught.value.problems

    return found


@pytest.mark.parametrize(("name", "indent"), [("a.yaml", 2), ("a.json", None), ("a.JSON", "\t")])
def test_yaml_and_json_give_the_same_study(load, name, indent):
    title = "Unit 100" if name == "a.yaml" else "Unit é \U0001f525"
    devices = [{"tag": 101, "type": "Rupture Disk", "set_pressure": "150 psig", "frequent_use": True, "node": None}]
    document = {"format": 1, "study": {"title": title, "date": "2026-06-30"}, "devices": devices}
    study = load(json.dumps(document, indent=indent), name)
    assert (study.title, study.date, study.units) == (title, datetime.date(2026, 6, 30), "us")
    row = [study["devices"][column][0] for column in devices[0]]
    assert row == ["101", "rupture-disk", pytest.approx(150 * PSI), 1, None]


def test_tags_stay_as_written(load):
    study = load("devices: [{tag: NO}, {tag: 010}, {tag: 1.10}, {tag: 'null'}, {tag: 12:30}]")
    assert list(study["devices"]["tag"]) == ["NO", "010", "1.10", "null", "12:30"]


@pytest.mark.parametrize("cell", ["", ", set_pressure: ", ", set_pressure: null", ", set_pressure: ' '"])
def test_a_gap_is_not_zero(load, cell):
    assert math.isnan(load(f"devices: [{{tag: A{cell}}}]")["devices"]["set_pressure"][0])


@pytest.mark.parametrize(
    ("settings", "written", "gauge"),
    [
        ("", "2 barg", 200_000),
        ("", "2 bara", 98_675),
        ("", "2 atm", 101_325),
        ("", "10 inWC", 10 * 0.0254 * 1000 * 9.80665),
        ("atmosphere: 12 psia", "112 psia", 100 * PSI),
        ("atmosphere: 12 psia", "100 psig", 100 * PSI),
        ("pressures: gauge", "200 kPa", 200_000),
        ("pressures: gauge", "200 kPaa", 98_675),
        ("pressures: absolute, atmosphere: 90 kPa", "200 kPa", 110_000),
        ("pressures: absolute", "200 kPag", 200_000),
    ],
)
def test_pressures_are_held_as_gauge(load, settings, written, gauge):
    study = load(f"study: {{{settings}}}\ndevices: [{{tag: A, set_pressure: {written}}}]")
    assert study["devices"]["set_pressure"][0] == pytest.approx(gauge)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252"])
def test_files_saved_on_windows_are_read(load, encoding):
    study = load("study:\r\n  title: Unité 5\r\n".encode(encoding))
    assert study.title == "Unité 5"
    assert len(study.written.warnings) == (encoding == "cp1252")


def test_a_row_may_build_on_another(load):
    study = load("devices:\n- &a {tag: A, set_pressure: 1 barg}\n- {<<: *a, tag: B}")
    assert list(study["devices"]["tag"]) == ["A", "B"]
    assert list(study["devices"]["set_pressure"]) == [1e5, 1e5]


@pytest.mark.parametrize("other", ["Power Failure", "power-failure", "power_failure", "power failure."])
def test_two_spellings_of_a_scenario_do_not_split_its_loads(load, other):
    loads = f"loads: [{{device: a, scenario: power failure}}, {{device: B, scenario: {other}}}]"
    study = load(f"devices: [{{tag: A}}, {{tag: B}}]\n{loads}")
    assert list(study["loads"]["device"]) == ["A", "B"]
    assert len(set(study["loads"]["scenario"])) == 1
    assert "were read as one" in study.written.warnings[0]


LOAD = "devices: [{tag: A}]\nloads:\n- {device: A, scenario: s, %s}"


@pytest.mark.parametrize(
    ("text", "line", "what", "mend"),
    [
        ("", 1, "not a study", "format: 1"),
        ("format: 2", 1, "not format", "newer version"),
        ("format: 1\ndevises: []", 2, "not a known table", '"devices"'),
        ("format: 1\ntitle: A", 2, "not a known table", "under `study`"),
        ("study: words", 1, "names with their values", "name: value"),
        ("study:\n  date: 2026-02-30", 2, "no such day", "year-month-day"),
        ("study:\n  atmosphere: 14.7 kPa", 2, "not possible", "at least 40 kPa"),
        ("study:\n  atmosphere: 0 psig", 2, "not a unit of absolute pressure", "psia"),
        ("devices: {tag: A}", 1, "list of rows", "dash"),
        ("devices:\n- A", 2, "no named columns", "dash"),
        ("devices:\n- {type: pilot}", 2, "no `tag`", "Add it"),
        ("devices:\n- {tag: A}\n- {tag: A}", 3, "already at study.yaml, line 2", "its own tag"),
        ("devices:\n- tag: A\n  set_presure: 1 barg", 3, "not a known key", '"set_pressure"'),
        ("devices:\n- tag: A\n  set_pressure: 150 psi", 3, "gauge or absolute", "psig or psia"),
        ("devices:\n- tag: A\n  set_pressure: 150", 3, "no unit", "150 psig"),
        ("devices:\n- tag: A\n  set_pressure: -2 barg", 3, "vacuum", "sign"),
        ("devices:\n- tag: A\n  set_pressure: [1 barg]", 3, "single value", "brackets"),
        ("devices:\n- tag: A\n  type: belows", 3, "choices", '"bellows"'),
        ("devices:\n- tag: A\n  frequent_use: maybe", 3, "neither yes nor no", "yes or no"),
        ("devices:\n- tag: A\n  tag: B", 3, "given twice", "Keep one"),
        ("devices: []\n---\ndevices: []", 3, "second document", "---"),
        ("devices:\n- tag: *A", 2, "refers to nothing", "quotes"),
        ("devices:\n- tag: !A b", 2, "YAML tag", "quotes"),
        ("devices:\n- tag: a: b", 2, "not valid YAML", "quotes"),
        ("devices:\n- tag: a\x07", 2, "not text", "Remove it"),
        pytest.param("devices: " + "[" * 99 + "]" * 99, 1, "nested", "brackets", id="deep"),
        ("devices: [{tag: PSV-1}]\nloads:\n- {device: PSV1, scenario: s}", 3, "not a tag", '"PSV-1"'),
        (LOAD % "flow: -1 kg/s", 3, "not possible", "It must be"),
        (LOAD % "flow: .nan", 3, "does not start with a number", "leave it out"),
        (LOAD % "flow: 1e999 kg/s", 3, "beyond any real value", "exponent"),
        (LOAD % "flow: 5 m", 3, "not a unit of mass flow", "5 lb/h"),
        (LOAD % "temperature: -300 degC", 3, "absolute zero", "sign"),
        (LOAD % "z: 1" + "\n- {device: A, scenario: S}", 4, "same device and scenario", "Keep one row"),
    ],
)
def test_a_refusal_gives_the_place_and_the_mend(problems, text, line, what, mend):
    (problem,) = problems(text)
    assert str(problem.place) == f"study.yaml, line {line}"
    assert what in problem.what
    assert mend in problem.mend


@pytest.mark.parametrize(
    ("row", "what"), [('{"tag": "A",}', "not valid JSON"), ('{"tag": "A", "set_pressure": NaN}', "a number")]
)
def test_a_json_refusal_gives_the_line(problems, row, what):
    (problem,) = problems('{\n"devices": [\n' + row + "\n]}", "study.json")
    assert str(problem.place) == "study.json, line 3"
    assert what in problem.what


def test_every_problem_is_reported_at_once(problems):
    lines = [
        "study: {units: imperial}",
        "devices:",
        "- {tag: A, set_pressure: 5 psi}",
        "- {tag: B, set_pressure: 5 psi}",
        "- {tag: A}",
        "loads: [{device: C, scenario: s}]",
        "pumps: []",
    ]
    assert sorted(each.place.spot for each in problems("\n".join(lines))) == [f"line {n}" for n in (1, 3, 4, 5, 6, 7)]


def test_a_missing_or_binary_file_is_refused(tmp_path, problems):
    with pytest.raises(InputError, match="no such file"):
        load_study(tmp_path / "absent.yaml")
    assert "known encoding" in problems(b"\x81\x8d\x90")[0].what
