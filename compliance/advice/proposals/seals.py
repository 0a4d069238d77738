"""Larger vent lines, and a rupture disk on the primary vent. Its study has one seal."""

from collections.abc import Iterator

import numpy as np

from compliance import units
from compliance.advice.editing import Edit, typed
from compliance.advice.pipe_specs import Spec, larger
from compliance.advice.proposals.series import Proposal, Series
from compliance.result import Finding
from compliance.systems.api692.layout import CHAMBERS, layouts
from compliance.systems.workspace import Workspace

_SCHEDULE = "80"
_MOST_STEPS = 4


def for_vents(space: Workspace, finding: Finding) -> Iterator[Series]:
    primary, secondary = _line(space, "flare"), _line(space, "atmosphere")
    if finding.rule == "api692.oil_tank" and (tank_vent := _line(space, "atmosphere", is_oil=True)) is not None:
        yield Series(_enlargements(space, tank_vent))
    paths, governing = space.study["seal_paths"], space.frame("seals")["primary_vent_restriction"][0]
    if primary is not None and governing == paths["tag"][primary]:
        yield Series(_enlargements(space, primary))
    elif primary is not None:
        yield Series(_disks(space, primary))
    if secondary is not None:
        yield Series(_enlargements(space, secondary))


def _line(space: Workspace, end: str, is_oil: bool = False) -> int | None:
    """The longest pipe between a chamber and this end."""
    paths, layout = space.study["seal_paths"], layouts(space.study)[space.study["seals"]["tag"][0]]
    ends = {row: {*pair} for row, pair in layout.ends.items() if bool({"bearing", "oil_tank"} & {*pair}) == is_oil}
    nodes, found = [end], set[int]()
    for node in nodes:
        for row in (row for row, pair in ends.items() if node in pair and row not in found):
            found.add(row)
            nodes += sorted(ends[row] - {*nodes, *CHAMBERS, *layout.held, "oil_tank"})
    lines = [
        row for row in sorted(found) if paths["kind"][row] in ("pipe", "rupture-disk") and paths["length"][row] > 0
    ]
    return max(lines, key=lambda row: paths["length"][row], default=None)


def _bore(space: Workspace, spec: Spec) -> str:
    return typed(spec.size.inner_diameter, units.SHORT_LENGTH, space.study.units, up=False)


def _enlargements(space: Workspace, row: int) -> Iterator[Proposal]:
    paths = space.study["seal_paths"]
    for spec in larger(paths["inner_diameter"][row], _SCHEDULE)[:_MOST_STEPS]:
        yield Proposal(
            f"Enlarge {paths['tag'][row]} to {spec}.", [Edit("seal_paths", row, {"inner_diameter": _bore(space, spec)})]
        )


def _disks(space: Workspace, row: int) -> Iterator[Proposal]:
    """A new line beside the old, of the same length and fittings, from its upstream end to the flare."""
    paths, rules, system = space.study["seal_paths"], space.rules, space.study.units
    burst = typed(rules.number("api692.remedy_burst_pressure"), units.PRESSURE_DIFFERENCE, system, up=True)
    loss = rules.number("api692.remedy_disk_loss") + np.nan_to_num(paths["loss_coefficient"][row])
    line = {name: paths[name][row] for name in ("seal", "from", "fittings")} | {
        "tag": f"{paths['tag'][row]}, relief",
        "to": "flare",
        "kind": "rupture-disk",
        "length": typed(paths["length"][row], units.SHORT_LENGTH, system, up=True),
        "loss_coefficient": f"{loss:g}",
        "burst_pressure": burst,
    }
    for spec in larger(0.9 * paths["inner_diameter"][row], _SCHEDULE)[: _MOST_STEPS + 1]:
        text = f"Add a line of {spec} beside {paths['tag'][row]}, with a rupture disk that bursts at {burst}."
        yield Proposal(text, [Edit("seal_paths", None, line | {"inner_diameter": _bore(space, spec)})])
