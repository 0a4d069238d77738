"""Larger lines, heavier walls and balanced valves."""

from collections.abc import Iterator, Sequence

import numpy as np

from compliance.advice.editing import Edit
from compliance.advice.pipe_specs import Spec, every_size, heavier, larger, larger_pipes, respecified
from compliance.advice.proposals.series import Proposal, Series, one
from compliance.problems import listed
from compliance.result import Finding
from compliance.systems.flare.geometry import sized_pipes
from compliance.systems.flare.hydraulics import hydraulics
from compliance.systems.workspace import Workspace

_MOST_STEPS = 4  # in size
_NOTABLE_SHARE = 0.1  # of the back pressure


def _enlargements(space: Workspace, rows: Sequence[int]) -> Iterator[Proposal]:
    pipes = space.frame("pipes")
    options = [larger_pipes(space, row) for row in rows]
    for specs in list(zip(*options, strict=False))[:_MOST_STEPS]:
        words = (f"{pipes.subjects[row]} to {spec}" for row, spec in zip(rows, specs, strict=True))
        edits = [respecified(space, row, spec) for row, spec in zip(rows, specs, strict=True)]
        yield Proposal(f"Enlarge {listed(words, 6)}.", edits)


def _upstream(space: Workspace, row: int) -> list[int]:
    return [int(each) for each in np.flatnonzero(space.once(hydraulics).flow.network.tree.into == row)]


def larger_lines(space: Workspace, finding: Finding) -> Iterator[Series]:
    """The pipes that take the most pressure on the device's way out: each alone, then together."""
    solution, way = space.once(hydraulics), []
    pipe = int(solution.flow.network.device_pipe[space.study["devices"].row_of[finding.subject]])
    while pipe >= 0:
        way.append(pipe)
        pipe = int(solution.flow.network.tree.into[pipe])
    scenario = list(solution.flow.scenarios).index(finding.scenario)
    drops = (solution.pressures.inlet - solution.pressures.downstream)[way, scenario]
    if not way or not np.isfinite(drops).all():
        return
    notable = [
        way[place] for place in np.argsort(-drops, kind="stable") if drops[place] >= _NOTABLE_SHARE * drops.sum()
    ]
    for row in notable[:2]:
        yield Series(_enlargements(space, [row]))
    for rows in dict.fromkeys((tuple(notable[:2]), tuple(notable), tuple(way))):
        if len(rows) > 1:
            yield Series(_enlargements(space, rows), is_last_resort=True)


def for_back_pressure(space: Workspace, finding: Finding) -> Iterator[Series]:
    yield from larger_lines(space, finding)
    devices = space.study["devices"]
    row = devices.row_of[finding.subject]
    if devices["type"][row] == "conventional":
        yield one(f"Make {finding.subject} a balanced bellows valve.", Edit("devices", row, {"type": "bellows"}))


def for_velocity(space: Workspace, finding: Finding) -> Iterator[Series]:
    row = space.study["pipes"].row_of[finding.subject]
    yield Series(_enlargements(space, [row]))
    # The lower pressure at its inlet speeds up the pipes that feed it.
    if feeders := _upstream(space, row):
        yield Series(_enlargements(space, [row, *feeders]), is_last_resort=True)


def for_vibration(space: Workspace, finding: Finding) -> Iterator[Series]:
    pipes, row = space.once(sized_pipes), space.study["pipes"].row_of[finding.subject]
    outside, wall = pipes["outer_diameter"][row], pipes["wall"][row]
    sizes = [nps for nps in every_size() if abs(Spec(nps, "STD").size.outer_diameter / outside - 1) < 0.01]
    specs = heavier(sizes[0], wall) if sizes else []

    def remade(spec: Spec) -> Proposal:
        return Proposal(f"Make {finding.subject} {spec}.", [respecified(space, row, spec)])

    yield Series(map(remade, specs))
    # A thicker wall narrows the bore, and a choked exit is itself a source, so a larger pipe may be needed too.
    larger_specs = (
        each for spec in larger(pipes["inner_diameter"][row], "STD")[:2] for each in heavier(spec.nps, 0.98 * wall)
    )
    yield Series(map(remade, larger_specs), is_last_resort=True)
