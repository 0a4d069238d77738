import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from tests.support import CASES, ROOT, case, read_json, write_study

PASSING, FAILING = CASES / "flare/aiv-one-source.yaml", CASES / "flare/header-overloaded.yaml"
STRICTER = "pack: site\nparameters:\n  flare.mach_limit: {value: 0.1, source: Site standard}\n"


@pytest.mark.parametrize(
    ("study", "options", "status"),
    [
        (FAILING, [], 0),
        (FAILING, ["--fail-on", "fail"], 1),
        (FAILING, ["--fail-on", "Review"], 1),
        (PASSING, ["--fail-on", "review"], 0),
    ],
)
def test_exit_status(command, study, options, status):
    assert command("audit", study, "--format", "json", *options).status == status


def test_format_and_folder_are_chosen(command):
    run = command("audit", FAILING, "--format", "json", "--out", "a/b")
    assert [path.name for path in Path("a/b").iterdir()] == ["header-overloaded.json"]
    assert "FAIL" in run.out
    assert str(Path("a/b/header-overloaded.json")) in run.out


def test_an_unknown_format_is_refused(command):
    run = command("audit", FAILING, "--format", "pfd")
    assert (run.status, Path("reports").exists()) == (2, False)
    assert '"pdf"' in run.err


def test_a_refused_study_leaves_the_old_report(command, tmp_path):
    study = case("flare/header")
    command("audit", write_study(tmp_path, study))
    before = {path: path.read_bytes() for path in Path("reports").iterdir()}
    study["pipes"][0]["length"] = "far"
    assert command("audit", write_study(tmp_path, study)).status == 2
    assert {path: path.read_bytes() for path in Path("reports").iterdir()} == before


def test_a_report_never_replaces_its_study(command, tmp_path):
    path = write_study(tmp_path, case("flare/header"), "study.json")
    before = path.read_bytes()
    assert command("audit", path, "--out", ".").status == 2
    assert path.read_bytes() == before
    assert not Path("study.pdf").exists()


def test_terminal_codes_in_a_title_are_spelt_out(command, tmp_path):
    study = case("flare/header")
    study["study"]["title"] = "[bold]A\x1b[2J"
    assert "[bold]A[U+001B][2J" in command("audit", write_study(tmp_path, study), "--format", "json").out


def test_a_pack_changes_the_verdict_and_is_reported(command):
    Path("site.yaml").write_text(STRICTER)
    command("audit", CASES / "flare/steam-tailpipe.yaml", "--rules", "site.yaml", "--format", "json")
    result = read_json("reports/steam-tailpipe.json")
    assert {f["verdict"] for f in result["findings"] if f["rule"] == "flare.mach"} == {"fail"}
    assert [(each["old"], each["new"]) for each in result["overrides"]] == [("0.7", "0.1")]


def test_rules_list_and_show(command):
    assert "aiv.screening" in command("rules", "list").out
    assert "flare.bellows_fraction = 40 %" in command("rules", "show", "flare.mabp").out
    run = command("rules", "show", "flare.mapb")
    assert run.status == 2
    assert "flare.mabp" in run.err


def test_rules_test_blames_a_wrong_example_but_not_an_override(command):
    Path("site.yaml").write_text(STRICTER)
    assert command("rules", "test", "--rules", "site.yaml").status == 0
    edited = (ROOT / "rules/flare.yaml").read_text(encoding="utf-8").replace("value: 40 %", "value: 50 %")
    Path("flare.yaml").write_text(edited, encoding="utf-8")
    run = command("rules", "test", "flare.yaml")
    assert run.status == 1
    assert "flare.yaml, line" in run.err


def test_the_wheel_runs_outside_the_checkout(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    run = subprocess.run(
        [sys.executable, "-m", "compliance", "audit", FAILING],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(tmp_path / "site")},
        check=False,
    )
    assert run.returncode == 0
    assert (tmp_path / "site/compliance/data/schemas/study.schema.json").exists()
    assert read_json(tmp_path / "reports/header-overloaded.json")["verdict"] == "fail"


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["audit", "plant"], 'Did you mean "plant.xlsx"?'),
        (["audit", "elsewhere/plant.xlsx"], "There is no folder"),
        (["verify", "plant.pdf"], "It was looked for in"),
        (["audit", "my", "plant.xlsx"], "Put quotes around"),
        (["init", "new.xlsx", "--systems", "relief,", "flare"], "Put quotes around"),
        (["moc", "plant.xlsx", "plant.pdf"], "compliance verify"),
        (["audit", "plant.xlsx", "--out", "report.pdf"], "Name a folder"),
    ],
)
def test_a_slip_in_typing_gets_its_mend(command, arguments, expected):
    Path("plant.xlsx").touch()
    run = command(*arguments)
    assert (run.status, [path.name for path in Path().iterdir()]) == (2, ["plant.xlsx"])
    assert expected in run.err
