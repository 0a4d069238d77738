"""One study, whatever holds it."""

import json

import pytest
import yaml

import compliance
from tests.study.sheets import sheets_of, write_folder, write_workbook
from tests.support import EXAMPLES, read_json

WRITERS = {
    "json": lambda path, study: _write_json(path.with_suffix(".json"), study),
    "csv": lambda path, study: write_folder(path, sheets_of(study)),
    "xlsx": lambda path, study: write_workbook(path.with_suffix(".xlsx"), sheets_of(study)),
}


def _write_json(path, study):
    path.write_text(json.dumps(study, default=str), encoding="utf-8")
    return path


def findings(result):
    return {(f.rule, f.subject, f.scenario): (f.verdict, f.value, f.limit) for f in result.findings}


@pytest.mark.parametrize("example", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_an_example_gives_the_same_findings_in_every_format(example, tmp_path):
    study, expected = (
        yaml.safe_load(example.read_text(encoding="utf-8")),
        findings(compliance.audit(example, remedies=False)),
    )
    assert expected
    for form, write in WRITERS.items():
        path = write(tmp_path / form, study)
        assert findings(compliance.audit(path, remedies=False)) == expected, form
        assert compliance.load_study(path).change == compliance.load_study(example).change, form


def tailpipe(back_pressure):
    return {
        "study": {"date": "2026-06-30", "scope": ["flare"]},
        "devices": [{"tag": "A", "type": "conventional", "set_pressure": "100 psig", "Remarks": "spare"}],
        "results": [{"subject": "A", "scenario": "fire", "back_pressure": f"{back_pressure} psig"}],
    }


def write_linked(path, study):
    write_workbook(path.with_suffix(".xlsx"), sheets_of(study))
    links = dict.fromkeys(("devices", "results"), f"{path.name}.xlsx")
    return _write_json(path.with_suffix(".json"), study | links)


@pytest.mark.parametrize("write", [WRITERS["csv"], WRITERS["xlsx"], write_linked], ids=["csv", "xlsx", "linked"])
def test_every_command_takes_sheets_and_its_report_verifies(command, tmp_path, write):
    # A conventional valve bears 10 % of its set pressure.
    before, after = write(tmp_path / "a", tailpipe(9)), write(tmp_path / "b", tailpipe(11))
    if after.is_dir():
        (after / "readme.txt").write_text("Private words")
    assert command("audit", after, "--fail-on", "fail").status == 1
    assert command("signoff", after).status == 1
    assert command("moc", before, after).status == 0
    changed = [f for f in read_json("reports/b-moc.json")["findings"] if f["rule"] == "flare.mabp"]
    assert [(f["before"], f["after"]) for f in changed] == [("pass", "fail")]
    for report in ("b", "b-signoff", "b-moc"):
        checked = command("verify", f"reports/{report}.pdf")
        assert checked.status == 0, checked.out
    assert b"Private words" not in b"".join(compliance.load_study(after).written.files.values())


def test_a_register_does_not_replace_the_workbook_that_it_came_from(command, tmp_path):
    path = WRITERS["xlsx"](tmp_path / "a", tailpipe(9))
    content, run = path.read_bytes(), command("audit", path, "--format", "xlsx", "--out", ".")
    assert (run.status, path.read_bytes()) == (2, content)
    assert "would replace this input" in run.err


def test_a_row_may_merge_several_others(tmp_path):
    rows = "- &a {tag: A, type: pilot}\n- &b {tag: B, type: bellows, set_pressure: 2 barg}\n- {<<: [*a, *b], tag: C}"
    (tmp_path / "s.yaml").write_text(f"devices:\n{rows}")
    devices = compliance.load_study(tmp_path / "s.yaml")["devices"]
    assert (devices["type"][2], devices["set_pressure"][2]) == ("pilot", 2e5)
