"""Which changes reach which findings, found by undoing each change in turn and auditing again."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from compliance.change.findings import NOISE, Key, by_key
from compliance.change.inputs import RowChange
from compliance.loading import Job, job_of
from compliance.pipeline import run
from compliance.problems import InputError, Problem
from compliance.result import Finding
from compliance.review import ChangedFinding, ChangeKind, Difference
from compliance.study.loading import validate
from compliance.study.model import PlainRow, WrittenStudy
from compliance.systems.catalogue import LAYOUT

MOST_TRIALS, LEAST_TRIALS = 40, 4
_FINDINGS_IN_ALL_TRIALS = 400_000
_LABELS = ("title", "description", "units", "note", "source")  # they bear on no verdict


def with_causes(
    findings: Sequence[ChangedFinding],
    before: Job,
    after: Job,
    rows: Sequence[RowChange],
    settings: Sequence[Difference],
    rules: Sequence[Difference],
) -> Iterator[ChangedFinding]:
    changed = {(f.rule, f.subject, f.scenario): f.after for f in findings if _differ(f.before, f.after)}
    causes: dict[Key, list[Difference]] = defaultdict(list)
    inexact: set[Key] = set()

    def attempt(differences: Sequence[Difference], undone: Callable[[], Job], is_exact: bool = True) -> bool:
        try:
            trial = by_key(run(undone())) if changed else {}
        except InputError:
            return False
        for key in (key for key, now in changed.items() if _differ(trial.get(key), now)):
            causes[key] += [each for each in differences if each.name not in _LABELS]
            inexact.update([] if is_exact else [key])
        return True

    rows = [row for row in rows if any(each.name not in _LABELS for each in row.differences)]
    trials = max(LEAST_TRIALS, min(MOST_TRIALS, _FINDINGS_IN_ALL_TRIALS // max(len(findings), 1)))
    size, entangled = max(1, math.ceil(len(rows) / trials)), list[RowChange]()
    for batch in (rows[start : start + size] for start in range(0, len(rows), size)):
        if not attempt(_differences(batch), partial(_rows_undone, before, after, batch), len(batch) == 1):
            entangled += batch  # a new pipe, say, which cannot be taken out while a new valve discharges into it
    untried = []
    for batch in (entangled, rows):
        untried = _differences(entangled)
        if not entangled or attempt(untried, partial(_rows_undone, before, after, batch), False):
            untried = []
            break
    for setting in (each for each in settings if each.name not in _LABELS):
        untried += [setting] * (not attempt([setting], partial(_setting_undone, before, after, setting)))
    if values := [each for each in rules if each.name != "scope"]:
        untried += values * (not attempt(values, partial(_rules_undone, before, after), len(values) == 1))

    own: dict[str, list[Difference]] = defaultdict(list)
    for row in rows:
        for subject in row.subjects:
            own[subject] += row.differences
    for each in findings:
        key = each.rule, each.subject, each.scenario
        found = causes.get(key) or (own.get(each.subject) or untried if key in changed else [])
        is_exact = key not in inexact and (key in causes or not found)
        yield (
            each
            if each.change is ChangeKind.UNCHANGED
            else replace(each, causes=tuple(found), causes_are_exact=is_exact)
        )


def _differences(rows: Sequence[RowChange]) -> list[Difference]:
    return [each for row in rows for each in row.differences]


def _differ(one: Finding | None, other: Finding | None) -> bool:
    if one is None or other is None:
        return one is not other
    pairs = (one.value, other.value), (one.limit, other.limit)
    return one.verdict is not other.verdict or any(
        a is not b if a is None or b is None else not math.isclose(a, b, rel_tol=NOISE) for a, b in pairs
    )


def _job(like: Job, written: WrittenStudy, after: Job) -> Job:
    problems: list[Problem] = []
    study = replace(validate(written, LAYOUT, problems), date=after.study.date)
    return replace(job_of(study, like.book.files, problems), options=after.options)


def _rows_undone(before: Job, after: Job, rows: Sequence[RowChange]) -> Job:
    tables = dict(after.study.written.tables)
    for name in {row.table for row in rows}:
        own = [row for row in rows if row.table == name]
        dropped = {row.after for row in own}
        kept = [written for index, written in enumerate(after.study[name].rows) if index not in dropped]
        tables[name] = kept + [before.study[name].rows[row.before] for row in own if row.before is not None]
    return _job(after, replace(after.study.written, tables=tables), after)


def _setting_undone(before: Job, after: Job, setting: Difference) -> Job:
    if setting.name == "date":
        return replace(after, study=replace(after.study, date=before.study.date))
    head = after.study.written.settings
    undone = PlainRow({**head.cells, setting.name: setting.before}, head.place())
    return _job(after, replace(after.study.written, settings=undone), after)


def _rules_undone(before: Job, after: Job) -> Job:
    return _job(before, replace(after.study.written, parameters=before.study.written.parameters), after)
