"""Steady pressures in any network of restrictions between plenums, some of which are held at a pressure."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from scipy.linalg import lstsq
from scipy.optimize import brentq

from compliance.physics.arrays import Array
from compliance.physics.restrictions import Flow, Restriction, SealGas

BALANCE = 1e-7  # the most that may be unaccounted for at a node, as a share of the largest flow
_LINEAR_BELOW = 1e-6  # a drop, as a share of the pressure; a square root has no slope to follow at zero
_CONTROL_BAND = 1e-3  # of its set point, over which a controller goes from shut to wide open
_MOST_ROUNDS = 200


class UnsolvedError(ArithmeticError):
    """No steady state was found."""


@dataclass(frozen=True)
class Path:
    start: str
    end: str
    restriction: Restriction
    count: float = 1.0
    is_one_way: bool = False
    opens_at: float | None = None  # the drop across it that opens it for good; shut until then
    control: tuple[Literal["upstream", "downstream"], float] | None = None

    def flow(self, start: float, end: float, gas: SealGas) -> Flow:
        """Negative if reversed."""
        share = self.count * self._opening(start, end)
        if start == end or not share or (self.is_one_way and end > start):
            return Flow(0.0, False)
        high, low = max(start, end), min(start, end)
        rate, is_choked = self.restriction.flow(high, min(low, high * (1 - _LINEAR_BELOW)), gas)
        return Flow(
            math.copysign(share * rate * min(1.0, (high - low) / (high * _LINEAR_BELOW)), start - end), is_choked
        )

    def _opening(self, start: float, end: float) -> float:
        if self.opens_at is not None:
            return 0.0
        if self.control is None:
            return 1.0
        side, set_point = self.control
        error = start - set_point if side == "upstream" else set_point - end
        return min(1.0, max(0.0, error / (_CONTROL_BAND * set_point) + (side == "downstream")))


@dataclass(frozen=True)
class State:
    pressures: dict[str, float]
    flows: list[Flow]


class _Solver:
    """Newton's method. Where a step gains little, each node is balanced in turn, which is slow but always gains."""

    def __init__(self, paths: Sequence[Path], held: Mapping[str, float], gas: SealGas) -> None:
        self.paths, self.gas = paths, gas
        self.free = sorted({node for path in paths for node in (path.start, path.end)} - held.keys())
        self.names = [*self.free, *held]
        self.ends = [(self.names.index(path.start), self.names.index(path.end)) for path in paths]
        self.low, self.high = min(held.values()), max(held.values())
        self.start = np.array([self.low] * len(self.free) + list(held.values()))
        self.incidence = np.zeros((len(self.names), len(paths)))
        for index, (start, end) in enumerate(self.ends):
            self.incidence[[start, end], index] = -1, 1

    def rate(self, index: int, start: float, end: float) -> float:
        return self.paths[index].flow(float(start), float(end), self.gas).rate

    def rates(self, p: Array) -> Array:
        return np.array([self.rate(index, p[start], p[end]) for index, (start, end) in enumerate(self.ends)])

    def gains(self, rates: Array) -> Array:
        return self.incidence[: len(self.free)] @ rates

    def solve(self) -> Array:
        p = self._first_guess()
        rates = self.rates(p)
        for _ in range(_MOST_ROUNDS):
            error = np.abs(self.gains(rates))
            if not len(error) or error.max() <= max(BALANCE * np.abs(rates).max(), 1e-14):
                return p
            p, rates = self._newton(p, rates)
            if np.abs(self.gains(rates)).sum() > 0.9 * error.sum():
                p = self._balance_each(p)
                rates = self.rates(p)
        raise UnsolvedError

    def _first_guess(self) -> Array:
        """Each path as a conductance for squared pressure, refitted a few times to the flow that it then carries."""
        p, count = self.start.copy(), len(self.free)
        span = self.high**2 - self.low**2
        if not count or not span:
            return p
        conductance = np.array([abs(self.rate(index, self.high, self.low)) for index in range(len(self.paths))]) / span
        for _ in range(8):
            matrix = self.incidence * (conductance + 1e-12 * conductance.max()) @ self.incidence.T
            squares = self._solved(matrix[:count, :count], -matrix[:count, count:] @ p[count:] ** 2)
            p[:count] = np.sqrt(np.clip(squares, self.low**2, self.high**2))
            drive = np.abs(self.incidence.T @ p**2)
            fitted = np.abs(self.rates(p)) / np.maximum(drive, 1e-300)
            conductance = np.where(drive > 0, np.where(fitted > 0, fitted, 1e-3 * conductance), conductance)
        return p

    @staticmethod
    def _solved(matrix: Array, right: Array) -> Array:
        """A node behind shut valves leaves the matrix singular."""
        scale = np.maximum(np.abs(matrix).max(axis=1), 1e-300)
        return np.asarray(lstsq(matrix / scale[:, None], right / scale, cond=1e-14)[0])

    def _newton(self, p: Array, rates: Array) -> tuple[Array, Array]:
        count, slopes = len(self.free), np.zeros((len(self.paths), len(p)))
        for index, (start, end) in enumerate(self.ends):
            # Small beside the drop, and in the direction that widens it, so as not to step over a valve's seat.
            nudge = math.copysign(max(1e-5 * abs(p[start] - p[end]), 1e-10 * p[start]), p[start] - p[end])
            nudge = math.copysign(min(abs(nudge), 1e-6 * min(p[start], p[end])), nudge)
            slopes[index, start] = (self.rate(index, p[start] + nudge, p[end]) - rates[index]) / nudge
            slopes[index, end] = (rates[index] - self.rate(index, p[start], p[end] - nudge)) / nudge
        gains = self.gains(rates)
        step = self._solved(self.incidence[:count] @ slopes[:, :count], -gains)
        best = np.abs(gains).sum(), p, rates
        for share in 0.5 ** np.arange(16):
            trial = p.copy()
            trial[:count] = np.clip(p[:count] + share * step, self.low, self.high)
            trial_rates = self.rates(trial)
            error = np.abs(self.gains(trial_rates)).sum()
            if error >= best[0] and best[1] is not p:
                break
            if error < best[0]:
                best = error, trial, trial_rates
        return best[1], best[2]

    def _balance_each(self, p: Array) -> Array:
        p = p.copy()

        def gain(pressure: float, node: int) -> float:
            p[node] = pressure
            joined = np.flatnonzero(self.incidence[node]).tolist()
            return float(sum(self.incidence[node, i] * self.rate(i, *p[list(self.ends[i])]) for i in joined))

        for node in np.argsort(-p[: len(self.free)]).tolist():
            if now := gain(p[node], node):
                low, high = (p[node], self.high) if now > 0 else (self.low, p[node])
                p[node] = brentq(gain, low, high, args=(node,), xtol=1e-9, rtol=1e-15, maxiter=200)
        return p


def solve(paths: Sequence[Path], held: Mapping[str, float], gas: SealGas) -> State:
    """Relief devices stay as they are. Raises UnsolvedError."""
    solver = _Solver(paths, held, gas)
    try:
        pressures = dict(zip(solver.names, solver.solve().tolist(), strict=True))
        return State(pressures, [path.flow(pressures[path.start], pressures[path.end], gas) for path in paths])
    except (ValueError, RuntimeError, OverflowError, ZeroDivisionError) as error:
        raise UnsolvedError from error


def solve_relieving(paths: Sequence[Path], held: Mapping[str, float], source: str, gas: SealGas) -> list[State]:
    """As the pressure at `source` rises to its value: the state as each relief device opens, and the final state."""
    paths, states, reached = list(paths), [], min(held.values())

    def state_at(pressure: float) -> State:
        return solve(paths, {**held, source: pressure}, gas)

    def nearest(state: State) -> tuple[float, int]:
        """How far beyond its setting the nearest shut device is, and which it is."""
        p = state.pressures
        shut = [(p[x.start] - p[x.end] - x.opens_at, i) for i, x in enumerate(paths) if x.opens_at is not None]
        return max(shut, default=(-1.0, -1))

    while nearest(final := state_at(held[source]))[0] > 0:
        if nearest(state_at(reached))[0] < 0:
            reached = brentq(lambda pressure: nearest(state_at(pressure))[0], reached, held[source], rtol=1e-8)
        states.append(state_at(reached))
        opened = nearest(states[-1])[1]
        paths[opened] = replace(paths[opened], opens_at=None)
    return [*states, final]
