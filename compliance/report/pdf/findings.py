"""The list of open findings."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from compliance.report.pdf.pages import Pages
from compliance.report.pdf.tables import Cell, Run, Table, draw_table, draw_titled, strong
from compliance.report.pdf.text import ASIDE, SMALL, SMALL_GREY, SMALL_STRONG
from compliance.report.wording import case_name, measures
from compliance.result import Finding, Result
from compliance.review import ChangedFinding
from compliance.verdict import Verdict


def draw_open_findings(pages: Pages, result: Result, title: str = "Open findings") -> None:
    pages.heading(title, keep=120 if result.open_findings else 20)
    if not result.open_findings:
        pages.paragraph("None.")
    by_verdict = defaultdict(list)
    for finding in result.open_findings:
        by_verdict[finding.verdict].append(finding)
    if failures := by_verdict[Verdict.FAIL]:
        pages.heading("Failures", 1)
        pages.paragraph("Worst first. A negative margin is how far the value is beyond its limit.", ASIDE)
        draw_findings(pages, failures)
    if gaps := by_verdict[Verdict.INCOMPLETE]:
        pages.heading("Missing data", 1)
        pages.paragraph("These could not be judged, and any of them may yet fail.", ASIDE)
        draw_table(pages, ("Verdict", "Rule and subjects", "What to do"), list(_gap_rows(gaps)))
    if reviews := by_verdict[Verdict.REVIEW]:
        pages.heading("For an engineer to judge", 1)
        draw_findings(pages, reviews)


def subject_cell(finding: Finding | ChangedFinding) -> list[Run]:
    return [(finding.subject, SMALL_STRONG), (finding.scenario or "", SMALL), (finding.rule, SMALL_GREY)]


def draw_findings(pages: Pages, findings: Sequence[Finding]) -> None:
    rows = [(f.original_verdict or f.verdict, subject_cell(f), *measures(f, pages.units), _advice(f)) for f in findings]
    draw_table(pages, ("Verdict", "Subject, scenario, rule", "Value", "Limit", "Margin", "Why, and what to do"), rows)


def _advice(finding: Finding) -> list[Run]:
    return [(finding.reason, SMALL_GREY), (finding.action, SMALL)]


def _gap_rows(findings: Sequence[Finding]) -> Iterator[list[Cell]]:
    """One gap can leave many findings open, so those with the same mend share a row."""
    groups: dict[str, list[Finding]] = defaultdict(list)
    for finding in findings:
        groups[finding.action.replace(f" for {finding.subject} in ", " for each in ")].append(finding)
    for shared, group in groups.items():
        action = shared if any(finding.action != group[0].action for finding in group) else group[0].action
        cases: dict[str, list[str]] = defaultdict(list)
        for finding in group:
            cases[finding.rule].append(case_name(finding.subject, finding.scenario))
        who = [run for rule, names in cases.items() for run in ((", ".join(names), SMALL_STRONG), (rule, SMALL_GREY))]
        reasons = " ".join(dict.fromkeys(finding.reason for finding in group))
        yield [Verdict.INCOMPLETE, who, [(reasons, SMALL_GREY), (action, SMALL)]]


def draw_waivers(pages: Pages, result: Result) -> None:
    rows = [
        (
            [(w.subject, SMALL_STRONG), (w.scenario or "every scenario", SMALL), (w.rule or "", SMALL_GREY)],
            w.reason or "",
            w.approved_by or "",
            w.expires or "",
            w.up_to or strong("Unbounded"),
            [(w.status.capitalize(), SMALL_STRONG), (w.detail, SMALL)],
        )
        for w in result.waivers
    ]
    headings = "Subject, scenario, rule", "Reason", "Approved by", "Expires", "Up to", "Status"
    draw_titled(pages, "Waivers", Table(pages, headings, rows), level=0)
    if waived := [finding for finding in result.findings if finding.original_verdict]:
        pages.heading("Waived findings, with their original verdicts", 1)
        draw_findings(pages, waived)
