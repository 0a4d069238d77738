"""Studies to advise on, and the edits that a user would make by hand."""

import copy
import json
import random

import yaml
from fluids.piping import schedule_lookup

import compliance
from tests.support import EXAMPLES, write_study

GAS = {"temperature": "150 degF", "molar_mass": 30, "viscosity": "0.01 cP", "k": 1.3}
SIZES = [float(nps) for nps in schedule_lookup["STD"][0] if nps >= 0.5]


def example(name):
    study = yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"))
    return json.loads(json.dumps(study, default=str))  # with its dates as text


def advised_audit(folder, study, name="study.json", rules=()):
    return compliance.audit(write_study(folder, study, name), rules=rules)


def plain_audit(folder, study, rules=()):
    return compliance.audit(write_study(folder, study, "again.json"), rules=rules, remedies=False)


def verdicts(result):
    return {(f.rule, f.subject, f.scenario): f.original_verdict or f.verdict for f in result.findings}


def failures(result):
    return {key for key, verdict in verdicts(result).items() if verdict == "fail"}


def write_pack(folder, pack):
    path = folder / "pack.yaml"
    path.write_text(yaml.safe_dump({"format": 1, **pack}, sort_keys=False), encoding="utf-8")
    return path


def one_step_rule(table, test):
    step = {"ask": "Does it hold?", "test": test, "then": {"verdict": "pass"}, "else": {"verdict": "fail"}}
    about = {"title": "A house rule", "authority": "house practice", "source": "A test", "confirmation": "read"}
    return about | {"for": table, "steps": {"holds": step}}


def house_pack(folder, table, test):
    return write_pack(folder, {"pack": "house", "title": "House", "rules": {"own": one_step_rule(table, test)}})


def typed_in(study, remedy):
    """A copy of the study with the remedy's changes."""
    study = copy.deepcopy(study)
    for change in remedy.changes:
        rows = study[change.table]
        named = [row for row in rows if row.get("tag", row.get("station")) == change.item]
        if not change.column:
            rows.remove(named[0])
        elif not named:
            rows.append({"tag": change.item, change.column: change.value})
        elif change.value is None:
            del named[0][change.column]
        else:
            named[0][change.column] = change.value
    return study


def tailpipe(flow=20_000, set_pressure=150, kind="conventional", **pipe):
    """One valve, one pipe and the open air."""
    return {
        "study": {"units": "us", "atmosphere": "14.7 psia", "date": "2026-06-30"},
        "devices": [{"tag": "PSV", "type": kind, "set_pressure": f"{set_pressure} psig", "node": "a"}],
        "loads": [{"device": "PSV", "scenario": "upset", "flow": f"{flow} lb/h", **GAS}],
        "pipes": [
            {"tag": "tail", "from": "a", "to": "tip", "length": "200 ft", **(pipe or {"nps": 4, "schedule": 40})}
        ],
        "outlets": [{"node": "tip", "pressure": "0 psig"}],
    }


def waiver(rule, subject, **more):
    return {
        "rule": rule,
        "subject": subject,
        "reason": "Known",
        "approved_by": "Owner",
        "expires": "2030-01-01",
        **more,
    }


def random_tree(seed, count, most_flow=200_000):
    """Pipes that join on their way to one tip, with a valve at each free end, in three scenarios."""
    draw = random.Random(seed)
    into = [None, *(draw.randrange(index) for index in range(1, count))]
    pipes = [
        {"tag": f"P{index}", "from": f"n{index}", "to": "tip" if to is None else f"n{to}"}
        | {
            "length": f"{draw.randint(10, 400)} ft",
            "nps": draw.choice([4, 8, 12]),
            "schedule": draw.choice(["10", "STD"]),
        }
        for index, to in enumerate(into)
    ]
    devices = [
        {"tag": f"V{index}", "type": draw.choice(["conventional", "bellows"]), "node": f"n{index}"}
        | {"set_pressure": f"{draw.choice([75, 150, 300, 900])} psig"}
        for index in range(count)
        if index not in into
    ]
    loads = [
        {"device": device["tag"], "scenario": scenario, "flow": f"{draw.randint(2_000, most_flow)} lb/h"}
        | GAS
        | {"molar_mass": draw.choice([16, 30, 58])}
        for device in devices
        for scenario in draw.sample(["power", "cooling", "blocked"], draw.randint(1, 2))
    ]
    return tailpipe() | {"devices": devices, "loads": loads, "pipes": pipes}


def walls(nps):
    """Each wall in mm that carbon steel is made with in this size, and a schedule that has it."""
    names = ("5", "10", "20", "30", "40", "60", "80", "100", "120", "140", "160", "XXS", "XS", "STD")
    tables = {name: schedule_lookup[name] for name in names if nps in schedule_lookup[name][0]}
    return {name: table[3][table[0].index(nps)] for name, table in tables.items()}
