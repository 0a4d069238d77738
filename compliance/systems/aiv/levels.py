"""Sound power at each device and along each pipe."""

import numpy as np

from compliance.facts import Column, Floats, Mask
from compliance.physics import acoustics
from compliance.problems import Problem, few
from compliance.result import TOLERANCE
from compliance.study.model import Study
from compliance.systems.aiv.frequent_use import put_frequent_use
from compliance.systems.aiv.likelihood import put_likelihood
from compliance.systems.devices.limits import relieving_pressures
from compliance.systems.flare.hydraulics import Hydraulics, hydraulics
from compliance.systems.workspace import Workspace, gaps_in

_SOURCE_FACTS = ("flow", "temperature", "molar_mass", "relieving_pressure", "back_pressure")


def sound_levels(space: Workspace) -> None:
    solution = space.once(hydraulics)
    flow, cases, cells = solution.flow, solution.cases, solution.cells
    pipes, flowing = space.frame("pipes"), flow.flowing[cells]
    in_use = np.asarray(flow.flowing.any(axis=1))
    loss = acoustics.attenuation(pipes["length"], space.use(pipes, "inner_diameter", in_use))

    entering = flow.relieving & (flow.pipe >= 0)
    sources = flow.pipe[entering], flow.scenario[entering], _device_levels(space, solution)[entering]
    exit_source = _choked_exits(space, solution)
    held_inlet, held_exit = flow.supplied(space, "sound_power"), flow.supplied(space, "exit_sound_power")
    rows, columns = np.nonzero(_unheard(space, solution))
    sources = (
        np.append(sources[0], rows),
        np.append(sources[1], columns),
        np.append(sources[2], np.full(len(rows), np.nan)),
    )
    levels = acoustics.carry(flow.network.tree, sources, loss, exit_source, held_inlet, held_exit)

    gap = _LevelGaps(space, solution, exit_source)
    inlet = space.put(cases, "sound_power", levels.inlet[cells], "energy sum of the levels arriving", gap)
    space.put(cases, "choke_sound_power", exit_source[cells], "Smith, Equation 2, across the choked exit", gap)
    at_exit = space.put(cases, "exit_sound_power", levels.exit[cells], "less attenuation, plus any choked exit", gap)
    only_fades = (exit_source[cells] == -np.inf) & np.isnan(held_exit[cells])
    peak = np.where(only_fades, inlet, np.maximum(inlet, at_exit))

    def where(row: int) -> str:
        return "the level at the pipe's exit" if peak[row] > inlet[row] else "the level at the pipe's inlet"

    space.put(cases, "peak_sound_power", np.where(np.isfinite(inlet), peak, np.nan), where, gap)
    ratio = space.use(cases, "outer_diameter", flowing) / space.use(cases, "wall", flowing)
    ratio_gap = gaps_in(cases, "wall", "outer_diameter")
    space.put(cases, "diameter_to_wall", np.where(flowing, ratio, np.nan), "outer_diameter / wall", ratio_gap)
    put_frequent_use(space, solution)
    put_likelihood(space, cases)


def check_ratios(study: Study) -> list[Problem]:
    """D/t is judged in each scenario, so one supplied without a scenario would be passed over."""
    results = study["results"]
    if not len(study["loads"]) and not any(results["scenario"]):
        return []
    mend = "Name the scenario, or enter outer_diameter and wall in pipes."
    return [
        results.problem(row, "diameter_to_wall", "diameter_to_wall is supplied without a scenario.", mend)
        for row in np.flatnonzero(np.isfinite(results["diameter_to_wall"])).tolist()
        if results["scenario"][row] is None
    ]


def _device_levels(space: Workspace, solution: Hydraulics) -> Column:
    devices, atmosphere = space.once(relieving_pressures), space.study.site.atmosphere
    relieving = devices.fact("relieving_pressure")
    phases = devices["phase"]
    is_gas = np.isin(phases, ["gas", "steam"])
    level = acoustics.source_level(
        np.where(is_gas, devices["flow"], np.nan),
        relieving.values + atmosphere,
        devices["back_pressure"] + atmosphere,
        devices["temperature"],
        devices["molar_mass"],
    )
    used = np.isfinite(level) & (space.supplied(devices, "sound_power") < 0)
    for name in ("relieving_pressure", "molar_mass"):
        space.use(devices, name, used)
    space.use(devices, "fire", used & np.asarray(relieving.assumed))
    missing = gaps_in(devices, *_SOURCE_FACTS)

    def gap(row: int) -> str:
        tag = devices.subjects[row]
        if phases[row] and not is_gas[row]:
            return f"{tag} relieves {phases[row]} flow, whose sound power is not calculated."
        return missing(row) or f"The back pressure of {tag} is not below its relieving pressure: correct that first."

    return space.put(devices, "sound_power", level, "Smith, Equation 2, across the device", gap)


def _choked_exits(space: Workspace, solution: Hydraulics) -> Floats:
    """The level of each pipe's exit as a source: minus infinity where it does not choke, NaN where that is unknown."""
    flow, pressures = solution.flow, solution.pressures
    pipes, supplied_mach = space.frame("pipes"), flow.supplied(space, "exit_mach")
    exit_pressure = np.fmax(pressures.choke, flow.supplied(space, "exit_pressure") + space.study.site.atmosphere)
    chokes = (pressures.choke > pressures.downstream) | (supplied_mach >= 1 - TOLERANCE)
    chokes |= np.isnan(pressures.downstream) & (pressures.exit_mach >= 1 - TOLERANCE)  # from a supplied exit pressure
    tee = space.use(pipes, "ends_in_tee", np.asarray(chokes.any(axis=1)))[:, None] == 1
    level = acoustics.source_level(
        flow.gas.flow, exit_pressure, pressures.downstream, flow.gas.temperature, flow.gas.molar_mass, tee
    )
    is_known = ~flow.flowing | np.isfinite(supplied_mach) | np.isfinite(pressures.choke + pressures.downstream)
    has_loads = flow.reaching(flow.relieving & (flow.devices["has_load"] == 1))[flow.network.tree.root]
    has_hydraulics = has_loads & np.isfinite(solution.outlet_pressure)[:, None]
    space.assume(
        "No pipe's exit chokes: without loads and an outlet pressure there are no hydraulics, so only the devices' "
        "sound levels are carried.",
        pipes.subjects[np.any(~is_known & ~has_hydraulics & ~_unheard(space, solution), axis=1)],
    )
    return np.where(chokes, level, np.where(is_known | ~has_hydraulics, -np.inf, np.nan))


def _unheard(space: Workspace, solution: Hydraulics) -> Mask:
    """Pipes that flow with sound of unknown level: from a device without a node, or from no stated source."""
    flow = solution.flow
    held = np.isfinite(flow.supplied(space, "sound_power")) | np.isfinite(flow.supplied(space, "exit_sound_power"))
    heard = flow.reaching(flow.relieving) | (flow.network.tree.accumulate(held.astype(float)) > 0)
    heard[:, flow.scenario[flow.unplaced]] = False
    return flow.flowing & ~heard


class _LevelGaps:
    def __init__(self, space: Workspace, solution: Hydraulics, exit_source: Floats) -> None:
        self.solution, self.exit_source = solution, exit_source
        self.pipes = space.frame("pipes")
        self.known: dict[tuple[int, int], str] = {}

    def __call__(self, row: int) -> str:
        pipe, scenario = (int(index[row]) for index in self.solution.cells)
        key = int(self.solution.flow.network.tree.root[pipe]), scenario
        if key not in self.known:
            self.known[key] = few(self._mends(*key))
        return self.known[key]

    def _mends(self, root: int, scenario: int) -> list[str]:
        flow, gaps = self.solution.flow, self.solution.gaps
        in_tree, levels = flow.network.tree.root == root, flow.devices.fact("sound_power")
        silent = flow.relieving & (flow.scenario == scenario) & (flow.pipe >= 0) & np.isnan(levels.values)
        mends = gaps.unplaced(scenario)
        for case in np.flatnonzero(silent & in_tree[flow.pipe]).tolist():
            mends.append(
                f"{flow.devices.subjects[case]} has no level. {levels.provenance(case)[1].partition(' Or supply')[0]}"
            )
        mends += map(gaps.of_pipe, np.flatnonzero(in_tree & flow.flowing[:, scenario] & gaps.pipe_has_gap).tolist())
        return mends or [gaps.for_pipe(root, scenario)]
