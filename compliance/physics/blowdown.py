"""A boiler blowing down through a broken tube: a saturated drum, back flow from the header, and the train filling."""

import math
import warnings
from dataclasses import dataclass, replace

import numpy as np
from scipy.integrate import BDF, LSODA

from compliance.physics.arrays import Array, Number
from compliance.physics.steam import Saturation, SteamError, break_flux, saturation
from compliance.physics.sulfur_train import Train

_MOST_STEPS = 5_000
_LONGEST = 1e7  # s
_EMPTY = 1.05  # of the outlet's pressure: a drum below this is spent, once no item's pressure is still rising
_NEARLY_DRY = 0.01  # of the drum's mass as water, below which the break draws what the drum holds
_SMOOTHING = 1e-5  # of a pressure: flow is linear in so small a difference, where a square root would stall the solver


@dataclass(frozen=True)
class Drum:
    pressure: float
    steam_volume: float
    water_mass: float


@dataclass(frozen=True)
class BackFlow:
    """From a header of saturated steam at the drum's first pressure: the lesser of `most` and what `resistance` passes.

    With no resistance and no most, the header holds the drum at its pressure.
    """

    resistance: float = 0.0  # K in p_header² − p² = K m²
    most: float = math.inf


@dataclass(frozen=True)
class History:
    time: Array
    drum_pressure: Array
    drum_mass: Array
    break_flow: Array
    break_enthalpy: Array
    back_flow: Array
    vented: Array  # vapour leaving the last item, in kg/s
    pressures: Array  # a row for each item


def _energy_terms(state: Saturation) -> tuple[float, float]:
    """a and b in U = a M + b V, for any saturated mixture at this pressure."""
    water, steam = state.water, state.steam
    b = (steam.enthalpy - water.enthalpy) / (steam.volume - water.volume) - state.pressure
    return water.enthalpy - (state.pressure + b) * water.volume, b


class _Model:
    """Its state is the drum's pressure and mass, then the pressure in each volume."""

    def __init__(self, drum: Drum, quality: float, area: float, train: Train, back: BackFlow) -> None:
        self.quality, self.area, self.train, self.back = quality, area, train, back
        self.header = saturation(drum.pressure)
        self.volume = drum.steam_volume + drum.water_mass * self.header.water.volume
        self.capacity = train.capacity
        mass = drum.water_mass + drum.steam_volume / self.header.steam.volume
        self.start = np.array([drum.pressure, mass, *[train.outlet_pressure] * len(train.volume)])
        self.dry_mass = _NEARLY_DRY * mass

    def _drawn_quality(self, drum: Saturation, mass: float) -> float:
        held = (self.volume / mass - drum.water.volume) / (drum.steam.volume - drum.water.volume)
        wetness = min(1.0, max(0.0, mass * (1 - held) / self.dry_mass))
        return wetness * self.quality + (1 - wetness) * max(held, self.quality)

    def _back_flow(self, pressure: float, holding: float) -> float:
        if self.back == BackFlow():
            return holding
        header = self.header.pressure
        drive = max(header**2 - pressure**2, 0.0)
        opening = drive / (drive + _SMOOTHING * header**2)
        passed = math.sqrt(drive * opening / self.back.resistance) if self.back.resistance else math.inf
        return min(passed, self.back.most * opening) if drive else 0.0

    def flows(self, state: Array) -> tuple[Array, tuple[float, ...]]:
        # The solver's trial steps may overshoot what is possible.
        pressure = min(max(float(state[0]), self.train.outlet_pressure / 2), self.header.pressure * 1.001)
        mass = max(float(state[1]), 1e-9 * self.dry_mass)
        volumes = np.maximum(state[2:], self.train.outlet_pressure / 2)
        drum = saturation(pressure)
        quality = self._drawn_quality(drum, mass)
        enthalpy = drum.mixture(quality).enthalpy
        near = _SMOOTHING * 100 * pressure
        drive = min(1.0, max(0.0, (pressure - volumes[0]) / near))
        leaving = drive * self.area * break_flux(drum, min(quality, 1.0), min(float(volumes[0]), pressure - near))

        (a, b), (a_below, b_below) = _energy_terms(drum), _energy_terms(saturation(pressure * (1 - 1e-5)))
        stiffness = (mass * (a - a_below) + self.volume * (b - b_below)) / (pressure * 1e-5)
        supply = self.header.steam.enthalpy - a
        entering = self._back_flow(pressure, leaving * (enthalpy - a) / supply)

        share, factor = self.train.vapour(enthalpy)
        squares = volumes**2 - np.append(volumes[1:], self.train.outlet_pressure) ** 2
        onward = squares / np.sqrt(
            self.train.resistance * factor * (np.abs(squares) + _SMOOTHING**2 * 1e3 * volumes**2)
        )
        filling = (np.append(share * leaving, onward[:-1]) - onward) / self.capacity
        rates = np.array([(entering * supply - leaving * (enthalpy - a)) / stiffness, entering - leaving, *filling])
        return rates, (leaving, enthalpy, entering, float(onward[-1]))


def blow_down(drum: Drum, quality: float, area: float, train: Train, back: BackFlow) -> History:
    """Until the drum has settled, and the train with it. Raises SteamError if it cannot be followed that far."""
    lumped, node = _lumped(train)
    model = _Model(drum, quality, area, lumped, back)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # a solver that fails also warns, and the finding already says so
        try:
            times, states = _follow(model, LSODA)
        except SteamError:
            times, states = _follow(model, BDF)  # slower, but it starts stiff, where LSODA must find that out
    flows = [model.flows(state)[1] for state in states]
    state = np.array(states).T
    pressures = np.vstack([state[2:], np.full(len(times), train.outlet_pressure)])[node]
    leaving, enthalpy, entering, vented = np.array(flows).T
    return History(np.array(times), state[0], state[1], leaving, enthalpy, entering, vented, pressures)


def _follow(model: _Model, method: type[LSODA | BDF]) -> tuple[list[float], list[Array]]:
    solver = method(lambda _, y: model.flows(y)[0], 0.0, model.start, _LONGEST, rtol=1e-6, atol=1e-7 * model.start)
    times, states = [0.0], [model.start]
    while solver.status == "running":
        try:
            has_failed = bool(solver.step()) or len(times) > _MOST_STEPS or not np.isfinite(solver.y).all()
        except ValueError:  # its linear algebra refuses a rate that has overflowed
            has_failed = True
        if has_failed:
            raise SteamError(f"the integration failed {solver.t:.3g} s after the break")
        times.append(solver.t)
        states.append(solver.y.copy())
        if solver.y[0] < _EMPTY * model.train.outlet_pressure and (states[-1][2:] <= states[-2][2:]).all():
            break
    return times, states


def _lumped(train: Train) -> tuple[Train, Number]:
    """Items with no resistance between them share one pressure. Also gives each item's place among those volumes."""
    resists = train.resistance > 0
    if not resists.any():
        raise SteamError("the train has no resistance")
    node: Number = np.cumsum(resists) - resists
    capacity: Number = np.bincount(node, train.volume / train.temperature)[: resists.sum()]
    lumped = replace(train, resistance=train.resistance[resists], volume=capacity, temperature=np.ones(len(capacity)))
    return lumped, node
