"""Steady pressures in any network of restrictions between plenums, some of which are held at a pressure."""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from typing import Literal

import numpy as np
from scipy.linalg import lstsq
from scipy.optimize import brentq

from compliance.physics.arrays import Array
from compliance.physics.restrictions import Flow, Restriction, SealGas

BALANCE = 1e-7  # the most that may be unaccounted for at a node, as a share of the largest flow
_LINEAR_BELOW = 1e-6  # a drop, as a share of the pressure; a square root has no slope to follow at zero
_CONTROL_BAND = 1e-3  # of its set point, over which a controller goes from shut to wide open
_ROUNDING = 1e-12  # of a path's capacity
_NEGLIGIBLE = 1e-9  # kg/s
_MOST_ROUNDS = 60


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
    band: float = _CONTROL_BAND

    def flow(self, start: float, end: float, gas: SealGas) -> Flow:
        """Negative if reversed."""
        share = self.count * self.opening(start, end)
        if start == end or not share:
            return Flow(0.0, False)
        high, low = max(start, end), min(start, end)
        rate, is_choked = self.restriction.flow(high, min(low, high * (1 - _LINEAR_BELOW)), gas)
        return Flow(
            math.copysign(share * rate * min(1.0, (high - low) / (high * _LINEAR_BELOW)), start - end), is_choked
        )

    @property
    def shuts_at(self) -> float:
        """The pressure at its end that shuts it."""
        return self.control[1] * (1 + self.band) if self.control and self.control[0] == "downstream" else math.inf

    def opening(self, start: float, end: float) -> float:
        if self.opens_at is not None or (self.is_one_way and end > start):
            return 0.0
        if self.control is None:
            return 1.0
        side, set_point = self.control
        error = start - set_point if side == "upstream" else set_point - end
        return min(1.0, max(0.0, error / (self.band * set_point) + (side == "downstream")))


@dataclass(frozen=True)
class State:
    pressures: dict[str, float]
    flows: list[Flow]
    opened: frozenset[int] = frozenset()  # the relief devices that have opened, by their place among the paths


class _Solver:
    """Newton's method. Where a step gains little, nodes and groups of nodes are balanced in turn, which is slower."""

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
        self.capacity = np.array([x.count * x.restriction.flow(self.high, self.high / 2, gas).rate for x in paths])
        self.rate = cache(self._rate)

    def _rate(self, index: int, start: float, end: float) -> float:
        return self.paths[index].flow(float(start), float(end), self.gas).rate

    def rates(self, p: Array) -> Array:
        return np.array([self.rate(index, p[start], p[end]) for index, (start, end) in enumerate(self.ends)])

    def gains(self, p: Array) -> Array:
        return self.incidence[: len(self.free)] @ self.rates(p)

    def error(self, p: Array) -> float:
        return float(np.abs(self.gains(p)).sum())

    def allowed(self, p: Array) -> Array:
        """Where next to nothing flows, the last digit of a pressure sets the limit."""
        rounding = _ROUNDING * (np.abs(self.incidence) @ self.capacity) * p / self.high
        largest = np.abs(self.rates(p)).max(initial=0)
        most = max(9 * BALANCE * largest, _NEGLIGIBLE)
        return np.asarray(np.clip(rounding[: len(self.free)], BALANCE * largest, most))

    def is_balanced(self, p: Array) -> bool:
        return bool((np.abs(self.gains(p)) <= self.allowed(p)).all())

    def solve(self, near: Array | None) -> Array:
        p = self._first_guess() if near is None else self._from(near)
        for number in range(1, _MOST_ROUNDS + 1):
            if self.is_balanced(p):
                return drained if self.is_balanced(drained := self._drained(p)) else p
            # Now and then a whole step, gain or not: the answer may lie just beyond a valve's seat.
            is_forced = not number % 10
            error, p = self.error(p), self._newton(p, is_forced)
            if self.error(p) > 0.7 * error and not is_forced:
                p = self._balance_groups(p)
        raise UnsolvedError

    def _from(self, near: Array) -> Array:
        p = self.start.copy()
        p[: len(self.free)] = near[: len(self.free)]
        return p.clip(self.low, self.high)

    def _first_guess(self) -> Array:
        """Each path as a conductance for squared pressure, refitted a few times to the flow that it then carries."""
        p, count = self.start.copy(), len(self.free)
        span = self.high**2 - self.low**2
        if not count or not span:
            return p
        conductance = self.capacity * [path.opens_at is None for path in self.paths] / span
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
        return np.asarray(lstsq(matrix / scale[:, None], right / scale, cond=1e-13, lapack_driver="gelsy")[0])

    def _newton(self, p: Array, is_forced: bool = False) -> Array:
        count, rates, slopes = len(self.free), self.rates(p), np.zeros((len(self.paths), len(p)))
        for index, (start, end) in enumerate(self.ends):
            # Small beside the drop, and in the direction that widens it, so as not to step over a valve's seat.
            size = min(max(1e-5 * abs(p[start] - p[end]), 1e-10 * p[start]), 1e-7 * min(p[start], p[end]))
            nudge = math.copysign(size, p[start] - p[end])
            slopes[index, start] = (self.rate(index, p[start] + nudge, p[end]) - rates[index]) / nudge
            slopes[index, end] = (rates[index] - self.rate(index, p[start], p[end] - nudge)) / nudge
        drops, step = -self.incidence.T @ p, np.zeros(len(p))
        for _ in range(3):
            step[:count] = self._solved(self.incidence[:count] @ slopes[:, :count], -self.gains(p))
            # The tangent to a square root overshoots zero for ever. A chord lands on it.
            turned = (drops * (drops - self.incidence.T @ step) < 0) & (rates != 0)
            if not turned.any():
                break
            slopes[turned] = -self.incidence.T[turned] * (rates[turned] / drops[turned])[:, None]
        error = self.error(p)
        trials = (np.clip(p + share * step, self.low, self.high) for share in 0.5 ** np.arange(10))
        return next((trial for trial in trials if is_forced or self.error(trial) < error), p)

    def _groups(self, p: Array) -> list[list[int]]:
        """Each node, then ever larger groups, closest-coupled first. Such nodes can only move far together."""
        group_of = {node: [node] for node in np.argsort(-p[: len(self.free)]).tolist()}
        groups, drops = list(group_of.values()), np.abs(self.incidence.T @ p)
        is_open = np.array([x.opening(p[a], p[b]) == 1 for x, (a, b) in zip(self.paths, self.ends, strict=True)])
        coupling = np.where(drops > 0, np.abs(self.rates(p)) / np.maximum(drops, 1e-300), np.inf)
        for index in np.argsort(-coupling).tolist():
            start, end = self.ends[index]
            if is_open[index] and start in group_of and end in group_of and end not in group_of[start]:
                groups.append(group_of[start] + group_of[end])
                group_of |= dict.fromkeys(groups[-1], groups[-1])
        return groups

    def _balance_groups(self, p: Array) -> Array:
        for group in self._groups(p):
            trial = self._balanced(p, group)
            if len(group) == 1:
                p = trial
                continue
            # A group can upset the paths inside it, a controller above all, and the rounds would then go in circles.
            is_inside = np.abs(self.incidence[group]).sum(axis=0) == 2
            upset = np.abs(self.rates(trial) - self.rates(p))[is_inside].sum()
            if upset <= abs(self.gains(p)[group].sum()) / 2:
                p = trial
        return p

    def _balanced(self, p: Array, group: list[int]) -> Array:
        """With the group's pressures moved together until as much leaves it as enters."""
        signs, is_moved = self.incidence[group].sum(axis=0), np.isin(np.arange(len(p)), group)
        crossing = [(index, signs[index], *self.ends[index]) for index in np.flatnonzero(signs).tolist()]

        def moved(shift: float) -> Array:
            return np.minimum(np.maximum(p + shift * is_moved, self.low), self.high)

        def gain(shift: float) -> float:
            q = moved(shift).tolist()
            return float(sum(sign * self.rate(index, q[start], q[end]) for index, sign, start, end in crossing))

        if not (now := gain(0.0)):
            return p
        # Outwards from here, so as to find the nearest balance: a shut valve leaves a whole range of them.
        near, far = 0.0, math.copysign(1e-6 * p[group].max(), now)
        while gain(far) * now > 0 and abs(far) < self.high:
            near, far = far, 8 * far
        return moved(brentq(lambda shift: gain(shift) - 1e-6 * now, near, far, xtol=1e-12, rtol=1e-9, disp=False))

    def _drained(self, p: Array) -> Array:
        """Trapped gas balances at many pressures. It is given the lowest: what filling from empty would leave."""
        count, is_still = len(self.free), np.zeros(len(p), dtype=bool)
        is_still[:count] = np.abs(self.incidence[:count]) @ np.abs(self.rates(p)) <= 100 * self.allowed(p)
        filled = np.where(is_still, self.low, p)
        for _ in range(is_still.sum()):
            for path, (start, end) in zip(self.paths, self.ends, strict=True):
                if path.opening(filled[start], filled[end]):
                    filled[end] = max(filled[end], min(filled[start], path.shuts_at, p[end]))
                    filled[start] = max(filled[start], min(filled[end], p[start]))
        return filled


def _pressures(paths: Sequence[Path], held: Mapping[str, float], gas: SealGas, near: State | None) -> dict[str, float]:
    solver = _Solver(paths, held, gas)
    try:
        p = solver.solve(None if near is None else np.array([near.pressures[node] for node in solver.names]))
    except UnsolvedError:
        # A controller is nearly a step. Start again with gentle ones, and tighten them by degrees.
        p = solver.start
        for band in np.geomspace(1, _CONTROL_BAND, 10)[:-1].tolist():
            with suppress(UnsolvedError):
                p = _Solver([replace(path, band=band) for path in paths], held, gas).solve(p)
        p = solver.solve(p)
    return dict(zip(solver.names, p.tolist(), strict=True))


def solve(paths: Sequence[Path], held: Mapping[str, float], gas: SealGas, near: State | None = None) -> State:
    """Relief devices stay as they are. `near` is a state to start from. Raises UnsolvedError."""
    try:
        pressures = _pressures(paths, held, gas, near)
        flows = [path.flow(pressures[path.start], pressures[path.end], gas) for path in paths]
    except (ValueError, RuntimeError, OverflowError, ZeroDivisionError) as error:
        raise UnsolvedError from error
    if not all(math.isfinite(flow.rate) for flow in flows):
        raise UnsolvedError
    return State(pressures, flows)


def solve_relieving(paths: Sequence[Path], held: Mapping[str, float], source: str, gas: SealGas) -> list[State]:
    """As the pressure at `source` rises to its value: the state as each relief device opens, and the final state."""
    paths, states, opened, reached = list(paths), [], [], min(held.values())
    solved: dict[float, State] = {}

    def state_at(pressure: float) -> State:
        if pressure not in solved:
            close = [other for other in solved if abs(other - pressure) < 0.1 * pressure]
            near = solved[min(close, key=lambda other: abs(other - pressure))] if close else None
            solved[pressure] = solve(paths, {**held, source: pressure}, gas, near)
        return solved[pressure]

    def nearest(pressure: float) -> tuple[float, int]:
        """How far beyond its setting the nearest shut device is, and which it is."""
        p = state_at(pressure).pressures
        shut = [(p[x.start] - p[x.end] - x.opens_at, i) for i, x in enumerate(paths) if x.opens_at is not None]
        return max(shut, default=(-1.0, -1))

    while nearest(held[source])[0] > 0:
        if nearest(reached)[0] < 0:
            brentq(lambda pressure: nearest(pressure)[0], reached, held[source], rtol=1e-7, disp=False)
            # The side of the root on which it does open: a controller can make the pressures jump there.
            reached = min(pressure for pressure in solved if nearest(pressure)[0] >= 0)
        states.append(state_at(reached))
        opened.append(nearest(reached)[1])
        paths[opened[-1]] = replace(paths[opened[-1]], opens_at=None)
        solved.clear()
    return [*states, replace(state_at(held[source]), opened=frozenset(opened))]
