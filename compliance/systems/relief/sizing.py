"""The area that each device needs in each scenario, the scenario that governs, and the smallest orifice that serves."""

import numpy as np

from compliance import units
from compliance.facts import Column, Floats, Frame, Mask, column_of, known
from compliance.physics import relief_valves as api520
from compliance.result import TOLERANCE
from compliance.systems.devices.areas import installed_areas, letter_areas
from compliance.systems.devices.capacity import Capacity, area_gap, capacity, is_unsized, list_assumptions
from compliance.systems.devices.phases import is_single_phase
from compliance.systems.devices.tables import ORIFICE_LETTERS
from compliance.systems.gaps import gaps_in, in_scenario, input_gaps_in, sentences, taken_as
from compliance.systems.groups import lowest, picked
from compliance.systems.workspace import Workspace

_VISCOSITY_ROUNDS = 20  # each leaves at most a quarter of the error

_COLD_STEAM = 10.0  # K below saturation, which is more than a temperature taken at set pressure would be


def put_sizing(space: Workspace) -> None:
    free, devices = space.once(capacity), space.frame("devices")
    cases, (areas, is_certified) = free.cases, space.once(installed_areas)
    space.put(
        devices,
        "installed_area",
        areas,
        lambda row: "certified" if is_certified[row] else f"API 526 orifice {devices['orifice'][row]}",
        lambda row: area_gap(devices, row),
    )
    flow = np.where(is_unsized(cases), np.nan, cases["flow"])
    factor = space.put(cases, "capacity_factor", _back_pressure_factor(space, cases), "Kb, Kw or subcritical flow")
    missing = input_gaps_in(cases, "flow", "type", "back_pressure")
    of_chart = gaps_in(cases, "allowable_overpressure")
    is_bellows, is_calculated = cases["type"] == "bellows", is_single_phase(cases)

    def gap(row: int) -> str:
        if not is_calculated[row]:
            return free.gap(row)
        own, others = free.gap(row), missing(row)
        # With rated tailpipes, the back pressure asks for the same things.
        mends = "" if own in others else own, others, of_chart(row) if is_bellows[row] else ""
        return sentences(*mends) or (
            f"The back pressure of {cases.subjects[row]} is beyond the bellows chart: enter the maker's "
            "back_pressure_factor in loads."
        )

    computed = _with_viscosity(cases, flow / (free.flux * factor), flow, free.area)
    is_ours = np.isfinite(computed) & ~space.is_supplied(cases, "required_area")
    list_assumptions(space, cases, is_ours)
    required = space.put(cases, "required_area", computed, lambda row: f"API 520, for {cases['phase'][row]}", gap)
    _put_governing(space, free, required)
    _warn_of_cold_steam(space, cases, is_ours)


def _warn_of_cold_steam(space: Workspace, cases: Frame, is_sized: Mask) -> None:
    for row in np.flatnonzero(is_sized & (cases["phase"] == "steam")).tolist():
        from compliance.physics.steam import HIGHEST_PRESSURE, saturation  # scipy is slow to import

        boiling = saturation(min(cases["relieving_pressure"][row] + space.study.site.atmosphere, HIGHEST_PRESSURE))
        if cases["temperature"][row] < boiling.temperature - _COLD_STEAM:
            space.warnings.append(
                f"{cases.subjects[row]}{in_scenario(cases.scenarios[row])} was sized for dry steam, but water boils at "
                f"{space.shown(boiling.temperature, units.TEMPERATURE)} there. Check its temperature and phase."
            )


def _back_pressure_factor(space: Workspace, cases: Frame) -> Floats:
    atmosphere, setting, back = space.study.site.atmosphere, cases["set_pressure"], cases["back_pressure"]
    relieving = cases["relieving_pressure"]
    is_liquid, is_bellows = cases["phase"] == "liquid", cases["type"] == "bellows"
    lacks_k = (cases["phase"] == "steam") & np.isnan(cases["k"])
    k = np.where(lacks_k, space.rules.number("relief.steam_k"), cases["k"])
    unbalanced = api520.subcritical_share(relieving + atmosphere, back + atmosphere, k)
    text = taken_as("k of steam", space.rules.written("relief.steam_k"), "loads")
    space.assume(text, cases.subjects[lacks_k & ~is_bellows & (unbalanced < 1)])
    share = np.where(is_bellows, back / setting, np.nan)
    charted = api520.bellows_factor(share, cases["allowable_overpressure"] / setting, is_liquid)
    makers = np.where(known(back), cases["back_pressure_factor"], np.nan)  # it holds only at some back pressure
    balanced = np.where(known(cases["back_pressure_factor"]), makers, charted)
    of_liquid = np.sqrt(np.maximum(1 - back / relieving, 0)) * np.where(is_bellows, balanced, 1.0)
    factor = np.where(is_liquid, of_liquid, np.where(is_bellows, balanced, unbalanced))
    return np.where(known(cases["type"]) & (cases["type"] != "control-valve"), factor, np.nan)


def _with_viscosity(cases: Frame, area: Floats, flow: Floats, installed: Floats) -> Floats:
    """The Reynolds number is that in the installed area, or in the needed one if that is larger."""
    needed, is_liquid = area, cases["phase"] == "liquid"
    if not is_liquid.any():
        return area
    for _ in range(_VISCOSITY_ROUNDS):
        factor = api520.viscosity_factor(flow, np.fmax(installed, needed), cases["viscosity"])
        needed = np.where(is_liquid, area / factor, area)
    return needed


def _put_governing(space: Workspace, free: Capacity, required: Column) -> None:
    cases, devices = free.cases, space.frame("devices")
    relieves = np.flatnonzero((cases["flow"] != 0) | known(required))
    to_api_area = free.flux / free.api_flux
    as_letter = (required * np.where(np.isfinite(to_api_area), to_api_area, 1.0))[relieves]
    chosen = lowest(cases.parent_rows[relieves], -as_letter, len(devices))
    needed, scenario = picked(as_letter, chosen), picked(cases.scenarios[relieves], chosen)
    letters = column_of([*ORIFICE_LETTERS, "more than one T"], units.TEXT)
    smallest = letters[np.searchsorted(letter_areas(space), needed * (1 - TOLERANCE))]
    gap = "Complete the required area of every scenario."
    for name, values, method in (
        ("governing_scenario", scenario, "the largest required area"),
        ("smallest_orifice", smallest, "the first API 526 letter that covers every scenario"),
    ):
        space.put(devices, name, np.where(known(needed), values, np.array(None)), method, gap)
