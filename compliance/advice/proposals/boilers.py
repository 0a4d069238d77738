"""A second check valve, or the MAWP that an item needs. Its study has one boiler."""

from collections.abc import Iterator

import numpy as np

from compliance import units
from compliance.advice.editing import Edit, typed
from compliance.advice.proposals.series import Series, one
from compliance.result import Finding
from compliance.systems.workspace import Workspace


def for_rupture(space: Workspace, finding: Finding) -> Iterator[Series]:
    boilers, items, cases = space.study["boilers"], space.study["boiler_equipment"], space.cases("boiler_equipment")
    if boilers["check_valves"][0] != "two-dissimilar" and np.isfinite(boilers["steam_volume"][0]):
        valves = Edit("boilers", 0, {"check_valves": "two-dissimilar", "modified_check_valves": None})
        yield one(f"Fit a second, dissimilar check valve in the steam line of {boilers['tag'][0]}.", valves)
    own, row = cases.subjects == finding.subject, items.row_of[finding.subject]
    pressure, limit = (space.rules.named(finding.rule, name, cases)[own] for name in ("latest_pressure", "code_limit"))
    factor = np.fmax.reduce(np.fmin(pressure, cases["steady_pressure"][own]) / limit)
    if factor > 1:
        rated = [name for name in ("mawp", "hydrotest_pressure") if np.isfinite(items[name][row])]
        cells = {name: typed(factor * items[name][row], units.PRESSURE, space.study.units, up=True) for name in rated}
        tested = f", tested at {cells['hydrotest_pressure']}" if len(cells) > 1 else ""
        yield one(
            f"Rerate or replace {finding.subject} for an MAWP of {cells['mawp']}{tested}.",
            Edit("boiler_equipment", row, cells),
        )
