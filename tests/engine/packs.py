"""Small packs and studies, written to a folder and audited through the public API."""

from pathlib import Path

import pytest
import yaml

from compliance import InputError, audit

ROOT = Path(__file__).parents[2]
VALVE = {"tag": "PSV-1", "type": "conventional", "set_pressure": "100 psig", "frequent_use": "no"}
HEAD = {"title": "A check", "for": "devices", "authority": "house practice", "source": "Test", "confirmation": "read"}
ANSWERS = {"pass": True, "fail": False, "incomplete": None}


def write(path, content):
    text = content if isinstance(content, str) else yaml.safe_dump(content, sort_keys=False)
    path.write_text(text, encoding="utf-8")
    return path


def step(test, then=None, otherwise=None, **more):
    then, otherwise = then or {"verdict": "pass"}, otherwise or {"verdict": "fail"}
    return {"ask": "Is it so?", "test": test, "then": then, "else": otherwise, **more}


def pack(test="true", parameters=None, rule=None, **sections):
    """A pack `mine` whose rule `check` passes where the test holds and fails where it does not."""
    values = {name: {"value": value, "source": "Test"} for name, value in (parameters or {}).items()}
    check = {**HEAD, "steps": {"only": step(test)}, **(rule or {})}
    return {"pack": "mine", "parameters": values, **sections, "rules": {"check": check}}


def run(folder, *packs, study=None):
    files = [write(folder / f"pack{index}.yaml", each) for index, each in enumerate(packs)]
    return audit(write(folder / "study.yaml", study or {"devices": [VALVE]}), rules=files)


def finding(result, rule="mine.check"):
    (found,) = (each for each in result.findings if each.rule == rule)
    return found


def answer(folder, test, parameters=None, **sections):
    """True, False or None for unknown, on a valve set at 100 psig that has no max_back_pressure."""
    return ANSWERS[finding(run(folder, pack(test, parameters, **sections))).verdict]


def refusals(folder, *packs, study=None):
    with pytest.raises(InputError) as caught:
        run(folder, *packs, study=study)
    return caught.value.problems


def refusal(folder, *packs, study=None):
    (problem,) = refusals(folder, *packs, study=study)
    return str(problem)
