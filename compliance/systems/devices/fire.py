"""The heat that a pool fire puts into each vessel, and the load that it gives each device."""

import math
from dataclasses import replace

import numpy as np

from compliance import units
from compliance.facts import Column, Field, Frame, Provenance, known
from compliance.physics.vessels import wetted_area
from compliance.systems.devices.areas import installed_areas
from compliance.systems.devices.links import links
from compliance.systems.devices.tables import EQUIPMENT, HEAT_FLOW
from compliance.systems.row import GapError, Row
from compliance.systems.workspace import Workspace, gaps_in

VESSEL_FACTS = (
    EQUIPMENT.fields["wetted_area"],
    Field("fire_heat", HEAT_FLOW, "What a pool fire puts into its liquid."),
)
FIRE_LOAD = Field("fire_load", units.MASS_FLOW, "Its share of what a pool fire boils off the items that it protects.")


def fire_heat(space: Workspace) -> Column:
    equipment, rules = space.frame("equipment"), space.rules
    areas, mends = equipment["wetted_area"].copy(), {}
    is_entered = known(areas)
    for index in np.flatnonzero(~is_entered & is_described(equipment)).tolist():
        try:
            areas[index] = _wetted(Row(space, equipment, index), rules.number("relief.fire_height"))
        except GapError as gap:
            mends[index] = str(gap)

    def mend(row: int) -> str:
        return mends.get(row, f"Enter wetted_area, or the shape and size, for {equipment.subjects[row]} in equipment.")

    space.put(
        equipment,
        "wetted_area",
        areas,
        lambda row: "as entered" if is_entered[row] else "from its shape and level",
        mend,
    )
    heat = np.full(len(equipment), np.nan)
    if (exposed := known(areas)).any():
        constants = rules.number("relief.fire_constant_drained"), rules.number("relief.fire_constant")
        heat = np.where(space.use(equipment, "drainage", exposed) == 1, *constants) * areas ** rules.number(
            "relief.fire_exponent"
        )
        heat *= space.use(equipment, "environment_factor", exposed)
    return space.put(equipment, "fire_heat", heat, "C F A^0.82", mend)


def is_described(equipment: Frame) -> Column:
    return np.asarray(np.any([known(equipment[name]) for name in ("wetted_area", "shape", "liquid_level")], axis=0))


def _wetted(vessel: Row, fire_height: float) -> float:
    shape, (diameter, level, elevation) = vessel.word("shape"), vessel.numbers("diameter", "liquid_level", "elevation")
    if shape == "sphere":  # flames reach its equator, however high that is
        return wetted_area(
            diameter, 0.0, False, "hemispherical", min(level, max(fire_height - elevation, diameter / 2))
        )
    height = min(level, fire_height - elevation)
    return wetted_area(diameter, vessel.number("length"), shape == "horizontal", vessel.word("heads"), height)


def put_fire_loads(space: Workspace, cases: Frame) -> None:
    """A fire case with no flow takes its share, by area, of the fire on each item that its device protects."""
    joined, equipment = space.once(links), space.frame("equipment")
    case, link = joined.of_cases(cases)
    in_fire = (cases["fire"] == 1)[case] & (cases["flow"] != 0)[case]
    case, item = case[in_fire], joined.item[link[in_fire]]
    load = np.full(len(cases), np.nan)
    if len(case):
        keys = [(each, cases.scenarios[row]) for each, row in zip(item.tolist(), case.tolist(), strict=True)]
        groups = {key: number for number, key in enumerate(dict.fromkeys(keys))}
        group = np.array([groups[key] for key in keys])
        area = space.once(installed_areas)[0][cases.parent_rows[case]] * (cases["spare"][case] != 1)
        share = area / np.bincount(group, area)[group]
        heat = space.once(fire_heat)[item] * np.where(share > 0, share, 1.0)
        load[case] = np.bincount(case, heat, len(cases))[case] / cases["latent_heat"][case]

    def gap(row: int) -> str:
        mends = [gaps_in(equipment, "fire_heat")(each) for each in item[case == row].tolist()]
        return " ".join(filter(None, [*mends, gaps_in(cases, "latent_heat")(row)]))

    space.put(cases, "fire_load", load, "fire_heat / latent_heat, shared by area", gap)
    entered, is_fire = cases.fact("flow"), np.bincount(case, minlength=len(cases)) > 0

    def provenance(row: int) -> Provenance:
        origin, text = entered.provenance(row)
        if origin != "missing" or not is_fire[row]:
            return origin, text
        return (
            ("missing", f"{text} Or, for a fire load: {gap(row)}")
            if math.isnan(load[row])
            else ("computed", "the fire load")
        )

    cases.facts["flow"] = replace(
        entered, values=np.where(known(entered.values), entered.values, load), provenance=provenance
    )
