"""The reference cases: NAME.expected.yaml says what the command must find in the study beside it."""

from pathlib import Path

import jsonschema
import pytest
import yaml

from tests.support import CASES, PSI, ROOT, pdf_text, read_json

FACTORS = {"psig": PSI, "psia": PSI, "barg": 1e5, "bara": 1e5, "scfh": 0.028328 / 3600, "mm2": 1e-6}


def assert_near(got, written, within, atmosphere):
    number, _, unit = str(written).partition(" ")
    wanted = float(number) * FACTORS.get(unit, 1) + atmosphere * (unit in ("psig", "barg"))
    got += atmosphere * (unit in ("psig", "psia", "barg", "bara"))
    assert got == (
        pytest.approx(wanted, abs=within or 0.06) if unit == "dB" else pytest.approx(wanted, within or 0.005)
    )


def assert_rows(expected, result, table, name):
    rows = {(row[name], row["subject"], row["scenario"]): row for row in result.get(table, [])}
    assert len(rows) == len(result.get(table, []))
    for want in expected.get(table, []):
        got = rows[want[name], want["subject"], want.get("scenario")]
        for key in want.keys() & {"verdict", "before", "after", "origin"}:
            assert got[key] == want[key], want
        for key in want.keys() & {"value", "limit"}:
            assert_near(got[key], want[key], want.get("within"), expected.get("atmosphere_pa", 101325))
        if "path" in want:
            answers = {step["step"]: step["answer"] for step in got["path"]}
            assert {step: answers.get(step) for step in want["path"]} == want["path"]


@pytest.mark.parametrize("path", sorted(CASES.rglob("*.expected.yaml")), ids=lambda p: f"{p.parent.name}/{p.stem}")
def test_case(command, path):
    expected = yaml.safe_load(path.read_text(encoding="utf-8"))
    study = path.with_name(expected.get("study", path.name.replace(".expected", "")))
    verb = expected.get("command", "audit")
    run = command(verb, *([path.with_name(expected["before"])] if verb == "moc" else []), study)
    if "refused" in expected:
        assert run.status == 2
        assert [word for word in expected["refused"] if word not in run.err] == []
        assert not Path("reports").exists()
        return
    assert run.status == expected.get("status", 0), run.err
    stem = f"reports/{study.stem}" + ("" if verb == "audit" else f"-{verb}")
    result = read_json(f"{stem}.json")
    jsonschema.validate(result, read_json(ROOT / "schemas" / f"{'change' if verb == 'moc' else 'result'}.schema.json"))
    assert result["verdict"] == expected.get("verdict", result["verdict"])
    assert_rows(expected, result, "findings", "rule")
    assert_rows(expected, result, "facts", "name")
    text = pdf_text(f"{stem}.pdf")
    assert [row for row in expected.get("findings", []) if row["rule"] not in text or row["subject"] not in text] == []
