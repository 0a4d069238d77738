"""Pressures through a flare network, for all scenarios at once, marching upstream from each outlet (KAFLO)."""

from dataclasses import dataclass

import numpy as np

from compliance.physics.arrays import Array, Number
from compliance.physics.pipe_flow import darcy_friction, isothermal_pressure_ratio, isothermal_sound_speed
from compliance.physics.tree import Indices, PipeTree


@dataclass(frozen=True)
class Gas:
    flow: Array
    temperature: Array
    molar_mass: Array
    viscosity: Array
    z: Array


@dataclass(frozen=True)
class Pipes:
    bore: Array
    length: Array  # with the equivalent length of fittings
    roughness: Array
    loss_coefficient: Array


@dataclass(frozen=True)
class Pressures:
    """Each is what this calculation finds from the values downstream, whether or not it is itself held."""

    downstream: Array
    exit: Array
    inlet: Array
    exit_mach: Array
    choke: Array  # the exit pressure at Mach 1
    friction: Array


def mix(tree: PipeTree, scenarios: int, pipe: Indices, scenario: Indices, loads: Gas) -> Gas:
    """The gas in every pipe, from loads that each enter one pipe in one scenario.

    Molar mass and Z by mole fraction, temperature by mass, viscosity by mole fraction times sqrt(M).
    """
    shape = len(tree.into), scenarios
    cell = pipe * scenarios + scenario
    entering = np.stack([np.bincount(cell, term, shape[0] * shape[1]).reshape(shape) for term in _terms(loads)], axis=1)
    return _mixed(*tree.accumulate(entering.astype(float, copy=False)).swapaxes(0, 1))


def _terms(gas: Gas) -> tuple[Array, ...]:
    """What adds up when streams join."""
    moles = gas.flow / gas.molar_mass
    weight = moles * np.sqrt(gas.molar_mass)
    return gas.flow, moles, gas.flow * gas.temperature, weight, weight * gas.viscosity, moles * gas.z


def _mixed(flow: Array, moles: Array, heat: Array, weight: Array, viscosity: Array, z: Array) -> Gas:
    with np.errstate(invalid="ignore"):
        return Gas(flow, heat / flow, flow / moles, viscosity / weight, z / moles)


def march(
    tree: PipeTree,
    pipes: Pipes,
    gas: Gas,
    outlet_pressure: Array,
    held_exit: Array | None = None,
    held_inlet: Array | None = None,
) -> Pressures:
    """`outlet_pressure` is read for the pipes that end at an outlet. A held pressure that is not NaN is used."""
    friction, resistance, choke = _friction(pipes, np.s_[:, None], gas)
    downstream, inlet, mach = (np.empty_like(choke) for _ in range(3))
    for depth, level in enumerate(tree.levels):
        if depth == 0:
            beyond = np.broadcast_to(outlet_pressure[level, None], (len(level), choke.shape[1]))
        else:
            beyond = _held(inlet, held_inlet, tree.into[level])
        downstream[level] = beyond
        if held_exit is not None:
            beyond = _held(downstream, held_exit, level)
        sonic = choke[level]
        exit_pressure = np.maximum(beyond, sonic)
        mach[level] = exit_mach = sonic / exit_pressure
        inlet[level] = exit_pressure * isothermal_pressure_ratio(exit_mach, resistance[level])
    return Pressures(downstream, np.maximum(downstream, choke), inlet, mach, choke, friction)


def _friction(pipes: Pipes, rows: Number, gas: Gas) -> tuple[Array, Array, Array]:
    """The friction factor, f L / D + K, and the exit pressure at Mach 1."""
    idle, bore = gas.flow == 0, pipes.bore[rows]
    flux = gas.flow / (np.pi / 4 * bore * bore)
    friction = darcy_friction(flux * bore / gas.viscosity, pipes.roughness[rows] / bore)
    resistance = np.where(idle, 0.0, friction * (pipes.length[rows] / bore) + pipes.loss_coefficient[rows])
    choke = np.where(idle, 0.0, flux * isothermal_sound_speed(gas.temperature, gas.molar_mass, gas.z))
    return friction, resistance, choke


def pressure_when_shut(
    tree: PipeTree, pipes: Pipes, gas: Gas, outlet_pressure: Array, pipe: Indices, scenario: Indices, loads: Gas
) -> Array:
    """At each load's pipe, with that load taken out and the rest of its scenario flowing."""
    way, steps = pipe.copy(), []
    while len(cases := np.flatnonzero(way >= 0)):
        steps.append((cases, way[cases]))
        way[cases] = tree.into[way[cases]]
    pressure, totals, own = outlet_pressure[tree.root[pipe]], _terms(gas), _terms(loads)
    for cases, at in reversed(steps):
        rest = _mixed(*(total[at, scenario[cases]] - each[cases] for total, each in zip(totals, own, strict=True)))
        rest.flow[rest.flow <= 1e-9 * loads.flow[cases]] = 0
        _, resistance, choke = _friction(pipes, at, rest)
        exit_pressure = np.maximum(pressure[cases], choke)
        pressure[cases] = exit_pressure * isothermal_pressure_ratio(choke / exit_pressure, resistance)
    return pressure


def _held(computed: Array, held: Array | None, rows: Indices) -> Array:
    return computed[rows] if held is None else np.where(np.isnan(held[rows]), computed[rows], held[rows])
