"""`compliance size`, judged by fresh audits of the file that it writes."""

import copy
from pathlib import Path

import pytest
import yaml

from compliance.advice import sizer
from tests.advice.studies import SIZES, failures, house_pack, plain_audit, random_tree, tailpipe, waiver, walls
from tests.support import CASES, case, finding, read_json, row, write_study

OVERLOADED = CASES / "flare" / "header-overloaded.yaml"


@pytest.fixture
def size(command, tmp_path):
    """The run, with the study that it wrote, if any, as `sized`."""

    def run(study, *options):
        done = command("size", study if isinstance(study, Path) else write_study(tmp_path, study), *options)
        written = list(tmp_path.glob("reports/*"))
        done.sized = yaml.safe_load(written[0].read_text(encoding="utf-8")) if written else None
        return done

    return run


def with_pipe(study, tag, nps, schedule):
    study = copy.deepcopy(study)
    row(study, "pipes", tag).update(nps=nps, schedule=schedule)
    return study


def assert_passes_with_nothing_to_spare(folder, original, sized):
    assert plain_audit(folder, sized).verdict == "pass"
    for old, pipe in zip(original["pipes"], sized["pipes"], strict=True):
        nps, own = float(pipe["nps"]), str(old["schedule"])
        smaller, made = SIZES[SIZES.index(nps) - 1], walls(nps)
        candidates = [(smaller, name) for name in {pipe["schedule"], own} & walls(smaller).keys()] or [(smaller, "XS")]
        thinner = [name for name in made if made.get(own, made["STD"]) <= made[name] < made[pipe["schedule"]]]
        candidates += [(nps, max(thinner, key=made.get))] if thinner else []
        for spec in candidates:
            assert plain_audit(folder, with_pipe(sized, pipe["tag"], *spec)).verdict != "pass", (pipe, spec)


def test_the_overloaded_header_passes_and_no_pipe_can_go_down_a_size(size, tmp_path):
    before = OVERLOADED.read_bytes()
    done = size(OVERLOADED)
    assert done.status == 0
    assert OVERLOADED.read_bytes() == before
    assert plain_audit(tmp_path, done.sized).verdict == "pass"
    for pipe in done.sized["pipes"]:
        smaller = SIZES[SIZES.index(float(pipe["nps"])) - 1]
        assert failures(plain_audit(tmp_path, with_pipe(done.sized, pipe["tag"], smaller, pipe["schedule"])))


def test_moc_compares_the_pair(size, command):
    size(OVERLOADED)
    done = command("moc", OVERLOADED, "reports/header-overloaded-sized.yaml", "--format", "json", "--fail-on", "review")
    changed = read_json("reports/header-overloaded-sized-moc.json")["findings"]
    assert done.status == 0
    assert {each["after"] for each in changed if each["before"] == "fail"} == {"pass"}


@pytest.mark.parametrize("seed", range(3))
def test_a_random_tree_passes_with_nothing_to_spare(size, tmp_path, seed):
    study = random_tree(seed, 6)
    assert_passes_with_nothing_to_spare(tmp_path, study, size(study).sized)


def test_a_schedule_is_raised_for_vibration_and_no_further(size, tmp_path):
    study = tailpipe(250_000, set_pressure=900, nps=12, schedule="10")
    sized = size(study).sized
    assert sized["pipes"][0]["schedule"] != "10"
    assert_passes_with_nothing_to_spare(tmp_path, study, sized)


def test_held_pipes_are_untouched(size, tmp_path):
    study = case("flare/header-overloaded")
    row(study, "pipes", "CG")["fixed_size"] = "yes"
    done = size(study, "--hold", "stack")
    for tag in ("CG", "stack"):
        assert row(done.sized, "pipes", tag) == {name: str(cell) for name, cell in row(study, "pipes", tag).items()}
    assert plain_audit(tmp_path, done.sized).verdict == "pass"


def test_it_chooses_among_the_sizes_given(size):
    assert {pipe["nps"] for pipe in size(OVERLOADED, "--sizes", "8,12,24").sized["pipes"]} <= {"8", "12", "24"}


@pytest.mark.parametrize("pipe", [{"inner_diameter": "4 in"}, {"roughness": "0.05 mm"}, {"nps": 4}])
def test_a_pipe_needs_no_size_to_start_from(size, tmp_path, pipe):
    assert plain_audit(tmp_path, size(tailpipe(**pipe)).sized).verdict == "pass"


def test_it_says_when_an_entered_wall_gives_way_to_the_nominal_one(size):
    done = size(tailpipe(nps=6, schedule=40, wall="0.1 in"))
    assert "tail: NPS 6 schedule 40, wall 0.1 in -> " in done.out
    assert "Hold any pipe that will not be renewed." in done.out


def test_a_pipe_stays_as_wide_as_its_branch(size):
    study = tailpipe(500, nps=8, schedule=40, branch_outer_diameter="4.5 in")
    assert size(study).sized["pipes"][0]["nps"] == "4"


@pytest.mark.parametrize(
    ("study", "options"),
    [
        (tailpipe(), ("--hold", "tail")),
        (tailpipe(), ("--sizes", "2,3")),
        (tailpipe() | {"outlets": [{"node": "tip", "pressure": "20 psig"}]}, ()),
        (tailpipe() | {"outlets": [{"node": "tip"}]}, ()),
        (tailpipe() | {"loads": []}, ()),
        (tailpipe() | {"waivers": [waiver("flare.mabp", "PSV")]}, ("--hold", "tail")),
    ],
)
def test_nothing_is_written_when_no_sizes_can(size, study, options):
    done = size(study, *options)
    assert (done.status, done.sized) == (1, None)
    assert "flare.mabp" in done.out


def test_a_rule_of_the_users_own_binds_the_sizes(size, tmp_path):
    pack = house_pack(tmp_path, "pipes", "exit_mach <= 0.1")
    refused = size(tailpipe(), "--rules", pack, "--sizes", "6,8")
    assert (refused.status, refused.sized) == (1, None)
    assert plain_audit(tmp_path, size(tailpipe(), "--rules", pack).sized, [pack]).verdict == "pass"


def test_a_supplied_pressure_does_not_let_the_pipes_shrink(size):
    supplied = size(tailpipe() | {"results": [{"subject": "PSV", "scenario": "upset", "back_pressure": "1 psig"}]})
    assert "left out" in supplied.out
    assert supplied.sized["pipes"] == size(tailpipe()).sized["pipes"]


def test_a_scenario_known_only_by_its_results_is_not_dropped(size):
    done = size(tailpipe() | {"results": [{"subject": "tail", "scenario": "fire", "exit_mach": 0.9}]})
    assert (done.status, done.sized) == (2, None)
    assert "study.yaml" in done.err
    assert "no load behind it" in done.err


def test_a_supplied_source_of_sound_is_not_dropped(size, tmp_path):
    study = tailpipe(nps=8, schedule="10") | {
        "results": [{"subject": "tail", "scenario": "upset", "sound_power": "170 dB"}]
    }
    screened = finding(plain_audit(tmp_path, size(study).sized), "aiv.screening", "tail")
    assert (screened.value, screened.verdict) == (170, "pass")


def test_the_record_of_another_change_is_not_carried_over(size):
    assert "change" not in size(tailpipe() | {"change": {"authorisation": "Plant manager"}}).sized


@pytest.mark.parametrize("name", ["clean", "european", "titled.xlsx"])
def test_sheets_are_sized_as_the_same_study_in_yaml_is(size, tmp_path, name):
    sized = size(CASES / "sheets" / name).sized
    assert plain_audit(tmp_path, sized).verdict == "pass"
    next(tmp_path.glob("reports/*")).unlink()
    expected = size(CASES / "flare" / "header.yaml").sized
    assert [pipe["nps"] for pipe in sized["pipes"]] == [pipe["nps"] for pipe in expected["pipes"]]


def test_at_its_bound_it_writes_sizes_that_pass_and_says_so(size, tmp_path, monkeypatch):
    monkeypatch.setattr(sizer, "MOST_RERUNS", 10)
    done = size(OVERLOADED)
    assert "stopped after 10 reruns" in done.out
    assert plain_audit(tmp_path, done.sized).verdict == "pass"


@pytest.mark.parametrize(
    ("study", "options", "words"),
    [
        (tailpipe(), ("--hold", "tial", "--sizes", "7"), ("no pipe", "NPS 7")),
        (case("relief/gas"), (), ("nothing to size",)),
    ],
)
def test_what_cannot_be_used_is_refused(size, study, options, words):
    done = size(study, *options)
    assert (done.status, done.sized) == (2, None)
    assert all(each in done.err for each in words)


def test_a_back_pressure_with_no_known_limit_is_not_raised(size, tmp_path):
    study = tailpipe(kind="pilot", nps=8, schedule=40)
    before, after = (plain_audit(tmp_path, each) for each in (study, size(study).sized))
    old, new = (next(f.value for f in result.findings if f.rule == "flare.mabp") for result in (before, after))
    assert new <= old


def test_the_best_that_sizes_can_do_is_near_the_outlets_pressure(size):
    study = tailpipe(set_pressure=100) | {"outlets": [{"node": "tip", "pressure": "12 psig"}]}
    done = size(study)
    assert done.status == 1
    assert 12 <= float(done.out.partition("(upset): ")[2].split()[0]) < 12.2
