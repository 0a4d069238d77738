"""A result as JSON, a line for each finding, written as it goes so that a large one needs little memory."""

import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict
from itertools import islice
from typing import Any, BinaryIO

from compliance.report.wording import digest
from compliance.result import FORMAT, Fact, Finding, Remedy, Result, Step
from compliance.version import __version__

Record = dict[str, Any]
_encode = json.JSONEncoder(separators=(",", ":"), allow_nan=False, check_circular=False).encode


def write_document(document: Mapping[str, Any], stream: BinaryIO) -> None:
    """A value that is an iterator is written as a list, one item at a time."""
    for index, (key, value) in enumerate(document.items()):
        stream.write(f"{',' if index else '{'}\n{_encode(key)}: ".encode())
        if not isinstance(value, Iterator):
            stream.write(_encode(value).encode())
            continue
        separator = "\n"
        stream.write(b"[")
        while batch := ",\n".join(map(_encode, islice(value, 1000))):
            stream.write((separator + batch).encode())
            separator = ",\n"
        stream.write(b"\n]")
    stream.write(b"\n}\n")


def result_document(result: Result) -> Record:
    return {
        "format": FORMAT,
        "version": __version__,
        "verdict": result.verdict,
        "counts": dict(result.counts),
        **basis_record(result),
        "headroom": list(map(asdict, result.headroom)),
        "findings": map(finding_record, result.findings),
        "facts": map(_fact_record, result._basis.facts()),
    }


def basis_record(result: Result) -> Record:
    basis = result._basis
    return {
        "title": result.title,
        "date": result.date.isoformat(),
        "assessed": [pack.name for pack in basis.packs if pack.assessed],
        "not_assessed": {pack.name: pack.why_not for pack in basis.packs if not pack.assessed},
        "study_files": {name: digest(content) for name, content in basis.study_files.items()},
        "rule_files": {name: digest(content) for name, content in basis.rule_files.items()},
        "assumptions": list(map(asdict, result.assumptions)),
        "overrides": list(map(asdict, result.overrides)),
        "waivers": list(map(asdict, result.waivers)),
        "warnings": list(result.warnings),
    }


def finding_record(finding: Finding) -> Record:
    return {
        "rule": finding.rule,
        "subject": finding.subject,
        "scenario": finding.scenario,
        "verdict": finding.verdict,
        "original_verdict": finding.original_verdict,
        "value": finding.value,
        "limit": finding.limit,
        "margin": finding.margin,
        "unit": finding.unit,
        "reason": finding.reason,
        "action": finding.action,
        "source": finding.source,
        "remedies": list(map(_remedy_record, finding.remedies)),
        "remedy_note": finding.remedy_note,
        "path": path_record(finding.path),
    }


def _remedy_record(remedy: Remedy) -> Record:
    changes = list(map(asdict, remedy.changes))
    return {"text": remedy.text, "changes": changes, "value": remedy.value, "limit": remedy.limit, "unit": remedy.unit}


def path_record(path: Iterable[Step]) -> list[Record]:
    return [
        {
            "step": step.step,
            "answer": step.answer,
            "question": step.question,
            "expression": step.expression,
            "operands": [
                {"name": o.name, "value": o.value, "unit": o.unit, "origin": o.origin, "note": o.note}
                for o in step.operands
            ],
            "source": step.source,
        }
        for step in path
    ]


def _fact_record(fact: Fact) -> Record:
    return {
        "subject": fact.subject,
        "scenario": fact.scenario,
        "name": fact.name,
        "value": fact.value,
        "unit": fact.unit,
        "origin": fact.origin,
        "note": fact.note,
    }
