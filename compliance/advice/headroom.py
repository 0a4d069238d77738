"""How much more load each flare scenario takes before a rule fails. All scenarios are searched in the same reruns."""

import math
from dataclasses import replace

import numpy as np

from compliance.advice.editing import with_tables
from compliance.advice.trial import Trial
from compliance.loading import Job
from compliance.result import Finding, Headroom, severity
from compliance.systems.devices.cases import device_cases
from compliance.verdict import Verdict

MOST, LEAST = 10.0, 0.01  # times the load
_HALVINGS = 9  # which settles it to within 1 %
_TABLES = ("devices", "pipes")


def headroom(job: Job) -> tuple[Headroom, ...]:
    loads = job.study["loads"]
    if "flare" not in job.scope or not len(loads):
        return ()
    base = Trial(job, job.study, _TABLES, waives=False)
    cases = base.space.once(device_cases)
    flow_of = dict(zip(zip(cases.subjects, cases.scenarios, strict=True), cases["flow"], strict=True))
    flows = np.array([flow_of[case] for case in zip(loads["device"], loads["scenario"], strict=True)])
    names, scenario = np.unique(loads["scenario"], return_inverse=True)
    unknown = _undetermined(base)
    culprits = _first_failures(base, base)
    is_failing = np.array([name in culprits for name in names])
    low, high = np.where(is_failing, LEAST, 1.0), np.where(is_failing, 1.0, MOST)
    for _ in range(_HALVINGS * bool({*names} - unknown.keys())):
        middle = np.sqrt(low * high)
        scaled = replace(loads, columns=loads.columns | {"flow": flows * middle[scenario]})
        failures = _first_failures(Trial(job, with_tables(job.study, {"loads": scaled}), _TABLES, waives=False), base)
        fails = np.array([name in failures for name in names])
        low, high, culprits = np.where(fails, low, middle), np.where(fails, middle, high), culprits | failures
    found = []
    for name, factor in zip(names, low.tolist(), strict=True):
        first = culprits.get(name)
        rule, subject = (first.rule, first.subject) if first else (None, None)
        note = unknown.get(name) or ("It fails however small the load." if factor == LEAST else "")
        extra = None if note else math.floor(100 * (factor - 1) + 1e-9) / 100
        found.append(Headroom(name, extra, rule, subject, note or "Nothing fails in the range searched." * (not first)))
    return tuple(sorted(found, key=lambda each: -math.inf if each.extra_load is None else each.extra_load))


def _undetermined(base: Trial) -> dict[str | None, str]:
    supplied = {name for table in _TABLES for _, name in base.space.supplied_cases(table)}
    gaps = {f.scenario for f in base.open.values() if f.verdict is Verdict.INCOMPLETE and f.rule.startswith("flare.")}
    return dict.fromkeys(gaps, "Its hydraulics are incomplete.") | dict.fromkeys(
        supplied, "Its supplied results cannot be scaled."
    )


def _first_failures(trial: Trial, base: Trial) -> dict[str | None, Finding]:
    """A calculation that the load takes out of its range counts too."""
    failing = (
        each
        for key, each in trial.open.items()
        if each.verdict is Verdict.FAIL or (each.verdict is Verdict.INCOMPLETE and key not in base.open)
    )
    return {each.scenario: each for each in sorted(failing, key=severity, reverse=True)}
