"""Short summaries as lines of plain text."""

from collections.abc import Iterator, Sequence

from compliance.problems import counted
from compliance.report.wording import case_name, measures, tally
from compliance.result import Finding, Result
from compliance.units import UnitSystem

MOST_LISTED = 10


def summary(result: Result) -> Iterator[str]:
    yield f"{result.title}: {result.verdict.upper()} ({tally(result.counts)})"
    if not result.findings:
        yield "  Nothing was checked: the study holds no item that a rule in scope applies to."
    yield from first_few(
        [finding_line(f, result._basis.units) for f in result.open_findings[:MOST_LISTED]], len(result.open_findings)
    )
    yield from first_few([f"Warning: {text}" for text in result.warnings[:MOST_LISTED]], len(result.warnings))
    notes = counted(len(result.assumptions), "assumption"), counted(len(result.overrides), "override")
    yield f"The report lists {' and '.join(notes)}."


def first_few(lines: Sequence[str], total: int) -> Iterator[str]:
    yield from (f"  {line}" for line in lines)
    if total > len(lines):
        yield f"  ... and {total - len(lines):,} more in the report"


def finding_line(finding: Finding, system: UnitSystem) -> str:
    value, limit, _ = measures(finding, system)
    detail = f"{value} against {limit}" if value and limit else finding.action or finding.reason
    return f"{finding.verdict:<10}  {finding.rule}  {case_name(finding.subject, finding.scenario)}: {detail}"
