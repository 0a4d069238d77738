"""A change review as JSON."""

from dataclasses import asdict

from compliance.report.result_json import Record, basis_record, path_record
from compliance.result import FORMAT, Finding
from compliance.review import ChangedFinding, Review
from compliance.version import __version__

_MOST_CAUSES = 50


def review_document(review: Review) -> Record:
    return {
        "format": FORMAT,
        "version": __version__,
        "verdict": review.after.verdict,
        "verdict_before": review.before.verdict,
        "record": dict(review.record),
        "input_changes": map(asdict, review.input_changes),
        "rule_changes": map(asdict, review.rule_changes),
        "before": basis_record(review.before),
        "after": basis_record(review.after),
        "findings": map(_finding_record, review.findings),
    }


def _finding_record(each: ChangedFinding) -> Record:
    return {
        "rule": each.rule,
        "subject": each.subject,
        "scenario": each.scenario,
        "before": each.before and each.before.verdict,
        "after": each.after and each.after.verdict,
        "change": each.change,
        "got_worse": each.got_worse,
        "untouched": each.untouched,
        "causes": list(map(str, each.causes[:_MOST_CAUSES])),
        "causes_are_exact": each.causes_are_exact and len(each.causes) <= _MOST_CAUSES,
        **_side(each.after, ""),
        **_side(each.before, "before_"),
    }


def _side(finding: Finding | None, prefix: str) -> Record:
    numbers = {prefix + name: getattr(finding, name, None) for name in ("value", "limit", "margin")}
    return numbers | {
        f"{prefix}unit": finding.unit if finding else "",
        f"{prefix}path": path_record(finding.path if finding else ()),
    }
