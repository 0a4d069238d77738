"""What flows in each pipe in each scenario. Grids have a row for each pipe and a column for each scenario."""

from dataclasses import dataclass

import numpy as np

from compliance import units
from compliance.facts import Column, Floats, Frame, Mask, Rows, column_of
from compliance.physics.flare_network import Gas, mix
from compliance.systems.devices.capacity import capacity, list_assumptions
from compliance.systems.devices.cases import device_cases
from compliance.systems.flare.network import Network
from compliance.systems.flare.tables import TAILPIPE_FLOW
from compliance.systems.workspace import Workspace

GAS_FACTS = ("flow", "temperature", "molar_mass", "viscosity", "z")


@dataclass(frozen=True)
class Streams:
    network: Network
    scenarios: Column  # the last is None, for results that name no scenario and for pipes that none loads
    devices: Frame
    pipe: Rows  # that each device case discharges into, or -1
    scenario: Rows  # of each device case
    relieving: Mask  # device cases that flow, or may
    unplaced: Mask  # of those, the ones that may or may not join the network
    flowing: Mask
    gas: Gas

    def supplied(self, space: Workspace, name: str) -> Floats:
        return _supplied_grid(space, self.scenarios, name)

    def reaching(self, cases: Mask) -> Mask:
        """The grid of pipes that any of these device cases flows through."""
        entering = np.zeros(self.flowing.shape)
        chosen = cases & (self.pipe >= 0)
        entering[self.pipe[chosen], self.scenario[chosen]] = 1
        return self.network.tree.accumulate(entering) > 0


def _supplied_grid(space: Workspace, scenarios: Column, name: str) -> Floats:
    pipes, column = space.study["pipes"], {scenario: index for index, scenario in enumerate(scenarios)}
    grid = np.full((len(pipes), len(scenarios)), np.nan)
    for (tag, scenario), value in space.supplied_values("pipes", name).items():
        grid[pipes.row_of[tag], column[scenario]] = value
    return grid


def streams(space: Workspace) -> Streams:
    network, devices = Network.of(space.study), space.once(device_cases)
    named = {*devices.scenarios, *(scenario for _, scenario in space.supplied_cases("pipes"))}
    scenarios = column_of([*sorted(filter(None, named)), None], units.TEXT)
    column = {name: index for index, name in enumerate(scenarios)}
    scenario = np.array([column[name] for name in devices.scenarios], dtype=np.intp)
    pipe = network.device_pipe[devices.parent_rows]

    supplied = space.supplied_cases("devices")
    has_result = np.array([case in supplied for case in zip(devices.subjects, devices.scenarios, strict=True)], bool)
    relieving = ((devices["has_load"] == 1) | has_result) & (devices["flow"] != 0)
    relieving |= space.supplied(devices, "sound_power") >= 0  # it flows, even if its load says that it stays shut
    has_case = np.isin(devices.parent_rows, devices.parent_rows[relieving | (devices["has_load"] == 1)])
    space.assume("A device with no load in any scenario adds nothing to the piping.", devices.subjects[~has_case])
    nowhere = relieving & (pipe < 0) & (network.device_outlet[devices.parent_rows] < 0) & (len(network.tree.into) > 0)
    elsewhere = nowhere & (space.supplied(devices, "back_pressure") >= 0)
    space.assume(
        "A device with a supplied back pressure and no node does not discharge into this network.",
        devices.subjects[elsewhere],
    )
    unplaced = nowhere & ~elsewhere

    open_ends = (network.tree.into < 0) & (network.pipe_outlet < 0)
    space.assume(
        "With no outlets listed, the piping ends where no pipe follows.", space.study["pipes"]["tag"][open_ends]
    )

    entering = relieving & (pipe >= 0)
    is_gas = np.isin(space.use(devices, "phase", entering), ["gas", "steam"])
    is_usable = is_gas & (devices["flow"] != 0)
    loads = Gas(*(np.where(is_usable, devices[name], np.nan)[entering] for name in GAS_FACTS))
    gas = mix(network.tree, len(scenarios), pipe[entering], scenario[entering], loads)
    _rate_tailpipes(space, network, gas, entering, scenario)
    unknown = _unknown_flows(space, network, scenarios, gas.flow)
    unknown[np.ix_(network.tree.into < 0, scenario[unplaced])] = True
    gas.flow[unknown] = np.nan
    gas.flow[_never_loaded(space, network, gas.flow), -1] = np.nan
    return Streams(network, scenarios, devices, pipe, scenario, relieving, unplaced, gas.flow != 0, gas)


def _rate_tailpipes(space: Workspace, network: Network, gas: Gas, entering: Mask, scenario: Rows) -> None:
    """A valve that pops passes all that it can. The headers see only the mean, which is the required flow."""
    cases, tree = space.once(device_cases), network.tree
    valves = entering & ~np.isin(cases["type"], ["control-valve", "rupture-disk"])
    if space.setting(TAILPIPE_FLOW) != "rated":
        text = "Tailpipes carry the required flow, not the valve's rated flow (tailpipe_flow: required)."
        space.assume(text, cases.subjects[valves & (cases["flow"] > 0)])
        return
    list_assumptions(space, space.once(capacity).cases, valves)
    extra = np.zeros(gas.flow.shape)
    surplus = np.maximum(space.once(capacity).rated_flow - cases["flow"], 0)
    np.add.at(extra, (network.device_pipe[cases.parent_rows[valves]], scenario[valves]), surplus[valves])
    in_service = (network.device_pipe >= 0) & (space.frame("devices")["spare"] != 1)
    served = np.bincount(network.device_pipe[in_service], minlength=len(tree.into))
    serves_one = tree.accumulate(served.astype(float)) <= 1
    gas.flow[:] += np.where(serves_one[:, None], tree.accumulate(extra), extra)


def _unknown_flows(space: Workspace, network: Network, scenarios: Column, flow: Floats) -> Mask:
    """Pipes that a supplied result shows to flow although no load does, and those after them."""
    mach, *sound = (_supplied_grid(space, scenarios, name) for name in ("exit_mach", "sound_power", "exit_sound_power"))
    pressures = [_supplied_grid(space, scenarios, name) for name in ("inlet_pressure", "exit_pressure")]
    has_no_loads = ~np.any(flow != 0, axis=0)
    shown = (
        (mach > 0) | np.isfinite(sound).any(axis=0) | (np.isfinite(pressures).any(axis=0) & has_no_loads & (mach != 0))
    )
    return network.tree.accumulate((shown & (flow == 0)).astype(float)) > 0


def _never_loaded(space: Workspace, network: Network, flow: Floats) -> Mask:
    """Pipes that serve a device but flow in no scenario have not been checked."""
    devices = np.bincount(network.device_pipe[network.device_pipe >= 0], minlength=len(flow))
    serves_a_device, never_flows = network.tree.accumulate(devices.astype(float)) > 0, np.all(flow == 0, axis=1)
    tags = space.study["pipes"]["tag"]
    space.assume(
        "A pipe that no device feeds carries no flow, and is not judged.", tags[never_flows & ~serves_a_device]
    )
    return np.asarray(never_flows & serves_a_device)
