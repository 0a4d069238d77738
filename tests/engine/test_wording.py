import pytest

from tests.engine.packs import VALVE, finding, pack, refusal, run, step

PARTS = {"low": "set_pressure < limit", "pilot": 'type == "pilot"', "rare": "not frequent_use"}


def worded(test, verdict="fail", ask="Is it so?", **words):
    outcome = {"verdict": verdict, **words}
    rule = {"let": PARTS, "steps": {"only": step(test, otherwise=outcome, ask=ask)}}
    return pack(parameters={"limit": "50 psig"}, rule=rule)


def test_each_row_prints_its_own_text_fact_beside_a_parameter(tmp_path):
    study = {"devices": [VALVE, {**VALVE, "tag": "PSV-2", "type": "bellows"}]}
    result = run(tmp_path, worded("low", reason="A {type} valve.", action="Set {tag} to {limit}."), study=study)
    assert {(f.reason, f.action) for f in result.findings if f.rule == "mine.check"} == {
        ("A conventional valve.", "Set PSV-1 to 50 psig."),
        ("A bellows valve.", "Set PSV-2 to 50 psig."),
    }


def test_an_absent_text_fact_changes_the_words_and_not_the_verdict(tmp_path):
    found = finding(run(tmp_path, worded("low", reason="Node: {node}.")))
    assert (found.verdict, found.reason) == ("fail", "Node: not known.")


@pytest.mark.parametrize("words", [{"reason": "{set_pressure}"}, {"action": "{typ}"}, {"ask": "Is it {type}?"}])
def test_a_number_an_unknown_name_or_a_fact_in_a_question_is_refused(tmp_path, words):
    assert "is not a parameter" in refusal(tmp_path, worded("low", **words))


@pytest.mark.parametrize(
    ("test", "verdict", "reason"),
    [
        ("low and rare and pilot", "fail", "No. Not met: low, pilot."),
        ("rare and frequent_use", "review", "No. Not met: frequent_use."),
        ("low and pilot", "not-applicable", "No."),
        ("low or pilot", "fail", "No."),
        ('low and type == "pilot"', "fail", "No."),
    ],
)
def test_an_open_finding_lists_the_named_parts_that_are_not_met(tmp_path, test, verdict, reason):
    assert finding(run(tmp_path, worded(test, verdict, reason="No."))).reason == reason


def test_an_unknown_part_is_not_listed_as_unmet(tmp_path):
    found = finding(run(tmp_path, worded("low and pilot"), study={"devices": [{"tag": "PSV-1", "type": "bellows"}]}))
    assert (found.verdict, found.reason) == ("fail", "Not met: pilot.")
