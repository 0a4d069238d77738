"""Audit a study written as a dict, and pick one thing out of the result."""

import json
from pathlib import Path

import yaml
from pypdf import PdfReader

import compliance

ROOT = Path(__file__).parents[1]
CASES, EXAMPLES = ROOT / "tests" / "cases", ROOT / "examples"

# Defined here, not imported, so that a slip in the product's own factors cannot cancel out.
PSI = 6894.757293168
INCH = 0.0254
FOOT = 0.3048
POUND_PER_HOUR = 0.45359237 / 3600


def psia(gauge_pascals, atmosphere=14.7):
    return gauge_pascals / PSI + atmosphere


def kelvin(fahrenheit):
    return (fahrenheit + 459.67) / 1.8


def case(name):
    """A study from tests/cases, such as "flare/header", as a dict to edit."""
    return yaml.safe_load((CASES / f"{name}.yaml").read_text(encoding="utf-8"))


def write_study(folder, study, name="study.yaml"):
    """The name's suffix chooses YAML or JSON."""
    path, document = Path(folder) / name, {"format": 1, **study}
    text = json.dumps(document, indent=1) if path.suffix == ".json" else yaml.safe_dump(document, sort_keys=False)
    path.write_text(text, encoding="utf-8")
    return path


def audit(folder, study, name="study.json", rules=(), remedies=False):
    return compliance.audit(write_study(folder, study, name), rules=rules, remedies=remedies)


def row(study, table, name):
    """The one row with this tag, or for this device, subject or node."""
    key = {"loads": "device", "results": "subject", "outlets": "node"}.get(table, "tag")
    return _only([entry for entry in study[table] if entry[key] == name], table, name)


def finding(result, rule, subject, scenario=...):
    """The scenario may be left out where there is only one."""
    found = [f for f in result.findings if (f.rule, f.subject) == (rule, subject) and scenario in (..., f.scenario)]
    return _only(found, rule, subject, scenario)


def fact(result, name, subject, scenario=...):
    found = [f for f in result.facts if (f.name, f.subject) == (name, subject) and scenario in (..., f.scenario)]
    return _only(found, name, subject, scenario)


def assumed_for(result, words):
    """The subjects of the assumptions that contain these words."""
    return {subject for entry in result.assumptions if words in entry.text for subject in entry.subjects}


def _only(found, *key):
    assert len(found) == 1, f"{len(found)} matches for {key}"
    return found[0]


def pdf_text(path):
    """With each run of white space as one space, so that a line break does not hide a phrase."""
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())


def read_json(path):
    return json.loads(Path(path).read_text(encoding="utf-8"))
