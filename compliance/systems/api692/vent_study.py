"""The facts of each seal's vent study."""

import math
from collections.abc import Callable
from operator import methodcaller
from typing import TYPE_CHECKING

import numpy as np

from compliance.facts import Column, Frame, column_of, known
from compliance.systems.api692.layout import Layout, layouts
from compliance.systems.flare.hydraulics import highest_pressure
from compliance.systems.row import GapError, Row
from compliance.systems.workspace import Workspace
from compliance.units import TEXT

if TYPE_CHECKING:
    from compliance.systems.api692.stages import Stage

Solved = list["Stage | str"]  # for each seal: the stage, or what to enter for it
_HIGHER = "the network solved; the higher of the states as a relief device opens and after"


def vent_study(space: Workspace) -> dict[str, Solved]:
    seals, found = space.frame("seals"), layouts(space.study)
    _put_back_pressure(space, seals)
    paths = space.study["seal_paths"]
    modelled = set(
        paths["seal"][
            (paths["kind"] == "labyrinth") & (paths["style"] == "straight") & ~known(paths["measured_coefficient"])
        ]
    )
    has_model = np.array([tag in modelled for tag in seals.subjects], dtype=bool)
    model = space.use(seals, "carry_over", has_model)
    other = np.where(model == "vermes", "hodkinson", "vermes")
    everywhere, has_carbons = np.full(len(seals), True), seals["separation_seal"] != "labyrinth"
    intact = _solve(space, found, model, everywhere)
    failed = _solve(space, found, model, has_carbons, carbons_gone=True)

    def put(name: str, stages: Solved, value: Callable[["Stage"], float], method: str, absent: str = "") -> Column:
        values = [math.nan if isinstance(stage, str) else value(stage) for stage in stages]
        return space.put(seals, name, np.array(values), method, _gap(seals, stages, absent))

    chamber = put("secondary_chamber_pressure", intact, lambda stage: stage.pressure("secondary_chamber"), _HIGHER)
    compared = has_model & (space.supplied(seals, "secondary_chamber_pressure") < 0)
    space.put(seals, "uses_carry_over", compared, "a straight labyrinth with no measured coefficient was solved")
    alternative = _solve(space, found, other, compared)
    put(
        "other_model_pressure",
        alternative,
        lambda stage: stage.pressure("secondary_chamber"),
        "the other carry-over model",
    )
    for vent, end in (("primary", "flare"), ("secondary", "atmosphere")):
        put(f"{vent}_vent_flow", intact, methodcaller("vented", end), f"the flow into {end}")
        names = [None if isinstance(stage, str) else stage.governing(f"{vent}_chamber", end) for stage in intact]
        space.put(seals, f"{vent}_vent_restriction", column_of(names, TEXT), "the path that takes the most pressure")
    gone = put("failed_chamber_pressure", failed, lambda stage: stage.pressure("secondary_chamber"), _HIGHER)
    space.put(
        seals,
        "fastener_load",
        np.fmax(chamber, gone) * seals["loaded_area"],
        "the higher chamber pressure × loaded_area",
    )
    _put_line(space, "secondary_vent_pressure", "secondary-vent", intact, chamber)
    for prefix, stages in (("", intact), ("failed_", failed)):
        _put_line(space, f"{prefix}separation_gas_pressure", "separation-gas", stages, chamber)
        put(f"{prefix}bearing_flow", stages, _bearing_flow, "the flow into bearing", "Add its path to bearing")
        put(
            f"{prefix}oil_tank_pressure",
            stages,
            _tank_pressure,
            _HIGHER,
            "Add paths from bearing to oil_tank to atmosphere",
        )
    return {"intact": intact, "failed": failed}


def _solve(
    space: Workspace, found: dict[str, Layout], model: Column, wanted: Column, carbons_gone: bool = False
) -> Solved:
    seals, solved = space.frame("seals"), Solved()
    for row, tag in enumerate(seals.subjects):
        if not wanted[row] or not found[tag].ends:
            solved.append(f"Describe the paths of {tag} in seal_paths.")
            continue
        from compliance.systems.api692.stages import solve_stage  # scipy is slow to import

        try:
            solved.append(solve_stage(space, Row(space, seals, row), found[tag], model[row], carbons_gone))
        except GapError as gap:
            solved.append(str(gap))
    return solved


def _gap(seals: Frame, stages: Solved, absent: str) -> Callable[[int], str]:
    def gap(row: int) -> str:
        return stage if isinstance(stage := stages[row], str) else f"{absent} for {seals.subjects[row]} in seal_paths."

    return gap


def _bearing_flow(stage: "Stage") -> float:
    arriving = stage.arriving("bearing")
    return sum(max(rate, 0.0) for rate, _, _ in arriving) if "bearing" in stage.peaks else math.nan


def _tank_pressure(stage: "Stage") -> float:
    is_vented = any(other == "atmosphere" for _, other, _ in stage.arriving("bearing"))
    return stage.pressure("bearing" if is_vented and "oil_tank" not in stage.peaks else "oil_tank")


def _put_line(space: Workspace, name: str, line: str, stages: Solved, chamber: Column) -> None:
    seals = space.frame("seals")
    marked = np.array([math.nan if isinstance(stage, str) else stage.line_pressure(line) for stage in stages])
    # Our network no longer stands for a chamber pressure that was supplied.
    is_bound = np.isnan(marked) | (space.supplied(seals, "secondary_chamber_pressure") >= 0)

    def method(row: int) -> str:
        return (
            "the intact secondary chamber's pressure, as an upper bound"
            if is_bound[row]
            else f"the highest in the {line} line"
        )

    def gap(row: int) -> str:
        return seals.fact("secondary_chamber_pressure").provenance(row)[1].partition(" Or supply")[0]

    space.put(seals, name, np.where(is_bound, chamber, marked), method, gap, compared=~is_bound)


def _put_back_pressure(space: Workspace, seals: Frame) -> None:
    entered, nodes = seals.fact("flare_pressure"), seals["flare_node"]
    network = np.array([highest_pressure(space, node) if node else math.nan for node in nodes])
    pressure = np.where(known(nodes), np.where(entered.values > network, entered.values, network), entered.values)

    def method(row: int) -> str:
        return (
            "flare_pressure" if pressure[row] == entered.values[row] else f"the highest at {nodes[row]} in any scenario"
        )

    def gap(row: int) -> str:
        return (
            f"Complete the flare network: {nodes[row]} has no pressure yet."
            if nodes[row]
            else entered.provenance(row)[1]
        )

    space.put(seals, "vent_back_pressure", pressure, method, gap)
