"""For each failure, the smallest of each series of proposals that a rerun shows to pass without harming anything."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from compliance.advice.editing import Edit, edited, some_rows, with_tables
from compliance.advice.proposals import PROPOSERS
from compliance.advice.proposals.series import Proposal
from compliance.advice.trial import NETWORK, Key, Trial, key_of, network_tables
from compliance.loading import Job
from compliance.problems import InputError, UnusableError, counted, listed
from compliance.result import CellChange, Finding, Remedy, Result
from compliance.study.model import Study
from compliance.verdict import Verdict

MOST_RERUNS = 300
MOST_CHECKS = 1_000_000  # in all reruns together, which bounds the search on a large network
MOST_OFFERED = 3
NONE_FOUND = "No remedy was found among the changes tried."
NOT_SEARCHED = "No remedy was found before the search reached its bound."
NONE_KNOWN = "No kind of remedy is searched for under this rule."
_OWNERS = {"stations": "stations", "boilers": "boilers", "boiler_equipment": "boilers", "seals": "seals"}


class _SpentError(Exception):
    """The search has reached its bound."""


@dataclass
class _Search:
    job: Job
    reruns: int = 0
    checks: int = 0
    _kept: dict[object, Trial] = field(default_factory=dict)

    def _check_bound(self) -> None:
        if self.reruns >= MOST_RERUNS or self.checks >= MOST_CHECKS:
            raise _SpentError

    def _run(self, key: object, study: Study, tables: Sequence[str], edits: Sequence[Edit] = ()) -> Trial:
        if key not in self._kept:
            self._check_bound()
            trial = Trial(self.job, edited(study, edits), tables)
            self.reruns, self.checks = self.reruns + 1, self.checks + trial.size
            if edits and trial.size > 2000:
                return trial  # too large to keep
            self._kept[key] = trial
        return self._kept[key]

    def remedies(self, findings: Sequence[Finding]) -> Iterator[dict[Key, Remedy]]:
        """`findings` are one subject's failures under one rule, worst first. A remedy must mend them all."""
        worst = findings[0]
        self._check_bound()
        owner, study, tables = _setting(self.job, worst)
        base, found = self._run(owner, study, tables), 0
        for series in PROPOSERS[worst.rule](base.space, worst):
            for proposal in () if found >= MOST_OFFERED or (found and series.is_last_resort) else series.proposals:
                try:
                    trial = self._run((owner, repr(proposal.edits)), study, tables, proposal.edits)
                except (UnusableError, InputError):
                    continue
                if offer := _offer(study, base, trial, proposal, findings):
                    found += 1
                    yield offer
                    break


def _setting(job: Job, finding: Finding) -> tuple[str, Study, Sequence[str]]:
    """The part of the study that a change to this subject can reach, and the tables of the subjects in it."""
    study, table = job.study, job.book.rules[finding.rule].chart.subjects
    if table in NETWORK or table not in _OWNERS:
        return "", study, network_tables(study)
    owners, row = _OWNERS[table], study[table].row_of[finding.subject]
    link = {n: c.name for n, t in study.tables.items() for c in t.spec.columns if c.refers_to == owners} | {
        owners: "tag"
    }
    owner = study[table][link[table]][row]
    tables = {
        name: some_rows(study[name], np.flatnonzero(study[name][column] == owner)) for name, column in link.items()
    }
    return owner, with_tables(study, tables), [name for name in tables if study[name].spec.has_tags]


def _offer(
    study: Study, base: Trial, trial: Trial, proposal: Proposal, findings: Sequence[Finding]
) -> dict[Key, Remedy]:
    if any(key_of(finding) in trial.open for finding in findings):
        return {}
    after, raised = trial.findings(findings[0].rule, findings[0].subject), trial.worse_than(base)
    if any(key_of(each) not in after or after[key_of(each)].verdict is not Verdict.PASS for each in findings):
        return {}
    # A new device may bring questions of its own, but nothing may fail, and nothing that was judged may get worse.
    if any(each.verdict is Verdict.FAIL or key_of(each) in base.findings(each.rule, each.subject) for each in raised):
        return {}
    text = proposal.text + f" It then needs answers under {listed(sorted({each.rule for each in raised}))}." * bool(
        raised
    )
    changes = tuple(change for edit in proposal.edits for change in _changes(study, edit))
    return {
        key: Remedy(text, changes, finding.value, finding.limit, finding._trace.kind) for key, finding in after.items()
    }


def _changes(study: Study, edit: Edit) -> Iterator[CellChange]:
    table = study[edit.table]
    item = str((edit.cells or {}).get("tag")) if edit.row is None else table.label(edit.row)
    for column, text in (edit.cells or {"": None}).items():
        if text is not None or not column or (edit.row is not None and table.rows[edit.row].cells.get(column)):
            yield CellChange(edit.table, item, column, text)


def with_remedies(job: Job, result: Result) -> tuple[tuple[Finding, ...], str]:
    """The findings with their remedies, and a statement of the search's bound."""
    failures = defaultdict(list)
    for finding in result.findings[: result.counts[Verdict.FAIL]]:
        failures[finding.rule, finding.subject].append(finding)
    search, advised = _Search(job), {}
    for (rule, _), findings in failures.items():
        offers, note = list[dict[Key, Remedy]](), NONE_FOUND if rule in PROPOSERS else NONE_KNOWN
        try:
            offers.extend(search.remedies(findings) if rule in PROPOSERS else ())
        except _SpentError:
            note = NOT_SEARCHED
        for each in findings:
            remedies = tuple(offer[key_of(each)] for offer in offers)
            advised[key_of(each)] = replace(each, remedies=remedies, remedy_note="" if offers else note)
    failed = tuple(advised[key_of(each)] for each in result.findings[: len(advised)])
    bound = (
        "Each remedy was audited again: alone, it mends its subject under that rule in every scenario and makes "
        f"nothing else worse. The search takes the worst first, and stops after {MOST_RERUNS} reruns or "
        f"{MOST_CHECKS:,} checks; it used {counted(search.reruns, 'rerun')}."
    ) + " Supplied results were held as they are, so have them worked out again." * bool(len(job.study["results"]))
    return (*failed, *result.findings[len(advised) :]), bound * bool(failures)
