"""Each boiler's paths through the flowchart, its pressure against time, and the risk matrix."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from compliance import units
from compliance.exhibits import Axis, Exhibit, Line, LineStyle, Matrix, Plot, Walk
from compliance.facts import known
from compliance.problems import counted
from compliance.result import Finding
from compliance.systems.listings import fact_listing
from compliance.systems.whb.pressures import pressures
from compliance.systems.workspace import Workspace

_RULE = "whb.tube_rupture"
_LEVELS = {"corrected_mawp": "Corrected MAWP", "corrected_hydrotest": "Corrected hydrotest", "nfpa_limit": "NFPA 69"}
_STYLES: tuple[LineStyle, ...] = ("solid", "dashed", "dotted", "dash-dot")


def exhibits(space: Workspace, findings: Sequence[Finding]) -> Iterator[Exhibit]:
    items, cases, flows = space.study["boiler_equipment"], space.cases("boiler_equipment"), space.cases("boilers")
    by_boiler = defaultdict(list)
    for finding in (finding for finding in findings if finding.rule == _RULE):
        by_boiler[items["boiler"][items.row_of[finding.subject]]].append(finding)
    for boiler, found in by_boiler.items():
        governing = min(found, key=lambda finding: (finding.verdict.rank, -len(finding._trace.turns)))
        yield _walk(boiler, governing, found)
        yield from _history(space, boiler, governing)
    yield from _matrix(space)
    caption = "Through the break, against the steady pressure where the train is described."
    yield from fact_listing(space, "Break flow", caption, flows, ["rupture_flow"], known(flows["rupture_flow"]))
    names = "mawp", "hydrotest_pressure", "steady_pressure", "dynamic_pressure", "modified_pressure"
    caption = "At each item's inlet."
    yield from fact_listing(
        space, "Pressures after a tube breaks", caption, cases, names, known(cases["steady_pressure"])
    )


def _walk(boiler: str, finding: Finding, findings: Sequence[Finding]) -> Walk:
    alike = sum(other._trace.turns == finding._trace.turns for other in findings)
    return Walk(
        f"{boiler}: the path of {finding.subject}, {finding.scenario or 'with no scenario'}",
        f"Heavy lines are the path of the governing case, which {alike:,} of this boiler's "
        f"{counted(len(findings), 'case')} took. Decision paths has every case.",
        _RULE,
        finding.subject,
        finding.scenario,
    )


def _history(space: Workspace, boiler: str, worst: Finding) -> Iterator[Plot]:
    solutions, cases = space.once(pressures), space.cases("boiler_equipment")
    ruptures = {scenario: each for (tag, scenario), each in solutions.ruptures.items() if tag == boiler}
    runs = {str(name): each.histories.get("dynamic_pressure") for name, each in ruptures.items()}
    if worst.scenario in ruptures:
        runs[f"{worst.scenario}, modified"] = ruptures[worst.scenario].histories.get("modified_pressure")
    atmosphere = space.study.site.atmosphere
    curves = {
        name: (run.time, run.pressures[solutions.place[worst.subject]] - atmosphere)
        for name, run in runs.items()
        if run
    }
    if not curves:
        return
    end = 4 * max(
        time[np.argmax(pressure >= pressure.max() - 0.02 * np.ptp(pressure))] for time, pressure in curves.values()
    )
    times = np.linspace(0, end, 160)
    row = np.flatnonzero(cases.subjects == worst.subject)[0]
    levels = ((label, float(space.rules.named(_RULE, name, cases)[row])) for name, label in _LEVELS.items())
    yield Plot(
        f"{boiler}: pressure at {worst.subject} after the break",
        "As calculated here, before any supplied pressure replaces or raises a peak.",
        Axis("Time", units.TIME),
        Axis("Pressure", units.PRESSURE),
        tuple(
            Line(name, tuple(zip(times.tolist(), np.interp(times, *curve).tolist(), strict=True)), style)
            for (name, curve), style in zip(curves.items(), _STYLES, strict=False)
        ),
        levels=tuple((label, level) for label, level in levels if np.isfinite(level)),
    )


def _matrix(space: Workspace) -> Iterator[Matrix]:
    cases, marks = space.cases("boiler_equipment"), defaultdict(set)
    probability = space.rules.named(_RULE, "probability", cases)
    for name, suffix in (("consequence", ""), ("economic_consequence", " ($)")):
        for boiler, row, column in zip(
            cases["boiler"], probability, space.rules.named(_RULE, name, cases), strict=True
        ):
            if isinstance(row, str) and isinstance(column, str):
                marks[row, column].add(boiler + suffix)
    if marks:
        yield Matrix(
            "Risk matrix",
            "The matrix in the rule file, with each boiler marked. ($) marks its economic consequence.",
            "Probability category",
            "Consequence category",
            space.rules.grid("whb.risk_matrix"),
            {cell: ", ".join(sorted(tags)) for cell, tags in marks.items()},
        )
