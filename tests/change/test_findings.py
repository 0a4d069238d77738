"""What a review calls each change. The limits are those of the flare method: 10 % and 40 % of set pressure."""

import copy
import json
from pathlib import Path

import pytest
import yaml

import compliance
from compliance.change import load_both, review
from tests.support import CASES, EXAMPLES, ROOT, case, pdf_text, read_json, row, write_study

WAIVER = {"rule": "flare.mabp", "subject": "V", "reason": "Tested.", "approved_by": "Authority"}
WAIVER |= {"expires": "2026-12-31"}
LOOSER = "pack: site\nparameters:\n  flare.conventional_fraction: {value: 20 %, source: Site standard}\n"


def valve(psig, device=(), settings=(), **tables):
    """V allows 10 psig, and W passes whatever happens to V."""
    return {
        "study": {"title": "Two valves", "date": "2026-06-30", "scope": ["flare"], **dict(settings)},
        "devices": [
            {"tag": "V", "type": "conventional", "set_pressure": "100 psig", **dict(device)},
            {"tag": "W", "type": "conventional", "set_pressure": "100 psig"},
        ],
        "results": [
            {"subject": "V", "scenario": "fire", "back_pressure": f"{psig} psig"},
            {"subject": "W", "scenario": "fire", "back_pressure": "1 psig"},
        ],
        **tables,
    }


@pytest.fixture
def moc(command, tmp_path):
    def run(before, after, *options):
        paths = write_study(tmp_path, before, "a.json"), write_study(tmp_path, after, "b.json")
        done = command("moc", *paths, "--format", "json", *options)
        assert done.status != 2, done.err
        done.json = read_json("reports/b-moc.json")

        def of(rule, subject):
            (found,) = (f for f in done.json["findings"] if (f["rule"], f["subject"]) == (rule, subject))
            return found

        done.of = of
        return done

    return run


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_an_example_is_no_change_from_itself_even_with_its_rows_reversed(path, tmp_path):
    study = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
    turned = {name: part[::-1] if isinstance(part, list) else part for name, part in study.items()}
    review = compliance.compare(path, write_study(tmp_path, turned, "turned.json"))
    assert (review.input_changes, review.rule_changes, review.worsened) == ((), (), None)
    assert review.findings
    for each in review.findings:
        assert (each.change, each.causes) == ("still-open" if each.before.verdict.is_open else "unchanged", ())


def test_other_units_and_spellings_are_no_change(moc):
    before, after = case("change/before"), case("change/before")
    row(after, "pipes", "DF").update(length="1200 in", ends_in_tee="no")
    row(after, "devices", "PSV-F").update(type="Conventional", set_pressure="324.7 psia")
    for load in after["loads"]:
        load["scenario"] = "Design"
    table = {"model": "M", "orifice": "1/8 in", "capacity": "480 scfh"}
    before["regulator_capacities"] = [table | {"inlet_pressure": "20 psig"}]
    after["regulator_capacities"] = [table | {"inlet_pressure": "34.7 psia"}]
    done = moc(before, after, "--fail-on", "pass")
    assert (done.status, done.json["input_changes"]) == (0, [])
    assert "No change" in done.out


@pytest.mark.parametrize(
    ("before", "after", "change", "counts_as"),
    [
        (valve(8), valve(12), "newly-open", "fail"),
        (valve(12), valve(13), "still-open", "fail"),
        (valve(13), valve(12), "still-open", None),
        (valve(8), valve(9), "lost-margin", "pass"),
        (valve(9), valve(8), "gained-margin", None),
        (valve(12), valve(8), "resolved", None),
        (valve(12), valve(12, {"type": "bellows"}), "resolved", None),
        (valve(12), valve(12, {"set_pressure": None}), "no-longer-judged", "incomplete"),
        (valve(12), valve(30, {"type": "pilot"}), "no-longer-judged", "review"),
        (
            valve(12),
            valve(12, settings={"parameters": {"flare.conventional_fraction": "20 %"}}),
            "passes-on-paper",
            "review",
        ),
        (
            valve(8),
            valve(12, settings={"parameters": {"flare.conventional_fraction": "20 %"}}),
            "passes-on-paper",
            "review",
        ),
        (valve(12), valve(12, waivers=[WAIVER]), "waived", None),
        (valve(8), valve(12, waivers=[WAIVER]), "waived", "waived"),
        (valve(12, waivers=[WAIVER]), valve(13, waivers=[WAIVER]), "lost-margin", "waived"),
        (valve(12, {"type": "pilot"}, waivers=[WAIVER]), valve(12, waivers=[WAIVER]), "waived", "waived"),
        (
            valve(12, waivers=[WAIVER]),
            valve(12, settings={"date": "2027-01-01"}, waivers=[WAIVER]),
            "newly-open",
            "fail",
        ),
    ],
)
def test_the_kind_of_change_and_what_it_counts_as(tmp_path, before, after, change, counts_as):
    review = compliance.compare(write_study(tmp_path, before, "a.json"), write_study(tmp_path, after, "b.json"))
    assert [each.change for each in review.findings if (each.rule, each.subject) == ("flare.mabp", "V")] == [change]
    assert review.worsened == counts_as


def test_fail_on_counts_only_what_got_worse(moc):
    assert moc(valve(8), valve(12)).status == 0
    assert moc(valve(12), valve(12), "--fail-on", "fail").status == 0
    done = moc(valve(12), valve(13), "--fail-on", "fail")
    assert done.status == 1
    assert "V (fire): fail -> fail (worse)" in done.out


def test_deleting_a_failing_item_is_no_fix(moc):
    after = valve(12)
    del after["devices"][0], after["results"][0]
    done = moc(valve(12), after, "--fail-on", "review")
    found = done.of("flare.mabp", "V")
    assert (found["before"], found["after"], found["change"], done.status) == ("fail", None, "removed", 1)
    assert "out of sight" in done.out


def test_deleting_everything_is_incomplete(moc):
    assert moc(valve(8), {}, "--fail-on", "incomplete").status == 1


def test_narrowing_the_scope_does_not_hide_harm(moc):
    after = case("change/one-load-raised")
    after["study"]["scope"] = ["aiv"]
    done = moc(case("change/before"), after, "--fail-on", "review")
    found = done.of("flare.mabp", "PSV-H")
    assert (found["change"], done.status) == ("out-of-scope", 1)
    assert found["causes"] == ["study, scope: flare, aiv → aiv"]


def test_a_renamed_tag_is_one_item_gone_and_one_new(moc):
    after = valve(12, {"tag": "X"})
    after["results"][0]["subject"] = "X"
    done = moc(valve(12), after, "--fail-on", "fail")
    assert [done.of("flare.mabp", tag)["change"] for tag in "VXW"] == ["removed", "newly-open", "unchanged"]
    assert done.status == 1


def test_supplying_a_lower_value_passes_on_paper(moc):
    after = case("change/one-load-raised")
    after["results"] = [{"subject": "PSV-H", "scenario": "design", "back_pressure": "5 psig"}]
    found = moc(case("change/one-load-raised"), after).of("flare.mabp", "PSV-H")
    assert (found["change"], found["causes"]) == ("passes-on-paper", ["PSV-H / design added to results"])


def test_deleting_a_neighbours_load_passes_on_paper(moc):
    after = case("change/one-load-raised")
    after["loads"].remove(row(after, "loads", "PSV-G"))
    assert moc(case("change/one-load-raised"), after).of("flare.mabp", "PSV-H")["change"] == "passes-on-paper"


def test_inspection_records(moc):
    before, after = case("part192/intervals"), case("part192/intervals")
    after["inspections"].remove({"station": "A-DAY-LATE", "date": "2023-01-10", "kind": "inspection"})
    after["inspections"].append({"station": "NO-RECORD", "date": "2025-01-20", "kind": "inspection"})
    done = moc(before, after)
    erased, entered = (done.of("part192.inspection_interval", tag) for tag in ("A-DAY-LATE", "NO-RECORD"))
    assert erased["change"] == "passes-on-paper"
    assert erased["causes"] == ["A-DAY-LATE / 2023-01-10 removed from inspections"]
    assert entered["change"] == "resolved"


def test_an_earlier_date_passes_on_paper(moc):
    after = case("part192/intervals")
    after["study"]["date"] = "2024-02-01"
    assert (
        moc(case("part192/intervals"), after).of("part192.inspection_interval", "OVERDUE")["change"]
        == "passes-on-paper"
    )


def test_a_pack_on_one_side(moc):
    Path("site.yaml").write_text(LOOSER)
    eased = moc(valve(12), valve(12), "--after-rules", "site.yaml").of("flare.mabp", "V")
    assert eased["change"] == "passes-on-paper"
    assert eased["causes"] == ["flare.conventional_fraction, value: 10 % → 20 %"]
    assert moc(valve(12), valve(12), "--before-rules", "site.yaml", "--fail-on", "fail").status == 1
    assert moc(valve(12), valve(12), "--rules", "site.yaml").json["rule_changes"] == []


@pytest.mark.parametrize(
    ("rule", "edit", "listed"),
    [
        ("mabp", {"only_if": {"back_pressure_basis": "api520"}}, "only_if: back_pressure_basis: mabp → "),
        ("maker_limit", {"also_with": []}, "also_with: relief → blank"),
    ],
)
def test_a_change_to_when_a_rule_runs_is_listed(tmp_path, rule, edit, listed):
    shipped = yaml.load((ROOT / "rules" / "flare.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    pack = {"pack": "site", "rules": {f"flare.{rule}": shipped["rules"][rule] | edit}}
    (tmp_path / "site.yaml").write_text(json.dumps(pack), encoding="utf-8")
    study = write_study(tmp_path, valve(12))
    (change,) = review(*load_both((study, ()), (study, [tmp_path / "site.yaml"]))).rule_changes
    assert str(change).startswith(f"flare.{rule}, {listed}")


def test_a_second_unmet_condition_is_worse(moc):
    one = yaml.load((EXAMPLES / "gas-utility.yaml").read_text(encoding="utf-8"), yaml.SafeLoader)
    one = {"stations": [row(one, "stations", "City gate") | {"will_not_stick": False}]}
    two = copy.deepcopy(one)
    two["stations"][0]["can_be_tested"] = False
    assert moc(one, two, "--fail-on", "fail").status == 1
    assert moc(two, one, "--fail-on", "fail").status == 0


def test_a_first_load_answers_the_finding_that_it_had_none(moc):
    before = valve(8)
    del before["results"][0]
    done = moc(before, valve(8), "--fail-on", "review")
    found = done.of("flare.mabp", "V")
    assert (found["before"], found["after"], found["change"], done.status) == ("incomplete", "pass", "resolved", 0)


def test_a_new_title_does_not_reopen_an_empty_pack(moc):
    before, after = (valve(8, settings={"title": title, "scope": ["flare", "whb"]}) for title in "AB")
    assert moc(before, after, "--fail-on", "review").status == 0


def test_the_report_shows_the_harm_the_record_and_both_paths(command):
    done = command("moc", CASES / "change/before.yaml", CASES / "change/one-load-raised.yaml")
    text = pdf_text("reports/one-load-raised-moc.pdf")
    harmed = text.partition("Harmed without being touched")[2].partition("What changed")[0]
    assert "PSV-H" in harmed
    assert "PSV-G / design, flow: 70000 lb/h → 112000 lb/h" in harmed
    assert "Before: Pass After: Fail" in text
    assert text.count("BLANK") == 5
    assert "blank in technical_basis" in done.out


def test_the_problems_of_both_studies_come_at_once(command, tmp_path):
    done = command("moc", "absent.yaml", write_study(tmp_path, valve("much")))
    assert (done.status, Path("reports").exists()) == (2, False)
    assert "absent.yaml" in done.err
    assert "study.yaml, line" in done.err
