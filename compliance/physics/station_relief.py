"""The pressure that a station's relief valve needs to pass a flow, with the losses in its inlet line and vent stack."""

from dataclasses import dataclass

import numpy as np

from compliance.physics.arrays import Array, Number
from compliance.physics.pipe_flow import darcy_friction, isothermal_pressure_ratio, isothermal_sound_speed
from compliance.physics.regulators import AIR_MOLAR_MASS, Coefficients, FuelGas, standard_density

_MOST_PRESSURE = 1e9  # Pa; only a bound for the search


@dataclass(frozen=True)
class Line:
    """A bore of infinity stands for no line."""

    bore: Array
    length: Array
    loss_coefficient: Array
    roughness: float
    viscosity: float

    def upstream(self, flow: Array, downstream: Number, gas: FuelGas) -> Number:
        if np.isposinf(self.bore).all():
            return np.zeros_like(flow) + downstream
        flux = flow * standard_density(gas.gravity) / (np.pi / 4 * self.bore**2)
        choke = flux * isothermal_sound_speed(gas.temperature, gas.gravity * AIR_MOLAR_MASS, gas.z)
        friction = darcy_friction(flux * self.bore / self.viscosity, self.roughness / self.bore)
        exit_pressure = np.maximum(downstream, choke)
        ratio = isothermal_pressure_ratio(
            choke / exit_pressure, friction * self.length / self.bore + self.loss_coefficient
        )
        return np.where((flux == 0) | np.isposinf(self.bore), downstream, exit_pressure * ratio)


@dataclass(frozen=True)
class Reliefs:
    """Ratings have a row for each valve, rising from left to right, with its last point repeated to fill the row."""

    rated_pressure: Array  # gauge, discharging to the air; NaN for a valve that has a coefficient instead
    rated_capacity: Array
    coefficients: Coefficients
    least_pressure: Array  # gauge: the setting, plus any build-up
    inlet: Line
    vent: Line
    gas: FuelGas
    atmosphere: float

    @property
    def is_rated(self) -> Number:
        return ~np.isnan(self.rated_pressure[:, 0])

    def rating_for(self, flow: Array) -> Number:
        """No credit below the first point. Beyond the last, flow grows with absolute pressure, as when choked."""
        rows = np.arange(len(flow))
        above = np.minimum((self.rated_capacity < flow[:, None]).sum(axis=1), self.rated_capacity.shape[1] - 1)
        below = np.maximum(above - 1, 0)
        (q0, q1), (p0, p1) = ((t[rows, below], t[rows, above]) for t in (self.rated_capacity, self.rated_pressure))
        between = np.where(q1 > q0, p0 + (p1 - p0) * (flow - q0) / (q1 - q0), p1)
        return np.where(flow > q1, (p1 + self.atmosphere) * flow / q1 - self.atmosphere, between)

    def pressure_for(self, flow: Array, rating: Array | None = None) -> Number:
        """Gauge, in the protected pipe. Back pressure is added to the rating, since it holds a spring valve shut."""
        back = self.vent.upstream(flow, self.atmosphere, self.gas)
        at_valve = back + np.fmax(self.rating_for(flow) if rating is None else rating, self.least_pressure)
        if not (is_rated := self.is_rated).all():
            rows = ~is_rated
            ceiling = np.full(rows.sum(), _MOST_PRESSURE)
            driving = self.coefficients.take(rows).inlet_for(flow[rows], back[rows], self.gas.take(rows), ceiling)
            at_valve[rows] = np.maximum(at_valve[rows], driving)
        at_valve[np.isnan(flow + np.where(is_rated, self.rated_capacity[:, 0], self.least_pressure))] = np.nan
        return self.inlet.upstream(flow, at_valve, self.gas) - self.atmosphere
