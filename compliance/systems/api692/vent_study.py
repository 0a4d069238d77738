"""The facts of each seal's vent study."""

import math

import numpy as np

from compliance.facts import Column, Frame, column_of, known
from compliance.systems.api692.layout import Layout, layouts
from compliance.systems.api692.results import CHAMBER, Solved, seal_results
from compliance.systems.flare.hydraulics import highest_pressure
from compliance.systems.gaps import GapError
from compliance.systems.row import Row
from compliance.systems.workspace import Workspace
from compliance.units import TEXT


def vent_study(space: Workspace) -> dict[str, Solved]:
    seals, found, paths = space.frame("seals"), layouts(space.study), space.study["seal_paths"]
    _put_back_pressure(space, seals)
    is_modelled = (paths["kind"] == "labyrinth") & (paths["style"] == "straight")
    modelled = set(paths["seal"][is_modelled & ~known(paths["measured_coefficient"])])
    has_model = np.array([tag in modelled for tag in seals.subjects], dtype=bool)
    model = space.use(seals, "carry_over", has_model)
    chosen = _solve_both(space, found, model, np.full(len(seals), True))
    other = _solve_both(space, found, np.where(model == "vermes", "hodkinson", "vermes"), has_model)
    space.put(seals, "uses_carry_over", has_model, "a straight labyrinth has no measured coefficient")

    facts, other_facts = seal_results(space, chosen, is_chosen=True), seal_results(space, other, is_chosen=False)
    for name, fact in facts.items():
        values = space.put(seals, name, fact.values, fact.method, fact.gap, compared=fact.is_solved)
        if name != "primary_vent_flow":
            by_other = np.where(space.is_supplied(seals, name), values, other_facts[name].values)
            other_name = "other_model_pressure" if name == CHAMBER else f"other_{name}"
            by_other = np.where(has_model, by_other, np.nan)
            space.put(seals, other_name, by_other, "the other carry-over model, unless supplied", other_facts[name].gap)
    for vent, end in (("primary", "flare"), ("secondary", "atmosphere")):
        names = [None if isinstance(x, str) else x.governing(f"{vent}_chamber", end) for x in chosen["intact"]]
        space.put(seals, f"{vent}_vent_restriction", column_of(names, TEXT), "the path that takes the most pressure")
    load = np.fmax(seals[CHAMBER], seals["failed_chamber_pressure"]) * seals["loaded_area"]
    space.put(seals, "fastener_load", load, "the higher chamber pressure × loaded_area")
    return chosen


def _solve_both(space: Workspace, found: dict[str, Layout], model: Column, wanted: Column) -> dict[str, Solved]:
    has_carbons = space.frame("seals")["separation_seal"] != "labyrinth"
    return {
        "intact": _solve(space, found, model, wanted),
        "failed": _solve(space, found, model, wanted & has_carbons, carbons_gone=True),
    }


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
