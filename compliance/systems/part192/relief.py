"""A station's external relief: its capacity at the pressure limit, and the pressure at which it passes the failure."""

from collections import defaultdict
from collections.abc import Callable

import numpy as np

from compliance.facts import Floats, Frame, Mask, Rows, known
from compliance.physics.regulators import Coefficients
from compliance.physics.roots import highest_within
from compliance.physics.station_relief import Line, Reliefs
from compliance.result import TOLERANCE
from compliance.study.model import Study
from compliance.systems.part192.flow import gas_of
from compliance.systems.workspace import Workspace, gaps_in

_LINES = ("relief_inlet", "relief_vent")


def rating_points(study: Study) -> dict[int, Floats]:
    """Pressure and capacity, in rising order, for the stations that have rows in relief_ratings."""
    stations, table, points = study["stations"], study["relief_ratings"], defaultdict(set)
    for tag, *point in zip(table["station"], table["pressure"], table["capacity"], strict=True):
        if tag in stations.row_of:
            points[stations.row_of[tag]].add(tuple(point))
    for row, each in points.items():
        own = stations["relief_capacity_pressure"][row], stations["relief_capacity"][row]
        each.update([own] if np.isfinite(own).any() else [])
    return {row: np.array(sorted(each)) for row, each in points.items()}


def put_relief(space: Workspace, stations: Frame) -> tuple[Floats, Callable[[int], str]]:
    """Returns each relief's peak pressure, and what to enter where there is none."""
    protection, gap = stations["protection"], _gaps(space, stations)
    chosen = (protection == "relief") | ((protection == "internal-relief") & known(stations["relief_capacity"]))
    rows = np.flatnonzero(chosen)
    valves = _reliefs(space, stations, rows, chosen)
    need, limit = stations["fail_open_flow"][rows], stations["pressure_limit"][rows]
    allowed = limit + TOLERANCE * (limit + valves.atmosphere)
    first_pressure, last_capacity = valves.rated_pressure[:, 0], valves.rated_capacity[:, -1]

    peak, floor = valves.pressure_for(need), valves.pressure_for(need, first_pressure)
    is_proven = ~valves.is_rated | (floor <= allowed) | (valves.least_pressure > allowed)
    wide_open = valves.coefficients.flow(limit + valves.atmosphere, valves.atmosphere, valves.gas)
    capacity = highest_within(valves.pressure_for, allowed, 0.0, np.where(valves.is_rated, last_capacity, wide_open))
    # A rating above the limit says nothing at the limit, and an extrapolated one may show a failure but not a pass.
    is_open = (~is_proven & (need <= valves.rated_capacity[:, 0])) | ((need > last_capacity) & (peak <= allowed))

    def spread(values: Floats) -> Floats:
        every = np.full(len(stations), np.nan)
        every[rows] = values
        return every

    proven = spread(np.where(np.isnan(floor + limit), np.nan, is_proven))
    space.put(stations, "rated_at_limit", proven, "a coefficient, or a rating at or below the limit less losses", gap)
    at_limit = spread(np.where(is_proven, capacity, np.nan))
    at_limit = space.put(stations, "capacity_at_limit", at_limit, "from its rating, less inlet and vent losses", gap)
    rated = spread(np.where(is_proven, np.nan, valves.rated_capacity[:, 0]))
    space.put(stations, "lowest_rated_capacity", rated, "its lowest rating, for this gas", gap)
    reserve = at_limit / stations["fail_open_flow"] - 1
    space.put(stations, "relief_reserve", reserve, "capacity_at_limit / fail_open_flow − 1", gap)
    return spread(np.where(is_open | np.isnan(limit), np.nan, peak)), gap


def _reliefs(space: Workspace, stations: Frame, rows: Rows, chosen: Mask) -> Reliefs:
    points = rating_points(space.study)
    own = np.stack([stations["relief_capacity_pressure"], stations["relief_capacity"]], axis=1)
    ratings = np.repeat(own[:, None, :], max(map(len, points.values()), default=1), axis=1)
    is_rated = np.isfinite(own).any(axis=1)
    for row, each in points.items():
        ratings[row], is_rated[row] = np.nan if np.isnan(each).any() else each[-1], True
        ratings[row, : len(each)] += each - each[-1]
    has_coefficient = ~is_rated & known(stations["relief_cg"])
    space.use(stations, "temperature", chosen & has_coefficient)

    gravity = stations["specific_gravity"]
    rating_gravity = stations["relief_rating_gravity"]
    text = "A relief's rating is for the station's own gas where relief_rating_gravity is not given."
    space.assume(text, stations.subjects[chosen & is_rated & np.isnan(rating_gravity)])
    ratings[..., 1] *= np.where(np.isnan(rating_gravity), 1.0, np.sqrt(rating_gravity / gravity))[:, None]
    setting = stations["protection_set_pressure"]
    text = "A relief is set as its rating requires where protection_set_pressure is not given."
    space.assume(text, stations.subjects[chosen & is_rated & np.isnan(setting)])

    none = np.full(len(rows), np.nan)
    cg = np.where(has_coefficient, stations["relief_cg"], np.nan)
    inlet, vent = (_line(space, stations, name, rows, chosen & (is_rated | has_coefficient)) for name in _LINES)
    return Reliefs(
        ratings[rows, :, 0],
        ratings[rows, :, 1],
        Coefficients(none, cg[rows], stations["relief_c1"][rows], none, none),
        np.where(is_rated, setting, setting + stations["build_up"])[rows],
        inlet,
        vent,
        gas_of(stations).take(rows),
        space.study.site.atmosphere,
    )


def _is_described(space: Workspace, line: str) -> Mask:
    table = space.study["stations"]
    return np.asarray(
        np.any([known(table[f"{line}_{part}"]) for part in ("diameter", "length", "loss_coefficient")], axis=0)
    )


def _line(space: Workspace, stations: Frame, name: str, rows: Rows, in_use: Mask) -> Line:
    described, rules = _is_described(space, name), space.rules
    text = f"A relief loses no pressure in its {name.removeprefix('relief_')} line where stations describes none."
    space.assume(text, stations.subjects[in_use & ~described])
    for fact in ("temperature", "z", f"{name}_loss_coefficient"):
        space.use(stations, fact, in_use & described)
    text = f"Relief lines have a roughness of {rules.written('part192.roughness')}, and the gas a viscosity of "
    space.assume(text + f"{rules.written('part192.viscosity')}.", stations.subjects[in_use & described])
    return Line(
        np.where(described, stations[f"{name}_diameter"], np.inf)[rows],
        stations[f"{name}_length"][rows],
        stations[f"{name}_loss_coefficient"][rows],
        rules.number("part192.roughness"),
        rules.number("part192.viscosity"),
    )


def _gaps(space: Workspace, stations: Frame) -> Callable[[int], str]:
    tabulated = rating_points(space.study)
    of_need = gaps_in(stations, "pressure_limit", "fail_open_flow")
    of_rating = gaps_in(stations, "relief_capacity", "relief_capacity_pressure")
    of_coefficient = gaps_in(stations, "relief_c1", "protection_set_pressure", "build_up", "specific_gravity")
    of_lines = [
        (_is_described(space, name), gaps_in(stations, f"{name}_diameter", f"{name}_length", "specific_gravity"))
        for name in _LINES
    ]

    def gap(row: int) -> str:
        tag = stations.subjects[row]
        if row in tabulated:
            own = f"Enter a pressure and a capacity in each rating of {tag}." * bool(np.isnan(tabulated[row]).any())
        else:
            has_coefficient = np.isfinite(stations["relief_cg"][row]) and np.isnan(stations["relief_capacity"][row])
            own = of_coefficient(row) if has_coefficient else of_rating(row)
        mends = [of_need(row), own, *(of_line(row) for described, of_line in of_lines if described[row])]
        return " ".join(filter(None, mends)) or f"Enter the relief's capacity at the limit for {tag} in stations."

    return gap
