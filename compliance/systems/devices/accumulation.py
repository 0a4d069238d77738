"""The accumulated pressure that the protected equipment allows each device, by the rule file."""

from collections import Counter
from dataclasses import replace

import numpy as np

from compliance import units
from compliance.facts import Column, Field, Frame, Mask, Provenance, known
from compliance.systems.devices.cases import device_cases
from compliance.systems.devices.governing import put_governing, rows_of
from compliance.systems.devices.links import links
from compliance.systems.devices.roles import duties
from compliance.systems.gaps import gaps_in, with_default
from compliance.systems.groups import any_of, lowest, picked
from compliance.systems.workspace import Workspace

_LOWEST_MAWP = Field("lowest_mawp", units.PRESSURE, "Of the protected item that allows the least accumulation.")
_SEVERAL = Field(
    "several_devices", units.FLAG, "Do several devices share that item's duty, spare and fire-only ones apart?"
)
_BEYOND_ANY_LIMIT = 1e15  # Pa: a relieving pressure that takes the rule to the step that holds its limit
ACCUMULATION_FACTS = (
    _LOWEST_MAWP,
    _SEVERAL,
    Field("relieves_alone", units.FLAG, "Is it the only one of that item's devices that flows in this scenario?"),
    Field("allowable_overpressure", units.PRESSURE_DIFFERENCE, "The highest accumulated pressure less set pressure."),
)


def relieving_pressures(space: Workspace) -> Frame:
    """The device cases, with relieving pressure filled in and their allowable overpressure."""
    cases, rules = space.once(device_cases), space.rules
    is_linked, accumulated = _accumulated(space, cases)
    allowance = np.where(
        cases["fire"] == 1,
        rules.number("relief.default_fire_overpressure"),
        rules.number("relief.default_overpressure"),
    )
    highest = np.where(is_linked, accumulated, cases["set_pressure"] * (1 + allowance))
    unlisted = (
        f"set pressure plus {rules.written('relief.default_overpressure')}, or plus "
        f"{rules.written('relief.default_fire_overpressure')} in a fire"
    )
    listed = "the highest accumulated pressure that the protected equipment allows"
    ways = ", or else ".join(
        text for text, used in ((listed, is_linked.any()), (unlisted, not is_linked.all())) if used
    )
    text = f"relieving_pressure is taken as {ways}, where loads does not give it."
    relieving = with_default(cases.fact("relieving_pressure"), highest, text)
    of_limit = gaps_in(cases, "type", "lowest_mawp", "fire")

    def provenance(row: int) -> Provenance:
        """It is optional where the equipment is listed, so ask for what its default needs."""
        origin, words = relieving.provenance(row)
        if origin == "missing" and is_linked[row]:
            return origin, of_limit(row) or words
        return origin, words

    cases.facts["relieving_pressure"] = replace(relieving, provenance=provenance)
    of_unlinked = gaps_in(cases, "set_pressure")
    of_linked = gaps_in(cases, "set_pressure", "type", "lowest_mawp", "fire")
    overpressure = np.where(is_linked, highest - cases["set_pressure"], allowance * cases["set_pressure"])
    space.put(
        cases,
        "allowable_overpressure",
        overpressure,
        lambda row: f"{listed if is_linked[row] else unlisted}, less set pressure",
        lambda row: of_linked(row) if is_linked[row] else of_unlinked(row),
    )
    return cases


def _accumulated(space: Workspace, cases: Frame) -> tuple[Mask, Column]:
    joined, devices, equipment = space.once(links), space.frame("devices"), space.frame("equipment")
    case, link = joined.of_cases(cases)
    duty, in_service = space.once(duties), (devices["spare"] != 1) & known(devices["type"])
    count = np.bincount(joined.item, (duty.shares & in_service)[joined.device], len(equipment))
    is_one_of_several = any_of(joined.device, count[joined.item] > 1, len(devices))
    space.use(devices, "spare", is_one_of_several)
    text = "A device with no load shares the duty of its item's other devices, which allows them more accumulation."
    space.assume(text, devices.subjects[is_one_of_several & in_service & duty.unloaded])
    items = joined.item[link]
    mawp, several = equipment["mawp"][items], (count[items] > 1).astype(float)
    limits = _allowed(space, rows_of(cases, case), mawp, several) if len(case) else mawp
    chosen = lowest(case, limits, len(cases))
    flowing = Counter(zip(items.tolist(), cases.scenarios[case], cases["flow"][case] != 0, strict=True))
    alone = np.array(
        [flowing[each, name, True] < 2 for each, name in zip(items.tolist(), cases.scenarios[case], strict=True)], float
    )
    for name, values in (("lowest_mawp", mawp), ("several_devices", several), ("relieves_alone", alone)):
        put_governing(space, cases, name, values, chosen, items, "mawp")
    return chosen >= 0, picked(limits, chosen)


def _allowed(space: Workspace, pairs: Frame, mawp: Column, several: Column) -> Column:
    """The rule's limit for each case on each of its items, were it flowing."""
    supposed = pairs.supposing(_LOWEST_MAWP, mawp).supposing(_SEVERAL, several)
    for name, value in (("flow", 1.0), ("relieving_pressure", _BEYOND_ANY_LIMIT)):
        supposed = supposed.supposing(pairs.fact(name).field, np.full(len(pairs), value))
    return space.rules.limits("relief.accumulation", supposed).values
